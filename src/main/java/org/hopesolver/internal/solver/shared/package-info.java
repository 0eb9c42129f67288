/**
 * What the solvers of all methods work with: batches on their way to an engine, tables and results.
 */
@NullMarked
package org.hopesolver.internal.solver.shared;

import org.jspecify.annotations.NullMarked;
