package org.hopesolver.internal.fields;

import java.util.Map;
import org.hopesolver.model.Complex;

/**
 * The fields at some positions, at one height.
 *
 * @param components the values of those that the field may have
 * @param errors the estimated length of the error in (E, Z₀H); NaN at a fixed resolution
 */
@SuppressWarnings("ArrayRecordComponent")
public record FieldRow(Map<Component, Complex[]> components, double[] errors) {
  /** Returns a component at one of the positions. */
  public Complex get(Component component, int position) {
    Complex[] values = components.get(component);
    return values == null ? Complex.ZERO : values[position];
  }
}
