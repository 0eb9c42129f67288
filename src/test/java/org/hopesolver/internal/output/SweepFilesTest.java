package org.hopesolver.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepFilesTest {
  private final Sweep sweep = MadeUpRows.sweep(1500);
  private final Provenance provenance = MadeUpRows.provenance(sweep, Shard.WHOLE, "30 deg");
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;
  @TempDir Path undisturbed;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void aResumedRunEndsWithTheUndisturbedBytes(String format) throws IOException {
    run(names(undisturbed, format), provenance, sweep.size());
    assertThat(run(names(folder, format), provenance, 100)).isEqualTo(StatusCounts.NONE);
    assertThat(folder.resolve("out." + format)).doesNotExist();
    // What a killed run wrote after its last checkpoint.
    Files.writeString(
        folder.resolve("out." + format + ".partial"), "torn row", StandardOpenOption.APPEND);

    assertThat(run(names(folder, format), provenance, 2000).points()).isEqualTo(100);
    assertThat(run(names(folder, format), provenance, sweep.size()))
        .isEqualTo(new StatusCounts(500, 500, 500, 500));
    assertThat(warnings).isEmpty();
    assertSameFiles();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void earlierRowsAreReplayedExactly(String format) throws IOException {
    run(names(folder, format), provenance, 5000);
    ByteArrayOutputStream solved = new ByteArrayOutputStream();
    MadeUpRows.feed(sweep, 0, 5000, csvSink(solved));

    ByteArrayOutputStream replayed = new ByteArrayOutputStream();
    SweepFiles files = new SweepFiles(sweep, List.of(), names(folder, format), provenance);
    files.start(true, warnings::add);
    files.replay(csvSink(replayed));
    files.close();
    assertThat(replayed.toByteArray()).isEqualTo(solved.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void extraColumnsAreReplayedExactly(String format) throws IOException {
    List<ExtraColumn> all = MadeUpRows.waveColumns(sweep);
    SweepFiles interrupted = new SweepFiles(sweep, all, names(folder, format), provenance);
    interrupted.start(false, warnings::add);
    MadeUpRows.feed(sweep, 0, 5000, interrupted.sink());
    interrupted.close();
    // The reader asks for other columns than the table's first.
    List<ExtraColumn> some = List.of(all.get(8), all.get(1), all.get(9));
    ByteArrayOutputStream solved = new ByteArrayOutputStream();
    MadeUpRows.feed(
        sweep,
        0,
        5000,
        new TableStream(sweep, some, Shard.WHOLE, Contents.RESULTS, TableFormat.CSV, solved));

    ByteArrayOutputStream replayed = new ByteArrayOutputStream();
    SweepFiles files = new SweepFiles(sweep, all, names(folder, format), provenance);
    files.start(true, warnings::add);
    files.replay(
        new TableStream(sweep, some, Shard.WHOLE, Contents.RESULTS, TableFormat.CSV, replayed));
    files.close();
    assertThat(replayed.toByteArray()).isEqualTo(solved.toByteArray());
  }

  @Test
  void aBackEndThatJoinedAnInterruptedRunIsStillNamedAtItsEnd() throws IOException {
    SweepFiles files = new SweepFiles(sweep, List.of(), names(folder, "csv"), provenance);
    files.start(false, warnings::add);
    MadeUpRows.feed(sweep, 0, 50, files.sink());
    files.sink().switchTo("opencl", "a GPU");
    MadeUpRows.feed(sweep, 50, 100, files.sink());
    files.close();

    assertThat(run(names(folder, "csv"), provenance, sweep.size()).points()).isEqualTo(100);
    Provenance all = FinishedTable.open(folder.resolve("out.csv")).provenance();
    assertThat(all.backend()).isEqualTo("scalar; opencl");
    assertThat(all.device()).isEqualTo("cpu; a GPU");
  }

  @Test
  void damagedRowsAreSolvedAgain() throws IOException {
    run(names(undisturbed, "csv"), provenance, sweep.size());
    run(names(folder, "csv"), provenance, 100);
    Path partial = folder.resolve("orders.csv.partial");
    Files.writeString(partial, Files.readString(partial).replace("30.0", "31.0"));

    assertThat(run(names(folder, "csv"), provenance, sweep.size())).isEqualTo(StatusCounts.NONE);
    assertThat(warnings).singleElement().asString().contains("damaged");
    assertSameFiles();
  }

  @Test
  void aRefusedResumeLosesNothing() throws IOException {
    Map<Contents, Path> names = names(folder, "csv");
    run(names, provenance, 100);
    Provenance changed = MadeUpRows.provenance(sweep, Shard.WHOLE, "45 deg");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(names, changed, 200))
        .withMessageContaining("light.angle.1 is 45 deg, not 30 deg");
    Map<Contents, Path> withoutOrders = Map.of(Contents.RESULTS, names.get(Contents.RESULTS));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(withoutOrders, provenance, 200))
        .withMessageContaining("out.csv and orders.csv");
    assertThat(run(names, provenance, 200).points()).isEqualTo(100);
  }

  @Test
  void otherHardwareIsWarnedOfAndRecorded() throws IOException {
    Map<Contents, Path> names = names(folder, "csv");
    run(names, new Provenance(provenance.origin(), Shard.WHOLE, "opencl", "gpu"), 100);
    run(names, provenance, sweep.size());
    assertThat(warnings).singleElement().asString().contains("opencl on gpu");
    assertThat(FinishedTable.open(folder.resolve("out.csv")).provenance().device())
        .isEqualTo("cpu; gpu");
  }

  @Test
  void onlyTheVersionsThatWroteRowsAreRecorded() throws IOException {
    Map<Contents, Path> names = names(folder, "csv");
    // Each of the odd ones stops where it started.
    long[] ends = {0, 100, 100, 200, 200, sweep.size()};
    for (int i = 0; i < ends.length; i++) {
      run(names, MadeUpRows.provenance(sweep, Shard.WHOLE, "30 deg", (i + 1) + ".0"), ends[i]);
    }
    assertThat(FinishedTable.open(folder.resolve("out.csv")).provenance().versions())
        .containsExactly("2.0", "4.0", "6.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{}", "{\"format_version\": 1", "[1, "})
  void aDamagedCheckpointIsRefused(String text) throws IOException {
    Files.writeString(folder.resolve("out.csv.checkpoint"), text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(names(folder, "csv"), provenance, 100))
        .withMessageContaining("is damaged");
  }

  @Test
  void anAbandonedRunLeavesNoFile() throws IOException {
    SweepFiles files = new SweepFiles(sweep, List.of(), names(folder, "csv"), provenance);
    files.start(false, warnings::add);
    MadeUpRows.feed(sweep, 0, 100, files.sink());
    files.abandon();
    assertThat(files.close()).isZero();
    assertThat(folder).isEmptyDirectory();
  }

  /** Resumes a run, takes it to a point, and returns what it inherited. */
  private StatusCounts run(Map<Contents, Path> names, Provenance source, long to)
      throws IOException {
    SweepFiles files = new SweepFiles(sweep, List.of(), names, source);
    try {
      StatusCounts inherited = files.start(true, warnings::add);
      MadeUpRows.feed(sweep, inherited.points(), to, files.sink());
      if (to == sweep.size()) {
        files.publish(MadeUpRows.REPORT);
      }
      return inherited;
    } finally {
      files.close();
    }
  }

  private TableStream csvSink(ByteArrayOutputStream out) {
    return new TableStream(sweep, List.of(), Shard.WHOLE, Contents.RESULTS, TableFormat.CSV, out);
  }

  private static Map<Contents, Path> names(Path folder, String format) {
    return Map.of(
        Contents.RESULTS, folder.resolve("out." + format),
        Contents.ORDERS, folder.resolve("orders." + format));
  }

  private void assertSameFiles() {
    String[] names = undisturbed.toFile().list();
    assertThat(folder.toFile().list()).hasSize(4).containsExactlyInAnyOrder(names);
    for (String name : names) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(undisturbed.resolve(name));
    }
  }
}
