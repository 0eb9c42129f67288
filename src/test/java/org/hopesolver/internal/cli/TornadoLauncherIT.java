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

  /** The SDK, the JDK and ldd are stand-ins that this test makes. */
  @Test
  void graalVmKeepsItsOwnCompilerAndAnOldCppLibraryIsNamed() throws Exception {
    shell
        .run(
"""
mkdir -p sdk/share/java/tornado sdk/lib jdk/bin tools jars
touch sdk/share/java/tornado/tornado-api-5.2.0-jdk25.jar sdk/lib/libtornado-opencl.so jars/hope-0.jar
echo '--upgrade-module-path ${TORNADOVM_HOME}/share/java/graalJars' >sdk/tornado-argfile.template
echo 'JAVA_VERSION="25.0.1"' >jdk/release
echo '#!/bin/sh' >jdk/bin/javac
chmod +x jdk/bin/javac
cp -r jdk graal
echo 'GRAALVM_VERSION="25.0.1"' >>graal/release
printf '#!/bin/sh\\necho "version GLIBCXX_3.4.32 not found"\\n' >tools/ldd
chmod +x tools/ldd
""")
        .expect(0);
    String prepare =
        "TORNADOVM_HOME=sdk "
            + Path.of("kernels/tornado/prepare").toAbsolutePath()
            + " jars cache $PWD/";
    String options = "/bin/java | sed -n 2p | xargs cat";
    assertThat(shell.run(prepare + "jdk" + options).expect(0).out())
        .containsPattern("--upgrade-module-path .*sdk./share/java/graalJars");
    assertThat(shell.run(prepare + "graal" + options).expect(0).out())
        .contains("tornado.recover.bailout")
        .doesNotContain("--upgrade-module-path");
    assertThat(shell.run("PATH=$PWD/tools:$PATH " + prepare + "jdk/bin/java").expect(1).err())
        .contains("GCC 13", "GLIBCXX_3.4.32", "LD_LIBRARY_PATH");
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
