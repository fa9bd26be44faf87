package org.pincer.covering;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pincer.util.Literals;
import org.pincer.util.Permutations;

/** A cover from preferences: rejects the least liked columns first, and lets essentiality choose those that must stay. */
final class Rounding {
    private Rounding() {}

    /** With negative literals this can fail. */
    static Outcome of(Matrix matrix, IntToDoubleFunction preference) {
        double[] liking =
                IntStream.range(0, matrix.columns()).mapToDouble(preference).toArray();
        Reducer dive = new Reducer(matrix).propagate();
        for (int column : Permutations.sorted(matrix.columns(), (a, b) -> Double.compare(liking[a], liking[b]))) {
            if (!dive.isInfeasible() && dive.isFree(Literals.negative(column))) {
                dive.assign(Literals.negative(column)).propagate();
            }
        }
        return dive.isInfeasible() ? Outcome.none(0) : new Outcome(0, dive.cost(), dive.chosen());
    }

    /** What can be said in linear time, for a block that is reached after the budget is spent. */
    static Outcome atOnce(Matrix matrix) {
        Outcome greedy =
                of(matrix, column -> matrix.rowsWith(Literals.positive(column)).length / (matrix.cost(column) + 1e-9));
        return greedy.and(
                Outcome.none(Arrays.stream(DualAscentBound.prices(matrix)).sum()));
    }
}
