package org.hopesolver.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theNameAppearsOnlyAtTheEnd() throws IOException {
    Path file = folder.resolve("a.svg");
    AtomicFile.write(
        file,
        out -> {
          out.write('x');
          out.flush();
          assertThat(file).doesNotExist();
        });
    assertThat(file).hasContent("x");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @Test
  void anEarlierFileSurvivesAFailure() throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), "earlier");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(file, failing))
        .withMessageContainingAll("a.svg", "No space left");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @Test
  void aSecondWriterIsRefusedAndDoesNoHarm() throws IOException {
    Path file = folder.resolve("a.svg");
    AtomicFile.write(
        file,
        out -> {
          out.write('1');
          assertThatIOException()
              .isThrownBy(() -> AtomicFile.write(file, second -> second.write('2')))
              .withMessageContaining("another run");
        });
    assertThat(file).hasContent("1");
  }

  @Test
  void aLinkAndThePermissionsAreKept() throws IOException {
    Path target = Files.writeString(folder.resolve("target.svg"), "earlier");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), target.getFileName());
    AtomicFile.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
  }
}
