package org.pincer.stableset;

import java.util.Arrays;
import org.pincer.api.InputException;
import org.pincer.util.Bits;
import org.pincer.util.Permutations;

/** A conflict graph as a matrix of bits, for the methods that work on whole words of vertices. */
final class BitGraph {
    /** The matrix of this many vertices takes 200 MB. */
    static final int LARGEST = 40_000;

    private final long[][] conflicts;
    private final long[] weights;

    private BitGraph(long[][] conflicts, long[] weights) {
        this.conflicts = conflicts;
        this.weights = weights;
    }

    static BitGraph of(ConflictGraph graph) {
        return of(graph, Permutations.identity(graph.size()));
    }

    /** The subgraph in which vertex {@code i} is {@code vertices[i]} of the graph. */
    static BitGraph of(ConflictGraph graph, int[] vertices) {
        if (vertices.length > LARGEST) {
            throw new InputException("this method keeps a bit for each pair of vertices, and takes at most " + LARGEST
                    + " vertices, not " + vertices.length);
        }
        int[] position = new int[graph.size()];
        Arrays.fill(position, -1);
        for (int i = 0; i < vertices.length; i++) {
            position[vertices[i]] = i;
        }
        long[][] conflicts = new long[vertices.length][Bits.words(vertices.length)];
        for (int i = 0; i < vertices.length; i++) {
            for (int neighbour : graph.neighbours(vertices[i])) {
                if (position[neighbour] >= 0) {
                    Bits.set(conflicts[i], position[neighbour]);
                }
            }
        }
        return new BitGraph(
                conflicts, Arrays.stream(vertices).mapToLong(graph::weight).toArray());
    }

    int size() {
        return weights.length;
    }

    int words() {
        return Bits.words(size());
    }

    long weight(int vertex) {
        return weights[vertex];
    }

    /** The neighbours of a vertex, without itself. Not copied. */
    long[] conflicts(int vertex) {
        return conflicts[vertex];
    }
}
