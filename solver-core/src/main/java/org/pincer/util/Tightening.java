package org.pincer.util;

import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.api.Solver;

/** How a default bound spends a time limit: on the exact search, whose bound it takes if that is tighter. */
public final class Tightening {
    private Tightening() {}

    public static <I> BoundResult bySearch(Sense sense, BoundResult root, Solver<I> solver, I instance, Budget budget) {
        if (budget.timeLeft().isEmpty() || budget.isSpent() || root.value().isEmpty()) {
            return root;
        }
        Result search = solver.solve(instance, Options.defaults(), budget);
        if (search.status() == Result.Status.INFEASIBLE) {
            return BoundResult.infeasible();
        }
        long first = root.value().getAsLong();
        long second = (sense == Sense.MINIMISE ? search.lower() : search.upper()).orElse(first);
        BoundResult tighter =
                sense.isBetter(first, second) ? BoundResult.of(second).withDetail("nodes", search.nodes()) : root;
        return tighter.withCutShort(search.status() != Result.Status.OPTIMAL);
    }
}
