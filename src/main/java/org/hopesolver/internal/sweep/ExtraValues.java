package org.hopesolver.internal.sweep;

import org.hopesolver.model.PolarizationState;
import org.jspecify.annotations.Nullable;

/**
 * The extra columns of one row of a sweep at a time. It works them out from the row's orders, which
 * the sink must have asked for, unless the rows are {@link Stored}. For one thread.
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
  private @Nullable Stored stored;
  private int storedRow;

  /** Makes a reader of this sweep's rows. */
  public ExtraValues(Sweep sweep) {
    this.sweep = sweep;
  }

  /** Moves to a row. */
  public void read(Rows rows, int row) {
    if (rows instanceof Stored table) {
      stored = table;
      storedRow = row;
      return;
    }
    stored = null;
    long rowCombination = (rows.firstPoint() + row) / sweep.frequencies().size();
    if (rowCombination != combination) {
      combination = rowCombination;
      light = sweep.problem(combination).polarizationState();
    }
    reflected.read(rows, row, light);
    transmitted.read(rows, row, light);
  }

  /** Returns a column's value in that row; NaN where it is undefined. */
  public double get(ExtraColumn column) {
    return stored != null
        ? stored.extra(column, storedRow)
        : column.formula().applyAsDouble(waveOf(column));
  }

  /** Estimates how far a solved row's value may be off, given how far its R, T and A may be. */
  public double error(ExtraColumn column, double powerError) {
    SpecularWave wave = waveOf(column);
    return switch (column.kind()) {
      case AMPLITUDE -> wave.amplitudeError(powerError);
      case ROTATION -> wave.rotationErrorDegrees(powerError);
      case ELLIPTICITY -> wave.ellipticityErrorDegrees(powerError);
    };
  }

  private SpecularWave waveOf(ExtraColumn column) {
    return column.transmitted() ? transmitted : reflected;
  }
}
