package org.hopesolver.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.internal.bridge.Caller.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans, as a C caller meets them. The tests in {@code src/test/c} cover the JNI side. */
class BridgeTest {
  private static final String SURFACE = "layer = [{ index = 1 }, { index = 2 }]\n";
  private static final String TABULATED =
      "layer = [{ index = 1 }, { index = { file = 'n.csv' } }]\n";
  private static final String RIBBONS = "src/test/resources/cases/exact-elliptical.toml";

  @TempDir Path folder;

  @Test
  void eachFrequencyGetsItsOwnRowAcrossWindowsAndThreads() throws IOException {
    Files.writeString(folder.resolve("n.csv"), "frequency_THz,n\n1,1\n200,200\n");
    double[] terahertz = IntStream.range(0, 101).mapToDouble(i -> 1 + 37 * i % 101).toArray();
    try (Caller caller = new Caller(TABULATED + "light.wavelength = '100 um'", folder)) {
      Caller.Solved solved = caller.solve(terahertz);
      for (int point = 0; point < terahertz.length; point++) {
        assertFresnel(solved.reflectance(point), terahertz[point]);
      }
    }
  }

  @Test
  void namedColumnsLieOneAfterAnotherAcrossWindows() throws IOException {
    Files.writeString(folder.resolve("n.csv"), "frequency_THz,n\n1,1\n200,200\n");
    double[] terahertz = IntStream.range(0, 37).mapToDouble(i -> 2 + i).toArray();
    try (Caller caller = new Caller(TABULATED + "light.wavelength = '100 um'", folder)) {
      double[] values = caller.solveColumns("t_tm_re, R,r_tm_re", 3, terahertz);
      for (int point = 0; point < terahertz.length; point++) {
        // Fresnel's formulas at normal incidence. The table's index is the frequency.
        double index = terahertz[point];
        assertThat(values[point]).isCloseTo(2 / (1 + index), within(1e-13));
        assertFresnel(values[terahertz.length + point], index);
        assertThat(values[2 * terahertz.length + point])
            .isCloseTo((1 - index) / (1 + index), within(1e-13));
      }
    }
  }

  @Test
  void theDefaultToleranceFollowsThePatternAndAGivenOneDoesNot() throws IOException {
    String discs =
        """
        period = '8 um'
        [[layer]]
        index = 1
        [[layer]]
        sheet = 'constant'
        conductivity = '0.1+1i'
        shape = { kind = 'disc', diameter = '4 um' }
        [[layer]]
        index = 2
        """;
    try (Caller caller = new Caller(discs, folder)) {
      assertThat(caller.solve(3).error(0)).isLessThan(1e-6);
      caller.set("layer.2.shape.1.hole=true");
      Caller.Solved holes = caller.solve(3);
      assertThat(holes.code()).isZero();
      assertThat(holes.error(0)).isBetween(1e-6, 1e-2);

      // The same number as the default here, but now it holds for discs too.
      caller.set("solver.tolerance=1e-2");
      caller.set("layer.2.shape.1.hole=false");
      try (Caller loose = new Caller("solver.tolerance = 1e-2\n" + discs, folder)) {
        assertThat(caller.solve(3).error(0)).isEqualTo(loose.solve(3).error(0));
      }
    }
  }

  @Test
  void columnsMustBeKnownAndAsManyAsTheArrayHas() {
    try (Caller caller = new Caller(SURFACE, folder)) {
      assertThatThrownBy(() -> caller.solveColumns("R,kerr", 2, 1))
          .hasMessageContainingAll("kerr", "is not a column", "kerr_deg");
      assertThatThrownBy(() -> caller.solveColumns("R,T", 1, 1))
          .hasMessageContaining("count of columns is 1");
    }
  }

