package org.hopesolver.internal.fields;

import org.hopesolver.model.Complex;

/**
 * A sheet's current Z₀J at some positions: along x in TM, and along y in TE.
 *
 * @param errors the estimated error of each; NaN at a fixed resolution
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurrentRow(Complex[] values, double[] errors) {}
