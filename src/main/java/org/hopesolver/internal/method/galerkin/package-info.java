/**
 * Galerkin's method on ribbons: the tables that stand for the sum over orders. "Galerkin's method"
 * in docs/mathematics.md derives it.
 */
@NullMarked
package org.hopesolver.internal.method.galerkin;

import org.jspecify.annotations.NullMarked;
