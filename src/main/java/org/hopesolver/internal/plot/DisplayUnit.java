package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * A unit as a picture shows it, with the prefix that suits the numbers: 1 nm, and not 0.001 µm.
 *
 * @param factor how many of it make the unit of a column
 */
public record DisplayUnit(String symbol, double factor) {
  /** The unit of lengths, as a column's name spells it. */
  public static final String MICROMETRES = "um";

  private static final Map<String, String> SYMBOLS =
      Map.of(
          MICROMETRES,
          "µm",
          "deg",
          "°",
          "per_cm",
          "cm⁻¹",
          "m_per_s",
          "m/s",
          "cm2_per_Vs",
          "cm²/(V s)",
          "per_cm2",
          "cm⁻²");

  private static final Map<String, String> THOUSANDTHS =
      Map.of(MICROMETRES, "nm", "THz", "GHz", "eV", "meV", "ps", "fs", "T", "mT", "mS", "µS");

  /** Papers say 0.4 eV and 0.3 THz, but 50 meV. */
  private static final double LEAST_NUMBER = 0.1;

  /** Returns the form of a column's unit, such as {@code um}, that suits numbers of some size. */
  static DisplayUnit of(String unit, double size) {
    boolean length = unit.equals(MICROMETRES);
    String thousandth = THOUSANDTHS.get(unit);
    // Lengths differ, since papers say 300 nm.
    if (thousandth != null && size > 0 && size < (length ? 1 : LEAST_NUMBER)) {
      return new DisplayUnit(thousandth, 1e3);
    }
    return length && size >= 1e3
        ? new DisplayUnit("mm", 1e-3)
        : new DisplayUnit(SYMBOLS.getOrDefault(unit, unit), 1);
  }

  /** Returns a value in a column's unit as text, such as "5 nm". */
  public static String text(double value, String unit) {
    return texts(new double[] {value}, unit).get(0);
  }

  /** Returns values as texts that differ. They share a unit, unless they lie decades apart. */
  static List<String> texts(double[] values, String unit) {
    DoubleSummaryStatistics sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size > 0).summaryStatistics();
    DisplayUnit shared = of(unit, sizes.getMax());
    boolean sharing = sizes.getMin() * shared.factor >= LEAST_NUMBER;
    List<DisplayUnit> units =
        Arrays.stream(values)
            .mapToObj(value -> sharing ? shared : of(unit, Math.abs(value)))
            .toList();
    double[] shown = new double[values.length];
    Arrays.setAll(shown, index -> values[index] * units.get(index).factor);
    List<String> texts = new ArrayList<>();
    for (String number : NumberLabels.distinct(shown)) {
      String symbol = units.get(texts.size()).symbol;
      texts.add(symbol.isEmpty() || symbol.equals("°") ? number + symbol : number + " " + symbol);
    }
    return texts;
  }

  /** Returns an axis's name followed by this unit. */
  String label(String name) {
    return symbol.isEmpty() ? name : name + " (" + symbol + ")";
  }
}
