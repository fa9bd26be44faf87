package org.pincer.stableset.search;

import org.pincer.graph.Graph;
import org.pincer.search.TimeShare;
import org.pincer.search.WorkCounter;
import org.pincer.stableset.common.SetAndBound;

/** A set by local search and a bound by a {@link CliquePartition}, with an effort that suits the size of the graph. */
final class InitialBounds {
    /** The exact search solves a graph of up to this size sooner than a second local search would help. */
    private static final int MAX_EASY_VERTICES = 150;

    /** The first annealing gets this many sweeps over the graph for each vertex, so that tiny components are cheap. */
    private static final int ANNEALING_SWEEPS_PER_VERTEX = 3;

    /** But it gets at most this much work, some hundredths of a second, and {@link #EXTRA_ANNEALING_SWEEPS} more. */
    private static final long MAX_ANNEALING_WORK = 12_000_000;

    /** These sweeps make the limit on annealing grow with a huge graph. */
    private static final int EXTRA_ANNEALING_SWEEPS = 20;

    /** The first clique partition gives up after about this much work without progress. */
    private static final long PARTITION_PATIENCE_WORK = 2_000_000;

    /** A gap of one part in this many is so small that the bound is likely to be the optimum. */
    private static final int SMALL_GAP_DIVISOR = 25;

    /** How many further turns local search gets to close a small gap, which is far cheaper than closing it by search. */
    private static final int MAX_FURTHER_TURNS = 12;

    /** On a huge component, the clique partition gets this share of the time, and annealing the rest. */
    private static final double HUGE_PARTITION_TIME_SHARE = 0.2;

    /** A round on a huge component is slow, so its partition gives up after this few without progress. */
    private static final int HUGE_PARTITION_PATIENCE = 3;

    /** The first annealing of a huge component is short, so that even a tight time limit sees it cool down. */
    private static final long HUGE_FIRST_WORK_PER_VERTEX = 200;

    /** Each further run is this many times as long, so that the last one gets most of the time. */
    private static final int HUGE_WORK_GROWTH = 3;

    private InitialBounds() {}

    static SetAndBound of(Graph graph, WorkCounter work) {
        long sweepWork = graph.size() + graph.edges();
        long annealingWork = Math.min(
                ANNEALING_SWEEPS_PER_VERTEX * sweepWork * graph.size(),
                MAX_ANNEALING_WORK + EXTRA_ANNEALING_SWEEPS * sweepWork);
        int patience = (int) Math.min(graph.size(), PARTITION_PATIENCE_WORK / (sweepWork + 1));

        SetAndBound best = IndependentSetAnnealing.run(graph, annealingWork, work);
        best = best.tightenedTo(CliquePartition.bound(graph, best.weight(), patience, work));
        if (graph.size() <= MAX_EASY_VERTICES) {
            return best;
        }
        LocalSearch search = new LocalSearch(graph, best);
        for (int turn = 0; turn < MAX_FURTHER_TURNS && hasSmallGap(best); turn++) {
            best = search.run(annealingWork, work.budget());
        }
        return best;
    }

    private static boolean hasSmallGap(SetAndBound best) {
        return !best.isOptimal() && best.bound() - best.weight() <= best.weight() / SMALL_GAP_DIVISOR + 1;
    }

    /** Narrows the gap of a huge component from both sides by heuristics alone. */
    static SetAndBound improveUntilTimeLimit(Graph graph, SetAndBound start, WorkCounter work) {
        WorkCounter partitionWork = TimeShare.of(work, HUGE_PARTITION_TIME_SHARE);
        SetAndBound best =
                start.tightenedTo(CliquePartition.bound(graph, start.weight(), HUGE_PARTITION_PATIENCE, partitionWork));
        long annealingWork = HUGE_FIRST_WORK_PER_VERTEX * graph.size();
        while (!work.isSpent() && !best.isOptimal()) {
            best = best.combine(IndependentSetAnnealing.run(graph, annealingWork, work));
            work.budget().reportProgress(best.weight(), best.bound());
            annealingWork *= HUGE_WORK_GROWTH;
        }
        return best;
    }
}
