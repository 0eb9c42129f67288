package org.hopesolver.internal.fields;

import org.hopesolver.model.Complex;

/**
 * A sheet's current Z₀J at some positions.
 *
 * @param x its component across the ribbons
 * @param y its component along them
 * @param errors the estimated length of the error in each; NaN at a fixed resolution
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurrentRow(Complex[] x, Complex[] y, double[] errors) {}
