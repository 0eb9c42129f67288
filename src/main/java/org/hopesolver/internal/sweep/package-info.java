/**
 * Axes, blocks of points, scheduling, and the choice of method and back end. It knows no formats.
 */
@NullMarked
package org.hopesolver.internal.sweep;

import org.jspecify.annotations.NullMarked;
