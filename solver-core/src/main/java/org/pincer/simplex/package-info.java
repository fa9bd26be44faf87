/**
 * A sparse simplex for search trees. It exists beside GLOP because a tree needs duals at any pivot, a basis to return
 * to, and a count of work that repeats; and because GLOP's native library takes half a second to load.
 */
@Internal
@NullMarked
package org.pincer.simplex;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
