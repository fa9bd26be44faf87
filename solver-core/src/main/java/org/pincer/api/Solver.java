package org.pincer.api;

/**
 * A search for an optimal solution.
 *
 * @param <I> the type of instance that it works on
 */
public interface Solver<I> extends Method<I> {
    /** Searches until the optimum is proved or the budget runs out. */
    Result solve(I instance, Options options, Budget budget);
}
