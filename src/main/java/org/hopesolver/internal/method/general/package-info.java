/**
 * The general path's linear system: tables from any basis, and the weights that a point gives them.
 * "The general path" in docs/mathematics.md derives it.
 */
@NullMarked
package org.hopesolver.internal.method.general;

import org.jspecify.annotations.NullMarked;
