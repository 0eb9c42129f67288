/**
 * What the bases of patterns in two directions share: the samples of Z, and the sum over orders.
 */
@NullMarked
package org.hopesolver.internal.basis.plane;

import org.jspecify.annotations.NullMarked;
