/** Sizes the general path's basis for each point, and grows it until the tolerance is met. */
@NullMarked
package org.hopesolver.internal.solver.general;

import org.jspecify.annotations.NullMarked;
