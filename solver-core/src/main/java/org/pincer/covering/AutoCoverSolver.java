package org.pincer.covering;

import java.util.BitSet;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.api.Solver;

/** The default covering solver, {@code auto}. See {@link CoverSearch}. */
public final class AutoCoverSolver implements Solver<CoverInstance> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "Branch and bound with reductions, components and the LP bound";
    }

    @Override
    public Class<CoverInstance> instanceType() {
        return CoverInstance.class;
    }

    @Override
    public Result solve(CoverInstance instance, Options options, Budget budget) {
        NormalForm form = NormalForm.of(instance);
        CoverSearch search = new CoverSearch(budget);
        CoverSearch.Outcome outcome = search.solve(new Reducer(form.matrix()), CoverSearch.INFINITY);
        return result(form, outcome).withNodes(search.nodes());
    }

    private static Result result(NormalForm form, CoverSearch.Outcome outcome) {
        if (outcome.lower() == CoverSearch.INFINITY) {
            return Result.infeasible();
        }
        long lower = form.offset() + outcome.lower();
        if (outcome.cost() == CoverSearch.INFINITY) {
            return Result.unknown(Sense.MINIMISE, lower);
        }
        BitSet chosen = new BitSet();
        outcome.columns().forEach(chosen::set);
        return Result.of(Sense.MINIMISE, form.solution(chosen), form.offset() + outcome.cost(), lower);
    }
}
