package org.hopesolver.internal.solver.general;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.HonestyScores;
import org.hopesolver.Spectrum;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.ribbon.RibbonBasis;
import org.hopesolver.internal.basis.ribbon.RibbonResolution;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemRadiation;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.method.general.SystemWeights;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.SolverSettings;
import org.junit.jupiter.api.Test;

/**
 * On the general path, no {@code ok} point is further than its tolerance from a far finer solve.
 * The long run of the benchmarks is this test with the property {@code hope.honesty.draws} set.
 */
class GeneralHonestyTest {
  private static final int DRAWS = Integer.getInteger("hope.honesty.draws", 0);

  private static final double[] TOLERANCES = {1e-3, 1e-4, 1e-6, 1e-8};

  /**
   * The least count of functions across a ribbon in the finer solve. The first try at 1e-6 has 16.
   */
  private static final int FINER_SIZE = DRAWS > 0 ? 112 : 64;

  @Test
  void everyKindOfStackIsHonest() throws IOException {
    HonestyScores scores = new HonestyScores(TOLERANCES);
    IntStream.range(0, DRAWS > 0 ? DRAWS : RandomPatterns.Below.values().length)
        .parallel()
        .forEach(seed -> judge(RandomPatterns.draw(seed, DRAWS > 0 ? 8 : 4), scores));
    scores.assertHonest(0.125);
  }

  private static void judge(RandomPatterns draw, HonestyScores scores) {

    Scattering[] finer = farFiner(draw);

    PolarizationState light = draw.problem().polarizationState();

    for (double tolerance : TOLERANCES) {
      SolverSettings settings = SolverSettings.defaults().withTolerance(tolerance);

      Spectrum spectrum =
          Fixtures.solve(BackendChoice.VECTOR, settings, draw.problem(), draw.terahertz());

      for (int point = 0; point < finer.length; point++) {
        double reflected = spectrum.reflectance()[point] - finer[point].reflectance(light);
        double transmitted = spectrum.transmittance()[point] - finer[point].transmittance(light);
        double distance =
            Math.max(
                Math.abs(reflected + transmitted),
                Math.max(Math.abs(reflected), Math.abs(transmitted)));

        String where = draw.description() + ", " + draw.terahertz()[point] + " THz";
        scores.add(tolerance, spectrum.status(point), distance, finer[point].error(light), where);
      }
    }
  }

  /**
   * Solves with a basis far beyond what the hardest point would start with, in the fine tables, and
   * with twice as many exact orders and more, which moves every node and step of the sum.
   */
  private static Scattering[] farFiner(RandomPatterns draw) {
    PatternedStack stack = PatternedStack.of(draw.problem());
    MaterialTable points = MaterialTable.of(draw.problem(), draw.terahertz());
    RibbonSizing sizing = new RibbonSizing(stack, points, 1e-12);
    SystemWeights weights = new SystemWeights(stack, points);
    Engine engine = CpuBackend.fastest(1).newEngine(0);
    List<RibbonChoice> choices =
        IntStream.range(0, draw.terahertz().length)
            .mapToObj(point -> sizing.first(point, Choice.Effort.FINE, FINER_SIZE))
            .toList();
    RibbonChoice hardest =
        choices.stream()
            .max(Comparator.comparingInt(choice -> choice.sum().exactOrders()))
            .orElseThrow();
    RibbonResolution usual = sizing.resolution(hardest);
    int exact = 2 * usual.exactOrders() + 3;
    RibbonResolution resolution =
        new RibbonResolution(
            usual.ribbons(),
            exact,
            usual.panels(),
            Math.max(exact, 3 * usual.handoverStart() / 2),
            usual.handoverLength() + 5,
            usual.across(),
            usual.tensors(),
            usual.accuracy());
    SystemTables tables = new SystemTables(new RibbonBasis(resolution), stack.patterns().size());
    Scattering[] finer = new Scattering[choices.size()];
    for (int point = 0; point < finer.length; point++) {
      SystemScheme scheme = sizing.scheme(choices.get(point), tables);
      SystemBatch batch =
          new SystemBatch(scheme, 1, SystemRadiation.hostNumbers(scheme), new Arena());
      weights.weigh(scheme, point, batch, 0);
      engine.solve(scheme, batch);
      finer[point] = new Scattering();
      new SystemRadiation(stack, Wanted.POWERS)
          .radiate(scheme, batch, 0, hardest.relativeError(), 0, finer[point]);
    }
    return finer;
  }
}
