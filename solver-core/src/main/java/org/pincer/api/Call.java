package org.pincer.api;

/**
 * A method with its options settled, ready to run on any instance.
 *
 * @param <I> the type of instance
 * @param <R> {@link BoundResult} or {@link Result}
 */
@FunctionalInterface
public interface Call<I, R> {
    R run(I instance, Budget budget);

    default R run(I instance) {
        return run(instance, Budget.unlimited());
    }
}
