package org.pincer.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pincer.api.Budget;

/**
 * One method on one instance, on one thread.
 *
 * @param method a name with options
 * @param timeLimit in seconds, or null for none
 */
public record Run(
        InstanceRef instance,
        Kind kind,
        String method,
        long seed,
        @Nullable Double timeLimit) {
    /** The command that would make the same run. */
    public enum Kind {
        BOUND,
        SOLVE
    }

    public static Run bound(InstanceRef instance, String method) {
        return new Run(instance, Kind.BOUND, method, 1, null);
    }

    public static Run solve(InstanceRef instance, String method) {
        return new Run(instance, Kind.SOLVE, method, 1, null);
    }

    public Run withTimeLimit(Duration limit) {
        return new Run(instance, kind, method, seed, limit.toMillis() / 1e3);
    }

    /** Starts the clock. */
    Budget budget() {
        Budget budget = Budget.unlimited().withSeed(seed);
        return timeLimit == null ? budget : budget.withTimeLimit(Duration.ofMillis(Math.round(timeLimit * 1e3)));
    }
}
