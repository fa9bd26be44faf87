package org.pincer.stableset.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pincer.graph.Graph;
import org.pincer.search.TimeShare;
import org.pincer.search.WorkCounter;
import org.pincer.stableset.common.Cancellation;
import org.pincer.stableset.common.SetAndBound;
import org.pincer.util.IntSets;
import org.pincer.util.WorkQueue;

/**
 * Shrinks a sparse graph to a <em>kernel</em> by reduction rules that preserve its optimum, and turns a solution of the
 * kernel back into one of the whole graph. The rules apply to a vertex that outweighs its neighbours, a simplicial
 * vertex (whose neighbours are a clique), a vertex of degree two (by folding), and an unconfined vertex, which includes
 * a dominated one. {@link #withLpRule} adds the rule of {@link EdgeLp}.
 *
 * <p>Source: Lamm, Schulz, Strash, Williger and Zhang, "Exactly solving the maximum weight independent set problem on
 * large real-world graphs", and Xiao and Nagamochi for unconfined vertices.
 *
 * <p>Cost: linear memory. A vertex is tried again only if its neighbourhood has changed.
 */
public final class GraphKernel {
    /** Testing whether a neighbourhood is a clique takes quadratic time, and a large one seldom is. */
    private static final int MAX_SIMPLICIAL_DEGREE = 8;
    /**
     * The test for an unconfined vertex visits the neighbours of its neighbours, which is too slow at a high degree.
     */
    private static final int MAX_UNCONFINED_DEGREE = 500;

    /** Reading the clock for every vertex would be slow. A small graph is thus reduced even if the work is spent. */
    private static final int VERTICES_BETWEEN_CHECKS = 4096;

    /** The LP may visit this many arcs, which takes a second or so while the graph fits the processor's caches. */
    private static final long MAX_LP_WORK = 40_000_000;

    /** On a huge graph that work takes ten times as long, and must not leave the local search without time. */
    private static final double LP_TIME_SHARE = 0.25;

    /** Trying the rules on a vertex of a sparse graph walks a few short lists. */
    private static final int WORK_PER_VERTEX_TRIED = 50;

    /**
     * What {@link #lift} needs to undo one rule. After a weight transfer, the vertex is chosen unless one of {@code
     * others} is. After a fold, a chosen vertex stands for its two former neighbours, which are {@code others}.
     */
    private record AppliedRule(int vertex, IntList others, boolean fold) {}

    /** The adjacency lists. Removed vertices are only deleted from a list when it is next read. */
    private final IntArrayList[] neighbours;

    private final long[] weight;
    private final boolean[] removed;

    /** Whether the list of a vertex still holds a removed one. */
    private final boolean[] hasRemovedNeighbour;

    /** The vertices on which the cheap rules are still to be tried. The costly rule waits until none is left. */
    private final WorkQueue localRuleQueue;

    private final WorkQueue unconfinedRuleQueue;
    private final List<AppliedRule> appliedRules = new ArrayList<>();
    private final UnconfinedVertexRule unconfinedRule;
    private int[] remaining;
    private long offset;

    public GraphKernel(Graph graph, WorkCounter work) {
        neighbours = new IntArrayList[graph.size()];
        Arrays.setAll(neighbours, vertex -> new IntArrayList(graph.neighbours(vertex)));
        weight = IntStream.range(0, graph.size()).mapToLong(graph::weight).toArray();
        removed = new boolean[graph.size()];
        hasRemovedNeighbour = new boolean[graph.size()];
        localRuleQueue = new WorkQueue(graph.size());
        unconfinedRuleQueue = new WorkQueue(graph.size());
        unconfinedRule = new UnconfinedVertexRule(graph.size(), this::remainingNeighbours, vertex -> weight[vertex]);
        IntStream.range(0, graph.size()).filter(vertex -> weight[vertex] <= 0).forEach(this::remove);
        localRuleQueue.addAll();
        unconfinedRuleQueue.addAll();
        remaining = reduce(work);
    }

    /** Also takes the vertices that the LP relaxation sets to 1, in turns with the other rules until none applies. */
    static GraphKernel withLpRule(Graph graph, WorkCounter work) {
        GraphKernel kernel = new GraphKernel(graph, work);
        WorkCounter lpWork = WorkCounter.of(TimeShare.of(work.budget(), LP_TIME_SHARE), MAX_LP_WORK);
        while (!lpWork.isSpent()) {
            int[] atOne = EdgeLp.verticesAtOne(kernel.graph(), lpWork).orElse(new int[0]);
            if (atOne.length == 0) {
                break;
            }
            Arrays.stream(atOne).forEach(vertex -> kernel.take(kernel.remaining[vertex]));
            kernel.remaining = kernel.reduce(work);
        }
        return kernel;
    }

    /** The optimum of the whole graph is that of the kernel plus this weight. */
    long offset() {
        return offset;
    }

    /** The kernel: the graph that the rules leave. Its weights are positive. */
    public Graph graph() {
        int[] position = new int[removed.length];
        for (int i = 0; i < remaining.length; i++) {
            position[remaining[i]] = i;
        }
        int[][] lists = new int[remaining.length][];
        for (int i = 0; i < remaining.length; i++) {
            int[] list = remainingNeighbours(remaining[i]).toIntArray();
            Arrays.setAll(list, j -> position[list[j]]);
            lists[i] = IntSets.sortedDistinct(list);
        }
        return Graph.of(
                lists,
                Arrays.stream(remaining).mapToLong(vertex -> weight[vertex]).toArray());
    }

