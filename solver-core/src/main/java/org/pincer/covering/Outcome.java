package org.pincer.covering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pincer.api.Result;
import org.pincer.api.Sense;

/**
 * What a search knows of a subproblem: a lower bound on all its covers, and the best cover that it found.
 *
 * @param cost {@link #INFINITY} if it found none
 * @param columns by their numbers in the instance
 */
record Outcome(long lower, long cost, IntList columns) {
    static final long INFINITY = Long.MAX_VALUE;

    static Outcome none(long lower) {
        return new Outcome(lower, INFINITY, IntList.of());
    }

    /** Columns that are taken for certain. */
    static Outcome fixed(long cost, IntList columns) {
        return new Outcome(cost, cost, columns);
    }

    /** The cover of a matrix that a predicate on its columns describes, if it is one. */
    static Outcome of(Matrix matrix, IntPredicate chosen) {
        for (int row = 0; row < matrix.rows(); row++) {
            if (!matrix.isSatisfied(row, chosen)) {
                return none(0);
            }
        }
        int[] columns = IntStream.range(0, matrix.columns()).filter(chosen).toArray();
        long cost = Arrays.stream(columns).mapToLong(matrix::cost).sum();
        return new Outcome(
                0,
                cost,
                IntList.of(Arrays.stream(columns).map(matrix::columnOrigin).toArray()));
    }

    /** The outcome of a problem that consists of independent parts. */
    static Outcome sum(List<Outcome> parts) {
        long lower = 0;
        long cost = 0;
        IntList columns = new IntArrayList();
        for (Outcome part : parts) {
            lower = add(lower, part.lower);
            cost = add(cost, part.cost);
            columns.addAll(part.columns);
        }
        return new Outcome(lower, cost, columns);
    }

    /** The outcome of a problem that splits into this case and another. */
    Outcome or(Outcome other) {
        Outcome cheaper = other.cost < cost ? other : this;
        return new Outcome(Math.min(lower, other.lower), cheaper.cost, cheaper.columns);
    }

    /** What this and another search of the same problem know together. */
    Outcome and(Outcome other) {
        Outcome cheaper = or(other);
        return new Outcome(Math.max(lower, other.lower), cheaper.cost, cheaper.columns);
    }

    /** Whether nothing cheaper than both its own cover and a cut-off remains to be found. */
    boolean settles(long cutOff) {
        return lower >= Math.min(cost, cutOff);
    }

    Result toResult(NormalForm form) {
        if (lower > form.matrix().totalCost()) {
            return Result.infeasible();
        }
        if (cost == INFINITY) {
            return Result.unknown(Sense.MINIMISE, form.offset() + lower);
        }
        BitSet chosen = new BitSet();
        columns.forEach(chosen::set);
        return Result.of(Sense.MINIMISE, form.solution(chosen), form.offset() + cost, form.offset() + lower);
    }

    static long add(long a, long b) {
        return a >= INFINITY - b ? INFINITY : a + b;
    }
}
