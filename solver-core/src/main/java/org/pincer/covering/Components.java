package org.pincer.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Solves independent blocks one after another, each under what the others leave of a cut-off. */
final class Components {
    /** A search for a cover of a block that is cheaper than a cut-off. */
    interface Search {
        Outcome solve(Matrix block, long cutOff);
    }

    private Components() {}

    /** Small blocks go first, so that a hard one cannot take their time. */
    static Outcome solve(List<Matrix> blocks, long cutOff, Search search) {
        if (blocks.size() == 1) {
            return search.solve(blocks.get(0), cutOff);
        }
        List<Matrix> sorted =
                blocks.stream().sorted(Comparator.comparingInt(Matrix::rows)).toList();
        long[] estimates = sorted.stream()
                .mapToLong(block -> Arrays.stream(DualAscentBound.prices(block)).sum())
                .toArray();
        long lower = Arrays.stream(estimates).sum();
        List<Outcome> parts = new ArrayList<>();
        for (int i = 0; i < estimates.length; i++) {
            if (lower >= cutOff) {
                return Outcome.none(lower);
            }
            long others = lower - estimates[i];
            Outcome part = search.solve(sorted.get(i), cutOff - others).and(Outcome.none(estimates[i]));
            parts.add(part);
            lower = Outcome.add(others, part.lower());
        }
        return Outcome.sum(parts);
    }
}
