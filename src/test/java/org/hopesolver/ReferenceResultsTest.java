package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases in the test resources, whose results come from an independent NumPy implementation. */
class ReferenceResultsTest {
  static Stream<Arguments> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      return files
          .filter(file -> file.toString().endsWith(".toml"))
          .sorted()
          .flatMap(
              file ->
                  Stream.of(
                          Arguments.of(file, BackendChoice.SCALAR),
                          Arguments.of(file, BackendChoice.VECTOR))
                      // The grid is slow without SIMD, and the parity tests hold it to the vector
                      // kernels.
                      .skip(isOnTheGrid(file) ? 1 : 0))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agrees(Path file, BackendChoice backend) throws IOException {
    Case read = CaseReader.read(file, List.of());
    Method method = read.settings().method();
    Map<String, double[]> expected = new HashMap<>();
    for (String line : Files.readAllLines(Path.of(file.toString().replace(".toml", ".csv")))) {
      String[] cells = line.split(",");
      if (!cells[0].equals("polarization")) {
        double[] numbers = Stream.of(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        expected.put(key(cells[0], numbers[0], numbers[1]), numbers);
      }
    }
    boolean coarse =
        file.getFileName().toString().startsWith("disc")
            || file.getFileName().toString().startsWith("profile");
    double tolerance =
        isOnTheGrid(file) ? 1e-2 : coarse ? 1e-6 : read.sweep().general() ? 1e-8 : 1e-9;
    // On the cusp of an anomaly, the frequency's last bit moves the answer by 3e-8.
    double converged = file.toString().contains("rayleigh") ? 5e-8 : tolerance;
    Sweep sweep = read.sweep();
    Hardware hardware = Hardware.defaults().withBackend(backend).withThreads(1);
    try (SweepRunner runner =
        SweepRunner.open(read.settings().withTolerance(tolerance), hardware)) {
      RunReport report =
          runner.visit(
              sweep,
              0,
              sweep.size(),
              false,
              rows -> {
                for (int row = 0; row < rows.count(); row++) {
                  Problem problem =
                      sweep.problem((rows.firstPoint() + row) / sweep.frequencies().size());
                  double[] want =
                      expected.get(
                          key(
                              problem.polarizationState().name(),
                              problem.angle().inDegrees(),
                              rows.terahertz(row)));
                  // The last number is the reference's own uncertainty: for hope, the rounding in
                  // Padé's system.
                  double allowed =
                      method == Method.HOPE
                          ? 1e-7 + 30 * want[5]
                          : (isOnTheGrid(file) ? rows.error(row) : converged) + 3 * want[5];
                  assertThat(
                          new double[] {
                            rows.reflectance(row), rows.transmittance(row), rows.absorbance(row)
                          })
                      .containsExactly(Arrays.copyOfRange(want, 2, 5), within(allowed));
                }
              });
      assertThat(report.backend()).isEqualToIgnoringCase(backend.name());
      assertThat(report.count(method == Method.AUTO ? Status.OK : Status.FIXED))
          .isEqualTo(expected.size());
    }
  }

  private static boolean isOnTheGrid(Path file) {
    return file.getFileName().toString().startsWith("shape");
  }

  private static String key(String polarization, double degrees, double terahertz) {
    return polarization + " " + Math.round(1e6 * degrees) + " " + Math.round(1e7 * terahertz);
  }
}
