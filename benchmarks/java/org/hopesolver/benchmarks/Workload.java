package org.hopesolver.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.SolverSettings;

/**
 * A case of {@code benchmarks/cases} with changes, as one line of text that JMH can pass to a fork.
 *
 * @param text the case's name and then its overrides, joined by semicolons
 */
record Workload(String text) {
  static final Workload RIBBONS = new Workload("ribbons");
  static final Workload STACK = new Workload("stack");

  /** A map over the ribbons' width, each of which has tables of its own. */
  static final Workload FILLS =
      RIBBONS
          .with("period", "8 um")
          .with("layer.graphene.fill", "{ from = 0.1, to = 0.9, points = 1000 }");

  /**
   * No grid of these benchmarks is further than this from the converged answer at half of its
   * points.
   */
  private static final double COARSEST_MEDIAN_ERROR = 0.02;

  Workload with(String key, Object value) {
    return new Workload(text + ";" + key + "=" + value);
  }

  Workload by(String method) {
    return with("solver.method", method);
  }

  Workload withFrequencies(long points) {
    return with("light.frequency.points", points);
  }

  Path file() {
    return Path.of("benchmarks", "cases", text.split(";", -1)[0] + ".toml");
  }

  List<String> overrides() {
    return Stream.of(text.split(";", -1)).skip(1).toList();
  }

  /** Returns the arguments of {@code bin/hope} that solve it into a file. */
  List<String> command(Path output, String... options) {
    List<String> arguments =
        new ArrayList<>(List.of("run", file().toString(), "-o", output.toString()));
    overrides().forEach(override -> arguments.addAll(List.of("--set", override)));
    arguments.addAll(List.of(options));
    return arguments;
  }

  Case read() {
    return CaseReader.read(file(), overrides());
  }

  /** Returns the absorbances that the CPU gives with some settings. */
  static double[] absorbances(Sweep sweep, SolverSettings settings) {
    return absorbances(sweep, settings, BackendChoice.SCALAR);
  }

  private static double[] absorbances(Sweep sweep, SolverSettings settings, BackendChoice backend) {
    double[] absorbances = new double[(int) sweep.size()];
    try (SweepRunner runner =
        SweepRunner.open(settings, Hardware.defaults().withBackend(backend))) {
      solveInto(runner, sweep, absorbances);
    }
    return absorbances;
  }

  static RunReport solveInto(SweepRunner runner, Sweep sweep, double[] absorbances) {
    return runner.visit(sweep, 0, absorbances.length, false, rows -> copy(rows, absorbances));
  }

  static void copy(Rows rows, double[] absorbances) {
    for (int row = 0; row < rows.count(); row++) {
      absorbances[(int) rows.firstPoint() + row] = rows.absorbance(row);
    }
  }

  /** Returns the distances of absorbances from the converged ones, ascending. */
  static double[] errors(Sweep sweep, double[] absorbances) {
    // The general path's systems are larger, and a hundredth of the default tolerance will do.
    boolean general =
        sweep.general() || GeneralPath.isBetter(sweep.problem(0), SolverSettings.defaults());
    double tolerance = general ? 1e-8 : 1e-12;
    // In two directions each digit costs far more, so a fifth must do, on the fastest kernels.
    boolean planar = PatternedStack.variesAlongY(sweep.problem(0).structure());
    tolerance =
        planar ? Sweep.toleranceOf(sweep.problem(0), SolverSettings.defaults()) / 5 : tolerance;
    double[] converged =
        absorbances(
            sweep,
            SolverSettings.defaults().withTolerance(tolerance),
            planar ? BackendChoice.VECTOR : BackendChoice.SCALAR);
    return IntStream.range(0, converged.length)
        .mapToDouble(point -> Math.abs(absorbances[point] - converged[point]))
        .sorted()
        .toArray();
  }

  /** Throws unless absorbances are as close to the converged ones as their settings promise. */
  static void check(Sweep sweep, SolverSettings settings, double[] absorbances) {
    double[] errors = errors(sweep, absorbances);
    boolean fixed = settings.modes().isPresent();
    double error = errors[fixed ? errors.length / 2 : errors.length - 1];
    if (!(error
        <= (fixed ? COARSEST_MEDIAN_ERROR : Sweep.toleranceOf(sweep.problem(0), settings)))) {
      throw new IllegalStateException("the benchmark's answers are off by " + error);
    }
  }
}
