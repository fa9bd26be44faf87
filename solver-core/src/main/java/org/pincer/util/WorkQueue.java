package org.pincer.util;

/** A first-in, first-out queue of the integers {@code 0..size-1} that holds each at most once. */
public final class WorkQueue {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int count;

    public WorkQueue(int size) {
        ring = new int[size];
        queued = new boolean[size];
    }

    public void add(int item) {
        if (!queued[item]) {
            queued[item] = true;
            int tail = head + count++;
            ring[tail < ring.length ? tail : tail - ring.length] = item;
        }
    }

    public void addAll() {
        for (int item = 0; item < ring.length; item++) {
            add(item);
        }
    }

    public int remove() {
        int item = ring[head];
        head = head + 1 < ring.length ? head + 1 : 0;
        count--;
        queued[item] = false;
        return item;
    }

    public boolean isEmpty() {
        return count == 0;
    }
}
