package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

/**
 * The Java in the README and the manual compiles and runs. Their links lead somewhere, and so do
 * the source's pointers to the mathematics.
 */
class DocumentationTest {
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  /** The end of a line, with the mark that continues a comment on the next. */
  private static final Pattern WRAP = Pattern.compile("\\R\\h*(?:\\*|//|!|#)?\\h*");

  /** One quoted heading or a list of them, as in "The stack" in docs/mathematics.md. */
  private static final Pattern POINTER =
      Pattern.compile("(?:\"[^\"]+\"(?:,? and |,? or |, ))*\"[^\"]+\" in docs/mathematics\\.md");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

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

  @Test
  void theSourceQuotesHeadingsThatTheMathematicsHas() throws IOException {
    List<String> headings = headingsOf(Path.of("docs/mathematics.md"));
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    List<String> found = new ArrayList<>();
    for (Path source : sources) {
      for (String quoted : headingsQuotedIn(source)) {
        assertThat(headings).as("the heading that %s quotes", source).contains(quoted);
        found.add(quoted);
      }
    }
    assertThat(found).contains("The stack", "Galerkin's method", "The grid methods");
  }

  private static List<String> headingsQuotedIn(Path source) throws IOException {
    // Unlike readString, this also takes the files that are not text.
    String text = new String(Files.readAllBytes(source), StandardCharsets.UTF_8);
    return POINTER
        .matcher(WRAP.matcher(text).replaceAll(" "))
        .results()
        .flatMap(pointer -> QUOTED.matcher(pointer.group()).results())
        .map(quote -> quote.group(1))
        .toList();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), manual.filter(Files::isRegularFile))
          .toList();
    }
  }

  private static List<String> headingsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceFirst("#+", "").strip())
        .toList();
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return headingsOf(page).stream()
        .map(
            title ->
                title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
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
