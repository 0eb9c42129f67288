package org.hopesolver.internal.backend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The default build has no TornadoVM, and so cannot run that back end. This pins all that the back
 * end takes from the rest of the code: which classes, their members, and what the arrays mean. For
 * that it runs the back end's own kernels as plain Java.
 */
class TornadoInterfaceTest {
  private static final Path SOURCES = Path.of("kernels", "tornado", "java");
  private static final String SDK = "uk.ac.manchester.tornado";

  /**
   * Stand-ins for the two classes of the SDK that the kernels use, and a device made of those
   * kernels.
   */
  private static final Path STAND_INS = Path.of("src", "test", "tornado");

  @TempDir private Path classes;

  @Test
  void itImportsOnlyTheNarrowInterface() throws IOException {
    assertThat(imported("org.hopesolver.internal"))
        .containsExactlyInAnyOrder(
            "Backend",
            "Cancellation",
            "DeviceProvider",
            "DeviceStatus",
            "Engine",
            "MutableComplex",
            "PlaneWave",
            "SeriesDevice",
            "SeriesEngine",
            "SeriesLayout",
            "Timings");
  }

  /** The compiler goes on past the classes that it cannot find, and checks the rest. */
  @Test
  void theHostsSideCompilesButForTheSdksOwnClasses() throws IOException {
    Pattern missingSdk =
        Pattern.compile(
            "package %s\\S* does not exist|symbol: +(class|variable) (%s)\\b"
                .formatted(SDK, String.join("|", imported(SDK))));
    assertThat(compile(sources()))
        .isNotEmpty()
        .filteredOn(error -> !missingSdk.matcher(error).find())
        .isEmpty();
  }

  /** The reference is the scalar back end, whose transforms and sums share no code with these. */
  @ParameterizedTest
  @CsvSource({"TM, false", "TE, false", "TM, true", "TE, true"})
  void theKernelsGiveTheScalarAnswer(Polarization polarization, boolean mirror) throws Exception {
    List<Path> kernels = new ArrayList<>(javaFiles(STAND_INS));
    sources().stream()
        .filter(
            file ->
                file.getFileName().toString().matches("(.*Kernel|Recursion|ButterflyRows).java"))
        .forEach(kernels::add);
    assertThat(compile(kernels)).isEmpty();
    Nonlocality nonlocal = new Nonlocality(Nonlocality.Model.BGK, 1e6, 0.09);
    Structure structure =
        Structure.periodic(
            Length.micrometres(60),
            Medium.halfSpace(2),
            film(2.5, 0.1, 3),
            graphene(UNEVEN).withNonlocality(nonlocal),
            film(3.9, 0, 0.4),
            Sheet.of(Fixtures.GRAPHENE).withNonlocality(nonlocal),
            film(-5, 2, 0.3),
            mirror ? new Mirror() : Medium.halfSpace(4));
    Stack stack = Stack.of(lit(structure, polarization, 25));
    HopeScheme scheme =
        HopeScheme.of(UNEVEN, by(Method.HOPE).withModes(16).withOrder(5).withX0(0.9));
    Batch expected = Batch.of(stack, new OrderRange(-2, 1), 3, 4, 5);
    Batch actual = Batch.of(stack, new OrderRange(-2, 1), 3, 4, 5);
    CpuBackend.scalar(1).newEngine(0).solve(scheme, expected);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      Object device =
          loader
              .loadClass("org.hopesolver.internal.backend.tornado.SequentialDevice")
              .getConstructor()
              .newInstance();
      new SeriesEngine((SeriesDevice) device).solve(scheme, actual);
    }
    assertThat(actual.amplitudes()).containsExactly(expected.amplitudes(), within(1e-10));
    assertThat(actual.powers()).containsExactly(expected.powers(), within(1e-10));
  }

  /** Compiles sources against the tests' class path, and returns the errors. */
  private List<String> compile(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of(
              "-proc:none",
              "--should-stop=ifError=FLOW",
              "-Xmaxerrs",
              "10000",
              "-d",
              classes.toString());
      compiler
          .getTask(
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    return diagnostics.getDiagnostics().stream()
        .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .map(found -> found.getSource() + ": " + found.getMessage(Locale.ROOT))
        .toList();
  }

  /** Returns the simple names that the back end imports from within a package. */
  private static Set<String> imported(String prefix) throws IOException {
    Pattern line = Pattern.compile("import (?:static )?" + prefix + "[a-z.]*\\.(\\w+)");
    Set<String> names = new TreeSet<>();
    for (Path source : sources()) {
      line.matcher(Files.readString(source)).results().forEach(found -> names.add(found.group(1)));
    }
    return names;
  }

  private static List<Path> sources() throws IOException {
    return javaFiles(SOURCES);
  }

  private static List<Path> javaFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
