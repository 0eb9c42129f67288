package org.hopesolver.internal.casefile;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.model.Complex;

/**
 * Looks for gain in a tensor whose components may each take several values.
 *
 * <p>A sheet absorbs ½ E*·H E, with the Hermitian part H = (σ + σ†)/2, so it has gain where H has a
 * negative eigenvalue. The least eigenvalue is concave in σ. Along a range, or between two rows of
 * a table, it is therefore lowest at an end, and only those need to be tried.
 */
record TensorGain(
    List<GivenConductivity> xx,
    List<GivenConductivity> xy,
    List<GivenConductivity> yx,
    List<GivenConductivity> yy) {
  /** An eigenvalue counts as 0 within this share of the largest component. */
  private static final double ROUNDING = 1e-12;

  /** Refuses the tensor typed at a node, if any combination of its components has gain. */
  void refuse(Node tensor, Context context) {
    List<GivenConductivity> all = Stream.of(xx, xy, yx, yy).flatMap(List::stream).toList();
    context.checkOnce(tensor, all, () -> refuseAtCorners(all, tensor, context));
  }

  private void refuseAtCorners(List<GivenConductivity> all, Node tensor, Context context) {
    Band band = context.light().band();
    double[] corners =
        all.stream()
            .flatMapToDouble(given -> Arrays.stream(given.corners(band)))
            .sorted()
            .toArray();
    for (double terahertz : corners) {
      // The eigenvalue rises with each diagonal element, so the least of each is the worst.
      Comparator<GivenConductivity> byLoss =
          Comparator.comparingDouble(given -> given.at(terahertz).real());
      GivenConductivity alongX = Collections.min(xx, byLoss);
      GivenConductivity alongY = Collections.min(yy, byLoss);
      for (GivenConductivity upper : xy) {
        for (GivenConductivity lower : yx) {
          refuseAt(List.of(alongX, upper, lower, alongY), terahertz, tensor, context);
        }
      }
    }
  }

  private static void refuseAt(
      List<GivenConductivity> components, double terahertz, Node tensor, Context context) {
    Complex[] sigma = components.stream().map(given -> given.at(terahertz)).toArray(Complex[]::new);
    double[] parts =
        Arrays.stream(sigma)
            .flatMapToDouble(entry -> DoubleStream.of(entry.real(), entry.imaginary()))
            .toArray();
    double least = new Matrix2().load(parts, 0, Matrix2.LENGTH / 2).leastLoss();
    double rounding = ROUNDING * Arrays.stream(sigma).mapToDouble(Complex::abs).max().orElseThrow();
    if (least >= -rounding) {
      return;
    }
    for (int diagonal : new int[] {0, 3}) {
      if (sigma[diagonal].real() < -rounding) {
        GivenConductivity given = components.get(diagonal);
        context.refuseGain(given.node(), "the real part is negative" + given.rowAt(terahertz));
      }
    }
    String rows =
        components.stream()
            .map(given -> given.rowAt(terahertz))
            .filter(row -> !row.isEmpty())
            .distinct()
            .collect(Collectors.joining(" and"));
    throw tensor.error(
        "this tensor has gain"
            + rows
            + ", since its Hermitian part has the eigenvalue "
            + Numerals.rounded(least)
            + "; keep |xy + conj(yx)|^2 within 4 Re(xx) Re(yy), as a Hall conductivity does with yx = -xy,"
            + " or put allow_gain = true at the top of the case if gain is meant");
  }
}
