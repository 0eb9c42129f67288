package org.hopesolver.internal.basis.profile;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** Legendre's polynomials on an element, whose coordinate s runs from -1 to 1. */
final class Legendre {
  /** The count of polynomials on each element. */
  static final int COUNT = 6;

  private static final List<GaussIntegrator> RULES =
      IntStream.rangeClosed(1, 12)
          .mapToObj(nodes -> new GaussIntegrator(new LegendreRuleFactory().getRule(nodes)))
          .toList();

  private Legendre() {}

  /** Returns Gauss's rule with up to 12 nodes. */
  static GaussIntegrator rule(int nodes) {
    return RULES.get(nodes - 1);
  }

  /** Returns P_n(s) for each n. */
  static double[] at(double s) {
    double[] values = new double[COUNT];
    values[0] = 1;
    values[1] = s;
    for (int n = 1; n + 1 < COUNT; n++) {
      values[n + 1] = ((2 * n + 1) * s * values[n] - n * values[n - 1]) / (n + 1);
    }
    return values;
  }

  /** Returns the scalar product of two vectors, as far as the first reaches. */
  static double dot(double[] left, double[] right) {
    return dot(left, right, left.length);
  }

  /** Returns the scalar product of their first entries. Four sums keep the processor busy. */
  static double dot(double[] left, double[] right, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int index = 0;
    for (; index + 3 < count; index += 4) {
      a += left[index] * right[index];
      b += left[index + 1] * right[index + 1];
      c += left[index + 2] * right[index + 2];
      d += left[index + 3] * right[index + 3];
    }
    for (; index < count; index++) {
      a += left[index] * right[index];
    }
    return a + b + (c + d);
  }

  /** Adds a multiple of a vector's first entries to another. */
  static void addMultiple(double[] sum, double factor, double[] vector, int count) {
    for (int index = 0; index < count; index++) {
      sum[index] += factor * vector[index];
    }
  }
}
