package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.backend.opencl.Tools.Outcome;
import org.hopesolver.internal.cli.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The command line on machines where OpenCL is missing, broken or doubled. The device is PoCL's,
 * behind the layer in {@code faults.c}.
 */
class FailuresTest {
  private static final String RELEASED = "OpenCL objects left: 0 of";

  /** The first block of an engine is a thirty-second of its share, so this takes many launches. */
  private static final int POINTS = 4001;

  @TempDir static Path folder;
  private static Tools tools;
  private static Map<String, String> pocl;
  private static Path caseFile;
  private static String onScalar;

  @BeforeAll
  static void prepare() throws Exception {
    Tools.require(Loader.obstacle().isEmpty(), Loader.obstacle().orElse(""));
    String driver = Files.readString(Tools.requireFile("/etc/OpenCL/vendors/pocl.icd")).strip();
    Tools.requireFile("/usr/include/CL/cl_layer.h");
    Tools.requireProgram("gcc");
    tools = new Tools(folder);
    String source = Path.of(FailuresTest.class.getResource("faults.c").toURI()).toString();
    String layer = folder.resolve("faults.so").toString();
    tools
        .run(Map.of(), "gcc", "-Wall", "-Werror", "-shared", "-fPIC", source, "-o", layer)
        .expect(0);
    pocl = Map.of("OCL_ICD_VENDORS", tools.vendors(driver), "OPENCL_LAYERS", layer);
    caseFile =
        Files.writeString(
            folder.resolve("case.toml"),
            """
            period = "8 um"
            light.frequency = { from = "1 THz", to = "6 THz", points = %s }
            solver = { method = "hope", modes = 16, order = 4 }
            [[layer]]
            permittivity = 3
            [[layer]]
            sheet = "drude"
            fermi_level = "0.4 eV"
            damping = "3.7 meV"
            envelope = "sinusoidal"
            depth = 0.2
            [[layer]]
            permittivity = 4
            """
                .formatted(POINTS));
    onScalar = run(Map.of(), "--backend scalar").expect(0).out();
  }

  /** An empty file of the loader's name, first on the path, fails to load as a missing one does. */
  @Test
  void withoutALoaderDevicesSaysSoAndJoclPrintsNothing() throws Exception {
    Path libraries = Files.createDirectory(folder.resolve("libraries"));
    Files.createFile(libraries.resolve("libOpenCL.so"));
    Files.createFile(libraries.resolve("libOpenCL.so.1"));
    assertUnusable(Map.of("LD_LIBRARY_PATH", libraries.toString()), "no OpenCL loader");
  }

  /** Loads OpenCL, and ends as a killed job does, without its shutdown hooks. */
  static final class Halting {
    public static void main(String[] arguments) {
      System.setProperty("java.io.tmpdir", arguments[0]);
      System.out.println(Loader.obstacle().orElse("loaded"));
      Runtime.getRuntime().halt(0);
    }
  }

