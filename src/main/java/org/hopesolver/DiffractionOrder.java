package org.hopesolver;

import org.hopesolver.model.Complex;

/**
 * One plane wave that leaves the structure, with the polarization of the incident one. A {@link
 * ScatteredWave} has both polarizations.
 *
 * @param order p, in α_p = α₀ + 2πp/d
 * @param transmitted whether it leaves through the last medium rather than the first
 * @param efficiency its share of the incident power
 * @param amplitude its tangential electric field over the incident wave's, at x = 0 on the surface
 *     of that medium
 */
public record DiffractionOrder(
    int order, boolean transmitted, double efficiency, Complex amplitude) {}
