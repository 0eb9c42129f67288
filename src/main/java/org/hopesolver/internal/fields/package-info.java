/**
 * Near fields: carries what the sheets radiate through the stack, and sums its orders.
 *
 * <p>z points toward the light, and is 0 on the first patterned sheet. The incident wave has |E| =
 * 1, and its amplitudes in TM and TE hold at x = y = 0 on the stack's surface. H and currents come
 * times Z₀.
 */
@NullMarked
package org.hopesolver.internal.fields;

import org.jspecify.annotations.NullMarked;
