package org.pincer.search;

import java.time.Duration;
import org.pincer.api.Budget;

/** Gives one step of a method a share of the time that is left, so that the steps after it still get their turn. */
public final class TimeShare {
    private TimeShare() {}

    /** A budget that ends after a fraction of the time left. Without a time limit, it is the same budget. */
    public static Budget of(Budget budget, double fraction) {
        return budget.timeLeft()
                .map(left -> budget.withTimeLimit(Duration.ofNanos((long) (fraction * (double) left.toNanos()))))
                .orElse(budget);
    }

    /** A part of a run with such a budget. */
    public static WorkCounter of(WorkCounter work, double fraction) {
        return work.part(budget -> of(budget, fraction));
    }
}
