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
}
