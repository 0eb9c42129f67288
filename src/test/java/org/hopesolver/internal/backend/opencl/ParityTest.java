package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.internal.backend.opencl.ParityCase.RIBBON;
import static org.hopesolver.model.Polarization.TE;
import static org.hopesolver.model.Polarization.TM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.Frequencies;
import org.hopesolver.Plan;
import org.hopesolver.Report;
import org.hopesolver.Spectrum;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemCase;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.method.grid.KrylovScheme;
import org.hopesolver.internal.method.grid.KrylovScheme.Preconditioner;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Summation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A device against the scalar back end. It is the first usable one, or the one whose index in
 * {@code hope devices} is given as {@code -Dhope.opencl.device}.
 */
class ParityTest {
  /** What the two back ends' different roundings may add up to, in numbers of about 1. */
  private static final double ROUNDING = 1e-9;

  private static int index;
  private static OpenClBackend backend;
  private static OpenClEngine engine;

  @BeforeAll
  static void openDevice() {
    index = Tools.chosenDevice();
    backend = open(limits -> limits);
    engine = backend.newEngine(0);
    System.out.println("OpenCL parity on device " + index + ", " + backend.device());
  }

  @AfterAll
  static void closeDevice() {
    if (engine != null) {
      engine.close();
      backend.close();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 65_536})
  void hopeAgreesOnEveryGrid(int modes) {
    ParityCase.diffracting(TM, modes < 1024 ? 37 : 3)
        .assertParity(engine, ParityCase.hope(modes), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 64, 128, 256, 1024, 8192})
  void krylovAgreesOnEveryGrid(int modes) {
    ParityCase sample = ParityCase.diffracting(TM, modes < 1024 ? 37 : 3);
    sample.assertParity(engine, ParityCase.capped(ParityCase.krylov(RIBBON, modes), 2), ROUNDING);
    ParityCase.paper(3).assertParity(engine, ParityCase.krylov(RIBBON, modes), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 10, 16, 48, 64, 160})
  void galerkinAgreesInEveryBasis(int size) {
    int count = size < 48 ? 37 : 3;
    ParityCase.paper(count)
        .withOrders(-2, 2)
        .assertParity(engine, ParityCase.galerkin(size, true, 0), 1e-11);
    ParityCase.diffracting(TM, count)
        .assertParity(engine, ParityCase.galerkin(size, false, 1), 1e-11);
  }

  /** Rounding in Padé's system of degree 8 moves A by up to 1e-5 on any back end. */
  @Test
  void hopeAgreesAtThePapersOrder() {
    ParityCase.paper(101)
        .assertParity(engine, HopeScheme.of(RIBBON, by(Method.HOPE).withModes(128)), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 17, 256})
  void hopeAgreesAtEveryOrderWhereTheSeriesConverges(int order) {
    SolverSettings settings =
        by(Method.HOPE).withModes(32).withOrder(order).withX0(0.9).withDelta(0.3);
    for (Summation summation : Summation.values()) {
      Scheme scheme = HopeScheme.of(UNEVEN, settings.withSummation(summation));
      ParityCase.diffracting(TE, 3).assertParity(engine, scheme, ROUNDING);
    }
  }

  @ParameterizedTest
  @EnumSource(Polarization.class)
  void gainInAFilmAndTheLastMediumAgrees(Polarization polarization) {
    Problem problem = Fixtures.lit(Fixtures.amplifying(0.05), polarization, 20);
    new ParityCase(problem, new OrderRange(-2, 1), new double[] {3, 6, 9})
        .assertParity(engine, ParityCase.hope(32), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15})
  void aFilmOfVanishingPermittivityAgrees(double permittivity) {
    Problem problem = Problem.of(Fixtures.overVanishing(permittivity));
    new ParityCase(problem, new OrderRange(-1, 1), new double[] {2, 4})
        .assertParity(engine, ParityCase.hope(32), ROUNDING);
  }

  @Test
  void padeLowersItsDegreeForAUniformSheet() {
    Scheme scheme = HopeScheme.of(Envelope.uniform(), by(Method.HOPE).withModes(16));
    ParityCase.diffracting(TM, 19).assertParity(engine, scheme, 1e-13);
  }

