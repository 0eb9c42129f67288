package org.hopesolver.internal.backend.tornado;

import java.util.Map;
import uk.ac.manchester.tornado.api.TornadoProfilerResult;

/** Where an engine's time has gone, by TornadoVM's profiler. */
final class Timings {
  /** The system property that turns the profiler on. It slows each launch down. */
  static final String PROPERTY = "hope.tornado.profile";

  final boolean enabled = Boolean.getBoolean(PROPERTY);

  private long planning;
  private long transfer;
  private long compute;

  void addPlanning(long nanoseconds) {
    planning += nanoseconds;
  }

  /** Adds one launch. The first of a plan also compiles the kernels. */
  void add(TornadoProfilerResult launch) {
    if (enabled) {
      planning += launch.getCompileTime();
      transfer += launch.getDataTransfersTime();
      compute += launch.getDeviceKernelTime();
    }
  }

  /** Returns the nanoseconds so far, or nothing while the profiler is off. */
  Map<String, Long> nanoseconds() {
    return enabled
        ? Map.of("planning", planning, "transfer", transfer, "compute", compute)
        : Map.of();
  }
}
