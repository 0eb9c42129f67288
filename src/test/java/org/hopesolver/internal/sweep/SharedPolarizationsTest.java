package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One factorization serves all of a point's polarizations, wherever their rows lie in a sweep. */
class SharedPolarizationsTest {
  private static final List<PolarizationState> LIGHTS =
      List.of(PolarizationState.TM, PolarizationState.RCP, PolarizationState.UNPOLARIZED);
  private static final double[] AZIMUTHS = {20, 50};
  private static final double[] ANGLES = {10, 30};
  private static final SolverSettings SETTINGS = SolverSettings.defaults().withTolerance(1e-2);

  /** Few frequencies put a point's rows in one block, and many put them blocks apart. */
  @ParameterizedTest
  @CsvSource({"3, false", "700, false", "700, true"})
  void furtherPolarizationsTakeNoFurtherSolve(int frequencies, boolean orders) {
    int forOne = solves(sweep(frequencies, LIGHTS.subList(0, 1)), orders);
    assertThat(solves(sweep(frequencies, LIGHTS), orders)).isEqualTo(forOne).isPositive();
  }

  private static int solves(Sweep sweep, boolean orders) {
    AtomicInteger solved = new AtomicInteger();
    Engine cpu = CpuBackend.fastest(1).newEngine(0);
    Engine counting =
        tasks -> {
          tasks.forEach(task -> solved.addAndGet(task.batch().count()));
          cpu.solveAll(tasks);
        };
    SolvedPoints shared = new SolvedPoints();
    shared.start(sweep);
    BlockSolver solver = new BlockSolver(SETTINGS, new SharedTables(), shared, counting, 500);
    Block block = new Block(500, orders, Set.of());
    for (long first = 0; first < sweep.size(); first += 500) {
      block.cover(first, (int) Math.min(500, sweep.size() - first));
      solver.solve(sweep, block);
    }
    return solved.get();
  }

  @Test
  void aRowHasTheBitsThatItHasAlone() {
    Sweep sweep = sweep(150, LIGHTS);
    List<List<Double>> together = rows(sweep, 0, sweep.size(), 3);
    for (long point = 0; point < sweep.size(); point += 97) {
      assertThat(rows(sweep, point, point + 1, 1)).containsExactly(together.get((int) point));
    }
  }

  private static List<List<Double>> rows(Sweep sweep, long from, long to, int threads) {
    List<List<Double>> all = new ArrayList<>();
    Hardware hardware = Hardware.defaults().withBackend(BackendChoice.VECTOR).withThreads(threads);
    try (SweepRunner runner = SweepRunner.open(SETTINGS, hardware)) {
      runner.visit(
          sweep,
          from,
          to,
          true,
          rows -> {
            for (int row = 0; row < rows.count(); row++) {
              List<Double> numbers =
                  new ArrayList<>(
                      List.of(rows.reflectance(row), rows.transmittance(row), rows.error(row)));
              rows.visitOrders(
                  row, order -> numbers.addAll(List.of(order.efficiency(), order.te.real)));
              all.add(numbers);
            }
          });
    }
    return all;
  }

  /** A first order opens within these frequencies, so that later points have more to keep. */
  private static Sweep sweep(int frequencies, List<PolarizationState> lights) {
    Sheet metallic =
        Sheet.of(Conductivity.of(new Complex(20, 5))).withEnvelope(Envelope.elliptical(0.2));
    Structure structure = Fixtures.between(30, metallic);
    Axis.Numbers terahertz =
        new Axis.Numbers(
            "frequency", "THz", frequencies, new Range(1, 5, frequencies, false), false);
    List<Axis> axes =
        List.of(
            Axis.Numbers.of("azimuth", "deg", AZIMUTHS),
            new Axis.Words("polarization", lights.stream().map(PolarizationState::name).toList()),
            Axis.Numbers.of("angle", "deg", ANGLES));
    return new Sweep(
        axes,
        terahertz,
        terahertz,
        index ->
            Fixtures.conical(
                structure,
                lights.get((int) index / 2 % lights.size()),
                ANGLES[(int) index % 2],
                AZIMUTHS[(int) index / 2 / lights.size()]),
        true);
  }
}
