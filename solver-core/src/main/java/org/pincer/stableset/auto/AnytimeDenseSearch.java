package org.pincer.stableset.auto;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.concurrent.atomic.LongAdder;
import org.pincer.api.Budget;
import org.pincer.api.Sense;
import org.pincer.graph.Graph;
import org.pincer.search.SharedBounds;
import org.pincer.search.TimeShare;
import org.pincer.search.WorkCounter;
import org.pincer.stableset.ConflictGraph;
import org.pincer.stableset.common.BitGraph;
import org.pincer.stableset.common.SetAndBound;
import org.pincer.stableset.search.DenseSearch;
import org.pincer.stableset.search.LocalSearch;
import org.pincer.stableset.search.SideTurns;

/**
 * A {@link DenseSearch} that has a good interval whenever it is stopped. A depth-first search proves no bound until it
 * ends. So this one pauses now and then for a {@link LocalSearch} and for {@link DenseBounds}, and leaves the last tenth
 * of a time limit to the latter, or most of it if the search has no prospect of ending in time.
 *
 * <p>Guarantee: exact unless the work is spent first. Cost: that of the search, and a few per cent more.
 */
final class AnytimeDenseSearch {
    /** At each pause, the local search gets one part in this many of the work so far. */
    private static final int LOCAL_SEARCH_DIVISOR = 50;

    /** The bound gets less, as it is of no use if the search finishes. */
    private static final int BOUND_DIVISOR = 100;

    /** The search may take this much of a time limit. The rest is kept for the bound. */
    private static final double SEARCH_TIME_SHARE = 0.9;

    /** After this much of a time limit, a search that is still in its first few branches gives up. */
    private static final double TRIAL_TIME_SHARE = 0.35;

    /** On a random graph, this share of the branches takes about a quarter of the whole search. */
    private static final double MIN_SHARE_AFTER_TRIAL = 0.035;

    private final Graph graph;
    private final BitGraph bits;
    private final WorkCounter work;
    private final SharedBounds<IntList> known;
    private final LocalSearch localSearch;

    private AnytimeDenseSearch(Graph graph, BitGraph bits, SetAndBound start, WorkCounter work) {
        this.graph = graph;
        this.bits = bits;
        this.work = work;
        known = SharedBounds.startingFrom(Sense.MAXIMISE, start.weight(), start.vertices());
        known.tightenBound(start.bound());
        known.reportTo(work.budget()::reportProgress);
        localSearch = new LocalSearch(graph, start);
    }

    /** With a positive threshold the graph is one of many small subproblems, and gets the plain search. */
    static SetAndBound improve(Graph graph, SetAndBound start, long threshold, WorkCounter work, LongAdder nodes) {
        if (threshold > 0) {
            return DenseSearch.improve(graph, start, threshold, work, nodes);
        }
        BitGraph bits = BitGraph.of(new ConflictGraph(graph, false));
        return new AnytimeDenseSearch(graph, bits, start, work).run(nodes);
    }

    private SetAndBound run(LongAdder nodes) {
        DenseSearch search = new DenseSearch(bits, nodes);
        Budget trial = TimeShare.of(work.budget(), TRIAL_TIME_SHARE);
        WorkCounter searchWork = SideTurns.during(
                TimeShare.of(work, SEARCH_TIME_SHARE),
                this::takeTurn,
                () -> known.isClosed() || (search.shareStarted() < MIN_SHARE_AFTER_TRIAL && trial.isSpent()));
        if (search.run(known, searchWork)) {
            known.tightenBound(known.cutOff());
        }
        return known.isClosed() || work.isSpent() ? best() : DenseBounds.tighten(graph, best(), 0, work, nodes);
    }

    private void takeTurn(long workSoFar) {
        keep(localSearch.run(workSoFar / LOCAL_SEARCH_DIVISOR, work.budget()));
        LongAdder nodes = new LongAdder();
        WorkCounter share = WorkCounter.of(work.budget().withThreads(1), workSoFar / BOUND_DIVISOR);
        keep(DenseBounds.lowerStepByStep(new DenseSearch(bits, nodes), best(), 0, share, nodes));
    }

    private void keep(SetAndBound found) {
        known.offer(found.weight(), found.vertices());
        known.tightenBound(found.bound());
    }

    /** Another thread may replace the incumbent at any time, so its weight is added up here. */
    private SetAndBound best() {
        IntList vertices = known.incumbent().orElseThrow();
        return new SetAndBound(vertices.intStream().mapToLong(graph::weight).sum(), vertices, known.bound());
    }
}
