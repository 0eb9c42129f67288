package org.hopesolver.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.OutgoingOrder;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;

/** Rows that are simple functions of their point, in place of a solver's. */
record MadeUpRows(Sweep sweep, long firstPoint, int count, OutgoingOrder order) implements Rows {
  MadeUpRows(Sweep sweep, long firstPoint, int count) {
    this(sweep, firstPoint, count, new OutgoingOrder());
  }

  static final RunReport REPORT =
      new RunReport("scalar", "cpu", Map.of(), Map.of(), Map.of(), 0, List.of(), Optional.empty());

  /** Returns two periods and two awkward file names, at frequencies of 1, 2, 3... THz. */
  static Sweep sweep(long frequencies) {
    return sweep(frequencies, false);
  }

  static Sweep sweep(long frequencies, boolean general) {
    Axis.Numbers terahertz = new Axis.Numbers("frequency", "THz", frequencies, k -> k + 1, false);
    List<Axis> axes =
        List.of(
            Axis.Numbers.of("period", "um", 0.5, 8),
            new Axis.Words("envelope", List.of("a,\"b\"\n.csv", "µ.csv")),
            new Axis.Words("polarization", List.of("TM")),
            Axis.Numbers.of("angle", "deg", 30));
    Problem anyInTm = Problem.of(Structure.planar(Medium.halfSpace(1), Medium.halfSpace(2)));
    return new Sweep(axes, terahertz, terahertz, combination -> anyInTm, general);
  }

  static Provenance provenance(Sweep sweep, Shard shard, String angle) {
    return provenance(sweep, shard, angle, "1.0");
  }

  static Provenance provenance(Sweep sweep, Shard shard, String angle, String version) {
    Map<String, Object> resolved = Map.of("light", Map.of("angle", List.of(angle), "points", 3L));
    Origin origin =
        new Origin(version, "/case.toml", List.of(), resolved, Map.of(), sweep.size(), false);
    return new Provenance(origin, shard, REPORT.backend(), REPORT.device());
  }

  /** Returns the columns that come from the orders. */
  static List<ExtraColumn> waveColumns(Sweep sweep) {
    return new ColumnCatalog(sweep, List.of())
        .of(List.of(ColumnGroup.AMPLITUDES, ColumnGroup.ROTATION));
  }

  /** Gives a sink some points, in blocks that do not line up with the combinations. */
  static void feed(Sweep sweep, long from, long to, RowSink sink) throws IOException {
    RowSink.Stage stage = sink.newStage();
    for (long first = from; first < to; first += 7) {
      Rows rows = new MadeUpRows(sweep, first, (int) Math.min(7, to - first));
      stage.prepare(rows);
      stage.commit(rows);
    }
  }

  @Override
  public double terahertz(int row) {
    return sweep.frequencies().value((firstPoint + row) % sweep.frequencies().size());
  }

  @Override
  public double reflectance(int row) {
    return 1.0 / (firstPoint + row + 2);
  }

  @Override
  public double transmittance(int row) {
    return 0.25;
  }

  @Override
  public double error(int row) {
    return status(row) == Status.FIXED ? Double.NaN : 1e-9;
  }

  @Override
  public Status status(int row) {
    return switch ((int) ((firstPoint + row) % 4)) {
      case 0 -> Status.OK;
      case 1 -> Status.UNCONVERGED;
      case 2 -> Status.FIXED;
      default -> Status.UNPHYSICAL;
    };
  }

  @Override
  public void visitOrders(int row, Consumer<OutgoingOrder> visitor) {
    order.setPlace(0, 0, false).setUnmixed(true, reflectance(row), 0.5, -0.5);
    if (sweep.general()) {
      // As much power again in TE, a quarter of a cycle behind, which makes the wave circular.
      order.teEfficiency = reflectance(row);
      order.te.set(0.25, 0.25);
    }
    visitor.accept(order);
    if ((firstPoint + row) % 3 == 0) {
      order.setPlace(-12, sweep.general() ? 3 : 0, true);
      visitor.accept(order.setUnmixed(true, transmittance(row), 0, 1));
    }
  }
}
