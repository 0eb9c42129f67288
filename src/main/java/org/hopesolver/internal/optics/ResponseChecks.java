package org.hopesolver.internal.optics;

import java.util.Arrays;
import java.util.Locale;

/** Refuses what a caller's own material function may return but no answer can be right for. */
public final class ResponseChecks {
  /** Rounding in a lossless formula may leave this much gain, relative to the response. */
  private static final double ROUNDING = 1e-13;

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

  static void layer(Stack stack, int layer, PointTable points, int from, int to) {
    StackLayout.Kind kind = stack.layout().kind(layer);
    if (kind == StackLayout.Kind.MIRROR) {
      return;
    }
    double[] real = points.column(PointTable.columnOf(layer, PointTable.REAL));
    double[] imaginary = points.column(PointTable.columnOf(layer, PointTable.IMAGINARY));
    double[] loss = kind == StackLayout.Kind.MEDIUM ? imaginary : real;
    boolean passive = !stack.problem().structure().gainAllowed();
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
        fault =
            "which is gain under exp(-iωt); conjugate it if it was written for exp(+iωt),"
                + " or allow gain";
      } else {
        continue;
      }
      int inserted = stack.layers().size() - stack.problem().structure().layers().size();
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "at %s THz, layer %d has a %s with the real part %.6g and the imaginary part %.6g, %s",
              points.terahertz()[point],
              Math.max(1, layer + 1 - inserted),
              kind == StackLayout.Kind.MEDIUM ? "permittivity" : "conductivity",
              real[point],
              imaginary[point],
              fault));
    }
  }
}
