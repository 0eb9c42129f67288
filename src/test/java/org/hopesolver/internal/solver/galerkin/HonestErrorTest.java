package org.hopesolver.internal.solver.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.HonestyScores;
import org.hopesolver.Spectrum;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * No {@code ok} point is further than its tolerance from a far finer solve. The long run of the
 * benchmarks is this test with the property {@code hope.honesty.draws} set.
 */
class HonestErrorTest {
  private static final int DRAWS = Integer.getInteger("hope.honesty.draws", 0);
  private static final double[] TOLERANCES = {1e-3, 1e-4, 1e-6, 1e-8, 1e-10};

  @Test
  void autoIsHonest() throws IOException {
    HonestyScores scores = new HonestyScores(TOLERANCES);
    IntStream.range(0, DRAWS > 0 ? DRAWS : 20)
        .parallel()
        .forEach(
            seed -> {
              RandomRibbons draw = RandomRibbons.draw(seed, DRAWS > 0 ? 100 : 12);
              BlockResults finer = new FarFinerSolve(draw.problem(), draw.terahertz()).answers;
              Arrays.stream(TOLERANCES)
                  .forEach(tolerance -> judge(draw, Method.AUTO, tolerance, finer, scores));
            });
    scores.assertHonest(0.125);
  }

  @Test
  void krylovIsHonest() throws IOException {
    HonestyScores score = new HonestyScores(1e-3);
    for (int seed = 100; seed < 110; seed++) {
      RandomRibbons draw = RandomRibbons.draw(seed, 2);
      judge(
          draw,
          Method.KRYLOV,
          1e-3,
          new FarFinerSolve(draw.problem(), draw.terahertz()).answers,
          score);
    }
    score.assertHonest(0.25);
  }

  /** A nonlocal TE step, by two bases with different edge exponents. */
  @Test
  void aResolvedEdgeLayerAgreesWithTheAsymptoticOne() {
    Problem problem = RandomRibbons.draw(479, 1).problem();
    Spectrum asymptotic = Fixtures.solve(Fixtures.by(Method.AUTO), problem, 6.5);
    assertThat(distance(asymptotic, 0, FarFinerSolve.resolvingEdges(problem, 6.5), 0))
        .isLessThan(5e-9);
  }

  /** No grid sees this gap. Two passive powers cannot differ by more than 1. */
  @Test
  void aHopelessPointIsFlaggedWithAPossibleError() {
    Structure slit = Fixtures.between(8, Fixtures.graphene(Envelope.step(0.9995)));
    Spectrum spectrum =
        Fixtures.solve(
            Fixtures.by(Method.KRYLOV).withTolerance(1e-2),
            Fixtures.lit(slit, Polarization.TE, 0),
            3);
    assertThat(spectrum.status(0)).isEqualTo(Status.UNCONVERGED);
    assertThat(spectrum.error()[0]).isBetween(1e-2, 1.0);
  }

  /** Such a dip launches plasmons as an edge does. The reference is a grid that resolves them. */
  @ParameterizedTest
  @CsvSource({"0.9945, 1e-3", "0.9945, 1e-8", "0.9, 1e-3", "0.5, 1e-10"})
  void autoIsHonestOnASmoothDip(double depth, double tolerance) {
    Sheet sheet =
        Sheet.of(Conductivity.drude(new Energy(0.59), new Energy(6e-4)))
            .withEnvelope(Envelope.sinusoidal(depth));
    Structure structure =
        Structure.periodic(
            Length.micrometres(0.2776), Medium.halfSpace(2), sheet, Medium.halfSpace(6.564));
    Problem problem = Fixtures.lit(structure, Polarization.TM, -87.7);
    double[] terahertz = {8.4, 29.5, 39.15, 39.2, 39.25, 39.3, 42.85, 48.55};
    Spectrum finer =
        Fixtures.solve(
            Fixtures.by(Method.KRYLOV).withModes(8192).withTolerance(1e-11), problem, terahertz);
    Spectrum spectrum =
        Fixtures.solve(Fixtures.by(Method.AUTO).withTolerance(tolerance), problem, terahertz);
    assertThat(spectrum.count(Status.OK)).isEqualTo(terahertz.length);
    assertThat(Fixtures.distance(spectrum, finer)).isLessThan(tolerance);
  }

  private static void judge(
      RandomRibbons draw,
      Method method,
      double tolerance,
      BlockResults finer,
      HonestyScores score) {
    Spectrum spectrum =
        Fixtures.solve(
            BackendChoice.VECTOR,
            Fixtures.by(method).withTolerance(tolerance),
            draw.problem(),
            draw.terahertz());
    for (int point = 0; point < spectrum.size(); point++) {
      double distance = distance(spectrum, point, finer, point);
      double doubt = finer.error(point);
      // A reference that took an edge layer asymptotically may be the one that is off.
      if (spectrum.status(point) == Status.OK
          && HonestyScores.isMiss(distance, doubt, tolerance)
          && draw.hasEdgeLayer()) {
        BlockResults second = FarFinerSolve.resolvingEdges(draw.problem(), draw.terahertz()[point]);
        double apart = distance(spectrum, point, second, 0);
        distance = apart <= tolerance ? apart : distance;
      }
      String where = draw.description() + ", " + draw.terahertz()[point] + " THz";
      score.add(tolerance, spectrum.status(point), distance, doubt, where);
    }
  }

  private static double distance(Spectrum spectrum, int point, BlockResults finer, int index) {
    double reflected = spectrum.reflectance()[point] - finer.reflectance(index);
    double transmitted = spectrum.transmittance()[point] - finer.transmittance(index);
    return Math.max(
        Math.abs(reflected + transmitted), Math.max(Math.abs(reflected), Math.abs(transmitted)));
  }
}
