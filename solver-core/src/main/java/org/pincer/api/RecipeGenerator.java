package org.pincer.api;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/** A generator given as a function. */
record RecipeGenerator<I>(
        String name, String description, List<Option<?>> options, BiFunction<Options, SplittableRandom, I> recipe)
        implements Generator<I> {

    @Override
    public I generate(Options options, long seed) {
        try {
            return recipe.apply(options, new SplittableRandom(seed));
        } catch (IllegalArgumentException e) {
            throw new InputException("generator " + name + ": " + e.getMessage());
        }
    }
}
