/**
 * Axes, blocks of points, the threads that solve them, and the choice of back end. It knows no
 * formats, and leaves the choice of method to {@code solver}.
 */
@NullMarked
package org.hopesolver.internal.sweep;

import org.jspecify.annotations.NullMarked;