  @ParameterizedTest
  @EnumSource(Preconditioner.class)
  void krylovAgreesOnUnevenEnvelopes(Preconditioner kind) {
    Envelope sawtooth = position -> position < 0.6 ? 0.2 + position : 0;
    for (Envelope envelope : List.of(UNEVEN, sawtooth)) {
      for (int modes : new int[] {64, 1024}) {
        KrylovScheme scheme = KrylovScheme.of(FourierGrid.of(modes).sample(envelope), kind, 1e-12);
        assertThat(scheme.even()).isFalse();
        ParityCase sample = ParityCase.diffracting(kind == Preconditioner.WEAK_SHEET ? TE : TM, 3);
        sample.assertParity(engine, ParityCase.capped(scheme, 3), ROUNDING);
        sample.assertParity(engine, scheme, ROUNDING);
      }
    }
  }

  @Test
  void krylovLeavesTheFieldOfAnEnvelopeThatIsZero() {
    ParityCase.diffracting(TM, 3).assertParity(engine, ParityCase.krylov(position -> 0, 16), 1e-13);
  }

  @ParameterizedTest
  @EnumSource(Polarization.class)
  void everyMethodAgreesOnStacks(Polarization polarization) {
    for (Layer last : List.of(Medium.halfSpace(4), ParityCase.METAL, new Mirror())) {
      for (Scheme scheme : smallSchemes()) {
        ParityCase.stack(polarization, last, 7).assertParity(engine, scheme, ROUNDING);
      }
    }
  }

  /** One rounding of γ² moves an amplitude here by 1e-8, and opens or closes an order. */
  @ParameterizedTest
  @EnumSource(Polarization.class)
  void everyMethodTakesTheSameSideOfARayleighAnomaly(Polarization polarization) {
    for (double degrees : new double[] {0, 30}) {
      double sine = Math.sin(Math.toRadians(degrees));
      double anomaly =
          3 * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / (60 * Math.sqrt(3) * (1 + sine));
      double[] terahertz =
          IntStream.rangeClosed(-8, 8)
              .mapToDouble(at -> anomaly + at * Math.ulp(anomaly))
              .toArray();
      Problem problem = lit(between(60, graphene(RIBBON)), polarization, degrees);
      ParityCase sample = new ParityCase(problem, new OrderRange(-3, 0), terahertz);
      Batch batch = ParityCase.launch(engine, ParityCase.hope(16), sample.batch());
      assertThat(batch.amplitudes()[batch.recordOf(0, -3) + Batch.REFLECTED + 2]).isNegative();
      assertThat(batch.amplitudes()[batch.recordOf(16, -3) + Batch.REFLECTED + 2]).isPositive();
      for (Scheme scheme : smallSchemes()) {
        sample.assertParity(engine, scheme, ROUNDING);
      }
    }
  }

  @Test
  void moreOrdersThanWorkItemsAgree() {
    Problem problem = lit(between(2000, graphene(RIBBON)), TE, 10);
    ParityCase sample =
        new ParityCase(problem, new OrderRange(-16, 15), ParityCase.spread(3, 5, 3));
    sample.assertParity(engine, ParityCase.hope(32), ROUNDING);
    sample.assertParity(engine, ParityCase.krylov(RIBBON, 32), ROUNDING);
  }

  @Test
  void aPointsBitsDoNotDependOnItsBatchOrItsLaunch() {
    ParityCase sample = ParityCase.stack(TM, Medium.halfSpace(4), 37);
    try (OpenClBackend cramped = open(limits -> withMemory(limits, limits.localBytes(), 32 << 10));
        OpenClEngine splitting = cramped.newEngine(0)) {
      for (Scheme scheme :
          List.of(ParityCase.hope(16), ParityCase.krylov(UNEVEN, 16), smallGalerkin())) {
        Batch whole = ParityCase.launch(engine, scheme, sample.batch());
        for (int[] members : new int[][] {{36}, {20, 3, 11}}) {
          assertSameBits(ParityCase.launch(engine, scheme, sample.batch(members)), whole);
        }
        long before = splitting.timings().launches();
        int[] many = IntStream.range(0, 301).map(slot -> slot * 5 % 37).toArray();
        assertSameBits(ParityCase.launch(splitting, scheme, sample.batch(many)), whole);
        assertThat(splitting.timings().launches() - before).isGreaterThan(1);
      }
    }
  }

  /** The largest is beyond any device's local memory. */
  @Test
  void theGeneralKernelAgrees() {
    for (SystemCase sample :
        List.of(
            SystemCase.symmetric(4, 37),
            SystemCase.symmetric(16, 5),
            SystemCase.ofTwoParts(4, 3),
            SystemCase.mixed(16, 3))) {
      long before = engine.timings().launches();
      sample.assertSolvedBy(engine);
      assertThat(engine.timings().launches()).isGreaterThan(before);
    }
  }

