package org.pincer.stableset;

import it.unimi.dsi.fastutil.ints.IntList;

/** The best independent set that the threads of a search have found, and the weight that a new one must exceed. */
final class Incumbent {
    private volatile long threshold;
    private Finding best = Finding.NOTHING;

    /** With a threshold above every solution, a search proves that threshold as a bound. */
    Incumbent(long threshold) {
        this.threshold = Math.max(0, threshold);
    }

    long threshold() {
        return threshold;
    }

    synchronized void offer(long weight, IntList vertices) {
        if (weight > best.weight()) {
            best = new Finding(weight, vertices, Long.MAX_VALUE);
            threshold = Math.max(threshold, weight);
        }
    }

    /** What is known if nothing that was left unsearched weighs more than {@code open}. */
    synchronized Finding finding(long open) {
        return new Finding(best.weight(), best.vertices(), Math.max(threshold, open));
    }
}
