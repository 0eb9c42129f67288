package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hopesolver.internal.output.Contents;
import org.hopesolver.internal.output.Provenance;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.internal.output.SweepFiles;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.internal.output.TableStream;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ColumnGroup;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --with}, and its columns in pictures and peaks, on cases that take the fast path. */
class ExtraColumnsTest {
  private static final String SURFACE =
      """
      light = { frequency = "3 THz", angle = "50 deg", polarization = ["TM", "TE"] }
      layer = [{ index = 1 }, { index = 1.5 }]
      """;

  private Workspace space;

  @BeforeEach
  void writeCases(@TempDir Path folder) throws IOException {
    space = Workspace.in(folder);
    Files.writeString(space.file("surface.toml"), SURFACE);
  }

  @Test
  void amplitudesAreFresnels() {
    List<CsvRow> rows = space.hope("run @surface.toml --with rotation,amplitudes").rows();
    // For tangential fields r = (Y₁ - Y₂)/(Y₁ + Y₂) and t = 1 + r, with Y = n/cos θ or n cos θ.
    double above = Math.cos(Math.toRadians(50));
    double below = Math.sqrt(1 - (1 - above * above) / 2.25);
    double tm = (1 / above - 1.5 / below) / (1 / above + 1.5 / below);
    double te = (above - 1.5 * below) / (above + 1.5 * below);
    assertThat(extras(rows.get(0)))
        .containsExactly(new double[] {tm, 0, 0, 0, 1 + tm, 0, 0, 0, 0, 0, 0, 0}, within(1e-14));
    assertThat(extras(rows.get(1)))
        .containsExactly(new double[] {0, 0, te, 0, 0, 0, 1 + te, 0, 0, 0, 0, 0}, within(1e-14));
  }

  @Test
  void totalReflectionTransmitsNoAmplitudeAndNoRotation() {
    CsvRow row =
        space
            .hope("run @surface.toml --with amplitudes,rotation --set layer.1.index=3")
            .rows()
            .get(0);
    assertThat(Math.hypot(row.number("r_tm_re"), row.number("r_tm_im")))
        .isCloseTo(1, within(1e-14));
    assertThat(
            Stream.of("t_tm_re", "t_tm_im", "kerr_deg", "faraday_deg", "faraday_ellipticity_deg")
                .map(row::text))
        .containsExactly("0.0", "0.0", "0.0", "", "");
  }

