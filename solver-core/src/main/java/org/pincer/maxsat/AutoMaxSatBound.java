package org.pincer.maxsat;

import org.pincer.api.Bound;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Options;

/**
 * The default MAX-2-SAT bound, {@code auto}: searches with LB4a under a rising cut-off. A search that finds nothing
 * below its cut-off proves that cut-off.
 *
 * <p>Guarantee: at least LB4a, and the optimum given time. Cost: a fixed amount of work, or the time limit.
 */
public final class AutoMaxSatBound implements Bound<Formula> {
    private static final long WORK = 50_000_000;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "lb4a, raised by searches that refute one value after another";
    }

    @Override
    public Class<Formula> instanceType() {
        return Formula.class;
    }

    @Override
    public BoundResult compute(Formula instance, Options options, Budget budget) {
        ClauseLists lists = instance.lists().reordered(VariableOrder.OCCURRENCES.of(instance.lists()));
        long mostNodes =
                budget.timeLeft().isPresent() ? Long.MAX_VALUE : WORK / (1 + lists.variables + lists.clauses());
        long lower = Math.max(NodeBound.LB4A.atRoot(lists), NodeBound.LB4A.atRoot(instance.lists()));
        long upper = Math.min(TabuSearch.run(lists, budget).cost(), instance.top());
        long nodes = 0;
        while (lower < upper && nodes < mostNodes && !budget.isSpent()) {
            StaticSearch search = new StaticSearch(lists, NodeBound.LB4A, lower + 1 + (upper - lower) / 16);
            lower = search.run(budget, mostNodes - nodes) ? search.cutOff() : lower;
            upper = search.best().isPresent() ? search.cutOff() : upper;
            nodes += search.nodes();
        }
        BoundResult result = lower >= instance.top() ? BoundResult.infeasible() : BoundResult.of(lower);
        return result.withCutShort(lower < upper && budget.isSpent()).withDetail("nodes", nodes);
    }
}
