/** Galerkin's assembly and solve on the CPU. */
@NullMarked
package org.hopesolver.internal.backend.cpu.galerkin;

import org.jspecify.annotations.NullMarked;
