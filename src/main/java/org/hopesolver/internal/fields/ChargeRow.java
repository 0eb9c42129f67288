package org.hopesolver.internal.fields;

import org.hopesolver.model.Complex;

/**
 * A sheet's charge in each unit of area at some positions, over ε₀ and the incident E. With the
 * factor exp(-iωt) it is ∇·J/iω, and equals the jump in εE_z from below the sheet to above it.
 *
 * @param errors the estimated size of the error in each; NaN at a fixed resolution
 */
@SuppressWarnings("ArrayRecordComponent")
public record ChargeRow(Complex[] values, double[] errors) {}
