/** The command line. */
@Internal
@NullMarked
package org.pincer.cli;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
