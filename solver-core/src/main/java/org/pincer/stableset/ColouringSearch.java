package org.pincer.stableset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pincer.api.Budget;
import org.pincer.util.Bits;

/**
 * Depth-first search for a heaviest independent set, pruned by greedy clique covers of the candidates.
 *
 * <p>Source: the bit-parallel colouring search of San Segundo and others, on the complement, with a vertex's weight
 * split over several cliques.
 *
 * <p>Guarantee: exact. Cost: exponential; a node takes n squared over 64 steps, and allocates nothing once its depth
 * has been reached.
 */
final class ColouringSearch {
    /** The candidates of a node in the order of the cover, each with a bound on itself and those before it. */
    private static final class Level {
        final long[] candidates;
        final int[] vertices;
        final long[] bounds;
        long weight;
        int open;

        Level(BitGraph graph) {
            candidates = new long[graph.words()];
            vertices = new int[graph.size()];
            bounds = new long[graph.size()];
        }
    }

    private final BitGraph graph;
    private final List<Level> levels = new ArrayList<>();
    private final int[] path;
    private final long[] uncovered;
    private final long[] joinable;
    private final long[] residual;
    private final int[] clique;
    private int[] best = {};
    private long bestWeight;
    private long nodes;

    /** Every weight must be positive. */
    ColouringSearch(BitGraph graph) {
        this.graph = graph;
        path = new int[graph.size()];
        uncovered = new long[graph.words()];
        joinable = new long[graph.words()];
        residual = new long[graph.size()];
        clique = new int[graph.size()];
    }

    /** Searches, and returns an upper bound: the optimum, unless the budget or the nodes ran out. */
    long run(Budget budget, long mostNodes) {
        Level root = level(0);
        System.arraycopy(Bits.full(graph.size()), 0, root.candidates, 0, graph.words());
        cover(root);
        int depth = 0;
        while (depth >= 0) {
            Level level = level(depth);
            if (level.open == 0 || level.weight + level.bounds[level.open - 1] <= bestWeight) {
                depth--;
            } else if (nodes >= mostNodes || (nodes % 256 == 255 && budget.isSpent())) {
                return Math.max(bestWeight, root.bounds[depth == 0 ? root.open - 1 : root.open]);
            } else {
                descend(level, depth++);
            }
        }
        return bestWeight;
    }

    int[] best() {
        return best;
    }

    long bestWeight() {
        return bestWeight;
    }

    long nodes() {
        return nodes;
    }

    private void descend(Level level, int depth) {
        nodes++;
        int vertex = level.vertices[--level.open];
        path[depth] = vertex;
        Bits.clear(level.candidates, vertex);
        Level child = level(depth + 1);
        long[] conflicts = graph.conflicts(vertex);
        for (int w = 0; w < conflicts.length; w++) {
            child.candidates[w] = level.candidates[w] & ~conflicts[w];
        }
        child.weight = level.weight + graph.weight(vertex);
        if (child.weight > bestWeight) {
            bestWeight = child.weight;
            best = Arrays.copyOf(path, depth + 1);
        }
        cover(child);
    }

    private void cover(Level level) {
        System.arraycopy(level.candidates, 0, uncovered, 0, uncovered.length);
        for (int vertex = Bits.next(uncovered, 0); vertex >= 0; vertex = Bits.next(uncovered, vertex + 1)) {
            residual[vertex] = graph.weight(vertex);
        }
        level.open = 0;
        long bound = 0;
        for (int size = nextClique(); size > 0; size = nextClique()) {
            long lightest = Long.MAX_VALUE;
            for (int i = 0; i < size; i++) {
                lightest = Math.min(lightest, residual[clique[i]]);
            }
            bound += lightest;
            for (int i = 0; i < size; i++) {
                residual[clique[i]] -= lightest;
                if (residual[clique[i]] == 0) {
                    Bits.clear(uncovered, clique[i]);
                    level.vertices[level.open] = clique[i];
                    level.bounds[level.open++] = bound;
                }
            }
        }
    }

    private int nextClique() {
        System.arraycopy(uncovered, 0, joinable, 0, joinable.length);
        int size = 0;
        for (int vertex = Bits.next(joinable, 0); vertex >= 0; vertex = Bits.next(joinable, vertex + 1)) {
            clique[size++] = vertex;
            Bits.retain(joinable, graph.conflicts(vertex));
        }
        return size;
    }

    private Level level(int depth) {
        if (depth == levels.size()) {
            levels.add(new Level(graph));
        }
        return levels.get(depth);
    }
}
