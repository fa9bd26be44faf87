/**
 * The vocabulary that every problem shares: a {@link org.pincer.api.Problem} reads instances, a
 * {@link org.pincer.api.Bound} or {@link org.pincer.api.Solver} works on them within a {@link org.pincer.api.Budget},
 * and the {@link org.pincer.api.Registry} finds all three by name.
 */
@NullMarked
package org.pincer.api;

import org.jspecify.annotations.NullMarked;
