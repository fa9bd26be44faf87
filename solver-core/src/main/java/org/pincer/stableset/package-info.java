/** Maximum-weight independent set, and maximum-weight clique as the same problem on the complement. */
@NullMarked
package org.pincer.stableset;

import org.jspecify.annotations.NullMarked;
