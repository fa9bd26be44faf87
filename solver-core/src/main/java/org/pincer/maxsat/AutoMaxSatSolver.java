package org.pincer.maxsat;

import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Result;
import org.pincer.api.Solver;

/** The default MAX-2-SAT solver, {@code auto}: {@link BranchAndBound} with LB4a. */
public final class AutoMaxSatSolver implements Solver<Formula> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "bnb with lb4a";
    }

    @Override
    public Class<Formula> instanceType() {
        return Formula.class;
    }

    @Override
    public Result solve(Formula instance, Options options, Budget budget) {
        return new BranchAndBound().solve(instance, Options.defaults(), budget);
    }
}
