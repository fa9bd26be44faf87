package org.pincer.stableset;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.util.Bits;

/**
 * Compiles a zero-suppressed decision diagram from the top down, and keeps only its longest path: Algorithm 1 of the
 * paper of {@link BddBound}, with Algorithm 2 after its line 7. A node is forgotten as soon as its arcs are made.
 */
final class Diagram {
    private final BitGraph graph;
    private final MergeRule mergeRule;
    private final VertexOrder.Selector selector;
    private final SplittableRandom random;
    private final NodePool pool;
    private final Layer layer;
    private final long[] state;
    private long width;
    private long nodes;
    private int widest;
    private int mostWaiting;
    private boolean exact = true;
    private boolean cutShort;

    Diagram(BitGraph graph, long width, VertexOrder order, MergeRule mergeRule, long seed) {
        this.graph = graph;
        this.width = width;
        this.mergeRule = mergeRule;
        random = new SplittableRandom(seed);
        selector = order.selector(graph, random);
        pool = new NodePool(graph.size());
        layer = new Layer(graph.words());
        state = new long[graph.words()];
    }

    BoundResult compile(Budget budget) {
        pool.offer(Bits.full(graph.size()), 0);
        while (pool.size() > 0) {
            if (!cutShort && budget.isSpent()) {
                collapse();
            }
            buildLayer(selector.next(pool));
        }
        return BoundResult.of(pool.terminalLength())
                .withCutShort(cutShort)
                .withDetail("nodes", nodes)
                .withDetail("width", widest)
                .withDetail("waiting", mostWaiting)
                .withDetail("exact", exact);
    }

    private void buildLayer(int vertex) {
        pool.extract(vertex, layer);
        if (layer.size() > width) {
            layer.merge(mergeRule.select(layer, layer.size() - (int) width + 1, random));
            exact = false;
        }
        long[] conflicts = graph.conflicts(vertex);
        for (int node = 0; node < layer.size(); node++) {
            layer.copyState(node, state);
            Bits.clear(state, vertex);
            pool.offer(state, layer.length(node));
            for (int w = 0; w < state.length; w++) {
                state[w] &= ~conflicts[w];
            }
            pool.offer(state, layer.length(node) + graph.weight(vertex));
        }
        nodes += layer.size();
        widest = Math.max(widest, layer.size());
        mostWaiting = Math.max(mostWaiting, pool.size());
    }

    /** Out of time: merges all that waits into one node, and goes on at width 1. */
    private void collapse() {
        pool.extractAll(layer);
        boolean[] all = new boolean[layer.size()];
        Arrays.fill(all, true);
        layer.merge(all);
        layer.copyState(0, state);
        pool.offer(state, layer.length(0));
        width = 1;
        exact = false;
        cutShort = true;
    }
}
