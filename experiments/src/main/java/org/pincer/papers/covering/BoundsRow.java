package org.pincer.papers.covering;

import java.util.Optional;
import org.pincer.run.Outcome;
import org.pincer.run.Results;
import org.pincer.run.Run;

/** A row of Table I with its measurements, each of which is empty if its run was not made or did not finish. */
record BoundsRow(CoveringRow row, Results results) {

    Optional<Long> bound(String method) {
        return outcome(method).flatMap(Outcome::value);
    }

    Optional<Double> seconds(String method) {
        return outcome(method).map(Outcome::seconds);
    }

    Optional<Double> detail(String name) {
        return outcome("lpr").flatMap(outcome -> outcome.detail(name));
    }

    Optional<Long> optimum() {
        return row.instance().flatMap(results::optimum);
    }

    /** The published value of {@code mis} or {@code lpr}, less what the paper's extra row adds. */
    Optional<Long> publishedOnOurMatrix(String method) {
        return row.published(method + "_lower_bound").map(value -> value - row.extraRows());
    }

    private Optional<Outcome> outcome(String method) {
        return row.instance()
                .map(instance -> results.of(Run.bound(instance, method)))
                .filter(Outcome::finished);
    }
}
