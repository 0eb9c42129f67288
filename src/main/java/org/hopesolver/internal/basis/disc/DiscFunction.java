package org.hopesolver.internal.basis.disc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;

/**
 * A real current on the unit disc, by its transform. With the wavevector's angle ψ and unit vectors
 * k̂ and t̂ along and across it, that is
 *
 * <p>2π R(t) [a cos(mψ - η) k̂ - b sin(mψ - η) t̂],
 *
 * <p>times i for an even m. R is a {@link Radial} factor. Only the part along k̂ carries charge.
 *
 * @param momentum m
 * @param turned whether η is π/2, and not 0
 * @param degree the n of R, which is m or more
 * @param edgeExponent the ν of R
 * @param along a
 * @param across b
 * @param level the degree of the smallest basis that holds it
 */
record DiscFunction(
    int momentum,
    boolean turned,
    int degree,
    double edgeExponent,
    double along,
    double across,
    double level) {
  /**
   * The curls with a tangential current at the edge. More would be all but dependent on the others.
   */
  private static final int SLIDING_CURLS = 2;

  /**
   * Returns the functions of one class up to a level, by level. Their count is even.
   *
   * @param contact whether the current can pass the edge, into an unpatterned sheet
   * @param round whether the shape is a disc with a scalar conductivity, which couples few momenta
   *     and stirs few curls
   */
  static List<DiscFunction> upTo(int level, boolean contact, boolean round, SymmetryClass held) {
    double exponent = contact ? 0 : 0.5;
    double momentumCost = round ? PlaneTuning.MOMENTUM_COST : 1;
    double curlCost = round ? PlaneTuning.CURL_COST : 2;
    List<DiscFunction> all = new ArrayList<>();
    int furthest = level + 8;
    for (int m = 0; m <= furthest; m++) {
      double base = 1 + momentumCost * Math.max(0, m - 1);
      for (int turn = 0; turn < 2; turn++) {
        // Under x → -x, j_x keeps its sign for an odd m unless it is turned.
        int mirrorY = turn == 0 ? 1 : -1;
        int inversion = m % 2 == 1 ? 1 : -1;
        if (!held.holds(new SymmetryClass(mirrorY * inversion, mirrorY, inversion))) {
          continue;
        }
        if (m > 0) {
          all.add(of(m, turn, m, exponent, 1, 1, base));
        }
        for (int n = 1; base + 2 * n <= furthest; n++) {
          if (m > 0 || turn == 0) {
            all.add(of(m, turn, m + 2 * n, exponent, 1, 0, base + 2 * n - (m == 0 ? 1 : 0)));
          }
          if (m > 0 || turn == 1) {
            all.add(of(m, turn, m + 2 * n, exponent, 0, 1, base + curlCost * (n - 1) + 1));
          }
          if ((m > 0 || turn == 1) && !contact && n <= SLIDING_CURLS) {
            all.add(of(m, turn, m + 2 * n, 0, 0, 1, base + 2 * curlCost * (n - 1) + 0.5));
          }
        }
      }
    }
    all.sort(Comparator.comparingDouble(DiscFunction::level));
    int count = (int) all.stream().filter(function -> function.level() <= level).count();
    return List.copyOf(all.subList(0, count + count % 2));
  }

  /** Returns whether it changes its sign under the inversion. */
  boolean isOdd() {
    return momentum % 2 == 0;
  }

  /**
   * Writes the x and y of its angular factor on an ellipse, whose map takes k̂ and t̂ to these two
   * vectors.
   */
  void direct(
      Complex[] harmonics,
      Complex radial,
      Complex tangential,
      double factor,
      double[] target,
      int at) {
    Complex turn = harmonics[momentum];
    double first = factor * along * (turned ? turn.imaginary() : turn.real());
    double second = factor * across * (turned ? turn.real() : -turn.imaginary());
    target[at] = first * radial.real() + second * tangential.real();
    target[at + 1] = first * radial.imaginary() + second * tangential.imaginary();
  }

  /** Returns the function with ∫|j|² = 1. */
  private static DiscFunction of(
      int m, int turn, int degree, double exponent, double along, double across, double level) {
    double squared =
        (m == 0 ? 2 : 1)
            * Math.PI
            * (along + across)
            * Radial.overlap(exponent, degree, exponent, degree);
    return new DiscFunction(
        m,
        turn == 1,
        degree,
        exponent,
        along / Math.sqrt(squared),
        across / Math.sqrt(squared),
        level);
  }
}
