package org.hopesolver.benchmarks;

import java.io.IOException;
import org.hopesolver.benchmarks.Ratios.Subject;

/** What incoherent layers and measured profiles cost, on compiled code and one core. */
final class SampleTargets {
  private static final Workload WAFER = new Workload("wafer");
  private static final Workload PROFILE = new Workload("profile");

  private SampleTargets() {}

  static void measure() throws IOException {
    Ratios ratios = new Ratios();
    Workload circular = WAFER.with("light.polarization", "RCP");
    Subject ribbons = addWafer(ratios, "Ribbons", WAFER);
    addWafer(ratios, "Ribbons, circular light", circular);
    addWafer(
        ratios,
        "Discs",
        WAFER.with("layer.graphene.shape", "{ kind = \"disc\", diameter = \"2 um\" }"));
    addWafer(ratios, "No pattern, circular light", circular.with("layer.graphene.fill", 1));
    ratios.add(point("A trapezoid at 1e-5", PROFILE), ribbons, "≤ 2 ms");
    ratios.add(point("The same at 60°", PROFILE.with("light.angle", "60 deg")), ribbons, "≤ 2 ms");
    ratios.write("samples", 3);
  }

  /** Adds a row for a case on its wafer, and returns the coherent case that it is held against. */
  private static Subject addWafer(Ratios ratios, String name, Workload workload) {
    Subject coherent = point(name + ", coherent", workload.with("layer.wafer.coherent", true));
    ratios.add(point(name + ", on a wafer", workload), coherent, "≤ 3");
    return coherent;
  }

  private static Subject point(String name, Workload workload) {
    return new Subject(name, () -> Jmh.timeOf(workload));
  }
}
