package org.hopesolver.internal.backend.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One build of a kernel. Sizes are arguments and not constants, so there are two for each method.
 *
 * @param kernel the name of its file, and of the kernel where the file has only one
 * @param globalWorkspace whether its teams work in global memory, and not in local
 */
record Program(String kernel, boolean globalWorkspace) {
  private static final Pattern INCLUDE = Pattern.compile("#include \"(.+)\"");

  /** Returns the compiler's options. Warnings are off, since some drivers print them. */
  String options() {
    return "-cl-std=CL1.2 -w" + (globalWorkspace ? " -DGLOBAL_WORKSPACE" : "");
  }

  /** Returns the source with its includes filled in, since a driver cannot read them in a jar. */
  String source() {
    return expand(kernel + ".cl");
  }

  /** The line marks make a build log name the right file and line. */
  private static String expand(String file) {
    StringBuilder source = new StringBuilder(lineMark(1, file));
    int number = 0;
    for (String line : read(file).lines().toList()) {
      number++;
      Matcher include = INCLUDE.matcher(line);
      source.append(
          include.matches() ? expand(include.group(1)) + lineMark(number + 1, file) : line + "\n");
    }
    return source.toString();
  }

  private static String lineMark(int number, String file) {
    return "#line " + number + " \"" + file + "\"\n";
  }

  /** A driver may choke on anything but ASCII, which only the comments go beyond. */
  private static String read(String file) {
    try (InputStream stream =
        Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replaceAll("//.*", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
