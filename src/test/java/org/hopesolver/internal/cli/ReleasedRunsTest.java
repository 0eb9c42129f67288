package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.internal.cli.ReleasedFiles.SWEEP;
import static org.hopesolver.internal.cli.ReleasedFiles.assertAgrees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 0.1.0 stored still merges, plots and resumes, far from where it was written. */
class ReleasedRunsTest {
  private static final String RELEASE = "0.1.0";
  private static final String TODAY = Main.Version.number();

  /** With the overrides of the script that recorded the files. */
  private static final String RUN =
      "run @case.toml --backend scalar --tolerance 1e-5 --set light.frequency.points=15"
          + " --set light.polarization=[TM,TE] --set oxide.thickness=90nm"
          + " --set layer[2].damping=5meV --set layer.depth=0.3 --set layer.1.index=1.1 ";

  private static final String RESUME =
      RUN + "--resume --shard 1/3 -o @stopped.csv --orders @stopped-orders.csv ";
  private static final String RECALL = RUN + "--resume -o @whole.csv --orders @whole-orders.csv ";
  private static final String MERGE = "merge -o @out.csv ";
  private static final String PLOT = "--plot @out.svg --case @case.toml ";
  private static final String CHECKPOINT = "stopped.1-of-3.csv.checkpoint";

  private Workspace workspace;

  @BeforeEach
  void copyFiles(@TempDir Path folder) throws IOException {
    workspace = ReleasedFiles.copy(SWEEP, folder);
  }

