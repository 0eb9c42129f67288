package org.hopesolver.internal.backend.tornado;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.backend.RecordingDevice;
import org.hopesolver.internal.backend.SeriesLayout;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The OpenCL C that TornadoVM writes, under Oclgrind. PoCL hides races and stray indices, and
 * TornadoVM does not take Oclgrind as a device, so the source goes through oclgrind-kernel.
 */
class GeneratedKernelsTest {
  private static final int POINTS = 2;

  /** The doubles that TornadoVM puts before an array's own. */
  private static final int HEADER = 2;

  @TempDir private Path folder;

  private final Batch batch = batch();

  @ParameterizedTest
  @ValueSource(ints = {8, 128, 1024, 4096})
  void theyHaveNoRaceAndStayInBounds(int modes) throws Exception {
    HopeScheme scheme = schemeOf(modes);
    List<String> kernels = generate(scheme);
    assertThat(kernels).hasSize(2);
    for (String kernel : kernels) {
      assertThat(kernel).doesNotContain("native_");
      assertThat(complaints(kernel, scheme)).isEmpty();
    }
  }

  @Test
  void aMissingBarrierWouldBeFound() throws Exception {
    HopeScheme scheme = schemeOf(32);
    String spoilt = generate(scheme).get(1).replace("barrier(CLK_LOCAL_MEM_FENCE);", "");
    assertThat(complaints(spoilt, scheme)).contains("data race");
  }

  private List<String> generate(HopeScheme scheme) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream before = System.out;
    int index =
        TornadoDevices.describe().stream()
            .filter(DeviceStatus::usable)
            .findFirst()
            .orElseThrow()
            .index();
    double[] request = RecordingDevice.requestFor(scheme, batch);
    double[] answers = new double[answersLength(scheme)];
    try (Pipeline pipeline =
        new Pipeline(
            TornadoDevices.all().get(index),
            scheme.grid().size(),
            request.length,
            answers.length,
            new Stopwatch())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      pipeline.printSource();
      pipeline.launch(POINTS, request, answers);
    } finally {
      System.setOut(before);
    }
    return Pattern.compile("(?s)__kernel void .*?//  kernel")
        .matcher(printed.toString(UTF_8))
        .results()
        .map(match -> "#pragma OPENCL EXTENSION cl_khr_fp64 : enable\n" + match.group())
        .toList();
  }

  /** Runs a kernel on buffers no larger than it needs, and returns what Oclgrind prints. */
  private String complaints(String kernel, HopeScheme scheme) throws Exception {
    int size = scheme.grid().size();
    Matcher signature = Pattern.compile("void (\\w+)\\((.*)\\)").matcher(kernel);
    assertThat(signature.find()).isTrue();
    int items = Pipeline.itemsOf(size, Long.MAX_VALUE);
    int perPoint = signature.group(1).equals("solveWavenumber") ? size : items;
    StringBuilder simulation =
        new StringBuilder(
            "kernel.cl %s %d 1 1 %d 1 1\n".formatted(signature.group(1), POINTS * perPoint, items));
    for (String parameter : signature.group(2).split(", ", -1)) {
      simulation.append(argument(parameter.replaceAll(".*\\W", ""), scheme)).append('\n');
    }
    Files.writeString(folder.resolve("kernel.cl"), kernel);
    Files.writeString(folder.resolve("kernel.sim"), simulation);
    Process oclgrind;
    try {
      oclgrind =
          new ProcessBuilder("oclgrind-kernel", "--data-races", "--max-errors", "3", "kernel.sim")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      return abort("oclgrind-kernel is not installed");
    }
    String printed = new String(oclgrind.getInputStream().readAllBytes(), UTF_8);
    assertThat(oclgrind.waitFor()).as(printed).isZero();
    return printed.strip();
  }

  /** Scalars and TornadoVM's own parameters are unused, since it compiles their values in. */
  private String argument(String name, HopeScheme scheme) {
    return switch (name) {
      case "request" -> request(scheme);
      case "multipliers", "fields" -> doubles(POINTS * 2 * scheme.grid().size(), "fill=0.01");
      case "answers" -> doubles(answersLength(scheme), "fill=0");
      case "_local_region" -> "<size=8>";
      default -> name.startsWith("_") ? "<size=8 fill=0 uchar>" : "<size=4 int> 0";
    };
  }

  private int answersLength(HopeScheme scheme) {
    return POINTS * (int) RecordingDevice.requestFor(scheme, batch)[SeriesLayout.ANSWER_LENGTH];
  }

  private String request(HopeScheme scheme) {
    double[] request = RecordingDevice.requestFor(scheme, batch);
    return doubles(request.length, "")
        + " 0".repeat(HEADER)
        + Arrays.stream(request).mapToObj(value -> " " + value).collect(Collectors.joining());
  }

  private static String doubles(int count, String filling) {
    return "<size=%d double %s>".formatted(Double.BYTES * (HEADER + count), filling);
  }

  private static HopeScheme schemeOf(int modes) {
    return HopeScheme.of(UNEVEN, by(Method.HOPE).withModes(modes).withOrder(2));
  }

  private static Batch batch() {
    Structure structure =
        Structure.periodic(
            Length.micrometres(40),
            Medium.halfSpace(3),
            graphene(UNEVEN),
            film(3.9, 0.1, 0.3),
            Medium.halfSpace(4));
    return Batch.of(Stack.of(lit(structure, Polarization.TM, 20)), new OrderRange(-2, 1), 10, 11);
  }
}
