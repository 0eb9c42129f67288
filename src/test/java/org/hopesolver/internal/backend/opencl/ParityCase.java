package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.method.galerkin.GalerkinScheme;
import org.hopesolver.internal.method.galerkin.GalerkinTables;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.method.grid.KrylovScheme;
import org.hopesolver.internal.method.grid.KrylovScheme.Preconditioner;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/** Points to give an engine, and the schemes to solve them by. The reference is {@code scalar}. */
record ParityCase(Problem problem, OrderRange orders, double[] terahertz) {
  static final Envelope.Ribbon RIBBON = (Envelope.Ribbon) Envelope.elliptical(0.5);
  static final Nonlocality BGK = new Nonlocality(Nonlocality.Model.BGK, 1e6, 0.09);
  static final Medium METAL = Medium.halfSpace(Permittivity.of(new Complex(-900, 400)));

  /** Returns the paper's ribbons across their resonance. */
  static ParityCase paper(int count) {
    Problem problem = Problem.of(between(8, graphene(RIBBON)));
    return new ParityCase(problem, OrderRange.SPECULAR, spread(1, 6, count));
  }

  /** Returns a period so long that the orders from -2 to 1 open, on one side or on both. */
  static ParityCase diffracting(Polarization polarization, int count) {
    Problem problem = lit(between(60, graphene(RIBBON)), polarization, 25);
    return new ParityCase(problem, new OrderRange(-2, 1), spread(3, 5, count));
  }

  /** Returns a stack with every kind of film and further sheets, over a last layer. */
  static ParityCase stack(Polarization polarization, Layer last, int count) {
    Structure structure =
        Structure.periodic(
            Length.micrometres(60),
            Medium.halfSpace(2),
            Sheet.of(GRAPHENE),
            film(2.5, 0.1, 3),
            graphene(RIBBON).withNonlocality(BGK),
            film(3.9, 0, 0.001),
            Sheet.of(GRAPHENE).withNonlocality(BGK),
            film(-5, 2, 0.3),
            film(11.7, 0, 500),
            last);
    return new ParityCase(
        lit(structure, polarization, 25), new OrderRange(-2, 1), spread(3, 5, count));
  }

  static double[] spread(double from, double to, int count) {
    return IntStream.range(0, count).mapToDouble(at -> from + (to - from) * at / count).toArray();
  }

  /** Returns a low order, at which Padé's system is well conditioned and rounding stays small. */
  static HopeScheme hope(int modes) {
    return HopeScheme.of(RIBBON, by(Method.HOPE).withModes(modes).withOrder(5));
  }

  static KrylovScheme krylov(Envelope envelope, int modes) {
    return KrylovScheme.of(
        FourierGrid.of(modes).sample(envelope), Preconditioner.STRONG_SHEET, 1e-12);
  }

  /** Returns an iteration that stops early, while its error estimate is far above rounding. */
  static KrylovScheme capped(KrylovScheme scheme, int steps) {
    return new KrylovScheme(
        scheme.grid(), scheme.side(), scheme.twin(), scheme.uniformEnvelope(), 0, steps);
  }

  static GalerkinScheme galerkin(int size, boolean normal, int shift) {
    EdgeBasis basis = new EdgeBasis(RIBBON, 0.5, normal, size);
    GalerkinResolution resolution = new GalerkinResolution(basis, 1, 3, 1, TableAccuracy.COARSE);
    return GalerkinScheme.of(new GalerkinTables(resolution), shift);
  }

  ParityCase withOrders(int first, int last) {
    return new ParityCase(problem, new OrderRange(first, last), terahertz);
  }

  Batch batch() {
    return batch(IntStream.range(0, terahertz.length).toArray());
  }

  /** Returns a batch of some of the points. */
  Batch batch(int... members) {
    Stack stack = Stack.of(problem);
    PointRuns chosen = new PointRuns();
    IntStream.of(members).forEach(chosen::add);
    return new Batch(
        PointTable.of(stack, terahertz), stack.layout(), orders, chosen, new Batch.Storage());
  }

  /** Solves a batch, and asserts that a kernel did. */
  static Batch launch(OpenClEngine engine, Scheme scheme, Batch batch) {
    long launches = engine.timings().launches();
    assertThat(engine.fits(scheme, batch)).as("the points fit").isTrue();
    engine.solve(scheme, batch);
    assertThat(engine.timings().launches()).isGreaterThan(launches);
    return batch;
  }

  /**
   * Solves unlike batches of each method together, and asserts that they take fewer launches than
   * alone, and give the same bits.
   */
  static void assertSharedLaunchesChangeNothing(OpenClEngine engine, int count) {
    List<ParityCase> cases =
        List.of(
            paper(count),
            diffracting(Polarization.TE, count + 1),
            stack(Polarization.TM, METAL, 1));
    List<Scheme> schemes =
        List.of(
            hope(8),
            galerkin(4, false, 1),
            capped(krylov(RIBBON, 8), 2),
            hope(16),
            galerkin(6, false, 0),
            capped(krylov(Fixtures.UNEVEN, 16), 3));
    List<Engine.Task> together = new ArrayList<>();
    schemes.forEach(
        scheme -> cases.forEach(each -> together.add(new Engine.Task(scheme, each.batch()))));
    long before = engine.timings().launches();
    engine.solveAll(together);
    assertThat(engine.timings().launches() - before).isBetween(3L, (long) schemes.size());
    for (int index = 0; index < together.size(); index++) {
      Engine.Task shared = together.get(index);
      Batch alone = launch(engine, shared.scheme(), cases.get(index % cases.size()).batch());
      assertThat(((Batch) shared.batch()).powers()).containsExactly(alone.powers());
      assertThat(shared.batch().amplitudes()).containsExactly(alone.amplitudes());
    }
  }

  /** Asserts that every number of every record is the scalar back end's. */
  void assertParity(OpenClEngine engine, Scheme scheme, double tolerance) {
    Batch actual = launch(engine, scheme, batch());
    Batch expected = batch();
    try (Engine scalar = CpuBackend.scalar(1).newEngine(0)) {
      scalar.solve(scheme, expected);
    }
    assertThat(Arrays.stream(expected.powers())).allMatch(Double::isFinite);
    assertThat(actual.powers()).containsExactly(expected.powers(), within(tolerance));
    assertThat(actual.amplitudes()).containsExactly(expected.amplitudes(), within(tolerance));
    // The noise is far below any such tolerance, so it is compared by its ratio.
    for (int slot = 0; slot < terahertz.length; slot++) {
      double noise = expected.power(slot, Batch.NOISE);
      assertThat(actual.power(slot, Batch.NOISE)).isCloseTo(noise, within(1e-3 * noise));
    }
  }
}
