package org.hopesolver.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.BackendException;
import org.jspecify.annotations.Nullable;

/**
 * What the back end {@code auto} does about GPUs during one run. Once the run looks long enough to
 * repay their start, it has a {@link GpuProbe} try them in the background, and then enters them in
 * a {@link BackendRace} with the CPU.
 */
final class GpuTrial implements BlockQueue.Pace {
  /** Finds the GPUs, and returns their rate on the points from one on, if there are any. */
  @FunctionalInterface
  interface Search {
    Optional<Found> search(long from);
  }

  /** GPUs that work, and the points a second that their probe gave, or NaN if it was stopped. */
  record Found(WorkerPool pool, double rate) {}

  private final BackendRace race;
  private final Search search;
  private final long end;
  private @Nullable Thread searcher;
  private volatile @Nullable Found found;
  private volatile @Nullable String failure;
  private long elapsed;

  /** Starts the trial of the points from {@code from} up to {@code to}. */
  GpuTrial(Search search, long from, long to, int threads) {
    this.search = search;
    end = to;
    race = new BackendRace(threads);
    if (to - from >= Tuning.Devices.POINTS_TO_REPAY_A_START * threads) {
      startSearch(from);
    }
  }

  @Override
  public boolean goOn(long points, long nanoseconds, long remaining) {
    Found gpus = found;
    elapsed += nanoseconds;
    double stillToGo = (double) remaining * (double) nanoseconds / (double) points;
    if (searcher == null
        && Math.min((double) elapsed, stillToGo) >= Tuning.Devices.NANOSECONDS_TO_REPAY_A_START) {
      startSearch(end - remaining);
    }
    boolean wasOnGpu = race.onGpu();
    race.record(points, 1e-9 * (double) nanoseconds);
    // Only now, since the probe has slowed the CPU during this window.
    if (gpus != null && !race.hasGpus()) {
      race.enterGpus(gpus.rate(), gpus.pool().shortestMeasuredRun());
    }
    return race.onGpu() == wasOnGpu;
  }

  /** Returns the GPUs, if the next points belong to them. */
  Optional<WorkerPool> running() {
    return Optional.ofNullable(race.onGpu() ? found : null).map(Found::pool);
  }

  /** Returns why GPUs that were found could not be used. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** Says what was chosen and why, if there was anything to choose from. */
  Optional<String> verdict(Backend cpu, long pointsOnGpus) {
    Found gpus = found;
    if (gpus == null) {
      return Optional.empty();
    }
    Backend devices = gpus.pool().backend();
    String gpu = devices.name() + " (" + devices.device() + ")";
    double cpuRate = race.cpuRate();
    double gpuRate = race.hasGpus() ? race.gpuRate() : gpus.rate();
    String measured = "auto chose %s by measuring: it solves %s points/s, and %s %s";
    String verdict;
    if (race.gpuLeads()) {
      verdict = measured.formatted(gpu, rounded(gpuRate), cpu.name(), rounded(cpuRate));
    } else if (gpuRate <= cpuRate) {
      verdict = measured.formatted(cpu.name(), rounded(cpuRate), gpu, rounded(gpuRate));
    } else {
      verdict =
          "auto chose %s to begin with, and the sweep ended before a fair trial of %s"
              .formatted(cpu.name(), gpu);
    }
    return Optional.of(
        pointsOnGpus == 0
            ? verdict
            : verdict + "; " + pointsOnGpus + " of the points come from " + devices.name());
  }

  /**
   * Stops the search, and waits for it. A driver cannot be interrupted while it builds a kernel,
   * and may crash if the process ends then.
   */
  void end() {
    if (searcher != null) {
      searcher.interrupt();
      WorkerPool.await(List.of(searcher), () -> {});
    }
  }

  private void startSearch(long from) {
    searcher =
        new Thread(
            () -> {
              try {
                found = search.search(from).orElse(null);
              } catch (BackendException unusable) {
                failure = unusable.getMessage();
              } catch (RuntimeException cancelledOrBadInput) {
                // The sweep meets the same points, and reports whatever is wrong with them.
                found = null;
              }
            },
            "hope-gpu-probe");
    searcher.setDaemon(true);
    searcher.start();
  }

  private static String rounded(double rate) {
    return new BigDecimal(rate, new MathContext(2)).toPlainString();
  }
}
