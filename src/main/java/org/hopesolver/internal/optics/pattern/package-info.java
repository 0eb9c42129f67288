/**
 * The geometry of patterns in two directions. Lengths are in periods, from the centre of the cell.
 */
@NullMarked
package org.hopesolver.internal.optics.pattern;

import org.jspecify.annotations.NullMarked;
