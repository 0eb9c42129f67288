package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.List;
import org.hopesolver.benchmarks.Ratios.Subject;

/** The general path's ratios, on compiled code and one core. */
final class GeneralTargets {
  private static final Workload ALL = new Workload("conical");
  private static final Workload TM = ALL.with("light.polarization", "TM");

  private GeneralTargets() {}

  static void measure() throws IOException {
    Subject fftw =
        new Subject("FFTW's 32 transforms", () -> Programs.printedBy("fftw_transforms", List.of()));
    Subject tm = frequency("Conical ribbons, TM", TM);
    Ratios ratios = new Ratios();
    ratios.add(tm, fftw, "≤ 3");
    ratios.add(frequency("Four polarizations", ALL), tm, "≤ 1.5");
    ratios.add(frequency("In a magnetic field", TM.with("layer.magnetic_field", "5 T")), tm, "");
    ratios.add(tm, frequency("The fast path, at azimuth 0", TM.with("light.azimuth", "0 deg")), "");
    ratios.write("general", 5);

    ResultSection section =
        new ResultSection("general-allocation", "Case", "Bytes over the count of points");
    Workload longer = TM.withFrequencies(131_072);
    section.row(
        "Conical ribbons, TM",
        Measurements.rounded(Jmh.allocatedBy(longer) / (double) longer.read().sweep().size()));
    section.write();
  }

  /** Returns the time for one frequency, in all the workload's polarizations. */
  private static Subject frequency(String name, Workload workload) {
    double polarizations = (double) workload.read().sweep().combinations();
    return new Subject(name, () -> Jmh.timeOf(workload).dividedBy(1 / polarizations));
  }
}
