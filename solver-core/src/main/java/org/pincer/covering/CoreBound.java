package org.pincer.covering;

import java.util.List;
import java.util.function.Function;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Option;
import org.pincer.api.Options;

/** What the covering bounds share: reduce the matrix, bound each component of its core, and add up. */
final class CoreBound {
    static final Option<Boolean> REDUCE = Option.flag("reduce", true, "apply row and column dominance first");
    static final Option<Boolean> COMPONENTS = Option.flag("components", true, "round up in each component");

    private CoreBound() {}

    static BoundResult compute(
            CoverInstance instance, Options options, Budget budget, Function<Matrix, RowPrices> relaxation) {
        NormalForm form = NormalForm.of(instance);
        Reducer reducer = new Reducer(form.matrix()).propagate();
        if (options.get(REDUCE)) {
            reducer.reduce(budget);
        }
        if (reducer.isInfeasible()) {
            return BoundResult.infeasible();
        }
        Matrix core = reducer.core();
        List<Matrix> components = options.get(COMPONENTS) ? core.components() : List.of(core);
        long bound = form.offset() + reducer.cost();
        double unrounded = (double) bound;
        for (Matrix component : components) {
            RowPrices prices = relaxation.apply(component);
            bound += prices.bound();
            unrounded += prices.unrounded();
        }
        return BoundResult.of(bound)
                .withCutShort(budget.isSpent())
                .withDetail("unrounded", Math.rint(unrounded * 1e6) / 1e6)
                .withDetail("core_rows", core.rows())
                .withDetail("core_columns", core.columns())
                .withDetail("components", components.size());
    }
}
