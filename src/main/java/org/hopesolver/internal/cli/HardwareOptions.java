package org.hopesolver.internal.cli;

import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where to compute: a mixin for every command that solves. */
final class HardwareOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      converter = BackendName.class,
      description =
          "auto, vector, scalar, opencl or tornado. A named one is used, or the run fails.")
  private BackendChoice backend = BackendChoice.AUTO;

  @Option(
      names = "--device",
      paramLabel = "WHICH",
      description = "Indices from hope devices, joined by commas, or part of a device's name.")
  private @Nullable String device;

  @Option(names = "--threads", paramLabel = "N", description = "CPU threads; all cores by default.")
  private @Nullable Integer threads;

  /** Returns the choice of a process that has its machine to itself. */
  Hardware choose() {
    return choose(NodeShare.ALL);
  }

  /** Returns the choice of a process that takes its share of whatever was not named. */
  Hardware choose(NodeShare share) {
    return Hardware.defaults()
        .withBackend(backend)
        .withDevice(device != null ? device : share.device(backend))
        .withThreads(threads != null ? threads : share.threads());
  }

  /** Reads a back end's name. */
  static final class BackendName extends ConstantName<BackendChoice> {
    BackendName() {
      super(BackendChoice.class);
    }
  }
}
