package org.hopesolver.internal.backend.tornado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hopesolver.DiffractionOrder;
import org.hopesolver.Fixtures;
import org.hopesolver.Frequencies;
import org.hopesolver.Plan;
import org.hopesolver.Report;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;
import org.hopesolver.model.Summation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every order's complex amplitude on TornadoVM, against the scalar back end's. */
class TornadoParityTest {
  private static final double TOLERANCE = 1e-11;

  /** Taylor's sum hides no term, and at this δ it neither diverges nor magnifies rounding. */
  private static final SolverSettings TAYLOR =
      by(Method.HOPE).withModes(32).withSummation(Summation.TAYLOR).withDelta(0.2).withX0(0.9);

  private static final Conductivity LOSSY = Conductivity.of(new Complex(0.8, 0.6));
  private static final Nonlocality BGK = new Nonlocality(Nonlocality.Model.BGK, 1e6, 0.09);

  /** Two plans with the same settings. */
  private record Pair(Plan device, Plan scalar) implements AutoCloseable {
    Pair(SolverSettings settings) {
      this(plan(settings, BackendChoice.TORNADO), plan(settings, BackendChoice.SCALAR));
    }

    /** Returns the count of amplitudes compared. */
    int agree(Problem problem, double tolerance, double... terahertz) {
      List<DiffractionOrder> actual = orders(device, "tornado", problem, terahertz);
      List<DiffractionOrder> expected = orders(scalar, "scalar", problem, terahertz);
      assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
      for (int index = 0; index < actual.size(); index++) {
        Complex got = actual.get(index).amplitude();
        Complex wanted = expected.get(index).amplitude();
        assertThat(Math.hypot(got.real() - wanted.real(), got.imaginary() - wanted.imaginary()))
            .as("%s against %s", actual.get(index), expected.get(index))
            .isCloseTo(0, within(tolerance));
      }
      return actual.size();
    }

