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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PlaneWave;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.model.Complex;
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
 * end takes from the rest of the code: which classes, their members, and what the arrays mean.
 */
class TornadoInterfaceTest {
  private static final Path SOURCES = Path.of("kernels", "tornado", "java");
  private static final String SDK = "uk.ac.manchester.tornado";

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

  /** The compiler checks everything else when it cannot find a class, if it is told to go on. */
  @Test
  void itCompilesButForTheSdksOwnClasses(@TempDir Path classes) throws IOException {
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
              null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources()))
          .call();
    }
    Pattern missingSdk =
        Pattern.compile(
            "package %s\\S* does not exist|symbol: +(class|variable) (%s)\\b"
                .formatted(SDK, String.join("|", imported(SDK))));
    assertThat(diagnostics.getDiagnostics())
        .isNotEmpty()
        .filteredOn(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .filteredOn(found -> !missingSdk.matcher(found.getMessage(Locale.ROOT)).find())
        .isEmpty();
  }

  /** The reference is the scalar back end, whose transforms and sums share no code with these. */
  @ParameterizedTest
  @CsvSource({"TM, false", "TE, false", "TM, true", "TE, true"})
  void aDeviceThatReadsTheLayoutGivesTheScalarAnswer(Polarization polarization, boolean mirror) {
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
    new SeriesEngine(new PlainDevice()).solve(scheme, actual);
    assertThat(actual.amplitudes()).containsExactly(expected.amplitudes(), within(1e-10));
    assertThat(actual.powers()).containsExactly(expected.powers(), within(1e-10));
  }

  /** Does the kernels' work with plain sums, from nothing but the layout. */
  private static final class PlainDevice extends RecordingDevice {
    @Override
    public void launch(int size, int points, double[] request, double[] answers) {
      for (int slot = 0; slot < points; slot++) {
        int point =
            (int) (request[SeriesLayout.POINTS] + slot * request[SeriesLayout.POINT_LENGTH]);
        int answer = slot * (int) request[SeriesLayout.ANSWER_LENGTH];
        Complex[] multipliers = new Complex[size];
        for (int row = 0; row < size; row++) {
          Complex symbol = symbol(request, point, request[SeriesLayout.orderOf(row, size)]);
          Complex uniform =
              Complex.ONE.dividedBy(Complex.ONE.plus(symbol.times(request[SeriesLayout.X0])));
          multipliers[row] = symbol.times(uniform).times(-1.0 / size);
          if (row == 0) {
            store(uniform, answers, answer + SeriesLayout.UNIFORM);
          }
        }
        recur(request, multipliers, answers, answer + SeriesLayout.TERMS);
        answers[answer + SeriesLayout.SOLVED] = request[SeriesLayout.SERIAL];
        answers[answer + SeriesLayout.RECURRED] =
            request[SeriesLayout.SERIAL] * request[SeriesLayout.ONE];
      }
    }

    private static void recur(
        double[] request, Complex[] multipliers, double[] answers, int terms) {
      int size = multipliers.length;
      int lastTerm = (int) request[SeriesLayout.LAST_TERM];
      Complex[] field = new Complex[size];
      Arrays.fill(field, Complex.ONE);
      for (int term = 0; term < lastTerm; term++) {
        Complex[] next = new Complex[size];
        Arrays.fill(next, Complex.ZERO);
        for (int row = 0; row < size; row++) {
          int order = (int) request[SeriesLayout.orderOf(row, size)];
          Complex amplitude = Complex.ZERO;
          for (int x = 0; x < size; x++) {
            Complex product = field[x].times(request[SeriesLayout.perturbationOf(x)]);
            amplitude = amplitude.plus(product.times(twiddle(request, order * x, size)));
          }
          amplitude = amplitude.times(multipliers[row]);
          for (int x = 0; x < size; x++) {
            next[x] = next[x].plus(amplitude.times(twiddle(request, -order * x, size)));
          }
          int wanted = order - (int) request[SeriesLayout.FIRST_ORDER];
          if (wanted >= 0 && wanted < request[SeriesLayout.ORDER_COUNT]) {
            store(amplitude, answers, terms + 2 * (wanted * lastTerm + term));
          }
        }
        field = next;
      }
    }

    private static Complex symbol(double[] request, int point, double order) {
      double step = order * request[point + SeriesLayout.ORDER_STEP];
      double normalSquared =
          request[point + SeriesLayout.NORMAL_SQUARED]
              - step * (2 * request[point + SeriesLayout.TANGENTIAL] + step);
      PlaneWave above = follow(request, point, 0, normalSquared);
      PlaneWave below =
          follow(request, point, (int) request[SeriesLayout.LAST_LAYER], normalSquared);
      int sheet = point + SeriesLayout.layerOf((int) request[SeriesLayout.SHEET]);
      return conductivity(above, request, sheet)
          .multiply(above.impedance(below, new MutableComplex()))
          .value();
    }

    private static PlaneWave follow(double[] request, int point, int outer, double normalSquared) {
      PlaneWave wave = new PlaneWave();
      double top = request[point + SeriesLayout.layerOf(0) + SeriesLayout.RESPONSE];
      wave.choose(request[SeriesLayout.TRANSVERSE_MAGNETIC] == 1, top, normalSquared);
      for (int layer = outer; layer != request[SeriesLayout.SHEET]; layer += outer == 0 ? 1 : -1) {
        int at = point + SeriesLayout.layerOf(layer);
        double real = request[at + SeriesLayout.RESPONSE];
        double imaginary = request[at + SeriesLayout.RESPONSE + 1];
        double kind = request[SeriesLayout.KINDS + layer];
        if (kind == SeriesLayout.MIRROR_KIND) {
          wave.startAtMirror();
        } else if (kind == SeriesLayout.SHEET_KIND) {
          wave.crossSheet(conductivity(wave, request, at));
        } else if (layer == outer) {
          wave.startInHalfSpace(real, imaginary);
        } else {
          wave.crossFilm(real, imaginary, request[at + SeriesLayout.THICKNESS]);
        }
      }
      return wave;
    }

    private static MutableComplex conductivity(PlaneWave wave, double[] request, int sheet) {
      int local = sheet + SeriesLayout.RESPONSE;
      int nonlocal = sheet + SeriesLayout.NONLOCALITY;
      return wave.conductivity(
          request[local],
          request[local + 1],
          request[nonlocal],
          request[nonlocal + 1],
          new MutableComplex());
    }

    private static Complex twiddle(double[] request, int angle, int size) {
      int at = SeriesLayout.twiddleOf(Math.floorMod(angle, size), size);
      return new Complex(request[at], request[at + 1]);
    }

    private static void store(Complex value, double[] answers, int at) {
      answers[at] = value.real();
      answers[at + 1] = value.imaginary();
    }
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
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
