package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.model.Polarization.TE;
import static org.hopesolver.model.Polarization.TM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hopesolver.internal.backend.ModeCase;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.general.SystemCase;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The kernels on Oclgrind, a simulated device that sees the races and stray accesses that PoCL
 * hides. It exits with 0 whatever it finds, so its log is what counts.
 */
class OclgrindTest {
  private static final int COUNTED_POINTS = 2;

  @TempDir Path folder;

  /** What the child JVM runs: the workload that its argument names. */
  static final class Workload {
    public static void main(String[] arguments) {
      try (OpenClBackend backend = new OpenClProvider().open(List.of(0));
          OpenClEngine engine = backend.newEngine(0)) {
        switch (arguments[0]) {
          case "paper" -> {
            HopeScheme scheme = HopeScheme.of(ParityCase.RIBBON, by(Method.HOPE).withModes(128));
            ParityCase.paper(COUNTED_POINTS).assertParity(engine, scheme, 1e-4);
          }
          case "unchecked" -> engine.solve(ParityCase.hope(16), ParityCase.paper(1).batch());
          case "modes" -> modes(engine);
          default -> everyKernel(engine);
        }
        System.out.println("ran on " + backend.device());
      }
    }

    /** Teams of several sizes, alone in a group and not, with more orders than work-items. */
    private static void everyKernel(OpenClEngine engine) {
      ParityCase few = ParityCase.diffracting(TM, 3);
      ParityCase one = ParityCase.paper(1);
      ParityCase stack = ParityCase.stack(TE, Medium.halfSpace(4), 1);
      stack.assertParity(engine, ParityCase.hope(8), 1e-9);
      few.assertParity(engine, ParityCase.hope(128), 1e-9);
      one.assertParity(engine, ParityCase.hope(512), 1e-9);
      one.assertParity(
          engine, HopeScheme.of(Envelope.uniform(), by(Method.HOPE).withModes(16)), 1e-9);
      few.assertParity(engine, ParityCase.krylov(UNEVEN, 8), 1e-9);
      few.assertParity(
          engine, ParityCase.capped(ParityCase.krylov(ParityCase.RIBBON, 64), 2), 1e-9);
      one.assertParity(engine, ParityCase.capped(ParityCase.krylov(UNEVEN, 512), 2), 1e-9);
      few.assertParity(engine, CollocationScheme.of(UNEVEN, 8), 1e-9);
      stack.assertParity(engine, ParityCase.galerkin(4, false, 1), 1e-9);
      few.assertParity(engine, ParityCase.galerkin(8, true, 0), 1e-9);
      one.assertParity(engine, ParityCase.galerkin(40, true, 0), 1e-9);
      ParityCase.assertSharedLaunchesChangeNothing(engine, 3);
      SystemCase.symmetric(4, 3).assertSolvedBy(engine);
      SystemCase.ofTwoParts(4, 1).assertSolvedBy(engine);
    }

    /** Several lines in a group and several groups, and a solve that ends before the host looks. */
    private static void modes(OpenClEngine engine) {
      for (ModeCase sample :
          List.of(ModeCase.of(8, 8).stoppingAt(0.5, 2), ModeCase.of(128, 8).stoppingAt(0, 1))) {
        ModeCase.assertClose(
            sample.solvedBy(engine), sample.solvedBy(CpuBackend.scalar(1).newEngine(0)), 1e-12);
      }
    }
  }

  /** With next to no local memory, every kernel works in global memory. */
  @ParameterizedTest
  @ValueSource(strings = {"32768", "512"})
  void noKernelRacesOrStrays(String localBytes) throws IOException, InterruptedException {
    simulate("every kernel", Map.of("OCLGRIND_LOCAL_MEM_SIZE", localBytes));
    assertThat(log()).isEmptyFile();
  }

  /** In groups of 16, a line of 128 gives each work-item several butterflies. */
  @ParameterizedTest
  @ValueSource(strings = {"256", "16"})
  void noKernelOfTheModesRacesOrStrays(String groupSize) throws IOException, InterruptedException {
    simulate("modes", Map.of("OCLGRIND_MAX_WGSIZE", groupSize));
    assertThat(log()).isEmptyFile();
  }

  @Test
  void theLogShowsARaceWhenTheBarriersAreTakenOut() throws IOException, InterruptedException {
    simulate("unchecked", Map.of("OCLGRIND_BUILD_OPTIONS", "-Dbarrier=mem_fence"));
    assertThat(log()).content().contains("data race");
  }

  /** The tables are put in constant memory for this run, so that they are counted apart. */
  @Test
  void aPointMovesOnlyItsOwnNumbersThroughGlobalMemory() throws IOException, InterruptedException {
    String counts =
        simulate(
            "paper",
            Map.of("OCLGRIND_INST_COUNTS", "1", "OCLGRIND_BUILD_OPTIONS", "-DTABLE=constant"));
    assertThat(log()).isEmptyFile();
    long loaded = bytesOf("load global", counts) / COUNTED_POINTS;
    long stored = bytesOf("store global", counts) / COUNTED_POINTS;
    assertThat(loaded + stored).isLessThan(1024);
    // The counts miss nothing: they hold a row of three layers, and the records of one order.
    assertThat(loaded).isEqualTo((3 + 4 * 3) * Double.BYTES);
    assertThat(stored).isEqualTo((Batch.ORDER_RECORD + Batch.POINT_RECORD) * Double.BYTES);
  }

  private String simulate(String workload, Map<String, String> settings)
      throws IOException, InterruptedException {
    Tools.require(Loader.obstacle().isEmpty(), Loader.obstacle().orElse(""));
    Path driver = Tools.requireFile("/usr/lib/oclgrind/liboclgrind-rt-icd.so");
    Tools tools = new Tools(folder);
    Map<String, String> environment = new HashMap<>(settings);
    environment.put("OCL_ICD_VENDORS", tools.vendors(driver.toString()));
    environment.put("OCLGRIND_LOG", log().toString());
    environment.put("OCLGRIND_DATA_RACES", "1");
    environment.put("OCLGRIND_UNIFORM_WRITES", "1");
    environment.put("OCLGRIND_CHECK_API", "1");
    environment.put("LC_ALL", "C");
    Tools.Outcome outcome = tools.java(environment, Workload.class, workload).expect(0);
    assertThat(outcome.out()).contains("ran on Oclgrind Simulator");
    assertThat(outcome.err()).isEmpty();
    return outcome.out();
  }

  private Path log() {
    return folder.resolve("oclgrind.log");
  }

  private static long bytesOf(String instruction, String counts) {
    return Pattern.compile(instruction + " \\((\\d+) bytes\\)")
        .matcher(counts)
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1)))
        .sum();
  }
}
