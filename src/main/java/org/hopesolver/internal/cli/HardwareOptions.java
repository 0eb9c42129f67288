package org.hopesolver.internal.cli;

import java.util.List;
import org.hopesolver.internal.output.Names;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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

  /** Reads a back end's name, and lists them all as they are typed if it is none. */
  static final class BackendName implements ITypeConverter<BackendChoice> {
    @Override
    public BackendChoice convert(String name) {
      for (BackendChoice choice : BackendChoice.values()) {
        if (choice.name().equalsIgnoreCase(name)) {
          return choice;
        }
      }
      List<String> names = Names.ofAll(BackendChoice.values());
      throw new TypeConversionException("'" + name + "' is none of " + String.join(", ", names));
    }
  }
}
