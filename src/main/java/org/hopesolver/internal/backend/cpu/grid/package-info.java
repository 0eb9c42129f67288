/** The grid methods on the CPU: transforms, products with the envelope, and sums of series. */
@NullMarked
package org.hopesolver.internal.backend.cpu.grid;

import org.jspecify.annotations.NullMarked;
