package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked archive on a real SDK, which is reached by a path with a space in it. */
class TornadoSdkIT {
  private static final String SETTINGS =
      "export XDG_CACHE_HOME=\"$PWD/my cache\" TORNADOVM_HOME=\"$PWD/my sdk\"; ";
  private static final String RUN = "hope run case.toml --method hope --backend tornado";

  private static Workspace workspace;
  private static Shell shell;

  @BeforeAll
  static void writeCase(@TempDir Path folder) throws Exception {
    workspace = Workspace.in(folder);
    shell = new Shell(folder);
    shell.run("mkdir 'my sdk' && ln -s \"$TORNADOVM_HOME\"/* 'my sdk'").expect(0);
    // The SDK's own options would take this for a module.
    Files.writeString(workspace.file("stray.jar"), "not a jar");
  }

  @Test
  void itRunsAndCompilesOnce() throws Exception {
    Outcome first = shell.run(SETTINGS + RUN).expect(0);
    assertThat(first.out()).startsWith("period_um,").hasLineCount(101);
    assertThat(first.err()).contains("on tornado");
    Outcome second = shell.run(SETTINGS + RUN + " -o /dev/stdout").expect(0);
    assertThat(second.out()).isEqualTo(first.out());
    assertThat(second.err()).doesNotContain("compiling");
  }

  @Test
  void devicesListsIt() throws Exception {
    assertThat(shell.run(SETTINGS + "hope -q devices").expect(0).out())
        .containsPattern("tornado +\\d+ +yes");
  }

  @Test
  void withoutADriverStandardOutputStaysEmpty() throws Exception {
    Outcome outcome = shell.run(SETTINGS + "mkdir none; OCL_ICD_VENDORS=none " + RUN).expect(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("OpenCL driver").doesNotContain("\tat ");
  }

  @Test
  void aDeviceThatFailsEndsTheRun() throws Exception {
    String starved = "HOPE_JAVA_OPTS=-Dtornado.device.memory=1MB ";
    Outcome outcome = shell.run(SETTINGS + starved + RUN + " -o lost.csv").expect(1);
    assertThat(outcome.err()).contains("TornadoVM failed on").doesNotContain("\tat ");
    assertThat(workspace.file("lost.csv")).doesNotExist();
  }
}
