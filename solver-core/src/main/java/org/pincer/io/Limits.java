package org.pincer.io;

/** The largest input that Pincer accepts. Each limit is tested before memory is taken for what it counts. */
public final class Limits {
    /** Bytes in a file, after decompression. */
    public static final int BYTES = 1 << 30;

    /** Vertices, variables, rows or columns. */
    public static final int ELEMENTS = 50_000_000;

    private Limits() {}

    /**
     * Adds the size of a weight to a running total. Totals stay below {@link Long#MAX_VALUE}, so that no sum of weights
     * overflows and that value is free to stand for infinity.
     *
     * @throws IllegalArgumentException if the total would not
     */
    public static long addWeight(long total, long weight) {
        if (weight == Long.MIN_VALUE || Math.abs(weight) >= Long.MAX_VALUE - total) {
            throw new IllegalArgumentException("the weights sum past " + (Long.MAX_VALUE - 1) + " and would overflow");
        }
        return total + Math.abs(weight);
    }

    /** Returns {@code count}, or throws {@link IllegalArgumentException} if it is negative or past the limit. */
    public static int requireCount(long count, String what) {
        if (count < 0 || count > ELEMENTS) {
            throw new IllegalArgumentException(count + " " + what + " is outside the limit of 0 to " + ELEMENTS);
        }
        return (int) count;
    }
}
