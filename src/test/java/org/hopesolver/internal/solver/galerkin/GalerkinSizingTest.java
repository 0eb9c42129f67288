package org.hopesolver.internal.solver.galerkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;

/** Choosing for a run of points must be a shortcut only, or bits would depend on a sweep's cuts. */
class GalerkinSizingTest {
  private static final int DRAWS = 400;
  private static final int POINTS = 2000;

  @Test
  void aRunGetsWhatEachOfItsPointsWouldAlone() {
    int runs = 0;
    int shared = 0;
    for (int seed = 0; seed < DRAWS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomRibbons ribbons = RandomRibbons.draw(seed, 20);
      Stack stack = Stack.of(seed % 2 == 0 ? ribbons.problem() : complicated(ribbons, random));
      double highest =
          Arrays.stream(ribbons.terahertz()).max().orElseThrow() * random.nextDouble(0.1, 3);
      double[] terahertz =
          IntStream.range(0, POINTS)
              .mapToDouble(index -> highest * Math.pow(0.998, index))
              .toArray();
      GalerkinSizing sizing =
          new GalerkinSizing(
              Geometry.of(stack),
              PointTable.of(stack, terahertz),
              Math.pow(10, -random.nextInt(2, 11)));
      GalerkinChoice[] alone =
          IntStream.range(0, POINTS).mapToObj(sizing::first).toArray(GalerkinChoice[]::new);
      Worklist<GalerkinChoice> work = new Worklist<>();
      sizing.addFirstChoices(0, POINTS, work);
      GalerkinChoice[] listed = new GalerkinChoice[POINTS];
      work.takeAll().forEach((choice, points) -> points.forEach(point -> listed[point] = choice));
      assertThat(listed).as(ribbons.description()).isEqualTo(alone);
      for (int from = 0; from < POINTS - 200; from += 7, runs++) {
        int to = from + random.nextInt(2, 200);
        GalerkinChoice choice = sizing.firstOfRun(from, to);
        if (choice != null) {
          shared++;
          assertThat(Arrays.stream(alone, from, to).distinct())
              .as(ribbons.description())
              .containsExactly(choice);
        }
      }
    }
    // Otherwise the shortcut was hardly tested, and would hardly pay.
    assertThat(shared).isGreaterThan(runs / 5);
  }

  /** Puts the ribbons on a film with a phonon band, and on a second sheet or a metal. */
  private static Problem complicated(RandomRibbons ribbons, SplittableRandom random) {
    Structure plain = ribbons.problem().structure();
    double phonon = ribbons.terahertz()[0];
    double period = plain.period().orElseThrow().inMicrometres();
    Permittivity polar =
        Permittivity.from(
            f ->
                new Complex(phonon * phonon, 0)
                    .dividedBy(new Complex(phonon * phonon - f * f, -0.05 * phonon * f))
                    .plus(new Complex(2, 0)));
    Permittivity metal = Permittivity.from(f -> new Complex(-1e3, 100).times(phonon / f));
    List<Layer> layers = new ArrayList<>(plain.layers().subList(0, 2));
    Length thickness = Length.micrometres(period * Math.pow(10, random.nextDouble(-3, 0)));
    layers.add(Medium.film(random.nextBoolean() ? polar : Permittivity.of(4), thickness));
    if (random.nextBoolean()) {
      layers.add(Sheet.of(Fixtures.GRAPHENE));
    }
    layers.add(Medium.halfSpace(random.nextBoolean() ? metal : polar));
    return Fixtures.lit(
        Structure.periodic(plain.period().orElseThrow(), layers),
        ribbons.problem().polarization(),
        ribbons.problem().angle().inDegrees());
  }
}
