package org.hopesolver.internal.bridge;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Status;
import org.jspecify.annotations.Nullable;

/** What a {@code hope_plan} stands for. Calls take turns, and a refused change leaves no trace. */
final class NativePlan {
  private CaseText input;
  private KeptRunner runners = new KeptRunner(Hardware.defaults());
  private SweepRunner runner;
  private @Nullable RunReport lastSolve;
  private boolean freed;

  NativePlan(CaseText input) {
    this.input = input;
    runner = runners.of(input.checked());
  }

  synchronized void set(List<String> changes) {
    requireLive();
    CaseText changed = input.with(changes);
    runner = runners.of(changed.checked());
    input = changed;
  }

  synchronized void use(Hardware chosen) {
    requireLive();
    KeptRunner previous = runners;
    KeptRunner opened = new KeptRunner(chosen);
    runner = opened.of(input.checked());
    runners = opened;
    previous.close();
  }

  synchronized void solve(NativeArray terahertz, Function<ColumnCatalog, RowSink> sinkOf)
      throws IOException {
    requireLive();
    lastSolve = null;
    if (!terahertz.isEmpty()) {
      input = input.covering(bandOf(terahertz));
    }

    long count = terahertz.doubleCount();
    Axis.Numbers axis = new Axis.Numbers("frequency", "THz", count, terahertz::getDouble, false);
    Sweep sweep = input.spectrum(axis);
    RowSink sink = sinkOf.apply(new ColumnCatalog(sweep, input.checked().layerNames()));
    RunReport report = runner.run(sweep, 0, count, sink);
    lastSolve = report;
    long unconverged = report.count(Status.UNCONVERGED);
    long unphysical = report.count(Status.UNPHYSICAL);
    if (unconverged + unphysical > 0) {
      throw new CodedException(
          Code.FLAGGED_POINTS,
          "of %s points, %s are unconverged and %s unphysical; see their status"
              .formatted(count, unconverged, unphysical));
    }
  }

  synchronized String info(String name) {
    requireLive();
    return switch (name) {
      case "backend" -> runner.backend();
      case "device" -> runner.device();
      case "method" ->
          Stream.ofNullable(lastSolve)
              .flatMap(report -> report.methods().keySet().stream())
              .map(Names::of)
              .collect(Collectors.joining(","));
      case "warnings" ->
          Stream.concat(
                  input.checked().warnings().stream(),
                  Stream.ofNullable(lastSolve).flatMap(report -> report.warnings().stream()))
              .collect(Collectors.joining("\n"));
      default ->
          throw new CodedException(
              Code.BAD_ARGUMENT,
              Spelling.quote(name) + " is unknown; ask for backend, device, method or warnings");
    };
  }

  synchronized void free() {
    requireLive();
    freed = true;
    runners.close();
  }

  /** Another thread may free the plan while this one waits its turn. */
  private void requireLive() {
    if (freed) {
      throw new CodedException(Code.BAD_PLAN, "the plan is freed");
    }
  }

  private static Band bandOf(NativeArray terahertz) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (long index = 0; index < terahertz.doubleCount(); index++) {
      double value = terahertz.getDouble(index);
      if (!(value > 0 && Double.isFinite(value))) {
        throw new IllegalArgumentException(
            "frequency %s of %s is %s THz, but must be positive and finite"
                .formatted(index + 1, terahertz.doubleCount(), value));
      }
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
    return new Band(lowest, highest);
  }
}
