package org.hopesolver.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.plot.ImageFormat;
import org.hopesolver.internal.plot.Picture;

/** One part of the results: a Markdown table, and perhaps a plot. */
final class ResultSection {
  private final String name;
  private final List<String> lines = new ArrayList<>();

  ResultSection(String name, String... headings) {
    this.name = name;
    row((Object[]) headings);
    row(Stream.of(headings).map(heading -> "---").toArray());
  }

  /** Returns a method's or a back end's name as the manual writes it. */
  static String code(Enum<?> constant) {
    return "`" + constant.name().toLowerCase(Locale.ROOT) + "`";
  }

  void row(Object... cells) {
    lines.add(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Prints the table, and writes it to NAME.md. */
  void write() throws IOException {
    System.out.println(String.join("\n", lines) + "\n");
    Files.write(Programs.FOLDER.resolve(name + ".md"), lines);
  }

  /** Also writes a plot to NAME.png. */
  void write(Picture plot) throws IOException {
    write();
    Path file = Programs.FOLDER.resolve(name + ".png");
    try (OutputStream out = Files.newOutputStream(file)) {
      plot.write(out, ImageFormat.of(file));
    }
  }
}
