/** Sizes Galerkin's basis for each point, and grows it until the tolerance is met. */
@NullMarked
package org.hopesolver.internal.solver.galerkin;

import org.jspecify.annotations.NullMarked;
