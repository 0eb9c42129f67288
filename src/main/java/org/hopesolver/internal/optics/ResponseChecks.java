package org.hopesolver.internal.optics;

import java.util.Arrays;
import java.util.Locale;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Structure;

/** Refuses what a caller's own material function may return but no answer can be right for. */
public final class ResponseChecks {
  /** Rounding in a lossless formula may leave this much gain, relative to the response. */
  private static final double ROUNDING = 1e-13;

  private static final String GAIN =
      "which is gain under exp(-iωt); conjugate it if it was written for exp(+iωt), or allow gain";

  private ResponseChecks() {}

  /** Refuses a frequency that is not positive and finite. */
  public static void frequencies(double[] terahertz, int from, int to) {
    for (int point = from; point < to; point++) {
      if (!(terahertz[point] > 0 && terahertz[point] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "a frequency must be positive and finite, but is " + terahertz[point] + " THz");
      }
    }
  }

  /** Refuses a medium's permittivity or a sheet's scalar conductivity. Layers count from 0. */
  public static void layer(
      Structure structure,
      int layer,
      double[] terahertz,
      int from,
      int to,
      double[] real,
      double[] imaginary) {
    boolean medium = structure.layers().get(layer) instanceof Medium;
    double[] loss = medium ? imaginary : real;
    boolean passive = !structure.gainAllowed();
    // A material that does not depend on the frequency needs one look.
    boolean constant =
        Arrays.equals(real, from, to - 1, real, from + 1, to)
            && Arrays.equals(imaginary, from, to - 1, imaginary, from + 1, to);
    int end = constant ? from + 1 : to;
    for (int point = from; point < end; point++) {
      double size = Math.abs(real[point]) + Math.abs(imaginary[point]);
      String fault;
      if (!Double.isFinite(size)) {
        fault = "which is not finite";
      } else if (layer == 0 && !(real[point] > 0 && imaginary[point] == 0)) {
        fault = "but the first medium must be lossless, with a positive permittivity";
      } else if (passive && loss[point] < -ROUNDING * size) {
        fault = GAIN;
      } else {
        continue;
      }

      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "at %s THz, layer %d has a %s with the real part %.6g and the imaginary part %.6g, %s",
              terahertz[point],
              layer + 1,
              medium ? "permittivity" : "conductivity",
              real[point],
              imaginary[point],
              fault));
    }
  }

  /** Refuses a sheet's tensor. */
  public static void tensor(Structure structure, int layer, double terahertz, Matrix2 tensor) {
    double size = tensor.size();
    double leastLoss = tensor.leastLoss();
    if (!Double.isFinite(size) || (!structure.gainAllowed() && leastLoss < -10 * ROUNDING * size)) {
      String fault =
          Double.isFinite(size)
              ? String.format(
                  Locale.ROOT, "whose Hermitian part has the eigenvalue %.6g, %s", leastLoss, GAIN)
              : "which is not finite";
      throw new IllegalArgumentException(
          "at %s THz, layer %s has a conductivity tensor %s"
              .formatted(terahertz, layer + 1, fault));
    }
  }
}
