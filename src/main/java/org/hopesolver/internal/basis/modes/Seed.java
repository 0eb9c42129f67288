package org.hopesolver.internal.basis.modes;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.optics.pattern.Region;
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
  /** Returns the seeds with a part in one class of a region's currents, by shell. */
  static Stream<Seed> of(Region region, SymmetryClass kind) {
    return region.survey().waves().stream()
        .filter(wave -> !(kind.isMirrored() && wave.wavevector().imaginary() < 0))
        .flatMap(
            wave -> {
              Complex along =
                  wave.shell() == 0
                      ? Complex.ONE
                      : wave.wavevector().times(1 / wave.wavevector().abs());
              return IntStream.range(0, 4)
                  .mapToObj(
                      form ->
                          new Seed(
                              wave.wavevector(),
                              form < 2 ? along : along.times(Complex.I),
                              form % 2 == 1,
                              wave.shell()));
            })
        .filter(seed -> seed.hasPartIn(kind));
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
