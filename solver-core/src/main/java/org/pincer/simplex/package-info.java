/**
 * A sparse simplex for search trees. It exists beside GLOP because a tree needs what that hides from Java: the duals of
 * a solve that was stopped early, a basis to return to, and no native library to load.
 */
@Internal
@NullMarked
package org.pincer.simplex;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
