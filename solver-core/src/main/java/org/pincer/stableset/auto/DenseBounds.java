package org.pincer.stableset.auto;

import java.util.concurrent.atomic.LongAdder;
import org.pincer.api.Budget;
import org.pincer.api.Options;
import org.pincer.graph.Graph;
import org.pincer.search.TimeShare;
import org.pincer.search.WorkCounter;
import org.pincer.stableset.ConflictGraph;
import org.pincer.stableset.bdd.RelaxedDiagram;
import org.pincer.stableset.cliquelp.CliqueCutsBound;
import org.pincer.stableset.common.BitGraph;
import org.pincer.stableset.common.SetAndBound;
import org.pincer.stableset.search.CliquePartition;
import org.pincer.stableset.search.DenseSearch;
import org.pincer.util.Bits;

/**
 * Upper bounds for a dense component: a clique partition, the clique LP or a decision diagram, and then exact searches
 * under ever lower thresholds. A search that finds nothing above its threshold proves it as a bound.
 */
final class DenseBounds {
    /** Narrow enough that the diagram of several thousand vertices takes about a second. */
    private static final int DIAGRAM_WIDTH = 40;

    /** A short exact search comes first, so that an easy graph does not wait for the other bounds. */
    private static final double EXACT_SEARCH_TIME_SHARE = 0.04;

    /** The clique partition makes most of its progress early, so it gets a small share of the time. */
    private static final double PARTITION_TIME_SHARE = 1.0 / 12;

    /** So many rounds without progress that on a large graph its share of the time ends the partition. */
    private static final int PARTITION_PATIENCE = 2000;

    /** The LP gives a valid bound whenever it stops, so it too leaves most of the time to the searches. */
    private static final double LP_TIME_SHARE = 0.1;

    /** A diagram that is cut short is of little use, so it gets a larger share. */
    private static final double DIAGRAM_TIME_SHARE = 0.25;

    /** The first target lies this fraction of the gap below the bound, where a search is still very short. */
    private static final int FIRST_STEP_DIVISOR = 16;

    /** Smaller searches say too little about how the tree grows, so they leave the step as it is. */
    private static final int MIN_NODES_TO_ADAPT = 2000;

    /** Each search should take about three (e^1.1) times the nodes of the one before, so that little is repeated. */
    private static final double WANTED_LOG_GROWTH = 1.1;

    /** The step grows only slowly, because a search that is too long to finish proves nothing. */
    private static final double MAX_STEP_GROWTH = 1.5;

    /** The clique LP of a larger graph takes the simplex method too long, so a narrow diagram takes its place. */
    private static final int MAX_LP_VERTICES = 1100;

    private DenseBounds() {}

    /** Bounds a dense component. With a time limit, the cheaper bounds each get a share of it before the searches. */
    static SetAndBound tighten(Graph graph, SetAndBound start, long threshold, WorkCounter work, LongAdder nodes) {
        ConflictGraph instance = new ConflictGraph(graph, false);
        DenseSearch search = new DenseSearch(BitGraph.of(instance), nodes);
        if (work.budget().timeLeft().isEmpty() || threshold > 0) {
            return lowerStepByStep(search, start, threshold, work, nodes);
        }
        SetAndBound best = start.combine(search.run(start.weight(), TimeShare.of(work, EXACT_SEARCH_TIME_SHARE)));
        if (!best.isOptimal()) {
            WorkCounter share = TimeShare.of(work, PARTITION_TIME_SHARE);
            best = best.tightenedTo(CliquePartition.bound(graph, best.weight(), PARTITION_PATIENCE, share));
        }
        if (!best.isOptimal() && !work.isSpent()) {
            best = best.tightenedTo(relaxationBound(instance, work));
        }
        return lowerStepByStep(search, best, 0, work, nodes);
    }

    private static long relaxationBound(ConflictGraph instance, WorkCounter work) {
        if (instance.size() <= MAX_LP_VERTICES) {
            Budget share = TimeShare.of(work, LP_TIME_SHARE).budget();
            return new CliqueCutsBound()
                    .compute(instance, Options.defaults(), share)
                    .value()
                    .orElseThrow();
        }
        Budget share = TimeShare.of(work, DIAGRAM_TIME_SHARE).budget();
        return RelaxedDiagram.upperBound(BitGraph.of(instance), Bits.full(instance.size()), DIAGRAM_WIDTH, share);
    }

    /** Searches for a set above a target a little below the bound. If there is none, the target is the new bound. */
    static SetAndBound lowerStepByStep(
            DenseSearch search, SetAndBound start, long threshold, WorkCounter work, LongAdder nodes) {
        SetAndBound best = start;
        double step = (double) (best.bound() - best.weight()) / FIRST_STEP_DIVISOR;
        long previousNodes = Long.MAX_VALUE;
        while (!best.isOptimalOrAtMost(threshold) && !work.isSpent()) {
            long lowestUsefulTarget = Math.max(threshold, best.weight());
            long target = Math.max(lowestUsefulTarget, best.bound() - Math.max(1, (long) step));
            long nodesBefore = nodes.sum();
            best = best.combine(search.run(target, work));
            long usedNodes = nodes.sum() - nodesBefore;
            if (usedNodes > MIN_NODES_TO_ADAPT && usedNodes > previousNodes) {
                // The number of nodes grows about exponentially as the target falls.
                double logGrowth = StrictMath.log((double) usedNodes / (double) previousNodes);
                step *= Math.min(MAX_STEP_GROWTH, WANTED_LOG_GROWTH / logGrowth);
            }
            previousNodes = usedNodes;
            work.budget().reportProgress(best.weight(), best.bound());
        }
        return best;
    }
}