  @Test
  void joclLeavesNoTemporaryFileAndSaysWhenItCanWriteNone() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    assertThat(tools.java(pocl, Halting.class, temporary.toString()).out()).contains("loaded");
    assertThat(temporary).isEmptyDirectory();
    assertThat(tools.java(pocl, Halting.class, caseFile.toString()).out())
        .contains("java.io.tmpdir must name a folder");
  }

  @Test
  void withoutADriverDevicesSaysSo() throws Exception {
    assertUnusable(Map.of("OCL_ICD_VENDORS", tools.vendors()), "no OpenCL driver is installed");
  }

  @Test
  void withoutDoublePrecisionDevicesSaysSo() throws Exception {
    assertUnusable(poclWith("HOPE_TEST_FAULT", "no-fp64"), "no double precision");
  }

  @Test
  void aFailedBuildGivesItsLog() throws Exception {
    Outcome outcome = run(poclWith("HOPE_TEST_FAULT", "build"), "--backend opencl").expect(1);
    assertThat(outcome.err())
        .contains("could not build the hope kernel", "CL_BUILD_PROGRAM_FAILURE", RELEASED)
        .containsPattern("complex\\.cl:\\d+.*expected identifier");
  }

  @Test
  void aDeviceAskedForByNameFailsWithTheErrorsName() throws Exception {
    Outcome outcome = run(poclWith("HOPE_TEST_FAULT", "launch"), "--backend opencl").expect(1);
    assertThat(outcome.err()).contains("could not run a kernel", "CL_OUT_OF_RESOURCES", RELEASED);
  }

  @Test
  void autoFinishesOnTheCpuWhenItsDeviceFailsInMidSweep() throws Exception {
    Outcome outcome = run(poclWith("HOPE_TEST_FAULT", "launch"), "--device 0").expect(0);
    assertThat(outcome.err()).contains("the CPU solved the rest", "CL_OUT_OF_RESOURCES", RELEASED);
    assertRowsAgree(outcome.out());
  }

  @Test
  void aKernelThatAllowsSmallerGroupsThanItsDeviceStillRuns() throws Exception {
    String options = "--backend opencl --modes 512 --set light.frequency.points=3";
    Outcome outcome = run(poclWith("HOPE_TEST_FAULT", "small-groups"), options).expect(0);
    assertThat(outcome.err()).contains("by hope on opencl").doesNotContain("on the CPU");
  }

  @Test
  void twoDevicesShareASweepAndGiveTheBytesOfOne() throws Exception {
    Outcome one = run(pocl, "--backend opencl").expect(0);
    Outcome two = run(poclWith("POCL_DEVICES", "pthread pthread"), "--backend opencl").expect(0);
    assertThat(one.err()).contains("by hope on opencl", RELEASED, "devices that ran kernels: 1");
    assertThat(two.err()).contains("by hope on opencl", RELEASED, "devices that ran kernels: 2");
    assertThat(two.out()).isEqualTo(one.out());
    assertRowsAgree(one.out());
  }

  /** The kernels of the modes are the first that a pattern on the grid needs. */
  @Test
  void theDeviceFindsAPatternsModesAndReleasesTheirMemory() throws Exception {
    Path patches =
        Files.writeString(
            folder.resolve("patches.toml"),
            """
            period = "8 um"
            period_y = "2 um"
            light.frequency = "1 THz"
            [[layer]]
            permittivity = 3
            [[layer]]
            sheet = "drude"
            fermi_level = "0.4 eV"
            damping = "3.7 meV"
            shape = [{ kind = "rectangle", width = "4 um", length = "1 um" }]
            [[layer]]
            permittivity = 4
            """);
    String[] arguments = {"run", patches.toString(), "--backend", "opencl"};
    Outcome broken = tools.java(poclWith("HOPE_TEST_FAULT", "build"), Main.class, arguments);
    assertThat(broken.expect(1).err()).contains("could not build the modes kernel", RELEASED);
    Outcome narrow = tools.java(poclWith("HOPE_TEST_FAULT", "small-groups"), Main.class, arguments);
    assertThat(narrow.expect(0).err()).contains("(1 ok) by galerkin on opencl", RELEASED);
  }

  private static void assertUnusable(Map<String, String> environment, String reason)
      throws IOException, InterruptedException {
    Outcome devices = tools.java(environment, Main.class, "devices").expect(0);
    assertThat(devices.err()).isEmpty();
    assertThat(devices.out().lines().map(line -> line.split(" ")[0]))
        .containsExactly("backend", "vector", "scalar", "opencl", "tornado");
    assertThat(devices.out()).containsPattern("opencl +\\S+ +no .*" + reason);
    Outcome named = run(environment, "--backend opencl").expect(1);
    assertThat(named.out()).isEmpty();
    assertThat(named.err()).contains(reason).hasLineCount(1);
  }

  /** Asserts that no row is lost or doubled, and that R and T are the scalar back end's. */
  private static void assertRowsAgree(String csv) {
    List<String> actual = csv.lines().toList();
    List<String> expected = onScalar.lines().toList();
    assertThat(actual).hasSize(POINTS + 1);
    int reflectance = List.of(expected.get(0).split(",")).indexOf("R");
    for (int row = 1; row <= POINTS; row++) {
      for (int column = reflectance - 1; column <= reflectance + 1; column++) {
        assertThat(Double.parseDouble(actual.get(row).split(",")[column]))
            .isCloseTo(Double.parseDouble(expected.get(row).split(",")[column]), within(1e-10));
      }
    }
  }

  private static Map<String, String> poclWith(String variable, String value) {
    Map<String, String> environment = new HashMap<>(pocl);
    environment.put(variable, value);
    return environment;
  }

  private static Outcome run(Map<String, String> environment, String options)
      throws IOException, InterruptedException {
    String arguments = "run\n" + caseFile + "\n" + options.replace(' ', '\n');
    return tools.java(environment, Main.class, arguments.split("\n"));
  }
}
