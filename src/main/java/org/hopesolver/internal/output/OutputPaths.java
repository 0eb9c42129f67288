package org.hopesolver.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Where outputs and their companion files go, and whether they may go there. */
public final class OutputPaths {
  private static final int MAX_LINKS = 40;

  private OutputPaths() {}

  /** Returns whether a path is a pipe or a device, which is written to and never replaced. */
  public static boolean isStream(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    // These lead to whatever the shell opened, which may be a regular file.
    return absolute.startsWith("/dev/fd")
        || absolute.startsWith("/dev/stdout")
        || absolute.startsWith("/dev/stderr")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /**
   * Checks, before any work is done, that each output can be written and overwrites neither an
   * input nor another output.
   *
   * @throws IllegalArgumentException if the names are at fault
   * @throws IOException if a folder is not writable
   */
  public static void check(Collection<Path> outputs, Collection<Path> inputs) throws IOException {
    List<Path> taken = new ArrayList<>();
    for (Path output : outputs) {
      if (isStream(output)) {
        continue;
      }
      checkFolder(output);
      List<Path> files = List.of(output, partial(output), manifest(output), checkpoint(output));
      for (Path file : files) {
        if (Files.isDirectory(file)) {
          throw new IllegalArgumentException(file + " is a folder; name a file to write");
        }
        checkDiffers(file, inputs, "is an input of this run");
        checkDiffers(file, taken, "is named for two outputs");
      }
      taken.addAll(files);
    }
  }

  private static void checkFolder(Path output) throws IOException {
    Path folder = followLinks(output).toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "cannot write " + output + ": there is no folder " + folder + "; create it first");
    }
    if (!Files.isWritable(folder) || (Files.exists(output) && !Files.isWritable(output))) {
      throw new IOException("cannot write " + output + ": Permission denied");
    }
  }

  private static void checkDiffers(Path file, Collection<Path> others, String fault)
      throws IOException {
    for (Path other : others) {
      boolean same =
          (Files.exists(file) && Files.exists(other))
              ? Files.isSameFile(file, other)
              : canonical(file).equals(canonical(other));
      if (same) {
        throw new IllegalArgumentException(file + " " + fault + "; choose another name");
      }
    }
  }

  private static Path canonical(Path file) throws IOException {
    Path target = followLinks(file).toAbsolutePath();
    Path folder = target.resolveSibling("");
    return Files.exists(folder) ? folder.toRealPath().resolve(target.getFileName()) : target;
  }

  /** Returns the file that a name leads to, which need not exist yet. */
  static Path followLinks(Path name) throws IOException {
    Path file = name;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new IOException(name + ": too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** Returns where an output grows: on its own file system, so that it can be renamed. */
  static Path partial(Path output) throws IOException {
    return withSuffix(followLinks(output), ".partial");
  }

  /** Returns the record of how far an unfinished output has come. */
  static Path checkpoint(Path output) throws IOException {
    return withSuffix(followLinks(output), ".checkpoint");
  }

  /** Returns the JSON file that describes a finished output. */
  static Path manifest(Path output) {
    return withSuffix(output, ".json");
  }

  private static Path withSuffix(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }
}