    /** Turns a set and a bound for the kernel into those for the whole graph, by undoing the rules in reverse. */
    public SetAndBound lift(SetAndBound result) {
        BitSet chosen = new BitSet();
        result.vertices().forEach(vertex -> chosen.set(remaining[vertex]));
        for (int i = appliedRules.size() - 1; i >= 0; i--) {
            AppliedRule rule = appliedRules.get(i);
            if (rule.fold() && chosen.get(rule.vertex())) {
                rule.others().forEach(chosen::set);
            }
            chosen.set(rule.vertex(), rule.others().intStream().noneMatch(chosen::get));
        }
        return new SetAndBound(
                result.weight() + offset, IntList.of(chosen.stream().toArray()), result.bound() + offset);
    }

    /** Returns the vertices that are left. */
    private int[] reduce(WorkCounter work) {
        for (long tried = 1; !localRuleQueue.isEmpty() || !unconfinedRuleQueue.isEmpty(); tried++) {
            if (Cancellation.isRequested() || (tried % VERTICES_BETWEEN_CHECKS == 0 && work.isSpent())) {
                break;
            }
            boolean isLocal = !localRuleQueue.isEmpty();
            int vertex = (isLocal ? localRuleQueue : unconfinedRuleQueue).remove();
            if (removed[vertex]) {
                continue;
            }
            work.add(WORK_PER_VERTEX_TRIED);
            if (isLocal) {
                applyLocalRules(vertex);
            } else if (remainingNeighbours(vertex).size() <= MAX_UNCONFINED_DEGREE
                    && unconfinedRule.isUnconfined(vertex)) {
                remove(vertex);
            }
        }
        return IntStream.range(0, removed.length)
                .filter(vertex -> !removed[vertex])
                .toArray();
    }

    /** Puts a vertex into the solution. */
    private void take(int vertex) {
        appliedRules.add(new AppliedRule(vertex, IntList.of(), false));
        offset += weight[vertex];
        remainingNeighbours(vertex).forEach(this::remove);
        remove(vertex);
    }

    private void applyLocalRules(int vertex) {
        IntList neighbourhood = remainingNeighbours(vertex);
        long heaviest = 0;
        long total = 0;
        for (int i = 0; i < neighbourhood.size(); i++) {
            heaviest = Math.max(heaviest, weight[neighbourhood.getInt(i)]);
            total += weight[neighbourhood.getInt(i)];
        }
        if (total <= weight[vertex] || (neighbourhood.size() <= MAX_SIMPLICIAL_DEGREE && isClique(neighbourhood))) {
            transferWeight(vertex, new IntArrayList(neighbourhood));
        } else if (neighbourhood.size() == 2 && heaviest <= weight[vertex]) {
            fold(vertex, neighbourhood.getInt(0), neighbourhood.getInt(1));
        }
    }

    /**
     * For a vertex that outweighs its neighbours together, or whose neighbours are a clique. Some optimum contains it
     * or a neighbour. So its weight moves to the offset, and each neighbour keeps only the weight that it has beyond
     * that.
     */
    private void transferWeight(int vertex, IntList neighbourhood) {
        appliedRules.add(new AppliedRule(vertex, neighbourhood, false));
        offset += weight[vertex];
        remove(vertex);
        for (int neighbour : neighbourhood) {
            weight[neighbour] -= weight[vertex];
            if (weight[neighbour] <= 0) {
                remove(neighbour);
            } else {
                remainingNeighbours(neighbour).forEach(this::revisit);
            }
        }
    }

    /** Some optimum has the vertex or else both of its neighbours. The vertex comes to stand for the second case. */
    private void fold(int vertex, int a, int b) {
        appliedRules.add(new AppliedRule(vertex, IntList.of(a, b), true));
        offset += weight[vertex];
        weight[vertex] = weight[a] + weight[b] - weight[vertex];
        int[] union = IntSets.sortedDistinct(IntStream.concat(
                        remainingNeighbours(a).intStream(),
                        remainingNeighbours(b).intStream())
                .filter(other -> other != vertex)
                .toArray());
        remove(a);
        remove(b);
        neighbours[vertex] = IntArrayList.wrap(union);
        Arrays.stream(union).forEach(other -> neighbours[other].add(vertex));
    }

    private boolean isClique(IntList vertices) {
        for (int i = 1; i < vertices.size(); i++) {
            for (int j = 0; j < i; j++) {
                int u = vertices.getInt(i);
                int v = vertices.getInt(j);
                boolean adjacent = neighbours[u].size() < neighbours[v].size()
                        ? neighbours[u].contains(v)
                        : neighbours[v].contains(u);
                if (!adjacent) {
                    return false;
                }
            }
        }
        return true;
    }

    private void remove(int vertex) {
        removed[vertex] = true;
        for (int i = 0; i < neighbours[vertex].size(); i++) {
            int neighbour = neighbours[vertex].getInt(i);
            hasRemovedNeighbour[neighbour] = true;
            revisit(neighbour);
        }
    }

    private void revisit(int vertex) {
        localRuleQueue.add(vertex);
        unconfinedRuleQueue.add(vertex);
    }

    private IntArrayList remainingNeighbours(int vertex) {
        if (hasRemovedNeighbour[vertex]) {
            hasRemovedNeighbour[vertex] = false;
            neighbours[vertex].removeIf((int other) -> removed[other]);
        }
        return neighbours[vertex];
    }
}
