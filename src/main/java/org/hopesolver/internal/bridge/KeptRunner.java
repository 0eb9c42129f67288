package org.hopesolver.internal.bridge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.jspecify.annotations.Nullable;

/**
 * A plan's runner, which is kept with its tables and devices until the solver's settings change.
 */
final class KeptRunner implements AutoCloseable {
  private final Hardware hardware;
  private @Nullable SweepRunner runner;
  private Map<?, ?> solver = Map.of();

  KeptRunner(Hardware hardware) {
    this.hardware = hardware;
  }

  /** Reads a caller's choice, in which empty names and 0 threads are the defaults. */
  static Hardware hardwareOf(String backend, String device, long threads) {
    if (threads < 0 || threads > Hardware.MAX_THREADS) {
      throw new CodedException(
          Code.BAD_ARGUMENT,
          "threads must be from 1 to %s, or 0 for all cores, but is %s"
              .formatted(Hardware.MAX_THREADS, threads));
    }
    Hardware hardware = Hardware.defaults().withBackend(backendOf(backend)).withDevice(device);
    return threads == 0 ? hardware : hardware.withThreads((int) threads);
  }

  /** Returns a runner for a case. If there can be none, the last one stays open. */
  SweepRunner of(Case input) {
    input.sweep().checkSolvableOn(hardware);
    Map<?, ?> wanted = solverOf(input);
    SweepRunner kept = runner;
    if (kept != null && wanted.equals(solver)) {
      return kept;
    }
    SweepRunner opened = SweepRunner.open(input.settings(), hardware);
    close();
    runner = opened;
    solver = wanted;
    return opened;
  }

  @Override
  public void close() {
    SweepRunner kept = runner;
    runner = null;
    if (kept != null) {
      kept.close();
    }
  }

  /** A default tolerance follows the pattern, so it is not the same as that number given. */
  private static Map<?, ?> solverOf(Case input) {
    Map<Object, Object> solver =
        new HashMap<>((Map<?, ?>) Objects.requireNonNull(input.resolved().get("solver")));
    if (!input.settings().hasTolerance()) {
      solver.remove("tolerance");
    }
    return solver;
  }

  private static BackendChoice backendOf(String name) {
    List<String> names = Names.ofAll(BackendChoice.values());
    int index = names.indexOf(name.isEmpty() ? "auto" : Spelling.fold(name));
    if (index < 0) {
      throw new CodedException(
          Code.BAD_ARGUMENT,
          Spelling.quote(name) + " is not a back end; use " + Spelling.either(names));
    }
    return List.of(BackendChoice.values()).get(index);
  }
}
