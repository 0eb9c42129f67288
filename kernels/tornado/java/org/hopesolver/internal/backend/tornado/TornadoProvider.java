package org.hopesolver.internal.backend.tornado;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.DeviceProvider;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;

/** Finds TornadoVM's devices. It names no class of TornadoVM, so it loads in any JVM. */
public final class TornadoProvider implements DeviceProvider {
  /** TornadoVM reads these once, as it starts, so they can be checked here but not set. */
  private static final List<Map.Entry<String, String>> REQUIRED_OPTIONS =
      List.of(
          Map.entry("tornado.recover.bailout", "false"),
          Map.entry("tornado.opencl.compiler.flags", "-w"),
          Map.entry("tornado.enable.nativeFunctions", "false"),
          Map.entry("tornado.enable.mathOptimizations", "false"),
          Map.entry("tornado.compiler.fullInlining", "true"));

  private static final String NO_DEVICE =
      "TornadoVM found no device; install your GPU's OpenCL driver, or PoCL for the CPU";

  @Override
  public BackendChoice choice() {
    return BackendChoice.TORNADO;
  }

  @Override
  public List<DeviceStatus> describe() {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      return unusable(obstacle.get());
    }
    try {
      List<DeviceStatus> devices = TornadoDevices.describe();
      return devices.isEmpty() ? unusable(NO_DEVICE) : devices;
    } catch (RuntimeException | Error failure) {
      String words = Causes.wordsOf(failure);
      // TornadoVM does not start at all without a device, and says so only in words.
      boolean none = words.contains("No OpenCL platform") || words.contains("device required not");
      return unusable(none ? NO_DEVICE : "TornadoVM did not start: " + words);
    }
  }

  @Override
  public Backend open(List<Integer> indices) {
    for (DeviceStatus device : describe()) {
      if (!device.usable() && (device.index() < 0 || indices.contains(device.index()))) {
        throw new BackendException("the tornado back end is unusable: " + device.detail());
      }
    }
    return TornadoDevices.open(indices);
  }

  private static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("tornado.runtime").isEmpty()) {
      return Optional.of("Java was started without TornadoVM (see docs/tornado.md)");
    }
    return REQUIRED_OPTIONS.stream()
        .filter(option -> !option.getValue().equals(System.getProperty(option.getKey())))
        .findFirst()
        .map(option -> "Java must be started with -D" + option.getKey() + "=" + option.getValue());
  }

  private static List<DeviceStatus> unusable(String reason) {
    return List.of(new DeviceStatus(TornadoBackend.NAME, -1, "none", false, false, reason));
  }
}