  @Test
  void theOtherColumnsKeepTheirBytes() {
    List<String> plain = space.hope("run @case.toml").expect(0).out().lines().toList();
    assertThat(space.hope("run @case.toml --with rotation").expect(0).out().lines())
        .zipSatisfy(plain, (longer, line) -> assertThat(longer).startsWith(line + ","));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 deg", "40 deg"})
  void theColumnsAllocateNothingForAPointOnEitherPath(String azimuth) throws IOException {
    List<String> changes =
        List.of(
            "period=8 um",
            "light.frequency.points=4096",
            "light.angle=20 deg",
            "light.azimuth=" + azimuth);
    CaseFile input = CaseFile.read(Path.of("examples/ribbons.toml"), changes);
    Sweep sweep = input.sweep();
    TableStream table =
        new TableStream(
            sweep,
            new ColumnCatalog(sweep, List.of())
                .of(List.of(ColumnGroup.AMPLITUDES, ColumnGroup.ROTATION)),
            Shard.WHOLE,
            Contents.RESULTS,
            TableFormat.CSV,
            OutputStream.nullOutputStream());
    RowSink.Stage stage = table.newStage();
    long[] bytes = new long[1];
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Hardware thisThread = Hardware.defaults().withBackend(BackendChoice.SCALAR).withThreads(1);
    try (SweepRunner runner = SweepRunner.open(input.settings(), thisThread)) {
      runner.visit(
          sweep,
          0,
          sweep.size(),
          true,
          rows -> {
            // The first time lets the buffer grow.
            stage.prepare(rows);
            long before = thread.getCurrentThreadAllocatedBytes();
            stage.prepare(rows);
            bytes[0] += thread.getCurrentThreadAllocatedBytes() - before;
          });
    }
    // No object is smaller than 16 bytes.
    assertThat(bytes[0] / sweep.size()).isLessThan(16);
  }

  @Test
  void theCaseFileCanAskAndTheOptionWins() throws IOException {
    Files.writeString(space.file("asks.toml"), SURFACE + "[output]\nwith = ['rotation']\n");
    assertThat(space.hope("run @asks.toml").expect(0).out()).contains("status,kerr_deg");
    assertThat(space.hope("run @asks.toml --with amplitudes").expect(0).out())
        .contains("status,r_tm_re")
        .doesNotContain("kerr");
    assertThat(space.hope("run @asks.toml --with=").expect(0).out()).contains("status\n");
  }

  @Test
  void anUnknownWordIsRefusedWithTheKnownOnes() {
    assertThat(space.hope("run @case.toml --with amplitudes,rotaton -o @out.csv").expect(2).err())
        .contains("rotaton", "rotation");
    assertThat(space.files()).containsExactlyInAnyOrder("case.toml", "surface.toml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void shardsMergeAndDrawAsOneRunDoes(String format) throws IOException {
    String draw = " --quantities r_tm_im,A,kerr_deg --plot @";
    space
        .hope("run @case.toml --with amplitudes,rotation -o @all." + format + draw + "all.svg")
        .expect(0);
    space
        .hope("run @case.toml --with amplitudes,rotation --shard 0/2 -o @part." + format)
        .expect(0);
    space
        .hope("run @case.toml --with rotation,amplitudes --shard 1/2 -o @part." + format)
        .expect(0);
    space
        .hope(
            "merge @part.0-of-2.%1$s @part.1-of-2.%1$s -o @merged.%1$s".formatted(format)
                + draw
                + "merged.svg")
        .expect(0);
    space.assertSameBytes("merged." + format, "all." + format);
    space.assertSameBytes("merged.svg", "all.svg");
    assertThat(space.file("merged." + format + ".json"))
        .content(UTF_8)
        .contains("\"faraday_ellipticity_deg\"");
  }

  @Test
  void runsWithOtherWordsAreNeverMixed() {
    space.hope("run @case.toml --with rotation --shard 0/2 -o @part.csv").expect(0);
    space.hope("run @case.toml --shard 1/2 -o @part.csv").expect(0);
    assertThat(space.hope("merge @part.0-of-2.csv @part.1-of-2.csv -o @merged.csv").expect(2).err())
        .contains("output.with is unset, not [rotation]");
    assertThat(
            space
                .hope("run @case.toml --with rotation --shard 1/2 -o @part.csv --resume")
                .expect(2)
                .err())
        .contains("output.with is [rotation], not unset");
    assertThat(space.file("merged.csv")).doesNotExist();
  }

  @Test
  void aPictureNeedsNoColumnInTheTableEvenAfterResuming() throws IOException {
    String run = "run @case.toml -o @out.csv --resume --quantities t_tm_re --plot @";
    space.hope(run + "first.svg").expect(0);
    assertThat(space.hope(run + "again.svg").expect(0).err())
        .contains("solving 100 points again", "--with amplitudes");
    space.assertSameBytes("again.svg", "first.svg");
    assertThat(space.file("first.svg")).content(UTF_8).contains("Re t (TM)");
    assertThat(space.file("out.csv")).content(UTF_8).doesNotContain("t_tm_re");
  }

  @Test
  void anInterruptedRunResumesOnlyWithItsWordsAndDrawsEveryPoint() throws IOException {
    String run = "run @case.toml --backend scalar --with rotation --quantities t_tm_re -o @";
    space.hope(run + "whole.csv --plot @whole.svg").expect(0);
    interruptAfter(30, space.file("out.csv"));

    assertThat(space.hope("run @case.toml --with amplitudes -o @out.csv --resume").expect(2).err())
        .contains("output.with.1 is amplitudes, not rotation");
    assertThat(space.hope(run + "out.csv --plot @out.svg --resume").expect(0).err())
        .contains("resuming after 30 points", "solving 30 points again");
    space.assertSameBytes("out.csv", "whole.csv");
    space.assertSameBytes("out.svg", "whole.svg");
  }

  /** Leaves the files of a run with the rotation that stopped after some points. */
  private void interruptAfter(long points, Path table) throws IOException {
    CaseFile input = CaseFile.read(space.file("case.toml"), List.of("output.with=rotation"));
    Hardware scalar = Hardware.defaults().withBackend(BackendChoice.SCALAR);
    try (SweepRunner runner = SweepRunner.open(input.settings(), scalar)) {
      Provenance source =
          new Provenance(input.origin(), Shard.WHOLE, runner.backend(), runner.device());
      SweepFiles files =
          new SweepFiles(input.sweep(), input.extras(), Map.of(Contents.RESULTS, table), source);
      files.start(false, warning -> {});
      runner.run(input.sweep(), 0, points, files.sink());
      files.close();
    }
  }

  @Test
  void mergeAndCompareRefuseToDrawWhatTheyLack() {
    space.hope("run @case.toml --with amplitudes --shard 0/1 -o @part.csv").expect(0);
    assertThat(
            space
                .hope("merge @part.0-of-1.csv -o @merged.csv --plot @p.svg --quantities kerr_deg")
                .expect(2)
                .err())
        .contains("kerr_deg", "--with rotation");
    assertThat(space.file("merged.csv")).doesNotExist();
    assertThat(
            space
                .hope("compare @case.toml --seconds 0 --plot @p.svg --quantities kerr_deg")
                .expect(2)
                .err())
        .contains("R, T and A alone");
  }

  @Test
  void onlyQuantitiesOfOneUnitShareAnAxis() {
    String draw = "run @case.toml --set period=4um --plot @out.svg --quantities ";
    space.hope(draw + "r_tm_re,r_tm_im").expect(0);
    assertThat(space.file("out.svg")).content(UTF_8).contains(">Amplitude<", "Im r (TM)");
    space.hope(draw + "R,kerr_deg").expect(0);
    assertThat(space.file("out.svg"))
        .content(UTF_8)
        .contains("Reflectance R", "Kerr rotation (°)")
        .doesNotContain("Fraction", "Angle (°)");
  }

  @Test
  void peaksFindsANegativeDipInAnAmplitude() throws IOException {
    Files.writeString(
        space.file("slab.toml"),
        """
        light.frequency = { from = "0.2 THz", to = "1.9 THz", points = 20 }
        layer = [{ index = 1 }, { index = 2, thickness = "37.5 um" }, { index = 1 }]
        """);
    CsvRow dip = space.hope("peaks @slab.toml --quantity r_tm_re --dips").rows().get(0);
    // Airy's formula: a quarter-wave slab reflects (1 - n²)/(1 + n²), at f = c/(4nh).
    assertThat(dip.number("frequency_THz")).isCloseTo(299.792458 / 300, within(1e-5));
    assertThat(dip.number("height")).isCloseTo(-0.6, within(1e-9));
  }

  /** Returns the numbers after the status, in the table's order. */
  private static double[] extras(CsvRow row) {
    return row.cells().getHeader().stream()
        .dropWhile(name -> !name.equals("status"))
        .skip(1)
        .mapToDouble(row::number)
        .toArray();
  }
}
