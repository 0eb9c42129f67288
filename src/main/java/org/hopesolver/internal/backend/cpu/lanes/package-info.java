/** The memory in which the CPU's kernels hold one point in each lane. */
@NullMarked
package org.hopesolver.internal.backend.cpu.lanes;

import org.jspecify.annotations.NullMarked;
