package org.hopesolver.internal.fields;

import java.util.List;
import org.hopesolver.model.Polarization;

/** A Cartesian component of E or of Z₀H. */
public enum Component {
  EX,
  EY,
  EZ,
  HX,
  HY,
  HZ;

  /** Returns those that a polarization has: tangential E, tangential H, and the normal one. */
  public static List<Component> of(Polarization polarization) {
    return polarization == Polarization.TM ? List.of(EX, HY, EZ) : List.of(EY, HX, HZ);
  }

  /** Returns its name as it is written, such as {@code Ex}. */
  public String symbol() {
    return name().substring(0, 1) + Character.toLowerCase(name().charAt(1));
  }
}
