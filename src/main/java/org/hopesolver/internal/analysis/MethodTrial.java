package org.hopesolver.internal.analysis;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hopesolver.internal.sweep.OutgoingOrder;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;

/** How one method did against the reference. */
public final class MethodTrial {
  private final SolverSettings settings;
  private final TimedRun pass;
  private final TimedRun reference;

  MethodTrial(SolverSettings settings, TimedRun pass, TimedRun reference) {
    this.settings = settings;
    this.pass = pass;
    this.reference = reference;
  }

  /** Returns the method and its resolution. */
  public SolverSettings settings() {
    return settings;
  }

  /** Returns what its fastest pass solved, and where. */
  public RunReport report() {
    return pass.report;
  }

  /** Returns the time of its fastest pass, for each point. */
  public double secondsEach() {
    return pass.seconds / pass.count();
  }

  /** Returns its largest difference from the reference in R, T or A; infinite for a NaN. */
  public double largestError() {
    return error(worstPoint());
  }

  /** Returns the frequency at which the error is largest. */
  public double worstTerahertz() {
    return terahertz(worstPoint());
  }

  /** Gives a sink the results, placed among the reference's points after so many others. */
  void replay(RowSink sink, long offset) throws IOException {
    RowSink.Stage stage = sink.newStage();
    for (int point = 0; point < pass.count(); point++) {
      Rows row = new Row(point, offset + pass.points.wholePoint(point));
      stage.prepare(row);
      stage.commit(row);
    }
  }

  private int worstPoint() {
    return IntStream.range(0, pass.count())
        .reduce((one, other) -> error(other) > error(one) ? other : one)
        .orElseThrow();
  }

  private double error(int point) {
    double distance = pass.distance(point, reference, (int) pass.points.wholePoint(point));
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  private double terahertz(int point) {
    var frequencies = pass.points.sweep().frequencies();
    return frequencies.value(point % frequencies.size());
  }

  /** One point, whose error is the measured one. */
  private final class Row implements Rows {
    private final int point;
    private final long place;

    Row(int point, long place) {
      this.point = point;
      this.place = place;
    }

    @Override
    public long firstPoint() {
      return place;
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public double terahertz(int row) {
      return MethodTrial.this.terahertz(point);
    }

    @Override
    public double reflectance(int row) {
      return pass.reflectances[point];
    }

    @Override
    public double transmittance(int row) {
      return pass.transmittances[point];
    }

    @Override
    public double error(int row) {
      return MethodTrial.this.error(point);
    }

    @Override
    public Status status(int row) {
      return pass.statuses[point];
    }

    @Override
    public void visitOrders(int row, Consumer<OutgoingOrder> visitor) {
      throw new UnsupportedOperationException("a comparison keeps no orders");
    }
  }
}
