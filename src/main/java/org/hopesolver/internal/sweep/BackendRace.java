package org.hopesolver.internal.sweep;

import org.hopesolver.internal.tuning.Tuning;

/**
 * Decides from measured rates whether the CPU or the GPUs should solve the next points of a run. It
 * keeps no clock and starts nothing.
 *
 * <p>The faster side runs. The slower is tried again from time to time, because Java compiles as it
 * goes and a sweep's points change. A trial of the GPUs waits until what it is expected to lose is
 * a small share of the time that has passed, so a slow GPU never costs much.
 */
final class BackendRace {
  private final int threads;
  private double elapsed;

  // The latest rates, in points a second.
  private double cpuRate;
  private double gpuRate = Double.NaN;

  private boolean gpuHasRun;
  private boolean onGpu;
  private long trialPoints;

  // Since the slower side last ran.
  private int windowsWaited;
  private double secondsWaited;

  private int windowsToWait = 1;

  BackendRace(int threads) {
    this.threads = threads;
  }

  /**
   * Enters the GPUs.
   *
   * @param rate what they solved without the host's work
   * @param points the fewest with which a trial can measure them
   */
  void enterGpus(double rate, long points) {
    gpuRate = rate;
    trialPoints = points;
  }

  /** Returns whether the GPUs have been entered. */
  boolean hasGpus() {
    return !Double.isNaN(gpuRate);
  }

  /** Returns whether the next points belong to the GPUs. */
  boolean onGpu() {
    return onGpu;
  }

  /** Returns whether the GPUs have shown themselves the faster on the run's own points. */
  boolean gpuLeads() {
    return gpuHasRun && gpuRate > cpuRate;
  }

  double cpuRate() {
    return cpuRate;
  }

  double gpuRate() {
    return gpuRate;
  }

  /** Takes the points that the running side has solved in some time, and decides who goes on. */
  void record(long points, double seconds) {
    boolean gpuLed = gpuLeads();
    boolean trial = onGpu != gpuLed;
    if (onGpu) {
      gpuRate = points / seconds;
      gpuHasRun = true;
    } else {
      cpuRate = points / seconds;
    }
    elapsed += seconds;
    windowsWaited++;
    secondsWaited += seconds;
    if (trial || gpuLeads() != gpuLed) {
      windowsToWait =
          gpuLeads() == gpuLed ? Math.min(2 * windowsToWait, Tuning.Devices.LONGEST_WAIT) : 1;
      windowsWaited = 0;
      secondsWaited = 0;
    }
    boolean due = windowsWaited >= windowsToWait;
    boolean comparable =
        elapsed >= Tuning.Devices.WARM_UP_SECONDS
            || gpuRate > threads * Tuning.Devices.FASTEST_THREAD_RATE;
    onGpu =
        gpuLeads()
            ? !due
            : due && comparable && expectedLoss() <= Tuning.Devices.TRIAL_SHARE * secondsWaited;
  }

  /** Returns the seconds that a trial of the GPUs would cost, or NaN if there are none. */
  private double expectedLoss() {
    double seconds = Math.max(1e-9 * Tuning.Devices.WINDOW_NANOSECONDS, trialPoints / gpuRate);
    return seconds * (1 - gpuRate / cpuRate);
  }
}
