/** The figures that ship with Pincer, and the public instances that do not. */
@Internal
@NullMarked
package org.pincer.data;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
