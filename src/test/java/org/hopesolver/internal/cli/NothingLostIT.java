package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed, starved of space or run side by side. */
@Timeout(300)
class NothingLostIT {
  private static final int KILLED = 128 + 9;
  private static final int TERMINATED = 128 + 15;
  private static final Pattern SOME_POINTS = Pattern.compile("\"fixed\" : [1-9]");

  private Workspace workspace;
  private Shell shell;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws Exception {
    workspace = Workspace.in(folder);
    shell = new Shell(folder);
  }

  @Test
  void aRunThatIsKilledAndThenTerminatedResumesToTheSameBytes() throws Exception {
    // A faster machine needs a longer sweep for the signals to arrive in time.
    int frequencies = 20_000;
    while (!interruptTwice(sweep(frequencies) + " --modes 1024 --threads 1" + outputs("out"))) {
      frequencies *= 2;
    }
    String run = sweep(frequencies) + " --modes 1024";
    Outcome changed = shell.run(run + outputs("out") + " --resume --order 8").expect(2);
    assertThat(changed.err()).contains("solver.order is 8, not 16");

    Outcome resumed = shell.run(run + outputs("out") + " --resume").expect(0);
    assertThat(resumed.err())
        .contains("resuming after", "%d points (%<d fixed); the last".formatted(2 * frequencies))
        .doesNotContain("warning");
    assertSameAsUndisturbed(run);
  }

  /** Returns false if the run finished first. */
  private boolean interruptTwice(String run) throws Exception {
    Path earlier = Files.writeString(workspace.file("out.csv"), "an earlier result");
    try (Shell.Job job = shell.start("exec " + run)) {
      while (job.process().isAlive() && !SOME_POINTS.matcher(checkpoint()).find()) {
        Thread.sleep(10);
      }
      job.process().destroyForcibly();
      if (job.finish().exitCode() != KILLED) {
        return false;
      }
    }
    long killedAt = rowBytes();
    try (Shell.Job job = shell.start("exec " + run + " --resume")) {
      while (job.process().isAlive() && rowBytes() <= killedAt) {
        Thread.sleep(10);
      }
      job.process().destroy();
      Outcome outcome = job.finish();
      if (!Files.exists(workspace.file("out.csv.checkpoint"))) {
        return false;
      }
      assertThat(outcome.expect(TERMINATED).err()).contains("saved").doesNotContain("error");
    }
    assertThat(earlier).hasContent("an earlier result");
    return true;
  }

  /** The first geometry is a lone disc, and the second needs minutes on the finest grid. */
  @Test
  void aSignalEndsTheSearchForModesAndLeavesARunToResume() throws Exception {
    String run =
        "exec hope run case.toml -o out.csv --method auto --tolerance 1e-7 --threads 1"
            + " --set period=8um --set 'layer.shape={kind=disc, diameter=[4um, 8.1um]}'"
            + " --set light.frequency.points=2000";
    try (Shell.Job job = shell.start(run)) {
      while (job.process().isAlive() && rowBytes() < 10_000) {
        Thread.sleep(10);
      }
      Thread.sleep(2000);
      job.process().destroy();
      assertThat(job.process().waitFor(10, TimeUnit.SECONDS)).isTrue();
      assertThat(job.finish().expect(TERMINATED).err()).contains("saved").doesNotContain("error");
    }
    try (Shell.Job job = shell.start(run + " --resume")) {
      while (job.process().isAlive() && !Files.readString(job.err()).contains("resuming after")) {
        Thread.sleep(10);
      }
      job.process().destroy();
      job.finish().expect(TERMINATED);
    }
  }

  /** A limit on the size of a file fails a write halfway, as a full disk does, without root. */
  @Test
  void aRunThatRunsOutOfSpaceResumesToTheSameBytes() throws Exception {
    String run = sweep(20_000);
    Outcome full = shell.run("ulimit -f 3000; " + run + outputs("out")).expect(1);
    assertThat(full.err()).contains("cannot write", "--resume").doesNotContain("\tat ");
    assertThat(workspace.files()).doesNotContain("out.csv", "out.npy", "out.svg");

    assertThat(shell.run(run + outputs("out") + " --resume").expect(0).err())
        .contains("resuming after");
    assertSameAsUndisturbed(run);
  }

  @Test
  void aFullStandardOutputIsAFailure() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    assertThat(shell.run(sweep(50) + " >/dev/full").expect(1).err())
        .contains("cannot write to standard output");
  }

  @Test
  void aSecondRunOnOneOutputIsRefused() throws Exception {
    try (Shell.Job first =
        shell.start("exec " + sweep(1_000_000_000) + " --modes 4096 -o out.csv")) {
      while (first.process().isAlive() && checkpoint().isEmpty()) {
        Thread.sleep(10);
      }
      assertThat(shell.run(sweep(50) + " -o out.csv").expect(1).err()).contains("another run");
      assertThat(first.process().isAlive()).isTrue();
      assertThat(checkpoint()).contains("\"sweep_points\" : 2000000000");
      assertThat(workspace.files()).contains("out.csv.partial").doesNotContain("out.csv");
      first.process().destroy();
      first.finish().expect(TERMINATED);
    }
  }

  @Test
  void aClosedPipeEndsAnEndlessRunQuietly() throws Exception {
    Outcome outcome = shell.run(sweep(100_000_000_000L) + " | head -n 2").expect(0);
    assertThat(outcome.out()).hasLineCount(2);
    assertThat(outcome.err()).doesNotContain("hope:", "Exception");
  }

  @Test
  void threeMpiRanksMergeToTheSameBytes() throws Exception {
    shell.require("command -v mpirun");
    // Open MPI's settings for a container: root, and fewer cores than ranks.
    String mpirun =
        "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1"
            + " OMPI_MCA_rmaps_base_oversubscribe=1"
            + " PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe mpirun -n 3 ";
    String run = sweep(1001);
    shell.run(mpirun + run + " -q --shard auto -o out.csv --orders out.npy </dev/null").expect(0);
    shell.run("hope merge -o out.csv --plot out.svg out.*-of-3.csv").expect(0);
    shell.run("hope merge -o out.npy out.*-of-3.npy").expect(0);
    assertSameAsUndisturbed(run);
  }

  private static String sweep(long frequencies) {
    return "hope run case.toml --set light.frequency.points=" + frequencies;
  }

  private static String outputs(String stem) {
    return " -o %1$s.csv --orders %1$s.npy --plot %1$s.svg".formatted(stem);
  }

  private void assertSameAsUndisturbed(String run) throws Exception {
    shell.run(run + " -q" + outputs("undisturbed")).expect(0);
    for (String suffix : new String[] {".csv", ".csv.json", ".npy", ".npy.json", ".svg"}) {
      workspace.assertSameBytes("out" + suffix, "undisturbed" + suffix);
    }
    assertThat(workspace.files()).noneMatch(name -> name.matches(".*\\.(partial|checkpoint)"));
  }

  private long rowBytes() {
    return workspace.file("out.csv.partial").toFile().length();
  }

  private String checkpoint() {
    try {
      return Files.readString(workspace.file("out.csv.checkpoint"));
    } catch (IOException absent) {
      return "";
    }
  }
}
