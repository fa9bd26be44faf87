package org.pincer.util;

import java.util.Arrays;

/** Fixed-size bitsets as bare {@code long[]}, for loops that combine whole words. */
public final class Bits {
    private Bits() {}

    /** The number of words that hold {@code size} bits. It is at least 1. */
    public static int words(int size) {
        return Math.max(1, (size + 63) >>> 6);
    }

    /** The set {@code 0..size-1}. */
    public static long[] full(int size) {
        long[] set = new long[words(size)];
        Arrays.fill(set, 0, size >>> 6, -1L);
        if ((size & 63) != 0) {
            set[size >>> 6] = (1L << size) - 1;
        }
        return set;
    }

    public static boolean get(long[] set, int bit) {
        return (set[bit >>> 6] & (1L << bit)) != 0;
    }

    public static void set(long[] set, int bit) {
        set[bit >>> 6] |= 1L << bit;
    }

    public static void clear(long[] set, int bit) {
        set[bit >>> 6] &= ~(1L << bit);
    }

    public static int count(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The size of the intersection. */
    public static int countCommon(long[] set, long[] other) {
        int count = 0;
        for (int w = 0; w < set.length; w++) {
            count += Long.bitCount(set[w] & other[w]);
        }
        return count;
    }

    /** Keeps in {@code set} what is also in {@code other}. */
    public static void retain(long[] set, long[] other) {
        for (int w = 0; w < set.length; w++) {
            set[w] &= other[w];
        }
    }

    /** The lowest member that is at least {@code from}, or -1. */
    public static int next(long[] set, int from) {
        int w = from >>> 6;
        if (w >= set.length) {
            return -1;
        }
        long word = set[w] & (-1L << from);
        while (word == 0) {
            if (++w == set.length) {
                return -1;
            }
            word = set[w];
        }
        return (w << 6) + Long.numberOfTrailingZeros(word);
    }
}
