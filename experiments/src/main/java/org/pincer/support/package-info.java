/** What every part of the harness needs: JSON, hashes, processes and statistics. */
@Internal
@NullMarked
package org.pincer.support;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
