/**
 * What every search needs, whatever its problem.
 *
 * <ul>
 *   <li>{@link org.pincer.search.WorkCounter} counts the work of a run and says when to stop. Start reading here.
 *   <li>{@link org.pincer.search.TimeShare} gives one step of a method a share of the time limit.
 *   <li>{@link org.pincer.search.SharedBounds} holds the best solution (the incumbent) and the best bound so far.
 *   <li>{@link org.pincer.search.OpenNodes} holds the open nodes of a branch and bound, and is the loop that works on them.
 *   <li>{@link org.pincer.search.Workers} runs a job on several threads, and stops them all if one fails.
 *   <li>{@link org.pincer.search.Tightening} improves a bound by a short exact search.
 * </ul>
 */
@Internal
@NullMarked
package org.pincer.search;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
