/**
 * The methods that sample the envelope on a grid: {@code hope}, {@code krylov} and {@code
 * collocation}. "The grid methods" in docs/mathematics.md derives them.
 */
@NullMarked
package org.hopesolver.internal.method.grid;

import org.jspecify.annotations.NullMarked;
