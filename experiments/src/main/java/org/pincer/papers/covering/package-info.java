/** Liao and Devadas, "Solving Covering Problems Using LPR-Based Lower Bounds". */
@Internal
@NullMarked
package org.pincer.papers.covering;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
