package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.Fixtures.by;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.general.SystemCase;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.method.grid.Pade;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PlaneWave;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be told of the kernels without running them. */
class KernelSourceTest {
  private static final String REPORT = "kernels/opencl-report";

  @Test
  void theKernelsConstantsAreTheHosts() {
    assertDefined("hope", "MEDIUM", StackLayout.Kind.MEDIUM.ordinal());
    assertDefined("hope", "SHEET", StackLayout.Kind.SHEET.ordinal());
    assertDefined("hope", "MIRROR", StackLayout.Kind.MIRROR.ordinal());
    assertDefined("hope", "NEARLY_ZERO", PlaneWave.NEARLY_ZERO);
    assertDefined("hope", "GUIDED_MODE_DETUNING", PlaneWave.GUIDED_MODE_DETUNING);
    assertDefined("hope", "OPAQUE", PlaneWave.OPAQUE);
    assertDefined("hope", "HALVINGS", PlaneWave.HALVINGS);
    assertDefined("hope", "SERIES_TERMS", PlaneWave.SERIES_TERMS);
    assertDefined("hope", "CLOSED", Batch.CLOSED);
    assertDefined("hope", "SINGULAR_PIVOT_SQUARED", Pade.SINGULAR_PIVOT_SQUARED);
    assertDefined("krylov", "RESONANCE_MARGIN", Tuning.Krylov.RESONANCE_MARGIN);
    assertDefined("krylov", "DRIFT", Tuning.Krylov.DRIFT);
    assertDefined("krylov", "UNFINISHED", OpenClEngine.UNFINISHED);
    assertDefined("galerkin", "ORDERS_AT_ONCE", GalerkinJob.ORDERS_AT_ONCE);
    assertDefined("general", "ORDERS_AT_ONCE", SystemJob.ORDERS_AT_ONCE);
    assertDefined("general", "SOURCES", SystemScheme.SOURCES);
    assertDefined("general", "GROUP", SystemTables.GROUP);
    assertDefined("modes", "START", DeviceModes.START);
    assertDefined("modes", "OPERATOR", DeviceModes.OPERATOR);
    assertDefined("modes", "PRECONDITIONER", DeviceModes.PRECONDITIONER);
    assertDefined("modes", "ROW_PADDING", ModePlan.ROW_PADDING);
    assertDefined("modes", "PLANE_PADDING", ModePlan.PLANE_PADDING);
  }

  @Test
  void aDriverGetsPlainAsciiWithNothingLeftToInclude() {
    for (String kernel : List.of("hope", "krylov", "galerkin", "collocation", "general")) {
      assertThat(new Program(kernel, false).source())
          .contains("kernel void " + kernel)
          .doesNotContain("#include")
          .doesNotContainPattern("\\P{ASCII}");
    }
    assertThat(DeviceModes.PROGRAM.source())
        .contains(DeviceModes.KERNELS)
        .doesNotContain("#include")
        .doesNotContainPattern("\\P{ASCII}");
  }

  @Test
  void noKernelSpillsToMemoryOnAnAmdGpuAndHopeSpillsNothing(@TempDir Path folder)
      throws IOException, InterruptedException {
    Tools.requireProgram("clang-15");
    Tools.requireFile("/usr/share/doc/rocm-device-libs");
    String report = new Tools(folder).run(Map.of(), REPORT, "gfx90a").expect(0).out();
    // The columns end with the vector and scalar spills, scratch, local memory and occupancy.
    assertThat(report.lines().skip(1))
        .hasSize(11)
        .allMatch(line -> line.matches("gfx90a .* 0\\+\\d+ +0 +\\d+ +\\d+/32"));
    assertThat(report).containsPattern("hope +local +\\d+ +\\d+ +0\\+0 ");
  }

  @Test
  void theReportsGroupsAreThoseThatTheHostLaunches() throws IOException {
    Limits limits = Limits.of(1024, 64 << 10, 1L << 32, 1L << 34, 100);
    Batch batch = ParityCase.paper(1).batch();
    for (Scheme scheme :
        List.of(
            HopeScheme.of(ParityCase.RIBBON, by(Method.HOPE).withModes(128)),
            ParityCase.krylov(ParityCase.RIBBON, 128),
            ParityCase.galerkin(8, true, 0),
            CollocationScheme.of(ParityCase.RIBBON, 32))) {
      assertReported(Job.of(scheme, 1), batch, limits);
    }
    SystemCase conical = SystemCase.symmetric(14, 1);
    assertReported(new SystemJob(conical.scheme()), conical.batch(), limits);
    ModePlan largest = ModePlan.of(1024, 1024, limits).orElseThrow();
    assertThat(Files.readString(Path.of(REPORT)))
        .contains("\"modes local " + largest.groupSize() + " " + largest.rows().localBytes() + '"');
  }

  private static void assertReported(Job job, Slots batch, Limits limits) throws IOException {
    LaunchPlan plan = LaunchPlan.of(job, batch, limits).orElseThrow();
    String launch = job.kernel() + " local " + plan.groupSize() + " " + plan.workspaceBytes(1);
    assertThat(Files.readString(Path.of(REPORT))).contains('"' + launch + '"');
  }

  private static void assertDefined(String kernel, String name, double expected) {
    Matcher definition =
        Pattern.compile("#define " + name + " (\\S+)").matcher(new Program(kernel, false).source());
    assertThat(definition.find()).as(name).isTrue();
    assertThat(Double.parseDouble(definition.group(1))).as(name).isEqualTo(expected);
  }
}