  @Test
  void generalBatchesShareALaunchAndKeepTheirBits() {
    SystemCase sample = SystemCase.symmetric(4, 37);
    SystemBatch all = sample.batch();
    SystemBatch some = sample.batch(36, 2);
    long before = engine.timings().launches();
    engine.solveAll(
        List.of(new Engine.Task(sample.scheme(), some), new Engine.Task(sample.scheme(), all)));
    assertThat(engine.timings().launches() - before).isEqualTo(1);
    assertThat(SystemCase.answers(some, 0, 1)).containsExactly(SystemCase.answers(all, 36, 37));
    assertThat(SystemCase.answers(some, 1, 2)).containsExactly(SystemCase.answers(all, 2, 3));
  }

  @Test
  void enginesOnSeveralThreadsGiveTheSameBits() throws InterruptedException, ExecutionException {
    ParityCase sample = ParityCase.paper(1000);
    Scheme scheme = ParityCase.hope(16);
    Batch whole = ParityCase.launch(engine, scheme, sample.batch());
    Callable<Void> growingBatches =
        () -> {
          try (OpenClEngine own = backend.newEngine(0)) {
            for (int count = 1; count < 1000; count += 47) {
              Batch batch = sample.batch(IntStream.range(0, count).toArray());
              assertSameBits(ParityCase.launch(own, scheme, batch), whole);
            }
          }
          return null;
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Void> done : threads.invokeAll(Collections.nCopies(4, growingBatches))) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void anIterationThatGoesOnInALaterLaunchGivesTheSameBits() {
    Problem problem = lit(between(8, graphene(RIBBON)), TM, 30);
    ParityCase sample = new ParityCase(problem, new OrderRange(-1, 1), new double[] {0.01, 3, 12});
    // Without a preconditioner the iteration is long.
    KrylovScheme usual = ParityCase.krylov(Envelope.step(0.9), 256);
    Scheme scheme = new KrylovScheme(usual.grid(), usual.side(), usual.twin(), 0, 1e-12, 500);
    try (OpenClBackend global = open(limits -> withMemory(limits, 0, limits.bufferBytes()));
        OpenClEngine resuming = global.newEngine(0)) {
      Batch resumed = ParityCase.launch(resuming, scheme, sample.batch());
      assertThat(resuming.timings().launches()).isGreaterThan(1);
      assertSameBits(resumed, ParityCase.launch(engine, scheme, sample.batch()));
    }
  }

  @Test
  void aSmallDeviceAgrees() {
    try (OpenClBackend small = open(limits -> Limits.of(24, 4096, 1 << 20, 1 << 23, 1));
        OpenClEngine limited = small.newEngine(0)) {
      ParityCase sample = ParityCase.diffracting(TM, 5);
      sample.assertParity(limited, ParityCase.hope(32), ROUNDING);
      sample.assertParity(limited, ParityCase.krylov(RIBBON, 128), ROUNDING);
      sample.assertParity(limited, ParityCase.galerkin(24, false, 1), ROUNDING);
      assertThat(limited.fits(ParityCase.hope(65_536), sample.batch())).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 32, 64, 256})
  void collocationAgreesOnEveryGrid(int modes) {
    for (Envelope envelope : List.of(RIBBON, UNEVEN)) {
      Scheme scheme = CollocationScheme.of(envelope, modes);
      ParityCase.diffracting(TM, modes < 256 ? 37 : 3).assertParity(engine, scheme, ROUNDING);
      ParityCase.stack(TE, ParityCase.METAL, 3).assertParity(engine, scheme, ROUNDING);
    }
  }

  @Test
  void batchesThatShareALaunchKeepTheirBits() {
    ParityCase.assertSharedLaunchesChangeNothing(engine, 37);
    try (OpenClBackend global = open(limits -> withMemory(limits, 0, limits.bufferBytes()));
        OpenClEngine inGlobalMemory = global.newEngine(0)) {
      ParityCase.assertSharedLaunchesChangeNothing(inGlobalMemory, 37);
    }
  }

  @Test
  void tablesThatWereReleasedAreSentAgain() {
    ParityCase sample = ParityCase.paper(1);
    Scheme scheme = ParityCase.hope(16);
    // The buffer grows a few times, and then is full every few hundred tables.
    try (OpenClBackend small = open(limits -> withMemory(limits, limits.localBytes(), 20_000));
        OpenClEngine limited = small.newEngine(0)) {
      Batch first = ParityCase.launch(limited, scheme, sample.batch());
      List<Engine.Task> others = new ArrayList<>();
      for (int other = 0; other < 700; other++) {
        others.add(new Engine.Task(ParityCase.hope(8), sample.batch()));
      }
      limited.solveAll(others);
      assertSameBits((Batch) others.get(699).batch(), (Batch) others.get(0).batch());
      assertSameBits(ParityCase.launch(limited, scheme, sample.batch()), first);
    }
    ParityCase.launch(engine, scheme, sample.batch());
    assertThat(engine.timings().planningNanoseconds()).isPositive();
    assertThat(engine.timings().transferNanoseconds()).isPositive();
    assertThat(engine.timings().computeNanoseconds()).isPositive();
  }

  @Test
  void anInterruptStopsASolve() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> engine.solve(ParityCase.hope(16), ParityCase.paper(3).batch()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30})
  void aSweepMeetsItsToleranceOnTheDevice(double degrees) {
    double[] terahertz = ParityCase.spread(0.5, 6, 67);
    for (Envelope envelope : List.of(RIBBON, UNEVEN)) {
      Problem problem = lit(between(8, graphene(envelope)), TM, degrees);
      Spectrum actual = Spectrum.ofSize(terahertz.length);
      Report report = sweep(by(Method.AUTO), problem, terahertz, actual);
      assertThat(report.pointsOnCpu()).isZero();
      assertThat(actual.count(Status.OK)).isEqualTo(terahertz.length);
      Spectrum expected = Fixtures.solve(by(Method.AUTO).withTolerance(1e-10), problem, terahertz);
      assertThat(Fixtures.distance(actual, expected)).isLessThan(1e-6);
    }
  }