    @Override
    public void close() {
      device.close();
      scalar.close();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 65_536})
  void everyGridWithSeveralOrdersPropagating(int modes) {
    Structure grating = between(40, Sheet.of(LOSSY).withEnvelope(UNEVEN));
    try (Pair pair = new Pair(TAYLOR.withModes(modes))) {
      for (Polarization polarization : Polarization.values()) {
        int compared = pair.agree(lit(grating, polarization, 25), TOLERANCE, range(9, 11, 11));
        assertThat(compared).isGreaterThan(11 * 2 * 3);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, PADE", "1, PADE", "2, PADE", "5, PADE", "7, TAYLOR", "256, TAYLOR"})
  void everyOrderAndSummation(int order, Summation summation) {
    Structure grating = between(30, Sheet.of(LOSSY).withEnvelope(Envelope.step(0.4)));
    try (Pair pair = new Pair(TAYLOR.withOrder(order).withSummation(summation))) {
      pair.agree(lit(grating, Polarization.TM, -40), TOLERANCE, range(1, 12, 7));
    }
  }

  /**
   * Rounding alone moves a Padé sum of the paper's ribbons by 1e-5, by the references' own
   * uncertainty, and both sides round.
   */
  @Test
  void thePapersRibbonsAndAnUnpatternedSheet() {
    try (Pair pair = new Pair(by(Method.HOPE).withModes(128))) {
      Sheet ribbons = graphene(Envelope.elliptical(0.5));
      pair.agree(Problem.of(between(8, ribbons)), 1e-4, range(1, 6, 33));
      pair.agree(Problem.of(between(1, ribbons.withNonlocality(BGK))), 1e-4, range(6, 10, 33));
      pair.agree(Problem.of(between(8, Sheet.of(GRAPHENE))), TOLERANCE, range(1, 12, 5));
    }
  }

  @Test
  void randomStacks() {
    Random random = new Random(3);
    try (Pair pair = new Pair(TAYLOR)) {
      for (int trial = 0; trial < 200; trial++) {
        Polarization polarization = Polarization.values()[trial % 2];
        Problem problem = lit(randomStack(random), polarization, random.nextDouble(-89, 89));
        pair.agree(problem, 1e-9, range(0.5, 12, 1 + 2 * random.nextInt(4)));
      }
    }
  }

  @Test
  void theMostLayersOverSeveralLaunches() {
    List<Layer> layers = new ArrayList<>(List.of(Medium.halfSpace(1), graphene(UNEVEN)));
    while (layers.size() < Structure.MAX_LAYERS - 1) {
      layers.add(film(2 + layers.size() % 2, 0.01, 0.05));
    }
    layers.add(new Mirror());
    Structure structure = Structure.periodic(Length.micrometres(8), layers);
    try (Pair pair = new Pair(TAYLOR.withModes(8))) {
      pair.agree(lit(structure, Polarization.TM, 10), 1e-9, range(1, 3, 601));
    }
  }

  /** One point's terms overflow the usual buffer: 2 × 400 orders × 256 terms. */
  @Test
  void hundredsOfOrdersPropagating() {
    Structure grating = between(3000, Sheet.of(LOSSY).withEnvelope(Envelope.step(0.3)));
    try (Pair pair = new Pair(TAYLOR.withModes(512).withOrder(256))) {
      assertThat(pair.agree(lit(grating, Polarization.TE, 5), TOLERANCE, 1, 10, 2))
          .isGreaterThan(800);
    }
  }

  @Test
  void atAndBesideARayleighAnomalyAndAtGrazingIncidence() {
    double anomaly = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / 64;
    Medium vacuum = Medium.halfSpace(1);
    Sheet sheet = Sheet.of(LOSSY).withEnvelope(UNEVEN);
    Length period = Length.micrometres(64);
    List<Structure> structures =
        List.of(
            Structure.periodic(period, vacuum, sheet, vacuum),
            Structure.periodic(period, vacuum, film(1, 0, 3), sheet, film(0, 0, 1), vacuum));
    try (Pair pair = new Pair(TAYLOR)) {
      for (Structure structure : structures) {
        for (Polarization polarization : Polarization.values()) {
          for (double degrees : new double[] {0, 89.9999}) {
            double[] terahertz = {Math.nextDown(anomaly), anomaly, Math.nextUp(anomaly)};
            pair.agree(lit(structure, polarization, degrees), TOLERANCE, terahertz);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"128, 9001", "4096, 131"})
  void aPointsBitsDoNotDependOnItsBatch(int modes, int count) {
    Problem problem = lit(between(8, graphene(Envelope.elliptical(0.5))), Polarization.TM, 0);
    double[] terahertz = range(1, 12, count);
    try (Plan plan = plan(by(Method.HOPE).withModes(modes), BackendChoice.TORNADO)) {
      List<DiffractionOrder> whole = orders(plan, "tornado", problem, terahertz);
      for (int size : new int[] {1, 3, 17, 101}) {
        double[] tail = Arrays.copyOfRange(terahertz, count - size, count);
        assertThat(orders(plan, "tornado", problem, tail))
            .isEqualTo(whole.subList(2 * (count - size), 2 * count));
      }
    }
  }

  private static Structure randomStack(Random random) {
    List<Layer> layers = new ArrayList<>(List.of(Medium.halfSpace(random.nextDouble(1, 12))));
    addRandomLayers(random, layers);
    Sheet sheet = Sheet.of(LOSSY).withEnvelope(UNEVEN);
    layers.add(random.nextBoolean() ? sheet : sheet.withNonlocality(BGK));
    addRandomLayers(random, layers);
    layers.add(film(3.9, 0, random.nextDouble(0.01, 5)));
    layers.add(
        switch (random.nextInt(3)) {
          case 0 -> new Mirror();
          case 1 -> Medium.halfSpace(Permittivity.of(new Complex(-1e4, 3e4)));
          default -> Medium.halfSpace(random.nextDouble(1, 12));
        });
    return Structure.periodic(Length.micrometres(random.nextDouble(1, 60)), layers);
  }

  /** Adds sheets, and films from 1 nm to 500 µm that are clear, lossy or metallic. */
  private static void addRandomLayers(Random random, List<Layer> layers) {
    for (int left = random.nextInt(4); left > 0; left--) {
      double micrometres = Math.pow(10, random.nextDouble(-3, 2.7));
      layers.add(
          switch (random.nextInt(4)) {
            case 0 -> Sheet.of(GRAPHENE).withNonlocality(BGK);
            case 1 -> film(random.nextDouble(1, 12), 0, micrometres);
            default -> film(random.nextDouble(-12, 12), random.nextDouble(2), micrometres);
          });
    }
  }

  private static double[] range(double from, double to, int count) {
    return IntStream.range(0, count).mapToDouble(i -> from + (to - from) * i / count).toArray();
  }

  private static Plan plan(SolverSettings settings, BackendChoice backend) {
    return Plan.create(settings, Hardware.defaults().withBackend(backend).withThreads(1));
  }

  private static List<DiffractionOrder> orders(
      Plan plan, String backend, Problem problem, double... terahertz) {
    List<DiffractionOrder> orders = new ArrayList<>();
    Report report =
        plan.streamWithOrders(
            problem, Frequencies.terahertz(terahertz), point -> orders.addAll(point.orders()));
    assertThat(report.backend()).isEqualTo(backend);
    assertThat(report.pointsOnCpu()).isZero();
    return orders;
  }

  @Test
  void aFilmOfVanishingPermittivity() {
    try (Pair pair = new Pair(TAYLOR)) {
      for (double permittivity : new double[] {0, 1e-15}) {
        pair.agree(Problem.of(Fixtures.overVanishing(permittivity)), TOLERANCE, range(1, 12, 7));
      }
    }
  }

  @Test
  void gainInAFilmAndTheLastMedium() {
    try (Pair pair = new Pair(TAYLOR)) {
      for (Polarization polarization : Polarization.values()) {
        pair.agree(lit(Fixtures.amplifying(0.05), polarization, 20), TOLERANCE, range(1, 12, 7));
      }
    }
  }
}
