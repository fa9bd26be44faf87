/** Times every registered bound with JMH, and charts its tightness against its time. */
@Internal
@NullMarked
package org.pincer.bench;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
