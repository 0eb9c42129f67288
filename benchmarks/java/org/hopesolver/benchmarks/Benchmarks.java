package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.List;

/** Measures one part of the results. {@code benchmarks/run} starts it. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the part's name, and then any device's index and any of TornadoVM's three lines. */
  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "command-line" -> CommandLineTargets.measure();
      case "library" -> LibraryTargets.measure();
      case "python" -> PythonTargets.measure();
      case "general" -> GeneralTargets.measure();
      case "patterns" -> PlaneTargets.measure();
      case "samples" -> SampleTargets.measure();
      case "host" -> HostTargets.measure();
      case "choose-device" -> DeviceSweeps.printChoice(arguments[1]);
      case "sweeps" -> DeviceSweeps.measure(arguments[1]);
      case "grid-sizes" -> GridSizes.measure();
      case "accuracy" -> ErrorAgainstTime.measure();
      case "back-ends" ->
          Engines.measure(arguments[1], List.of(arguments).subList(2, arguments.length));
      default -> throw new IllegalArgumentException("no part is called " + arguments[0]);
    }
  }
}
