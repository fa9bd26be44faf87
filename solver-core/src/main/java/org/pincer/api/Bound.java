package org.pincer.api;

/**
 * A relaxation: it bounds a minimum from below, or a maximum from above.
 *
 * @param <I> the type of instance that it works on
 */
public interface Bound<I> extends Method<I> {
    /** Computes a bound that holds even if the budget runs out. */
    BoundResult compute(I instance, Options options, Budget budget);
}
