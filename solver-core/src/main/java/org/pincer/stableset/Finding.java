package org.pincer.stableset;

import it.unimi.dsi.fastutil.ints.IntList;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.api.Solution;

/** An independent set with its weight, and an upper bound on all others. */
record Finding(long weight, IntList vertices, long bound) {
    static final Finding NOTHING = new Finding(0, IntList.of(), Long.MAX_VALUE);

    /** What this and another search of the same graph know together. */
    Finding and(Finding other) {
        Finding heavier = other.weight > weight ? other : this;
        return new Finding(heavier.weight, heavier.vertices, Math.min(bound, other.bound));
    }

    Finding withBound(long other) {
        return new Finding(weight, vertices, Math.min(bound, other));
    }

    /** The same in the graph of which {@code origins} were the vertices. */
    Finding mapped(int[] origins) {
        return new Finding(
                weight,
                IntList.of(vertices.intStream().map(vertex -> origins[vertex]).toArray()),
                bound);
    }

    /** Whether nothing heavier than both its own set and a threshold remains to be found. */
    boolean settles(long threshold) {
        return bound <= Math.max(weight, threshold);
    }

    Result toResult() {
        return Result.of(
                Sense.MAXIMISE, Solution.of(vertices.intStream().sorted().toArray()), weight, bound);
    }
}
