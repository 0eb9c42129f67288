/** Edge functions for discs and ellipses. See "Discs and ellipses" in docs/mathematics.md. */
@NullMarked
package org.hopesolver.internal.basis.disc;

import org.jspecify.annotations.NullMarked;
