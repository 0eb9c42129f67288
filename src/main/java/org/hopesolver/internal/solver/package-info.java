/**
 * Chooses each point's method and resolution, and refines until the tolerance is met. Every choice
 * depends on the point alone, so results do not depend on how a sweep is cut up.
 */
@NullMarked
package org.hopesolver.internal.solver;

import org.jspecify.annotations.NullMarked;
