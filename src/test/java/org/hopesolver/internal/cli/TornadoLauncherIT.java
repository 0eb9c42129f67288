package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What bin/hope says about TornadoVM where there is no SDK. */
class TornadoLauncherIT {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--backend tornado", "--backend=Tornado", "--backend auto --backend tornado"})
  void askingForItSaysHowToGetIt(String options) throws Exception {
    Outcome outcome = shell.run("unset TORNADOVM_HOME; hope run case.toml " + options).expect(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("TORNADOVM_HOME is not set", "tornadovm.org");
  }

  @Test
  void anSdkForAnotherJdkIsNamed() throws Exception {
    String files = "tornado-argfile.template share/java/tornado/tornado-api-5.2.0-jdk21.jar";
    shell.run("mkdir -p share/java/tornado && touch " + files).expect(0);
    assertThat(shell.run("TORNADOVM_HOME=. hope run case.toml --backend tornado").expect(1).err())
        .contains("for JDK 25", "jdk21");
  }

  @Test
  void aWrongFolderTroublesOnlyTheListOfDevices() throws Exception {
    Outcome devices = shell.run("TORNADOVM_HOME=$PWD hope devices").expect(0);
    assertThat(devices.out()).contains("scalar").containsPattern("tornado +- +no");
    assertThat(devices.err()).contains("found no SDK");
    assertThat(shell.run("TORNADOVM_HOME=$PWD hope --version").expect(0).err())
        .doesNotContainIgnoringCase("tornado");
  }
}