  @Test
  void tablesAreCheckedAtTheCallersFrequencies() throws IOException {
    Files.writeString(folder.resolve("n.csv"), "frequency_THz,n\n1,2\n3,2\n4,2\n4,3\n5,3\n9,3\n");
    try (Caller caller = new Caller(TABULATED + "light.frequency = '2 THz'", folder)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> caller.solve(8, 10))
          .withMessageContainingAll("n.csv", "covers 1 to 9 THz", "8 to 10 THz");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> caller.solve(4.5))
          .withMessageContaining("too different to average");
      assertFresnel(caller.solve(8).reflectance(0), 3);
      assertFresnel(caller.solve(2).reflectance(0), 2);
    }
  }

  @Test
  void onlyACaseWithAMaterialTableNeedsAFrequency() throws IOException {
    try (Caller caller = new Caller(SURFACE, folder)) {
      assertFresnel(caller.solve(500).reflectance(0), 2);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Caller(TABULATED, folder))
        .withMessageContaining("give [light] a frequency");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Caller(SURFACE.replace("index = 2", "indx = 2"), folder))
        .withMessageContaining("indx");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Caller(SURFACE + "light.frequency = 3", folder))
        .withMessageContaining("frequency");
  }

  @Test
  void sweptValuesMustBeSetBeforeASolve() throws IOException {
    String swept = SURFACE.replace("2", "[2, 3]") + "light.polarization = ['TE', 'TM']";
    try (Caller caller = new Caller(swept, folder)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> caller.solve(1))
          .withMessageContaining("sweeps index and polarization");
      caller.set("layer.2.index=[3]\r\n\r\nlight.polarization=TE\r\n");
      assertFresnel(caller.solve(1).reflectance(0), 3);
    }
  }

  @Test
  void aRefusedChangeLeavesNoTrace() throws IOException {
    try (Caller caller = new Caller(SURFACE, folder)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> caller.set("layer.2.index=5\nlight.angle=100 deg"));
      caller.set("title=Glass");
      assertFresnel(caller.solve(1).reflectance(0), 2);
    }
  }

  @Test
  void numbersOfAnySizeArriveExactly() throws IOException {
    try (Caller caller = new Caller(SURFACE, folder)) {
      Bridge.setNumber(caller.handle, bytes("layer.2.index"), Math.PI, bytes(""));
      Bridge.setNumber(caller.handle, bytes("light.angle"), 1e-30, bytes("rad"));
      double reflectance = caller.solve(1).reflectance(0);
      assertFresnel(reflectance, Math.PI);
      caller.set("layer.2.index=3.141592653589793");
      assertThat(caller.solve(1).reflectance(0)).isEqualTo(reflectance);
    }
  }

  @Test
  void laterChangesKeepWhatEarlierOnesReliedOn() {
    String sheet = "{ sheet = 'constant', conductivity = 1 }";
    CaseText input =
        CaseText.read(SURFACE.replace("},", "}, " + sheet + ","), folder)
            .with(List.of("period=1 um", "layer.envelope=step", "layer.fill=0.5"));
    for (int round = 0; round < 20; round++) {
      input = input.with(List.of("layer.envelope=elliptical", "period=" + (round + 2) + " um"));
    }

    assertThat(
            input.checked().sweep().problem(0).structure().period().orElseThrow().inMicrometres())
        .isEqualTo(21);
  }

  @Test
  void theSolverFollowsTheCase() throws IOException {
    try (Caller caller = new Caller(Files.readString(Path.of(RIBBONS)), folder)) {
      assertThat(caller.info("method")).isEmpty();
      caller.set("solver.method=hope");
      Caller.Solved solved = caller.solve(3);
      // The row for 3 THz of cases/hope-local.csv.
      assertThat(solved.reflectance(0)).isCloseTo(8.386782667483e-2, within(1e-5));
      assertThat(solved.error(0)).isNaN();
      assertThat(solved.status(0)).isEqualTo(ResultArrays.numberOf(Status.FIXED));
      assertThat(List.of(caller.info("method"), caller.info("backend"), caller.info("warnings")))
          .containsExactly("hope", "scalar", "");

      caller.set("solver.method=galerkin");
      // The row for 3 THz of cases/exact-elliptical.csv.
      assertThat(caller.solve(3).reflectance(0)).isCloseTo(9.017262487412e-2, within(1e-6));
      caller.set("solver.modes=64");
      assertThat(caller.info("warnings")).contains("galerkin has no grid");
    }
  }

  @Test
  void pointsThatCannotBeTrustedAreFlaggedAndStillWritten() throws IOException {
    try (Caller caller = new Caller(Files.readString(Path.of(RIBBONS)), folder)) {
      // Taylor's series diverges at δ = 1.
      caller.set("solver.method=hope\nsolver.summation=taylor\nsolver.x0=0.2");
      Caller.Solved solved = caller.solve(3);
      assertThat(solved.code()).isEqualTo(Code.FLAGGED_POINTS.number);
      assertThat(solved.status(0)).isEqualTo(ResultArrays.numberOf(Status.UNPHYSICAL));
      assertThat(solved.reflectance(0)).isGreaterThan(1);
    }
  }

  @Test
  void anUnforeseenExceptionBecomesAReport() {
    Throwable fault = new IllegalStateException("broken");
    assertThat(Bridge.codeOf(fault)).isEqualTo(Code.FAILED.number);
    assertThat(Bridge.messageOf(fault))
        .asString()
        .contains("please report", "broken", "BridgeTest");
  }

  /** Fresnel's formula at normal incidence, from vacuum. */
  private static void assertFresnel(double reflectance, double index) {
    assertThat(reflectance).isCloseTo(Math.pow((index - 1) / (index + 1), 2), within(1e-13));
  }
}
