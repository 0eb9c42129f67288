package org.hopesolver.internal.basis.disc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.optics.pattern.Ellipse;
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
 * @param level how fine a basis must be to hold it, as a share of the whole one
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
   * Returns a disc's functions of one class, by level. Their count is even. A function is there for
   * the waves or for the edge. Waves need all momenta alike, but the edge needs many functions only
   * in the low ones, which carry most of the current.
   *
   * @param round whether the shape is a disc with a scalar conductivity, which couples few momenta
   *     and stirs few curls
   */
  static List<DiscFunction> of(DiscResolution.Disc disc, boolean round, SymmetryClass held) {
    double exponent = disc.contact() ? 0 : 0.5;
    double curlCost = round ? PlaneTuning.ROUND_CURL_COST : 2;
    List<DiscFunction> all = new ArrayList<>();
    int furthest = Math.max(disc.waveLevel(), disc.edgeLevel()) + 4;
    for (int m = 0; m <= furthest; m++) {
      int beyondDipole = Math.max(0, m - 1);
      double first = 1 + beyondDipole * PlaneTuning.MOMENTUM_COST;
      double edgeCost =
          1 + beyondDipole * (round ? PlaneTuning.ROUND_EDGE_THINNING : PlaneTuning.EDGE_THINNING);
      // The level of a function that lies so many degrees beyond the first of its momentum.
      DoubleUnaryOperator level =
          degrees ->
              Math.min(
                  (first + degrees) / disc.waveLevel(),
                  (first + degrees * edgeCost) / disc.edgeLevel());
      for (int turn = 0; turn < 2; turn++) {
        // Under y → -y, j_x keeps its sign unless the function is turned.
        int mirrorY = turn == 0 ? 1 : -1;
        int inversion = m % 2 == 1 ? 1 : -1;
        if (!held.holds(new SymmetryClass(mirrorY * inversion, mirrorY, inversion))) {
          continue;
        }
        if (m > 0) {
          all.add(of(m, turn, m, exponent, 1, 1, level.applyAsDouble(0)));
        }
        for (int n = 1; m + 2 * n <= furthest; n++) {
          if (m > 0 || turn == 0) {
            all.add(
                of(
                    m,
                    turn,
                    m + 2 * n,
                    exponent,
                    1,
                    0,
                    level.applyAsDouble(m == 0 ? 2 * n - 1 : 2 * n)));
          }
          if (m > 0 || turn == 1) {
            all.add(
                of(
                    m,
                    turn,
                    m + 2 * n,
                    exponent,
                    0,
                    1,
                    level.applyAsDouble(curlCost * (n - 1) + 1)));
          }
          if ((m > 0 || turn == 1) && !disc.contact() && n <= SLIDING_CURLS) {
            all.add(
                of(m, turn, m + 2 * n, 0, 0, 1, level.applyAsDouble(2 * curlCost * (n - 1) + 0.5)));
          }
        }
      }
    }
    all.sort(Comparator.comparingDouble(DiscFunction::level));
    int count = (int) all.stream().filter(function -> function.level() <= 1).count();
    return List.copyOf(all.subList(0, count + count % 2));
  }

  /** Returns whether it carries charge. */
  boolean hasTm() {
    return along != 0;
  }

  /** Returns whether it has a part across k. An ellipse's map gives even a gradient one. */
  boolean hasTe(Ellipse ellipse) {
    return across != 0 || !ellipse.isRound();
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
