package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
  private static final String RUN = "run @case.toml --backend scalar -q ";
  private static final String PARTS = " @out.2-of-3.csv @out.0-of-3.csv @out.1-of-3.csv";

  private Workspace workspace;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  @Test
  void shardsGiveTheResultsOrdersAndPlotOfOneRun() throws IOException {
    workspace.hope(RUN + "--order 8 -o @one.csv --orders @one.npy --plot @one.svg").expect(0);
    runShards("--order 8 --orders @out.npy");

    Outcome merged = workspace.hope("merge -o @out.csv --plot @out.svg" + PARTS).expect(0);
    workspace.hope("merge -o @out.npy" + PARTS.replace("csv", "npy")).expect(0);
    assertThat(merged.err()).contains("100 points (100 fixed) from scalar");
    for (String suffix : new String[] {".csv", ".csv.json", ".npy", ".npy.json", ".svg"}) {
      workspace.assertSameBytes("out" + suffix, "one" + suffix);
    }
  }

  @Test
  void thereMayBeMoreShardsThanPoints() throws IOException {
    String onePoint = "--set period=8um --set light.frequency=2THz";
    workspace.hope(RUN + "-o @one.csv " + onePoint).expect(0);
    runShards(onePoint);
    workspace.hope("merge -o @out.csv" + PARTS).expect(0);
    workspace.assertSameBytes("out.csv", "one.csv");
  }

  @Test
  void aPlotNeedsTheCaseAsItWas() throws IOException {
    runShards("");
    Files.move(workspace.file("case.toml"), workspace.file("moved.toml"));
    String merge = "merge -o @out.csv --plot @out.svg" + PARTS;
    assertThat(workspace.hope(merge).expect(2).err()).contains("--case");
    Files.writeString(workspace.file("case.toml"), Workspace.CASE.replace("0.4 eV", "0.5 eV"));
    assertThat(workspace.hope(merge).expect(2).err()).contains("fermi_level");
    assertThat(workspace.file("out.csv")).doesNotExist();
    workspace.hope(merge + " --case @moved.toml").expect(0);
  }

  @Test
  void aPartIsNeverOverwrittenNorItsFormatChanged() {
    runShards("");
    assertThat(workspace.hope("merge -o @out.0-of-3.csv" + PARTS).expect(2).err())
        .contains("is an input");
    assertThat(workspace.hope("merge -o @out.npy" + PARTS).expect(2).err())
        .contains("must be a .csv");
  }

  private void runShards(String options) {
    for (int rank = 0; rank < 3; rank++) {
      Map<String, String> environment = Map.of("PMI_RANK", "" + rank, "PMI_SIZE", "3");
      workspace.hope(RUN + "--shard auto -o @out.csv " + options, environment).expect(0);
    }
  }
}
