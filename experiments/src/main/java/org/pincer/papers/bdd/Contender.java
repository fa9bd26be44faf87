package org.pincer.papers.bdd;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pincer.run.InstanceRef;
import org.pincer.run.Outcome;
import org.pincer.run.Results;
import org.pincer.run.Run;

/**
 * One of the five bounds of Tables 1 to 3.
 *
 * @param key its name in the published tables
 */
record Contender(String key, String label, String method) {
    static final Contender LP = new Contender("lp", "LP", "clique-lp");
    static final Contender CUTS = new Contender("lp_cuts", "LP + cuts", "clique-lp-cuts");
    static final Contender NARROW = bdd(100);
    static final Contender MEDIUM = bdd(1000);
    static final Contender WIDE = bdd(10000);
    static final List<Contender> ALL = List.of(LP, CUTS, NARROW, MEDIUM, WIDE);

    /** The paper gives CPLEX this long. */
    private static final Duration LIMIT = Duration.ofHours(1);

    /** The paper's five, and the user's own. */
    static List<Contender> with(List<String> extraBounds) {
        return Stream.concat(ALL.stream(), extraBounds.stream().map(bound -> new Contender(bound, bound, bound)))
                .toList();
    }

    Run run(InstanceRef graph) {
        return Run.bound(graph, method).withTimeLimit(LIMIT);
    }

    /** As in the paper, an LP's value is not rounded down. */
    Optional<Double> bound(InstanceRef graph, Results results) {
        Outcome outcome = results.of(run(graph));
        return outcome.value().map(value -> outcome.detail("unrounded").orElse(value.doubleValue()));
    }

    Optional<Double> ratio(InstanceRef graph, Results results) {
        return bound(graph, results).flatMap(bound -> results.bestKnown(graph).map(best -> bound / best));
    }

    private static Contender bdd(int width) {
        return new Contender("bdd" + width, "BDD " + width, "bdd:width=" + width);
    }
}
