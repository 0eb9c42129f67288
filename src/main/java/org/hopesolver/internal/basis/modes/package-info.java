/** A pattern's own modes, found on a grid. See "Any other shape" in docs/mathematics.md. */
@NullMarked
package org.hopesolver.internal.basis.modes;

import org.jspecify.annotations.NullMarked;
