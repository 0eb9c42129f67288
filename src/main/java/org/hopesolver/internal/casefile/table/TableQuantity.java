package org.hopesolver.internal.casefile.table;

import java.util.Locale;

/** What a table's values are. */
public enum TableQuantity {
  /** n + ik. */
  INDEX("wavelength_um,n,k"),
  /** The relative permittivity. */
  PERMITTIVITY("frequency_THz,eps_re,eps_im"),
  /** A sheet's conductivity. */
  CONDUCTIVITY("frequency_THz,sigma_re_mS,sigma_im_mS"),
  /** A component of a sheet's tensor. Its columns may name it, so one file can hold all four. */
  XX("frequency_THz,sigma_xx_re_mS,sigma_xx_im_mS"),
  /** As {@link #XX}. */
  XY("frequency_THz,sigma_xy_re_mS,sigma_xy_im_mS"),
  /** As {@link #XX}. */
  YX("frequency_THz,sigma_yx_re_mS,sigma_yx_im_mS"),
  /** As {@link #XX}. */
  YY("frequency_THz,sigma_yy_re_mS,sigma_yy_im_mS");

  private final String header;

  TableQuantity(String header) {
    this.header = header;
  }

  /** Returns what the values measure, which for a component is a conductivity. */
  TableQuantity measure() {
    return this == INDEX || this == PERMITTIVITY ? this : CONDUCTIVITY;
  }

  boolean isComponent() {
    return this != measure();
  }

  /** Returns a heading in lower case without this component's subscript, if it has one. */
  String withoutSubscript(String heading) {
    return isComponent() ? heading.replaceFirst(name().toLowerCase(Locale.ROOT), "") : heading;
  }

  /** Returns what a message calls the real or the imaginary part. */
  String part(boolean imaginary) {
    return switch (measure()) {
      case INDEX -> imaginary ? "k" : "n";
      case PERMITTIVITY -> imaginary ? "Im eps" : "Re eps";
      default -> imaginary ? "Im sigma" : "Re sigma";
    };
  }

  /** Returns an example of a header. */
  String header() {
    return header;
  }
}
