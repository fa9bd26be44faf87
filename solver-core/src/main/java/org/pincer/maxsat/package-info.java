/** Weighted, partial MAX-2-SAT: falsify the least weight of clauses that have at most two literals. */
@NullMarked
package org.pincer.maxsat;

import org.jspecify.annotations.NullMarked;
