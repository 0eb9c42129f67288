package org.hopesolver.internal.sweep;

import java.util.Objects;
import org.hopesolver.model.PolarizationState;
import org.jspecify.annotations.Nullable;

/**
 * The extra columns of one row of a sweep at a time. Unless the rows are {@link Stored}, the sink
 * must have asked for {@link ExtraColumn#needOrders the orders} and {@link ExtraColumn#detailsFor
 * the details} of the columns that it reads. For one thread.
 */
public final class ExtraValues {
  /** Rows from a table, which hold some extra columns and no orders. */
  public interface Stored {
    /** Returns a cell of a column that the table holds. */
    double extra(ExtraColumn column, int row);
  }

  private final Sweep sweep;
  private final SpecularWave reflected = new SpecularWave(false);
  private final SpecularWave transmitted = new SpecularWave(true);

  /** The combination whose light is known. A problem is too costly to make for each row. */
  private long combination = -1;

  private PolarizationState light = PolarizationState.UNPOLARIZED;
  private @Nullable Rows rows;
  private int row;

  /** Whether the waves are this row's. They are read only once a column needs them. */
  private boolean wavesRead;

  /** Makes a reader of this sweep's rows. */
  public ExtraValues(Sweep sweep) {
    this.sweep = sweep;
  }

  /** Returns 1 - T/T₀ in a row, or NaN where the bare stack transmits nothing. */
  public static double extinctionOf(Rows rows, int row) {
    double bare = rows.bareTransmittance(row);
    return bare > 0 ? 1 - rows.transmittance(row) / bare : Double.NaN;
  }

  /** Moves to a row. */
  public void read(Rows rows, int row) {
    this.rows = rows;
    this.row = row;
    wavesRead = false;
  }

  /** Returns a column's value in that row; NaN where it is undefined. */
  public double get(ExtraColumn column) {
    return rows instanceof Stored table
        ? table.extra(column, row)
        : column.formula().applyAsDouble(this);
  }

  /** Estimates how far a solved row's value may be off, given how far its powers may be. */
  public double error(ExtraColumn column, double powerError) {
    return switch (column.kind()) {
      case SPECTRAL -> 0;
      case FLUX, ABSORPTION -> powerError;
      case EXTINCTION -> powerError / rows().bareTransmittance(row);
      case AMPLITUDE -> wave(column.transmitted()).amplitudeError(powerError);
      case ROTATION -> wave(column.transmitted()).rotationErrorDegrees(powerError);
      case ELLIPTICITY -> wave(column.transmitted()).ellipticityErrorDegrees(powerError);
    };
  }

  double spectral() {
    return sweep.spectral().value((rows().firstPoint() + row) % sweep.spectral().size());
  }

  double flux() {
    return rows().flux(row);
  }

  double absorbed(int layer) {
    return rows().absorbed(row, layer);
  }

  double extinction() {
    return extinctionOf(rows(), row);
  }

  /** Returns the specular wave that leaves through the last medium, or else through the first. */
  SpecularWave wave(boolean throughLastMedium) {
    if (!wavesRead) {
      long rowCombination = (rows().firstPoint() + row) / sweep.frequencies().size();
      if (rowCombination != combination) {
        combination = rowCombination;
        light = sweep.problem(combination).polarizationState();
      }
      reflected.read(rows(), row, light);
      transmitted.read(rows(), row, light);
      wavesRead = true;
    }
    return throughLastMedium ? transmitted : reflected;
  }

  private Rows rows() {
    return Objects.requireNonNull(rows);
  }
}
