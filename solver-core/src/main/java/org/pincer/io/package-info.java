/** What lies under every reader: compression, encodings, line numbers and limits. */
@Internal
@NullMarked
package org.pincer.io;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
