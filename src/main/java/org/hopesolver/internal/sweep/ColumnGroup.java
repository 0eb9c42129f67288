package org.hopesolver.internal.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.ExtraColumn.Kind;

/**
 * The words of {@code --with}, each of which appends some columns to the results. A table has them
 * in the order of these constants, so a new one may go anywhere, but these may not be reordered.
 */
public enum ColumnGroup {
  /** The case's own spectral value, unless that is the frequency. */
  AXIS,
  /** All the power that enters the last medium. */
  FLUX,
  /** The power that each sheet and each film absorbs. */
  LAYERS,
  /** 1 - T/T₀, where T₀ is that of the stack without its patterned sheets. */
  EXTINCTION,
  /** The specular orders' complex amplitudes. */
  AMPLITUDES,
  /** The Kerr and Faraday angles, and the ellipticity of each. */
  ROTATION;

  private static final ExtraColumn FLUX_COLUMN =
      new ExtraColumn("T_flux", "Flux into the last medium", Kind.FLUX, false, ExtraValues::flux);

  private static final ExtraColumn EXTINCTION_COLUMN =
      new ExtraColumn(
          "extinction", "Extinction 1 − T/T₀", Kind.EXTINCTION, false, ExtraValues::extinction);

  private static final List<ExtraColumn> AMPLITUDE_COLUMNS =
      Stream.concat(amplitudes("r", false), amplitudes("t", true)).toList();

  private static final List<ExtraColumn> ROTATION_COLUMNS =
      List.of(
          rotation("Kerr", false),
          rotation("Faraday", true),
          ellipticity("Kerr", false),
          ellipticity("Faraday", true));

  /** Returns its name on the command line and in a case file. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean needsOrders() {
    return this == AMPLITUDES || this == ROTATION;
  }

  Set<PowerDetail> details() {
    return switch (this) {
      case FLUX -> Set.of(PowerDetail.FLUX);
      case LAYERS -> Set.of(PowerDetail.LAYERS);
      case EXTINCTION -> Set.of(PowerDetail.BARE);
      case AXIS, AMPLITUDES, ROTATION -> Set.of();
    };
  }

  /** Returns its columns in a sweep whose layers have these names, some of which may be empty. */
  List<ExtraColumn> columns(Sweep sweep, List<String> layerNames) {
    return switch (this) {
      case AXIS ->
          sweep.spectral().column().equals(sweep.frequencies().column())
              ? List.of()
              : List.of(spectral(sweep.spectral()));
      case FLUX -> List.of(FLUX_COLUMN);
      // Every layer between the first and the last is a sheet or a film.
      case LAYERS ->
          IntStream.range(1, layerNames.size() - 1)
              .mapToObj(layer -> absorption(layer, layerNames.get(layer)))
              .toList();
      case EXTINCTION -> List.of(EXTINCTION_COLUMN);
      case AMPLITUDES -> AMPLITUDE_COLUMNS;
      case ROTATION -> ROTATION_COLUMNS;
    };
  }

  private static ExtraColumn spectral(Axis.Numbers axis) {
    return new ExtraColumn(
        axis.column(), axis.column(), Kind.SPECTRAL, false, ExtraValues::spectral);
  }

  private static ExtraColumn absorption(int layer, String name) {
    return new ExtraColumn(
        "A_" + (name.isEmpty() ? "layer" + (layer + 1) : name),
        "Absorbed in " + (name.isEmpty() ? "layer " + (layer + 1) : name),
        Kind.ABSORPTION,
        false,
        values -> values.absorbed(layer));
  }

  private static Stream<ExtraColumn> amplitudes(String letter, boolean transmitted) {
    return Stream.of(
        amplitude(letter, "TM", "Re", transmitted, order -> order.tm.real),
        amplitude(letter, "TM", "Im", transmitted, order -> order.tm.imaginary),
        amplitude(letter, "TE", "Re", transmitted, order -> order.te.real),
        amplitude(letter, "TE", "Im", transmitted, order -> order.te.imaginary));
  }

  private static ExtraColumn amplitude(
      String letter,
      String polarization,
      String part,
      boolean transmitted,
      ToDoubleFunction<OutgoingOrder> formula) {
    return new ExtraColumn(
        String.join("_", letter, polarization, part).toLowerCase(Locale.ROOT),
        part + " " + letter + " (" + polarization + ")",
        Kind.AMPLITUDE,
        transmitted,
        values -> formula.applyAsDouble(values.wave(transmitted).order()));
  }

  private static ExtraColumn rotation(String effect, boolean transmitted) {
    return new ExtraColumn(
        effect.toLowerCase(Locale.ROOT) + "_deg",
        effect + " rotation (°)",
        Kind.ROTATION,
        transmitted,
        values -> values.wave(transmitted).rotationDegrees());
  }

  private static ExtraColumn ellipticity(String effect, boolean transmitted) {
    return new ExtraColumn(
        effect.toLowerCase(Locale.ROOT) + "_ellipticity_deg",
        effect + " ellipticity (°)",
        Kind.ELLIPTICITY,
        transmitted,
        values -> values.wave(transmitted).ellipticityDegrees());
  }
}
