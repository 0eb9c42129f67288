/**
 * What the unpatterned stack does to each wavenumber. Wavenumbers are in units of k₀, and
 * thicknesses in units of 1/k₀.
 */
@NullMarked
package org.hopesolver.internal.optics;

import org.jspecify.annotations.NullMarked;
