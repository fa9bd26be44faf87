/** Linear programs over the unit cube, the engines that solve them, and bounds that do not trust those engines. */
@Internal
@NullMarked
package org.pincer.lp;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
