package org.hopesolver.internal.casefile.table;

/** What a table's values are. */
public enum TableQuantity {
  /** n + ik. */
  INDEX("wavelength_um,n,k"),
  /** The relative permittivity. */
  PERMITTIVITY("frequency_THz,eps_re,eps_im"),
  /** A sheet's conductivity. */
  CONDUCTIVITY("frequency_THz,sigma_re_mS,sigma_im_mS");

  private final String header;

  TableQuantity(String header) {
    this.header = header;
  }

  /** Returns an example of a header. */
  String header() {
    return header;
  }
}
