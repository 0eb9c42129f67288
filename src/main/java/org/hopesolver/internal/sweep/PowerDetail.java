package org.hopesolver.internal.sweep;

/** What a run can work out beyond R, T and A. Each costs time, so a sink must ask for it. */
public enum PowerDetail {
  /** {@link Rows#flux}. */
  FLUX,
  /** {@link Rows#absorbed}, and the flux. */
  LAYERS,
  /** {@link Rows#bareTransmittance}. */
  BARE
}