  @Test
  void rowsThatAreKnownToBeWrongOpenWithAWarning(@TempDir Path folder) throws IOException {
    String warning = "wrong at every period but the first";
    Workspace old = ReleasedFiles.copy(SWEEP.resolveSibling("width"), folder);
    assertThat(old.hope("merge @out.0-of-2.csv @out.1-of-2.csv -o @whole.csv").expect(0).err())
        .contains(warning);
    assertThat(old.hope("run @case.toml -o @out.csv --shard 1/2 --resume").expect(0).err())
        .contains(warning);
    old.hope("run @case.toml -o @new.csv").expect(0);
    assertThat(old.hope("run @case.toml -o @new.csv --resume").expect(0).err())
        .doesNotContain(warning);
    String others = "merge @out.0-of-3.csv @out.1-of-3.csv @out.2-of-3.csv -o @merged.csv";
    assertThat(workspace.hope(others).expect(0).err()).doesNotContain(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "out.csv,whole.csv",
    "out.npy,whole.npy",
    "orders.csv,whole-orders.csv",
    "orders.npy,whole-orders.npy"
  })
  void shardsMergeIntoTheReleasesWholeRun(String name, String whole) throws IOException {
    workspace.hope("merge -o @" + name + parts(name, "201")).expect(0);
    workspace.assertSameBytes(name, whole);
    // The JSON file may gain keys, but loses and changes none.
    assertThat(words(name + ".json")).containsSubsequence(words(whole + ".json"));
    assertVersions(name, RELEASE, RELEASE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void finishedResultsAreDrawnAndLeftAsTheyAre(String format) throws IOException {
    workspace.hope(MERGE + PLOT + parts("out.csv", "012")).expect(0);
    Map<String, String> before = allFiles();
    Outcome recalled = workspace.hope(RECALL.replace("csv", format) + "--plot @whole.svg");
    assertThat(recalled.expect(0).err()).contains("is already whole: 60 points (60 ok)");
    assertThat(allFiles()).containsAllEntriesOf(before);
    workspace.assertSameBytes("whole.svg", "out.svg");
  }

  /** The counts of stored bytes are those in the checkpoints. */
  @ParameterizedTest
  @CsvSource({
    "csv, stopped, out, whole, 1880",
    "csv, stopped-orders, orders, whole-orders, 3873",
    "npy, stopped, out, whole, 2304",
    "npy, stopped-orders, orders, whole-orders, 5040"
  })
  void anInterruptedRunKeepsItsRowsAndMergesWithTheRest(
      String format, String stopped, String shards, String whole, int storedBytes)
      throws IOException {
    String table = stopped + ".1-of-3." + format;
    String stored = rows(table + ".partial").substring(0, storedBytes);
    assertThat(workspace.hope(RESUME.replace("csv", format)).expect(0).err())
        .contains("resuming after 16 points", "the last 4", "from version 0.1.0");
    assertThat(rows(table)).startsWith(stored);
    assertVersions(table, TODAY, RELEASE, TODAY);

    String merged = shards + "." + format;
    workspace.hope("merge -o @" + merged + " @" + table + parts(merged, "20")).expect(0);
    assertAgrees(workspace.file(merged), SWEEP.resolve(whole + "." + format));
    assertVersions(merged, RELEASE, RELEASE, TODAY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void aResumedRunDrawsItsEarlierRowsToo(String format) throws IOException {
    workspace.hope(RESUME.replace("csv", format) + "--plot @resumed.svg").expect(0);
    workspace.hope(RESUME.replace("csv", format) + "--plot @recalled.svg").expect(0);
    workspace.assertSameBytes("resumed.1-of-3.svg", "recalled.1-of-3.svg");
  }

  /** Only the new shard knows where the case file is now, and that is enough to draw. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void oldAndNewShardsMergeAndPlotInAnyOrder(String format) throws IOException {
    String name = "out." + format;
    workspace.hope(RUN + "--shard 1/3 -o @" + name).expect(0);
    String joined =
        rows("out.0-of-3." + format) + rows("out.1-of-3." + format) + rows("out.2-of-3." + format);
    for (String order : List.of("012", "120", "201")) {
      Outcome merged = workspace.hope("merge --plot @out.svg -o @" + name + parts(name, order));
      assertThat(merged.expect(0).err()).contains("versions 0.1.0 and " + TODAY);
      assertThat(rows(name)).isEqualTo(joined);
      assertVersions(name, RELEASE, RELEASE, TODAY);
    }
    assertAgrees(workspace.file(name), SWEEP.resolve("whole." + format));
  }

  @ParameterizedTest
  @CsvSource({
    "case.toml, 0.4 eV, 0.5 eV, layer.2.fermi_level",
    "case.toml, [light], 'allow_gain = true\n[light]', allow_gain",
    "case.toml, 'title = \"A stored sweep\"', '', title",
    "oxide.csv, 3.9, 3.8, SHA-256 of oxide.csv",
    "profile.csv, 0.7, 0.8, SHA-256 of profile.csv"
  })
  void aChangedCaseOrTableIsRefused(String file, String old, String replacement, String named)
      throws IOException {
    edit(file, old, replacement);
    assertRefused(RESUME, named);
    assertRefused(RECALL, named);
    assertRefused(MERGE + PLOT + parts("out.csv", "012"), named);
    workspace.hope(RUN + "--shard 1/3 -o @out.csv").expect(0);
    assertRefused(MERGE + parts("out.csv", "012"), named);
    assertRefused(MERGE + parts("out.csv", "120"), named);
  }

  @Test
  void aValueThatIsSetToWhatItWasIsNoDifference() {
    String same = "--set layer.oxide.thickness=0.09um --set allow_gain=false";
    assertThat(workspace.hope(RECALL + same).expect(0).err()).contains("is already whole");
  }

  @Test
  void aDefaultOfALaterVersionIsNoDifference() throws IOException {
    addAzimuth("0 deg");
    workspace.hope(MERGE + PLOT + parts("out.csv", "012")).expect(0);
    workspace.hope(MERGE + PLOT + parts("out.csv", "120")).expect(0);
    assertThat(workspace.hope(RESUME).expect(0).err()).contains("resuming after 16 points");
  }

  @Test
  void anotherValueOfALaterKeyIsRefused() throws IOException {
    addAzimuth("10 deg");
    assertRefused(MERGE + parts("out.csv", "012"), "light.azimuth is 10 deg");
    assertRefused(MERGE + parts("out.csv", "120"), "not 10 deg");
    assertRefused(RESUME, "not 10 deg");
  }

  @Test
  void aLaterFormatIsRefusedAsSuch() throws IOException {
    for (String file : List.of(CHECKPOINT, "whole.csv.json", "out.1-of-3.csv.json")) {
      edit(file, "\"format_version\" : 1", "\"format_version\" : 99");
    }
    // A later format need not pad its progress to today's size.
    edit(CHECKPOINT, " ".repeat(200), "");
    for (String command : List.of(RESUME, RECALL, MERGE + parts("out.csv", "012"))) {
      assertRefused(command, "format 99, and this program reads up to format 1; use a later");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void rowsUnderOtherColumnsAreNeitherJoinedNorLost(String format) throws IOException {
    edit("stopped-orders.1-of-3." + format + ".partial", "efficiency", "power");
    assertRefused(RESUME.replace("csv", format), "0.1.0 began it with other columns");

    for (String table : List.of("out.1-of-3." + format, "whole." + format)) {
      edit(table, "error", "bound");
      edit(table + ".json", "error", "bound");
    }
    assertRefused("merge -o @out." + format + parts("out." + format, "012"), "other columns");
    assertRefused(RECALL.replace("csv", format) + "--plot @whole.svg", "other columns");
  }

  @Test
  void aMergeOverwritesNoTableOfACaseThatHasMoved() throws IOException {
    assertRefused("merge -o @oxide.csv " + PLOT + parts("out.csv", "012"), "is an input");
  }

  /** Makes the middle shard, finished and not, look as if its version had known this key. */
  private void addAzimuth(String value) throws IOException {
    for (String file : List.of(CHECKPOINT, "out.1-of-3.csv.json")) {
      edit(file, "\"angle\" :", "\"azimuth\" : \"" + value + "\", \"angle\" :");
    }
  }

  private void assertRefused(String command, String message) throws IOException {
    Map<String, String> before = allFiles();
    assertThat(workspace.hope(command).expect(2).err()).contains(message);
    assertThat(allFiles()).isEqualTo(before);
  }

  private void assertVersions(String table, String last, String... all) throws IOException {
    assertThat(bytes(table + ".json"))
        .contains("\"program_version\" : \"" + last + "\"")
        .contains("\"program_versions\" : [ \"" + String.join("\", \"", all) + "\" ]");
  }

  /** Returns the arguments for some shards of a table, with a digit for each. */
  private static String parts(String name, String order) {
    return order.replaceAll(".", " @" + name.replace(".", ".$0-of-3."));
  }

  private void edit(String name, String old, String replacement) throws IOException {
    assertThat(bytes(name)).contains(old);
    Files.writeString(workspace.file(name), bytes(name).replace(old, replacement), ISO_8859_1);
  }

  private Map<String, String> allFiles() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : workspace.files()) {
      files.put(name, bytes(name));
    }
    return files;
  }

  private List<String> words(String name) throws IOException {
    return List.of(bytes(name).split("[\\s,]+", -1));
  }

  /** Returns what follows a table's header, which in both formats ends with the first line feed. */
  private String rows(String name) throws IOException {
    String table = bytes(name);
    return table.substring(table.indexOf('\n') + 1);
  }

  /** Returns a file with a character for each byte. */
  private String bytes(String name) throws IOException {
    return Files.readString(workspace.file(name), ISO_8859_1);
  }
}
