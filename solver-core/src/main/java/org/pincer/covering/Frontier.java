package org.pincer.covering;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.pincer.simplex.WarmLp;

/** What the threads of a {@link BranchAndCut} share: the open nodes, best bound first, and the best cover. */
final class Frontier {
    /** With this many nodes open, new ones are taken depth first, so that memory stops growing. */
    private final int crowded;

    /**
     * An open node.
     *
     * @param literals what is fixed at its parent, and last the literal that it branches on
     * @param bound a safe one
     * @param objective the parent's LP value
     * @param value that of the branching column in the parent's LP
     */
    record Node(IntList literals, long bound, double objective, double value, WarmLp.Basis basis) {}

    private final PriorityQueue<Node> byBound = new PriorityQueue<>(Comparator.comparingDouble(Node::objective));
    private final Deque<Node> byDepth = new ArrayDeque<>();
    private volatile long cutOff;
    private volatile boolean closed;
    private Outcome best;
    private int busy;

    Frontier(Matrix matrix, Outcome best, long cutOff) {
        this.best = best;
        this.cutOff = Math.min(cutOff, best.cost());
        crowded = (int) (100_000_000 / (16L * matrix.rows() + 4L * matrix.columns() + 200));
    }

    /** The cost that a cover must stay below to be of interest. */
    long cutOff() {
        return cutOff;
    }

    synchronized void offer(Outcome cover) {
        best = best.and(cover);
        cutOff = Math.min(cutOff, best.cost());
    }

    synchronized void add(Node node) {
        if (byBound.size() < crowded) {
            byBound.add(node);
        } else {
            byDepth.push(node);
        }
        notifyAll();
    }

    /** Waits while others may still add a node. A node that is taken must be answered by {@link #done()}. */
    synchronized Optional<Node> take() {
        while (!closed) {
            Node node = byDepth.isEmpty() ? byBound.poll() : byDepth.pop();
            if (node == null) {
                awaitOthers();
            } else if (node.bound() < cutOff) {
                busy++;
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }

    synchronized void done() {
        busy--;
        notifyAll();
    }

    /** Ends the search. The open nodes stay, for the bound. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    boolean isClosed() {
        return closed;
    }

    /** Only once every thread has stopped, and has put its unfinished node back. */
    synchronized Outcome outcome() {
        long lower = Stream.concat(byBound.stream(), byDepth.stream())
                .mapToLong(Node::bound)
                .reduce(cutOff, Math::min);
        return best.and(Outcome.none(lower));
    }

    private void awaitOthers() {
        try {
            if (busy == 0) {
                close();
            }
            while (!closed && busy > 0 && byBound.isEmpty() && byDepth.isEmpty()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            close();
        }
    }
}
