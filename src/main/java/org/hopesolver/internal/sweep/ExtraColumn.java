package org.hopesolver.internal.sweep;

import java.util.Collection;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A result beyond R, T and A, which a table holds after {@code status} if its {@link ColumnGroup}
 * is asked for. Among the columns of one case, its name tells it from the others.
 *
 * @param name in a table, such as {@code kerr_deg}
 * @param label in a picture, with its unit
 * @param transmitted whether an amplitude or an angle is that of the transmitted wave
 */
public record ExtraColumn(
    String name,
    String label,
    Kind kind,
    boolean transmitted,
    ToDoubleFunction<ExtraValues> formula) {
  /** What sort of number a column holds. */
  public enum Kind {
    /** A wavelength, a wavenumber or a photon energy. */
    SPECTRAL,
    /** The share of the incident power that enters the last medium. */
    FLUX,
    /** The share that one layer absorbs. */
    ABSORPTION,
    EXTINCTION,
    AMPLITUDE,
    /** In degrees. It jumps from 90 to -90, which are the same axis. */
    ROTATION,
    /** In degrees. */
    ELLIPTICITY
  }

  /** Returns whether the rows must keep their orders for some columns. */
  public static boolean needOrders(Collection<ExtraColumn> columns) {
    return columns.stream().anyMatch(column -> column.group().needsOrders());
  }

  /** Returns the details that the rows must hold for some columns. */
  public static Set<PowerDetail> detailsFor(Collection<ExtraColumn> columns) {
    return columns.stream()
        .flatMap(column -> column.group().details().stream())
        .collect(Collectors.toSet());
  }

  /** Returns the group that it comes with. */
  public ColumnGroup group() {
    return switch (kind) {
      case SPECTRAL -> ColumnGroup.AXIS;
      case FLUX -> ColumnGroup.FLUX;
      case ABSORPTION -> ColumnGroup.LAYERS;
      case EXTINCTION -> ColumnGroup.EXTINCTION;
      case AMPLITUDE -> ColumnGroup.AMPLITUDES;
      case ROTATION, ELLIPTICITY -> ColumnGroup.ROTATION;
    };
  }

  /** Returns whether it is a share of the incident power, as R, T and A are. */
  public boolean isPower() {
    return kind == Kind.FLUX || kind == Kind.ABSORPTION;
  }
}
