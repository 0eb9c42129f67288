/** Solves on the grid that the user chose, or doubles the grid until the tolerance is met. */
@NullMarked
package org.hopesolver.internal.solver.grid;

import org.jspecify.annotations.NullMarked;
