package org.hopesolver.internal.basis.disc;

import java.util.List;
import java.util.function.BiPredicate;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.basis.plane.PlaneBasis;
import org.hopesolver.internal.optics.pattern.Ellipse;

/**
 * Everything that the tables for discs and ellipses depend on. It holds no frequency or material.
 *
 * @param handoverStart the |k| up to which the orders are summed in full, in units of 2π/d
 * @param handoverLength the range of |k| across which an integral takes over from them
 */
public record DiscResolution(
    List<Disc> discs, PlaneBasis.Setting setting, double handoverStart, double handoverLength) {
  /**
   * A disc or an ellipse, and the levels up to which it takes functions: for the waves on it, and
   * for its edge.
   *
   * @param sheet the index of its sheet among the patterned ones
   * @param contact whether an unpatterned sheet touches it, into which its current can pass
   */
  public record Disc(int sheet, Ellipse ellipse, boolean contact, int waveLevel, int edgeLevel) {
    List<DiscFunction> functions(PlaneBasis.Setting setting) {
      return DiscFunction.of(this, ellipse.isRound() && !setting.tensors(), setting.held());
    }
  }

  /** Returns the count of unknowns. */
  public int size() {
    return count((disc, function) -> true);
  }

  /** Returns about how many numbers the tables hold. */
  public double footprint() {
    return setting.footprint(size(), countTm(), countTe(), blochTerms());
  }

  /** Returns about how many multiplications an order takes to enter them. */
  public double workForAnOrder() {
    return setting.workForAnOrder(countTm(), countTe(), blochTerms());
  }

  /** Returns the count of Chebyshev terms that the orders need from a |G| on. */
  public int blochTerms(double length) {
    double width =
        discs.stream().mapToDouble(disc -> 2 * disc.ellipse().major()).max().orElseThrow();
    // The handover moves with k_B too, and is as smooth as a transform of this width.
    double fading = setting.sampling().accuracy().sharpness / (Math.PI * handoverLength);
    return setting.sampling().blochTerms(length, Math.max(width, fading));
  }

  /** Returns the count of terms that the tables have. */
  public int blochTerms() {
    return blochTerms(setting.sampling().start() + setting.sampling().span());
  }

  private int countTm() {
    return count((disc, function) -> function.hasTm());
  }

  private int countTe() {
    return count((disc, function) -> function.hasTe(disc.ellipse()));
  }

  private int count(BiPredicate<Disc, DiscFunction> counted) {
    return (int)
        discs.stream()
            .mapToLong(
                disc ->
                    disc.functions(setting).stream()
                        .filter(function -> counted.test(disc, function))
                        .count())
            .sum();
  }

  /** Returns the step over which the sum hands over, in |k| times a factor. */
  Taper handover(double factor) {
    double sharpness = setting.sampling().accuracy().sharpness;
    return new Taper(handoverStart * factor, 2 * sharpness / (handoverLength * factor), sharpness);
  }
}
