/** Stacks that incoherent layers divide into sections, each of which is solved on its own. */
@NullMarked
package org.hopesolver.internal.solver.sections;

import org.jspecify.annotations.NullMarked;
