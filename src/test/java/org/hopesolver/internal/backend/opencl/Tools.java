package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.DeviceStatus;

/** Runs other programs. The OpenCL loader reads its environment once, so some tests need a JVM. */
record Tools(Path folder) {
  /** How a program ended. */
  record Outcome(int exitCode, String out, String err) {
    Outcome expect(int expected) {
      assertThat(exitCode).as(err).isEqualTo(expected);
      return this;
    }
  }

  /** Skips the test and says why where something is missing, except in CI, where it fails. */
  static void require(boolean present, String missing) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(missing).isTrue();
    } else if (!present) {
      System.err.println("Skipping an OpenCL test: " + missing);
    }
    assumeTrue(present, missing);
  }

  static Path requireFile(String path) {
    require(Files.exists(Path.of(path)), path + " is missing");
    return Path.of(path);
  }

  static void requireProgram(String name) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, name))),
        name + " is not on the path");
  }

  /** Returns the index given as {@code -Dhope.opencl.device}, or else the first usable device's. */
  static int chosenDevice() {
    List<DeviceStatus> devices = new OpenClProvider().describe();
    List<Integer> usable =
        devices.stream().filter(DeviceStatus::usable).map(DeviceStatus::index).toList();
    String chosen = System.getProperty("hope.opencl.device", "");
    if (chosen.isEmpty()) {
      require(!usable.isEmpty(), devices.get(0).detail());
    }
    int index = chosen.isEmpty() ? usable.get(0) : Integer.parseInt(chosen);
    assertThat(usable).as("the usable among %s", devices).contains(index);
    return index;
  }

  /** Returns a folder for OCL_ICD_VENDORS that shows these drivers alone. */
  String vendors(String... libraries) throws IOException {
    Path vendors = Files.createTempDirectory(folder, "vendors");
    for (String library : libraries) {
      Files.writeString(Files.createTempFile(vendors, "driver", ".icd"), library + "\n");
    }
    return vendors.toString();
  }

  Outcome java(Map<String, String> environment, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(environment, command.toArray(String[]::new));
  }

  Outcome run(Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error, and the last would add drivers.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "OCL_ICD_FILENAMES")
        .forEach(builder.environment()::remove);
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
