package org.pincer.util;

/** Union-find with path halving. The representative of a set is its lowest member. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = Permutations.identity(size);
    }

    public int find(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void union(int a, int b) {
        int rootA = find(a);
        int rootB = find(b);
        parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    }
}
