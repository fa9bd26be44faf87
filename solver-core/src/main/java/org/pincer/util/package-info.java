/** Small primitive structures that several problems use. */
@Internal
@NullMarked
package org.pincer.util;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
