package org.hopesolver.internal.casefile;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.casefile.text.Unit;

/** An array of a program's numbers with one unit, which is read as a list without becoming text. */
public final class GivenNumbers {
  private final double[] values;
  private final String unit;

  /** Takes one value or more, which must not change afterwards. The unit may be empty. */
  public GivenNumbers(double[] values, String unit) {
    this.values = values;
    this.unit = unit;
  }

  /** Returns the count of values. */
  public int size() {
    return values.length;
  }

  /** Returns a value as it would be typed. */
  public String text(int index) {
    return typed(values[index]);
  }

  /** Returns the lowest and the highest value as they would be typed; NaN if any value is. */
  List<String> ends() {
    double lowest = values[0];
    double highest = values[0];
    for (double value : values) {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
    return List.of(typed(lowest), typed(highest));
  }

  /** Returns the values in a dimension's base unit, just as parsing their texts would. */
  double[] in(Dimension dimension) {
    Unit typed =
        dimension
            .unit(Spelling.plain(unit))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Spelling.quote(unit)
                            + " is not a unit; write one as in "
                            + dimension.example()));
    double[] converted = new double[values.length];
    // Adding 0 turns -0 into 0.
    Arrays.setAll(converted, index -> typed.toBase(values[index] + 0.0));
    return converted;
  }

  private String typed(double value) {
    return (Numerals.format(value) + " " + unit).strip();
  }
}
