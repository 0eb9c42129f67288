package org.hopesolver.internal.plot;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.OutgoingOrder;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Status;

/** Sweeps whose results come from a formula, not from the solver. */
final class Synthetic {
  private Synthetic() {}

  /** Rows with T = 0, so that A is the given function of the point's index. */
  record Block(
      long firstPoint, int count, LongToDoubleFunction absorbances, LongFunction<Status> statuses)
      implements Rows {
    @Override
    public double terahertz(int row) {
      throw new AssertionError("a plot shows the spectral axis as the user gave it");
    }

    @Override
    public double reflectance(int row) {
      return 1 - absorbances.applyAsDouble(firstPoint + row);
    }

    @Override
    public double transmittance(int row) {
      return 0;
    }

    @Override
    public double error(int row) {
      return 0;
    }

    @Override
    public Status status(int row) {
      return statuses.apply(firstPoint + row);
    }

    @Override
    public void visitOrders(int row, Consumer<OutgoingOrder> visitor) {
      throw new AssertionError("a plot needs no orders");
    }
  }

  static Axis.Numbers range(String name, String unit, double from, double to, long size) {
    return new Axis.Numbers(name, unit, size, i -> from + (to - from) * i / (size - 1), false);
  }

  /** Returns frequencies from 0 to 10 THz. */
  static Axis.Numbers frequencies(long size) {
    return range("frequency", "THz", 0, 10, size);
  }

  static Axis words(String name, String... values) {
    return new Axis.Words(name, List.of(values));
  }

  static Sweep sweep(Axis.Numbers spectral, Axis... axes) {
    return new Sweep(
        List.of(axes),
        spectral,
        spectral,
        combination -> {
          throw new AssertionError("a plot needs no problem");
        },
        false);
  }

  static SweepPlot plot(Sweep sweep, String quantities, LongToDoubleFunction absorbances)
      throws IOException {
    return plot(sweep, quantities, absorbances, point -> Status.OK);
  }

  /** Returns a plot that was fed the whole sweep, in blocks that straddle its spectra. */
  static SweepPlot plot(
      Sweep sweep,
      String quantities,
      LongToDoubleFunction absorbances,
      LongFunction<Status> statuses)
      throws IOException {
    SweepPlot plot =
        SweepPlot.of(new ColumnCatalog(sweep, List.of()), "Graphene ribbons", quantities);
    RowSink.Stage stage = plot.newStage();
    for (long first = 0; first < sweep.size(); first += 77) {
      stage.commit(
          new Block(first, (int) Math.min(77, sweep.size() - first), absorbances, statuses));
    }
    return plot;
  }
}
