package org.pincer.maxsat;

import java.util.BitSet;
import org.pincer.api.Result;
import org.pincer.api.Sense;
import org.pincer.api.Solution;

/** A value for each variable, as the set of the true ones, and the weight that it falsifies. */
record Assignment(BitSet truths, long cost) {

    /** The same assignment for the formula of which variable {@code order[i]} was renamed to {@code i}. */
    Assignment restored(int[] order) {
        BitSet original = new BitSet();
        truths.stream().forEach(variable -> original.set(order[variable]));
        return new Assignment(original, cost);
    }

    /** What this assignment and a lower bound say about a formula. */
    Result toResult(Formula formula, long lower) {
        if (lower >= formula.top()) {
            return Result.infeasible();
        }
        return cost >= formula.top()
                ? Result.unknown(Sense.MINIMISE, lower)
                : Result.of(Sense.MINIMISE, Solution.of(truths), cost, lower);
    }
}
