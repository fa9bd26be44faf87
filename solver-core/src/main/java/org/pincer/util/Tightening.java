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

    /** Without a time limit, a budget of one thread that ends when it has been asked {@code steps} times. */
    public static Budget limited(Budget budget, int steps) {
        AtomicInteger asked = new AtomicInteger();
        return budget.timeLeft().isPresent()
                ? budget
                : budget.withThreads(1).withStop(() -> asked.incrementAndGet() > steps);
    }

    /** The search gets a {@linkplain #limited limited} budget. */
    public static <I> BoundResult bySearch(
            Sense sense, BoundResult root, Solver<I> solver, I instance, Budget budget, int steps) {
        if (budget.isSpent() || root.value().isEmpty()) {
            return root;
        }
        Result search = solver.solve(instance, Options.defaults(), limited(budget, steps));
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
