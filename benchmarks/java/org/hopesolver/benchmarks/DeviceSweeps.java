package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.sweep.Backends;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;

/** Whole runs of {@code bin/hope} on one OpenCL device, beside the same on all the CPU's cores. */
final class DeviceSweeps {
  /** A sweep is lengthened until it takes this long, so that start-up counts for little. */
  private static final double LEAST_NANOSECONDS = 1e10;

  private static final int CHECKED_FREQUENCIES = 16;

  private DeviceSweeps() {}

  /**
   * Prints the index of the device to report on: the one given, else a GPU, else any that is
   * usable.
   */
  static void printChoice(String wanted) {
    List<DeviceStatus> usable =
        usableDevices()
            .filter(device -> wanted.isEmpty() || wanted.equals(Integer.toString(device.index())))
            .toList();
    if (usable.isEmpty()) {
      System.err.println(
          "there is no usable OpenCL device"
              + (wanted.isEmpty() ? "" : " " + wanted)
              + "; `bin/hope devices` lists them");
      System.exit(2);
    }
    System.out.println(
        usable.stream().filter(DeviceStatus::gpu).findFirst().orElse(usable.get(0)).index());
  }

  static void measure(String device) throws IOException {
    String name =
        usableDevices()
            .filter(status -> status.index() == Integer.parseInt(device))
            .findFirst()
            .orElseThrow()
            .name();
    Map<String, Workload> sweeps = new LinkedHashMap<>();
    sweeps.put("`auto`", Workload.RIBBONS);
    sweeps.put("`auto` at 30°", Workload.RIBBONS.with("light.angle", "30 deg"));
    sweeps.put("`auto`, four media", Workload.STACK);
    sweeps.put("`auto`, 1,000 fills", Workload.FILLS);
    sweeps.put("`hope`", Workload.RIBBONS.by("hope"));
    sweeps.put("`krylov`, N = 128", Workload.RIBBONS.by("krylov").with("solver.modes", 128));
    ResultSection section =
        new ResultSection(
            "sweeps",
            "Sweep",
            "Points a second on " + name,
            "On " + Runtime.getRuntime().availableProcessors() + " CPU threads",
            "Ratio");
    for (Map.Entry<String, Workload> sweep : sweeps.entrySet()) {
      check(sweep.getValue(), device);
      double onDevice =
          rateOf(sweep.getValue(), " on opencl", "--backend", "opencl", "--device", device);
      double onCpu = rateOf(sweep.getValue(), " on vector", "--backend", "vector");
      section.row(
          sweep.getKey(),
          Measurements.rounded(onDevice),
          Measurements.rounded(onCpu),
          Measurements.rounded(onDevice / onCpu));
    }
    section.write();
  }

  /** Throws unless the device's answers to a short sweep of the same kind are right. */
  private static void check(Workload workload, String device) {
    Case read = workload.withFrequencies(CHECKED_FREQUENCIES).read();
    double[] absorbances = new double[(int) read.sweep().size()];
    try (SweepRunner runner =
        SweepRunner.open(
            read.settings(),
            Hardware.defaults().withBackend(BackendChoice.OPENCL).withDevice(device))) {
      Workload.solveInto(runner, read.sweep(), absorbances);
    }
    Workload.check(read.sweep(), read.settings(), absorbances);
  }

  /**
   * Returns the points a second of the first run that is long enough, with its start and its rows.
   */
  private static double rateOf(Workload workload, String expected, String... options)
      throws IOException {
    long combinations = workload.read().sweep().combinations();
    long frequencies = 200_000 / combinations;
    while (true) {
      double time =
          Programs.timeOfHope(
                  workload.withFrequencies(frequencies).command(Programs.nullDevice(), options))
              .best();
      Programs.said(expected);
      if (time >= LEAST_NANOSECONDS) {
        return 1e9 * (double) (frequencies * combinations) / time;
      }
      frequencies = (long) ((double) frequencies * Math.max(2, 2 * LEAST_NANOSECONDS / time));
    }
  }

  private static Stream<DeviceStatus> usableDevices() {
    return Backends.describe().stream()
        .filter(device -> device.usable() && device.backend().equals("opencl"));
  }
}
