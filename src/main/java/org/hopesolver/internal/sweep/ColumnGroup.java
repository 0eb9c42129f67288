package org.hopesolver.internal.sweep;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.ExtraColumn.Kind;

/**
 * The words of {@code --with}, each of which appends some columns to the results. A table has them
 * in the order of these constants, so a new one may go anywhere, but these may not be reordered.
 */
public enum ColumnGroup {
  /** The specular orders' complex amplitudes. */
  AMPLITUDES,
  /** The Kerr and Faraday angles, and the ellipticity of each. */
  ROTATION;

  private static final List<ExtraColumn> AMPLITUDE_COLUMNS =
      Stream.concat(amplitudes("r", false), amplitudes("t", true)).toList();

  private static final List<ExtraColumn> ROTATION_COLUMNS =
      List.of(
          rotation("Kerr", false),
          rotation("Faraday", true),
          ellipticity("Kerr", false),
          ellipticity("Faraday", true));

  /** Returns the columns of some groups in a table's order, however the groups are listed. */
  public static List<ExtraColumn> columnsOf(Collection<ColumnGroup> groups) {
    return groups.stream().distinct().sorted().flatMap(group -> group.columns().stream()).toList();
  }

  /** Returns its name on the command line and in a case file. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<ExtraColumn> columns() {
    return switch (this) {
      case AMPLITUDES -> AMPLITUDE_COLUMNS;
      case ROTATION -> ROTATION_COLUMNS;
    };
  }

  private static Stream<ExtraColumn> amplitudes(String letter, boolean transmitted) {
    return Stream.of(
        amplitude(letter, "TM", "Re", transmitted, wave -> wave.order().tm.real),
        amplitude(letter, "TM", "Im", transmitted, wave -> wave.order().tm.imaginary),
        amplitude(letter, "TE", "Re", transmitted, wave -> wave.order().te.real),
        amplitude(letter, "TE", "Im", transmitted, wave -> wave.order().te.imaginary));
  }

  private static ExtraColumn amplitude(
      String letter,
      String polarization,
      String part,
      boolean transmitted,
      ToDoubleFunction<SpecularWave> formula) {
    return new ExtraColumn(
        String.join("_", letter, polarization, part).toLowerCase(Locale.ROOT),
        part + " " + letter + " (" + polarization + ")",
        Kind.AMPLITUDE,
        transmitted,
        formula);
  }

  private static ExtraColumn rotation(String effect, boolean transmitted) {
    return new ExtraColumn(
        effect.toLowerCase(Locale.ROOT) + "_deg",
        effect + " rotation (°)",
        Kind.ROTATION,
        transmitted,
        SpecularWave::rotationDegrees);
  }

  private static ExtraColumn ellipticity(String effect, boolean transmitted) {
    return new ExtraColumn(
        effect.toLowerCase(Locale.ROOT) + "_ellipticity_deg",
        effect + " ellipticity (°)",
        Kind.ELLIPTICITY,
        transmitted,
        SpecularWave::ellipticityDegrees);
  }
}
