/** Runs as plain data, what executes them, and where their outcomes are stored. */
@Internal
@NullMarked
package org.pincer.run;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
