package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bin/hope, in the unpacked archive and in a checkout. */
class LauncherIT {
  private static final String VERSION = "hope " + System.getProperty("hope.version") + "\n";

  private Workspace workspace;
  private Shell shell;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws Exception {
    workspace = Workspace.in(folder);
    shell = new Shell(folder);
  }

  @Test
  void theArchiveRunsThroughLinksOnTheVectorPath() throws Exception {
    Files.createSymbolicLink(workspace.file("absolute"), Shell.HOME.resolve("bin/hope"));
    Files.createSymbolicLink(workspace.file("relative"), Path.of("absolute"));
    Outcome outcome = shell.run("./relative run case.toml --plot a.png").expect(0);
    assertThat(outcome.out()).startsWith("period_um,").hasLineCount(101);
    assertThat(outcome.err()).contains("on vector");
    assertThat(workspace.file("a.png")).isNotEmptyFile();
    assertThat(Shell.HOME.resolve("docs/commands.md")).exists();
    assertThat(Shell.HOME.resolve("lib")).isDirectoryNotContaining("glob:**junit*");
  }

  @Test
  void neitherLocaleNorJvmOptionsReachTheData() throws Exception {
    String run = "hope run case.toml -q --set \"period=8 $(printf '\\302\\265')m\"";
    String options = "-Duser.language=de -XX:+UseG1GC -XX:+PrintCommandLineFlags";
    Outcome odd = shell.run("LC_ALL=C HOPE_JAVA_OPTS='" + options + "' " + run).expect(0);
    assertThat(odd.out()).isEqualTo(shell.run(run).expect(0).out());
    assertThat(odd.err()).contains("UseG1GC");
  }

  @Test
  void aPlainRunLoadsNoPlotJsonOrProgressBar() throws Exception {
    shell.run("HOPE_JAVA_OPTS=-Xlog:class+load:classes.log hope run case.toml").expect(0);
    assertThat(Files.readAllLines(workspace.file("classes.log")))
        .filteredOn(line -> line.matches(".*] (java.awt|com.fasterxml|me.tongfei|.*RunCommand ).*"))
        .singleElement()
        .asString()
        .contains("RunCommand");
  }

  @Test
  void anOldOrMissingJavaIsNamed() throws Exception {
    assertThat(shell.run("JAVA_HOME=$PWD hope --version").expect(1).err()).contains("JAVA_HOME");
    writeScript("bin/java", "exit 0");
    Files.writeString(workspace.file("release"), "JAVA_VERSION=\"11.0.2\"\n");
    assertThat(shell.run("JAVA_HOME=$PWD hope --version").expect(1).err()).contains("11.0.2", "17");
  }

  @Test
  void aCheckoutIsBuiltOnceForEachChange() throws Exception {
    String hope = makeCheckout();
    Outcome together = shell.run(hope + " & " + hope + " & " + hope + "; wait").expect(0);
    assertThat(together.out()).isEqualTo(VERSION.repeat(3));
    int builds = Files.readAllLines(workspace.file("builds.log")).size();
    if (shell.run("command -v flock").exitCode() == 0) {
      assertThat(builds).isOne();
    }
    shell.run("touch src/main/A.java && " + hope).expect(0);
    assertThat(Files.readAllLines(workspace.file("builds.log"))).hasSize(builds);
    shell.run("rm src/main/A.java && " + hope).expect(0);
    assertThat(Files.readAllLines(workspace.file("builds.log"))).hasSize(builds + 1);
  }

  @Test
  void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
    String hope = makeCheckout();
    writeScript("tools/mvn", "echo 'A.java: error'; exit 1");
    Outcome outcome = shell.run(hope).expect(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("A.java: error", "the build failed");
  }

  /** Makes a checkout whose Maven copies the archive's jars, and returns a command to run in it. */
  private String makeCheckout() throws Exception {
    shell.run(
        "mkdir -p bin src/main; cp \"$(command -v hope)\" bin; touch pom.xml src/main/A.java");
    writeScript(
        "tools/mvn",
        """
        echo noise | tee -a builds.log
        for word; do case $word in -Dhope.build.directory=*) into=${word#*=} ;; esac; done
        cp -R '%s/lib' "$into" && mv "$into"/lib/hope-*.jar "$into"
        """
            .formatted(Shell.HOME));
    return "PATH=$PWD/tools:$PATH bin/hope --version";
  }

  private void writeScript(String name, String text) throws IOException {
    Path script = workspace.file(name);
    Files.createDirectories(script.getParent());
    Files.writeString(script, "#!/bin/sh\n" + text + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }
}
