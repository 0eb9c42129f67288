package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.Timings;
import uk.ac.manchester.tornado.api.TornadoProfilerResult;

/** Where an engine's time has gone, by TornadoVM's profiler. */
final class Stopwatch {
  /** The system property that turns the profiler on. It slows each launch down. */
  static final String PROPERTY = "hope.tornado.profile";

  final boolean enabled = Boolean.getBoolean(PROPERTY);

  private long planning;
  private long transfer;
  private long compute;
  private long launches;

  void addPlanning(long nanoseconds) {
    planning += nanoseconds;
  }

  /** Adds one launch. The first of a plan also compiles the kernels. */
  void add(TornadoProfilerResult launch) {
    launches++;
    if (enabled) {
      planning += launch.getCompileTime();
      transfer += launch.getDataTransfersTime();
      compute += launch.getDeviceKernelTime();
    }
  }

  /** Returns the times so far. Those on the device stay zero while the profiler is off. */
  Timings timings() {
    return new Timings(planning, transfer, compute, launches);
  }
}
