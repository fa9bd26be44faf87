/** Tables, charts and pages, and the files that they become. */
@Internal
@NullMarked
package org.pincer.report;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
