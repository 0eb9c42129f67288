/** Reads text, numbers and units as people save and type them. */
@NullMarked
package org.hopesolver.internal.casefile.text;

import org.jspecify.annotations.NullMarked;
