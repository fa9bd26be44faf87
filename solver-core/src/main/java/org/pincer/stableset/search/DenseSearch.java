package org.pincer.stableset.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.pincer.graph.Graph;
import org.pincer.search.SharedBounds;
import org.pincer.search.WorkCounter;
import org.pincer.search.Workers;
import org.pincer.stableset.ConflictGraph;
import org.pincer.stableset.common.BitGraph;
import org.pincer.stableset.common.SetAndBound;
import org.pincer.util.Bits;

/**
 * Exact branch and bound for a graph that fits an adjacency matrix of bits. Each branch of the root is one task, a
 * {@link SubgraphSearch}. The threads take the tasks in turn, the largest first, and share the incumbent.
 *
 * <p>Guarantee: exact unless the work is spent first. Cost: exponential time, and quadratic memory for each thread.
 */
public final class DenseSearch {
    /** A smaller graph is solved in less time than it takes to start threads. */
    private static final int MIN_PARALLEL_VERTICES = 100;

    /** In a larger graph, building the subgraph of a task often takes longer than searching it. */
    private static final int MAX_SMALL_VERTICES = 500;

    /** The work of building such a subgraph, which compares all pairs of a few hundred candidates. */
    private static final int WORK_PER_LARGE_TASK = 80_000;

    /** The graph, renumbered in degeneracy order. */
    private final BitGraph graph;

    private final int[] originalVertices;
    private final LongAdder nodes;
    private volatile double shareStarted;

    /** Every weight must be positive. The search adds the number of its nodes to {@code nodes}. */
    public DenseSearch(BitGraph unordered, LongAdder nodes) {
        originalVertices = unordered.degeneracyOrder(Bits.full(unordered.size()));
        graph = unordered.induced(originalVertices);
        this.nodes = nodes;
    }

    /** Improves on a set and a bound for a graph. Only sets that are heavier than the threshold are of interest. */
    public static SetAndBound improve(
            Graph graph, SetAndBound start, long threshold, WorkCounter work, LongAdder nodes) {
        DenseSearch search = new DenseSearch(BitGraph.of(new ConflictGraph(graph, false)), nodes);
        return start.combine(search.run(Math.max(threshold, start.weight()), work));
    }

    /** Looks for the heaviest set above a threshold. If the work is spent first, the result has no bound. */
    public SetAndBound run(long threshold, WorkCounter work) {
        SharedBounds<IntList> incumbent = SetAndBound.newIncumbent(threshold);
        boolean finished = run(incumbent, work);
        return SetAndBound.of(incumbent, finished ? 0 : SetAndBound.NO_BOUND);
    }

    /** Looks for sets that beat an incumbent, which others may improve meanwhile. Returns whether it finished. */
    public boolean run(SharedBounds<IntList> incumbent, WorkCounter work) {
        nodes.increment();
        int[] branches = new int[graph.size()];
        int branchCount = new BranchSelector(graph).select(Bits.full(graph.size()), incumbent.cutOff(), branches);

        AtomicInteger untaken = new AtomicInteger(branchCount);
        AtomicBoolean cutShort = new AtomicBoolean();
        Workers.run(graph.size() < MIN_PARALLEL_VERTICES ? 1 : work.threads(), thread -> {
            for (int task = untaken.decrementAndGet(); task >= 0; task = untaken.decrementAndGet()) {
                shareStarted = 1 - (double) task / branchCount;
                if (work.isSpent() || !searchBranch(branches, branchCount, task, incumbent, work)) {
                    cutShort.set(true);
                    return;
                }
            }
        });
        return !cutShort.get();
    }

    /** The share of the root's branches that the last run has started. The first ones take by far the longest. */
    public double shareStarted() {
        return shareStarted;
    }

    /** Searches the sets that contain one branching vertex and no later one. Returns whether it finished. */
    private boolean searchBranch(
            int[] branches, int branchCount, int index, SharedBounds<IntList> incumbent, WorkCounter work) {
        int vertex = branches[index];
        long[] candidates = Bits.full(graph.size());
        for (int later = index; later < branchCount; later++) {
            Bits.clear(candidates, branches[later]);
        }
        Bits.removeAll(candidates, graph.conflicts(vertex));
        SubgraphSearch search =
                new SubgraphSearch(graph, candidates, member -> originalVertices[member], incumbent, work);
        boolean finished = search.runWith(originalVertices[vertex], graph.weight(vertex));
        nodes.add(search.nodes());
        if (graph.size() > MAX_SMALL_VERTICES) {
            work.add(WORK_PER_LARGE_TASK);
        }
        return finished;
    }
}
