package org.pincer.util;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Orders of the integers {@code 0..size-1}. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int size) {
        int[] order = new int[size];
        Arrays.setAll(order, i -> i);
        return order;
    }

    /** Ties stay in rising order. */
    public static int[] sorted(int size, IntComparator comparator) {
        int[] order = identity(size);
        IntArrays.mergeSort(order, comparator);
        return order;
    }

    public static int[] random(int size, SplittableRandom random) {
        int[] order = identity(size);
        shuffle(order, size, random);
        return order;
    }

    /** Shuffles the first {@code count} values. */
    public static void shuffle(int[] values, int count, SplittableRandom random) {
        for (int i = count - 1; i > 0; i--) {
            IntArrays.swap(values, i, random.nextInt(i + 1));
        }
    }

    /** The position of each value in {@code order}. */
    public static int[] inverse(int[] order) {
        int[] position = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            position[order[i]] = i;
        }
        return position;
    }
}
