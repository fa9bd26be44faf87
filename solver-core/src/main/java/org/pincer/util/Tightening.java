package org.pincer.util;

import java.util.concurrent.atomic.AtomicInteger;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.api.Solver;

/** How a default bound improves on a relaxation: by the exact search, whose bound it takes if that is tighter. */
public final class Tightening {
    private Tightening() {}

    /** Without a time limit the search has one thread, and ends when it has asked its budget {@code steps} times. */
    public static <I> BoundResult bySearch(
            Sense sense, BoundResult root, Solver<I> solver, I instance, Budget budget, int steps) {
        if (budget.isSpent() || root.value().isEmpty()) {
            return root;
        }
        AtomicInteger asked = new AtomicInteger();
        Budget allowed = budget.timeLeft().isPresent()
                ? budget
                : budget.withThreads(1).withStop(() -> asked.incrementAndGet() > steps);
        Result search = solver.solve(instance, Options.defaults(), allowed);
        if (search.status() == Result.Status.INFEASIBLE) {
            return BoundResult.infeasible();
        }
        long first = root.value().getAsLong();
        long second = (sense == Sense.MINIMISE ? search.lower() : search.upper()).orElse(first);
        BoundResult tighter =
                sense.isBetter(first, second) ? BoundResult.of(second).withDetail("nodes", search.nodes()) : root;
        return tighter.withCutShort(search.status() != Result.Status.OPTIMAL && budget.isSpent());
    }
}
