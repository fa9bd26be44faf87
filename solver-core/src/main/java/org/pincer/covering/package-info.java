/** Unate and binate covering: choose columns of least total cost so that every row is satisfied. */
@NullMarked
package org.pincer.covering;

import org.jspecify.annotations.NullMarked;
