package org.hopesolver.internal.basis.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;

/**
 * A plane wave from which a chain of modes starts.
 *
 * @param wavevector G, as k_x + ik_y in units of 2π/d
 * @param direction that of its field
 * @param sine whether it goes as sin G·r, and not as the cosine
 * @param shell about |G| in steps of a square lattice with as many orders within it
 */
record Seed(Complex wavevector, Complex direction, boolean sine, double shell) {
  /**
   * Returns the seeds with a part in one class of a region's currents, as far as a level needs
   * them, by shell. The sequence does not depend on that level.
   */
  static List<Seed> upTo(int level, Region region, SymmetryClass kind) {
    UnitCell cell = region.cell();
    double furthest = 2 + level / PlaneTuning.LEVELS_PER_SHELL;
    double reach =
        Math.max(
            (furthest + 2) / Math.sqrt(cell.height()),
            furthest * furthest * 2 * Math.min(1, 1 / cell.height()));
    List<Complex> waves =
        PlaneSampling.ordersWithin(cell, 0, 0, reach).stream()
            .filter(order -> order.x() > 0 || (order.x() == 0 && order.y() >= 0))
            .map(order -> new Complex(order.x(), cell.wavenumberY(order.x(), order.y())))
            .sorted(Comparator.comparingDouble(wave -> (float) wave.absSquared()))
            .toList();
    // Over a small shape the longest waves are all but alike.
    int stride = (int) Math.max(1, PlaneTuning.SEED_EXTENT / region.extent());
    List<Seed> seeds = new ArrayList<>();
    int within = 0;
    for (int index = 0; index < waves.size() && index <= 2 * furthest * furthest; index++) {
      Complex wave = waves.get(index);
      while (within + 1 < waves.size()
          && (float) waves.get(within + 1).absSquared() <= (float) wave.absSquared()) {
        within++;
      }
      Complex along = index == 0 ? Complex.ONE : wave.times(1 / wave.abs());
      for (int form = 0; form < 4 && !(kind.isMirrored() && wave.imaginary() < 0); form++) {
        Seed seed =
            new Seed(
                wave.times(stride),
                form < 2 ? along : along.times(Complex.I),
                form % 2 == 1,
                Math.sqrt(within / 2.0));
        if (seed.hasPartIn(kind)) {
          seeds.add(seed);
        }
      }
    }
    return seeds;
  }

  /** Returns the level of the smallest basis that holds the mode so many steps down its chain. */
  double level(int step) {
    return shell == 0
        ? step + 1
        : PlaneTuning.FIRST_SHELL_LEVEL
            + PlaneTuning.LEVELS_PER_SHELL * (shell - 1)
            + PlaneTuning.LEVELS_PER_STEP * shell * step;
  }

  /** Returns its field along an axis, at a place. */
  double at(int axis, double x, double y) {
    double phase = 2 * Math.PI * (wavevector.real() * x + wavevector.imaginary() * y);
    return (axis == 0 ? direction.real() : direction.imaginary())
        * (sine ? Math.sin(phase) : Math.cos(phase));
  }

  /**
   * Projects it on the class at a place that lies on no line of symmetry, and on no wave's node.
   */
  private boolean hasPartIn(SymmetryClass kind) {
    double x = 1 / Math.E;
    double y = 1 / Math.PI;
    return IntStream.range(0, 2)
        .anyMatch(
            axis ->
                Math.abs(
                        at(axis, x, y)
                            + kind.inversion() * at(axis, -x, -y)
                            + (axis == 0 ? 1 : -1)
                                * (kind.mirrorX() * at(axis, -x, y)
                                    + kind.mirrorY() * at(axis, x, -y)))
                    > 1e-9);
  }
}
