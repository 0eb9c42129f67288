/**
 * The CPU's back ends. Each method is written once, over kernels that work on one point in each
 * lane: as many lanes as a SIMD register has for {@code vector}, and one for {@code scalar}.
 */
@NullMarked
package org.hopesolver.internal.backend.cpu;

import org.jspecify.annotations.NullMarked;
