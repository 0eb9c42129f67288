package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java in the README and the manual compiles and runs, and their links lead somewhere. */
class DocumentationTest {
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  @TempDir private Path folder;

  @Test
  void theReadmeGivesThePapersPeak() throws Exception {
    double peak =
        run("README.md", "java.util.Arrays.stream(spectrum.absorbance()).max().orElseThrow()");
    // By the independent NumPy implementation of cases/README.md. The grid misses the top a little.
    assertThat(peak).isCloseTo(0.34740, within(5e-5));
  }

  @Test
  void theJavaPageGivesThePapersStepRibbons() throws Exception {
    // The same source, for d = 8 µm at 3 THz.
    assertThat(run("docs/java.md", "absorbance")).isCloseTo(0.35097143, within(2e-8));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), manual.filter(Files::isRegularFile))
          .toList();
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  /** Runs a page's blocks as one method, and returns an expression's value after them. */
  private double run(String page, String result) throws Exception {
    String blocks =
        JAVA.matcher(Files.readString(Path.of(page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Path source = folder.resolve("Page.java");
    Files.writeString(
        source,
        """
        import org.hopesolver.*;
        import org.hopesolver.model.*;
        public class Page implements java.util.function.DoubleSupplier {
          public double getAsDouble() { %s return %s; }
        }
        """
            .formatted(blocks, result));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-encoding", "UTF-8", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return ((DoubleSupplier) loader.loadClass("Page").getConstructor().newInstance())
          .getAsDouble();
    }
  }
}
