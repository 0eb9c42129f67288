package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs scripts in a folder, with the unpacked archive's {@code hope} on the path. */
final class Shell {
  private static final Path ARCHIVE = Path.of(System.getProperty("hope.archive"));
  private static final Path SCRATCH = ARCHIVE.resolveSibling("unpacked archive");

  /** The unpacked archive. Its path has a space, as users' paths do. */
  static final Path HOME = SCRATCH.resolve("hope-" + System.getProperty("hope.version"));

  private static boolean unpacked;

  /** A script that is running. */
  record Job(Process process, Path out, Path err) implements AutoCloseable {
    Outcome finish() throws IOException, InterruptedException {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the script ends").isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private final Path folder;

  Shell(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    if (!unpacked) {
      Files.createDirectories(SCRATCH);
      run("rm -rf '%s' && tar -xzf '%s' -C '%s'".formatted(HOME, ARCHIVE, SCRATCH)).expect(0);
      unpacked = true;
    }
  }

  Job start(String script) throws IOException {
    Path out = Files.createTempFile(SCRATCH, "out", ".txt");
    Path err = Files.createTempFile(SCRATCH, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", script);
    Map<String, String> environment = builder.environment();
    environment.put("PATH", HOME.resolve("bin") + File.pathSeparator + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Job(builder.start(), out, err);
  }

  Outcome run(String script) throws IOException, InterruptedException {
    try (Job job = start(script)) {
      return job.finish();
    }
  }

  /** Skips the test where a probe for a tool fails, except in CI, which must have the tool. */
  void require(String probe) throws IOException, InterruptedException {
    Outcome outcome = run(probe);
    assumeTrue(outcome.exitCode() == 0 || "true".equals(System.getenv("CI")), probe + " fails");
    outcome.expect(0);
  }
}
