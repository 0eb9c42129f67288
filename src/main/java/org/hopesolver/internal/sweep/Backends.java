package org.hopesolver.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.DeviceProvider;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/** Finds, lists and chooses back ends. */
public final class Backends {

  private static final String TORNADO_MISSING =
      "it needs a TornadoVM SDK; set TORNADOVM_HOME and start through bin/hope (see docs/tornado.md)";

  private Backends() {}

  /** Lists every back end and device, with the reason where one is unusable. */
  public static List<DeviceStatus> describe() {
    List<DeviceStatus> all = new ArrayList<>(CpuBackend.describe());
    all.addAll(describe(BackendChoice.OPENCL));
    all.addAll(describe(BackendChoice.TORNADO));
    return all;
  }

  /** Opens the back end or the devices asked for by name; for plain {@code auto}, the CPU. */
  public static Backend open(Hardware hardware, SolverSettings settings) {
    Backend backend =
        switch (hardware.backend()) {
          case VECTOR -> CpuBackend.vector(hardware.threads());
          case SCALAR -> CpuBackend.scalar(hardware.threads());
          case OPENCL, TORNADO -> openDevices(hardware.backend(), hardware.device());
          // Collocation is the CPU's baseline, so a device alone does not move it.
          case AUTO ->
              hardware.device().isEmpty() || settings.method() == Method.COLLOCATION
                  ? CpuBackend.fastest(hardware.threads())
                  : openDevices(BackendChoice.OPENCL, hardware.device());
        };
    if (!backend.serves(settings.method())) {
      List<String> served =
          Stream.of(Method.values()).filter(backend::serves).map(Backends::word).toList();
      backend.close();
      throw new IllegalArgumentException(
          "the %s back end serves %s alone, not %s; use --method %s, or another back end"
              .formatted(
                  backend.name(),
                  String.join(", ", served),
                  word(settings.method()),
                  served.get(0)));
    }
    return backend;
  }

  /**
   * Opens those of the usable GPUs that a function picks, if there are any.
   *
   * @throws BackendException if that fails
   */
  static Optional<Backend> openGpus(UnaryOperator<List<Integer>> pick) {

    List<Integer> gpus =
        pick.apply(
            indices(describe(BackendChoice.OPENCL).stream().filter(DeviceStatus::gpu).toList()));
    return provider(BackendChoice.OPENCL)
        .filter(provider -> !gpus.isEmpty())
        .map(provider -> provider.open(gpus));
  }

  /** Without a selection, a back end takes its GPUs, or its first device where it has none. */
  private static Backend openDevices(BackendChoice choice, String selection) {
    List<DeviceStatus> devices = describe(choice);
    List<DeviceStatus> chosen = selection.isEmpty() ? devices : select(devices, selection);
    List<Integer> usable = indices(chosen);
    if (usable.isEmpty() || (!selection.isEmpty() && usable.size() < chosen.size())) {
      String reasons =
          chosen.stream()
              .filter(device -> !device.usable())
              .map(DeviceStatus::detail)
              .collect(Collectors.joining("; "));
      throw new BackendException("the " + word(choice) + " back end is unusable: " + reasons);
    }
    if (selection.isEmpty()) {
      List<Integer> gpus = indices(devices.stream().filter(DeviceStatus::gpu).toList());
      usable = gpus.isEmpty() ? usable.subList(0, 1) : gpus;
    }
    return provider(choice).orElseThrow().open(usable);
  }

  private static List<DeviceStatus> select(List<DeviceStatus> devices, String selection) {
    if (devices.stream().allMatch(device -> device.index() < 0)) {
      return devices;
    }
    List<DeviceStatus> chosen = new ArrayList<>();
    for (String part : selection.split(",", -1)) {
      String wanted = part.strip().toLowerCase(Locale.ROOT);
      boolean byIndex = wanted.matches("\\d*");
      List<DeviceStatus> matches =
          devices.stream()
              .filter(
                  device ->
                      byIndex
                          ? wanted.equals(Integer.toString(device.index()))
                          : device.name().toLowerCase(Locale.ROOT).contains(wanted))
              .toList();
      if (matches.isEmpty()) {
        throw new BackendException("no device matches \"" + part + "\"; `hope devices` lists them");
      }
      chosen.addAll(matches);
    }
    return chosen.stream().distinct().toList();
  }

  private static List<Integer> indices(List<DeviceStatus> devices) {
    return devices.stream().filter(DeviceStatus::usable).map(DeviceStatus::index).toList();
  }

  private static List<DeviceStatus> describe(BackendChoice choice) {
    String missing =
        choice == BackendChoice.TORNADO ? TORNADO_MISSING : "it is not on the class path";
    return provider(choice)
        .map(DeviceProvider::describe)
        .orElse(List.of(new DeviceStatus(word(choice), -1, "none", false, false, missing)));
  }

  private static Optional<DeviceProvider> provider(BackendChoice choice) {
    for (DeviceProvider provider :
        ServiceLoader.load(DeviceProvider.class, DeviceProvider.class.getClassLoader())) {
      if (provider.choice() == choice) {
        return Optional.of(provider);
      }
    }
    return Optional.empty();
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
