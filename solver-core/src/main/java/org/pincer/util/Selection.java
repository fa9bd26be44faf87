package org.pincer.util;

import it.unimi.dsi.fastutil.longs.LongArrays;

/** Finds the smallest of many keys in linear expected time, without sorting them. */
public final class Selection {
    private Selection() {}

    /** Marks the {@code count} indices with the smallest {@code first} key; ties go by {@code second}, then by index. */
    public static boolean[] smallest(long[] first, long[] second, int count) {
        boolean[] marked = new boolean[first.length];
        long[] scratch = first.clone();
        long firstCut = valueOfRank(scratch, scratch.length, count - 1);
        int missing = count;
        int ties = 0;
        for (int i = 0; i < first.length; i++) {
            marked[i] = first[i] < firstCut;
            missing -= marked[i] ? 1 : 0;
            if (first[i] == firstCut) {
                scratch[ties++] = second[i];
            }
        }
        long secondCut = valueOfRank(scratch, ties, missing - 1);
        for (int i = 0; i < first.length; i++) {
            if (first[i] == firstCut && second[i] < secondCut) {
                marked[i] = true;
                missing--;
            }
        }
        for (int i = 0; missing > 0; i++) {
            if (first[i] == firstCut && second[i] == secondCut) {
                marked[i] = true;
                missing--;
            }
        }
        return marked;
    }

    /** Hoare's selection among the first {@code size} values, which it reorders. */
    private static long valueOfRank(long[] values, int size, int rank) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            long pivot = values[rank];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    LongArrays.swap(values, left++, right--);
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
        return values[rank];
    }
}
