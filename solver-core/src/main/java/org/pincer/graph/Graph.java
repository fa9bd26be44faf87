package org.pincer.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.pincer.io.Limits;
import org.pincer.util.IntSets;

/** An immutable, simple, undirected graph on the vertices {@code 0..size-1}, with a weight on each vertex. */
public final class Graph {
    private final int[][] neighbours;
    private final long[] weights;
    private final long edges;

    private Graph(int[][] neighbours, long[] weights) {
        this.neighbours = neighbours;
        this.weights = weights;
        this.edges = Arrays.stream(neighbours).mapToLong(list -> list.length).sum() / 2;
    }

    public int size() {
        return neighbours.length;
    }

    public long edges() {
        return edges;
    }

    public long weight(int vertex) {
        return weights[vertex];
    }

    /** The neighbours in rising order. The array is the graph's own, for the sake of hot loops: do not change it. */
    public int[] neighbours(int vertex) {
        return neighbours[vertex];
    }

    public boolean adjacent(int u, int v) {
        return Arrays.binarySearch(neighbours[u], v) >= 0;
    }

    /** Collects edges in any order. Loops and repeats are dropped, and a weight is 1 unless it is set. */
    public static final class Builder {
        private static final int[] NONE = {};

        private final long[] weights;
        private final IntArrayList ends = new IntArrayList();
        private long totalWeight;

        public Builder(int size) {
            weights = new long[Limits.requireCount(size, "vertices")];
            Arrays.fill(weights, 1);
            totalWeight = size;
        }

        public int size() {
            return weights.length;
        }

        public Builder addEdge(int u, int v) {
            if (Objects.checkIndex(u, size()) != Objects.checkIndex(v, size())) {
                ends.add(u);
                ends.add(v);
            }
            return this;
        }

        public Builder setWeight(int vertex, long weight) {
            totalWeight = Limits.addWeight(totalWeight - Math.abs(weights[vertex]), weight);
            weights[vertex] = weight;
            return this;
        }

        public Graph build() {
            int[] unfilled = new int[size()];
            for (int i = 0; i < ends.size(); i++) {
                unfilled[ends.getInt(i)]++;
            }
            int[][] neighbours = new int[size()][];
            Arrays.setAll(neighbours, vertex -> unfilled[vertex] == 0 ? NONE : new int[unfilled[vertex]]);
            for (int i = ends.size() - 1; i >= 0; i--) {
                int vertex = ends.getInt(i);
                neighbours[vertex][--unfilled[vertex]] = ends.getInt(i ^ 1);
            }
            Arrays.setAll(neighbours, vertex -> IntSets.sortedDistinct(neighbours[vertex]));
            return new Graph(neighbours, weights.clone());
        }
    }
}
