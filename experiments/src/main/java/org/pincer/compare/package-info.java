/** What commits did to each bound. A commit is built apart, and spoken to through its command line. */
@Internal
@NullMarked
package org.pincer.compare;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
