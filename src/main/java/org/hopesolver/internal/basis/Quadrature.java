package org.hopesolver.internal.basis;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/**
 * The Gauss-Legendre rule behind all of Galerkin's tables. See "The Gram matrix" in
 * docs/mathematics.md.
 */
public final class Quadrature {
  /** One panel integrates exp(ix) to double precision over this many radians. */
  public static final double RADIANS_PER_PANEL = 32;

  // GaussIntegratorFactory would spend 0.2 s on constants for its rules of higher precision.
  private static final GaussIntegrator RULE =
      new GaussIntegrator(new LegendreRuleFactory().getRule(24));

  /** Receives a node and its weight. */
  @FunctionalInterface
  public interface Visitor {
    void visit(double node, double weight);
  }

  private Quadrature() {}

  /** Visits the nodes of equal panels from {@code from} to {@code to}. */
  public static void visit(double from, double to, int panels, Visitor visitor) {
    double half = (to - from) / (2 * panels);
    for (int panel = 0; panel < panels; panel++) {
      for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
        visitor.visit(
            from + half * (2 * panel + 1 + RULE.getPoint(node)), half * RULE.getWeight(node));
      }
    }
  }
}
