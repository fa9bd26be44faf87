/** Certificates, and their checkers, which work in exact arithmetic and share no code with any bound. */
@Internal
@NullMarked
package org.pincer.certificate;

import org.jspecify.annotations.NullMarked;
import org.pincer.api.Internal;
