package org.pincer.run;

import org.pincer.api.Budget;
import org.pincer.api.Call;

/**
 * A result with the wall time that it took. Reading the instance is not part of that.
 *
 * @param <R> the type of result
 */
public record Timed<R>(R result, double seconds) {

    public static <I, R> Timed<R> run(Call<I, R> call, I instance, Budget budget) {
        long start = System.nanoTime();
        R result = call.run(instance, budget);
        return new Timed<>(result, (System.nanoTime() - start) / 1e9);
    }
}
