package org.pincer.util;

import java.util.Arrays;

/** A subset of {@code 0..range-1} with constant-time changes, whose members lie side by side in no fixed order. */
public final class SparseSet {
    private final int[] members;
    /** A member's place plus one, and 0 for the others. */
    private final int[] places;

    private int size;

    public SparseSet(int range) {
        members = new int[range];
        places = new int[range];
    }

    public int size() {
        return size;
    }

    public int get(int place) {
        return members[place];
    }

    public boolean contains(int item) {
        return places[item] != 0;
    }

    /** The item must not be a member. */
    public void add(int item) {
        members[size++] = item;
        places[item] = size;
    }

    /** The item must be a member. */
    public void remove(int item) {
        int last = members[--size];
        members[places[item] - 1] = last;
        places[last] = places[item];
        places[item] = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(members, size);
    }
}
