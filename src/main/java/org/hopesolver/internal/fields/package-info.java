/**
 * Near fields: carries the field on the sheet through the stack, and sums its orders.
 *
 * <p>z points toward the light, and is 0 on the solved sheet. The incident wave has |E| = 1, with
 * E_x or E_y positive at x = 0 on the stack's surface. H and currents come times Z₀.
 */
@NullMarked
package org.hopesolver.internal.fields;

import org.jspecify.annotations.NullMarked;
