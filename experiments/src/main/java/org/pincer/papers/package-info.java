/** Experiments: each declares its runs, and turns their outcomes into tables, charts and claims. */
@Internal
@NullMarked
package org.pincer.papers;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
