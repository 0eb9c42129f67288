package org.hopesolver.internal.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.PowerDetail;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Sweep;

/**
 * The picture of a sweep: curves over one range, or heat maps over two. It takes the rows as they
 * are solved, in memory that does not grow with them, and shows those that it was given.
 */
public final class SweepPlot implements RowSink, Picture {
  private final Sweep sweep;
  private final String title;
  private final List<SweepQuantity> quantities;
  private final long[] sizes;
  private final int columns;
  private final SweepPanels panels;

  private SweepPlot(Sweep sweep, String title, SweepLayout layout) {
    this.sweep = sweep;
    this.title = title;
    quantities = layout.quantities();
    sizes = SweptAxis.of(sweep).stream().mapToLong(SweptAxis::size).toArray();
    columns = layout.columns();
    SweptAxis y = layout.y();
    panels = y == null ? new SweepCurves(layout) : new SweepMaps(layout, y);
  }

  /**
   * Returns a plot that is ready for the rows of a catalog's sweep.
   *
   * @param quantities such as {@code A} or {@code R,T,A}; empty means all three for a single curve
   *     and A otherwise
   * @throws IllegalArgumentException if a quantity is unknown, or no picture could show the sweep
   */
  public static SweepPlot of(ColumnCatalog catalog, String title, String quantities) {
    Sweep sweep = catalog.sweep();
    return new SweepPlot(
        sweep, title, SweepLayout.of(sweep, SweepQuantity.parse(quantities, catalog)));
  }

  /**
   * Returns a plot of several methods' curves overlaid, beside their errors. It takes the rows of
   * one method after another, numbered on as if the method were the sweep's slowest axis.
   */
  public static SweepPlot comparing(
      List<String> methods, ColumnCatalog catalog, String title, String quantities) {
    Sweep sweep = catalog.sweep();
    List<Axis> axes = new ArrayList<>(sweep.axes());
    axes.add(0, new Axis.Words(SweptAxis.METHOD, methods));
    Sweep all =
        new Sweep(
            axes,
            sweep.frequencies(),
            sweep.spectral(),
            combination -> sweep.problem(combination % sweep.combinations()),
            sweep.general());
    List<SweepQuantity> shown =
        new ArrayList<>(SweepQuantity.parse(quantities.isEmpty() ? "A" : quantities, catalog));
    for (SweepQuantity quantity : shown) {
      if (quantity.extra().isPresent()) {
        throw new IllegalArgumentException(
            "methods are compared in R, T and A alone; draw " + quantity + " with hope run");
      }
    }
    shown.add(SweepQuantity.ERROR);
    return new SweepPlot(all, title, SweepLayout.of(all, shown));
  }

  /** Returns the extra columns that it draws. Stored rows must hold them all to be shown. */
  public List<ExtraColumn> extras() {
    return quantities.stream().flatMap(quantity -> quantity.extra().stream()).toList();
  }

  @Override
  public boolean needsOrders() {
    return ExtraColumn.needOrders(extras());
  }

  @Override
  public Set<PowerDetail> details() {
    return ExtraColumn.detailsFor(extras());
  }

  @Override
  public Stage newStage() {
    long[] indices = new long[sizes.length];
    double[] values = new double[quantities.size()];
    ExtraValues extras = new ExtraValues(sweep);

    return rows -> {
      locate(rows.firstPoint(), indices);
      for (int row = 0; row < rows.count(); row++) {
        extras.read(rows, row);
        for (int quantity = 0; quantity < values.length; quantity++) {
          values[quantity] = quantities.get(quantity).of(rows, row, extras);
        }
        panels.add(indices, values, rows.status(row));
        advance(indices);
      }
    };
  }

  @Override
  public void write(OutputStream out, ImageFormat format) throws IOException {
    Figure.grid(title, columns, panels.build()).write(out, format);
  }

  /** Sets the indices to those of a point on each of the sweep's axes. */
  private void locate(long point, long[] indices) {
    long rest = point;
    for (int axis = sizes.length - 1; axis >= 0; axis--) {
      indices[axis] = rest % sizes[axis];
      rest /= sizes[axis];
    }
  }

  /** Moves the indices on to the next point, as an odometer counts. */
  private void advance(long[] indices) {
    for (int axis = sizes.length - 1; axis >= 0 && ++indices[axis] == sizes[axis]; axis--) {
      indices[axis] = 0;
    }
  }
}
