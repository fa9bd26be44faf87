/** Graphs, and the files that they come in. */
@Internal
@NullMarked
package org.pincer.graph;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
