/** Two-level logic: PLA files, their prime implicants, and the covering table of those. */
@Internal
@NullMarked
package org.pincer.logic;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