  @Test
  void aPointTooLongForALaunchGoesToTheCpuAndIsCounted() {
    SolverSettings settings =
        by(Method.HOPE).withModes(65_536).withOrder(64).withSummation(Summation.TAYLOR);
    Problem problem = lit(between(8, graphene(RIBBON)), TE, 0);
    Spectrum actual = Spectrum.ofSize(1);
    assertThat(sweep(settings, problem, new double[] {3}, actual).pointsOnCpu()).isOne();
    assertThat(Fixtures.distance(actual, Fixtures.solve(settings, problem, 3)))
        .isCloseTo(0, within(ROUNDING));
  }

  private static Report sweep(
      SolverSettings settings, Problem problem, double[] terahertz, Spectrum spectrum) {
    Hardware hardware =
        Hardware.defaults().withBackend(BackendChoice.OPENCL).withDevice(Integer.toString(index));
    try (Plan plan = Plan.create(settings, hardware)) {
      Report report = plan.fill(problem, Frequencies.terahertz(terahertz), spectrum);
      assertThat(report.backend()).isEqualTo("opencl");
      assertThat(report.device()).isEqualTo(backend.device());
      return report;
    }
  }

  private static OpenClBackend open(UnaryOperator<Limits> change) {
    return new OpenClBackend(
        List.of(Drivers.devices().get(index)), device -> change.apply(device.limits()));
  }

  private static Limits withMemory(Limits limits, long localBytes, long bufferBytes) {
    return new Limits(limits.groupSize(), localBytes, bufferBytes, limits.computeUnits());
  }

  private static List<Scheme> smallSchemes() {
    return List.of(
        ParityCase.hope(32), ParityCase.capped(ParityCase.krylov(RIBBON, 32), 3), smallGalerkin());
  }

  private static Scheme smallGalerkin() {
    return ParityCase.galerkin(6, false, 1);
  }

  /** Asserts that each slot holds what its point does in a batch of all the points in order. */
  private static void assertSameBits(Batch part, Batch whole) {
    for (int slot = 0; slot < part.count(); slot++) {
      int point = part.point(slot);
      int length = part.orders().count() * Batch.ORDER_RECORD;
      assertThat(recordOf(part.amplitudes(), slot, length))
          .isEqualTo(recordOf(whole.amplitudes(), point, length));
      assertThat(recordOf(part.powers(), slot, Batch.POINT_RECORD))
          .isEqualTo(recordOf(whole.powers(), point, Batch.POINT_RECORD));
    }
  }

  private static double[] recordOf(double[] records, int slot, int length) {
    return Arrays.copyOfRange(records, slot * length, (slot + 1) * length);
  }
}
