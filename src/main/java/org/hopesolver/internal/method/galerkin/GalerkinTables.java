package org.hopesolver.internal.method.galerkin;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TailQuadrature;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.basis.ribbon.OuterProductSum;

/**
 * The real tables behind Galerkin's matrix, which all frequencies and angles share:
 *
 * <p>M = Gram + Σ_j g(t_j) Tail_j + Σ_p g_p b_p b_pᵀ.
 *
 * <p>The last sum takes the orders near α = 0 one by one, and the tail tables stand for all the
 * others. Where one hands over to the other, b_p carries the square root of the share that is still
 * summed.
 *
 * <p>Here p counts from the order nearest α = 0. In units of the step between orders, that one lies
 * at κ = α₀d/2π - shift, between -1/2 and 1/2. At normal incidence p and -p give the same term, so
 * only p ≥ 0 are kept, and b_p carries √2 for p ≠ 0.
 *
 * <p>See "The sum over orders" and "The dependence on the angle" in docs/mathematics.md.
 */
public final class GalerkinTables {
  private final GalerkinResolution resolution;
  private final double[] tailWavenumbers;
  private final double logCutoff;
  private final int entries;
  private final double[] matrices;
  private final double[] transforms;

  /** Computes the tables. */
  public GalerkinTables(GalerkinResolution resolution) {
    this.resolution = resolution;
    EdgeBasis basis = resolution.basis();
    Taper handover = resolution.handover();
    // The first node lies all but at infinity, so that a tiny Q keeps its relative accuracy.
    SymbolInterpolant interpolant =
        new SymbolInterpolant(
            handover.start(), resolution.panels(), resolution.accuracy(), false, 1e-14);
    tailWavenumbers = new double[interpolant.count()];
    Arrays.setAll(tailWavenumbers, node -> interpolant.node(node) / basis.orderSpacing());
    TailQuadrature quadrature =
        new TailQuadrature(
            List.of(basis), interpolant, handover, 1, resolution.accuracy().sharpness);
    logCutoff = quadrature.logCutoff();
    int used = EdgeBasis.packed(basis.size(), 0);
    entries = (used + 3) / 4 * 4;
    matrices = Arrays.copyOf(basis.gram(), entries * (1 + interpolant.count()));
    double[][] tails = tails(interpolant, handover, quadrature);
    for (int node = 0; node < tails.length; node++) {
      System.arraycopy(tails[node], 0, matrices, (1 + node) * entries, used);
    }
    transforms = new double[orderCount() * angleTerms() * size()];
    for (int index = 0; index < orderCount(); index++) {
      fitTransforms(index, handover);
    }
  }

  /** Returns what the tables were computed for. */
  public GalerkinResolution resolution() {
    return resolution;
  }

  /** Returns the count of unknowns, an even number. */
  public int size() {
    return resolution.basis().size();
  }

  /** Returns the count of orders that are summed one by one. */
  public int orderCount() {
    return resolution.orderCount();
  }

  /** Returns the p of the first of those orders. */
  int firstOrder() {
    return resolution.basis().evenOnly() ? 0 : -resolution.summedOrders();
  }

  /** Returns the count of tail tables. */
  public int tailCount() {
    return tailWavenumbers.length;
  }

  /** Returns a tail table's t_j in units of the step between orders. */
  double tailWavenumber(int node) {
    return tailWavenumbers[node];
  }

  /** Returns the tail table whose node lies all but at infinity. */
  int infiniteNode() {
    return tailCount() - resolution.accuracy().lastPanelNodes;
  }

  /** Returns the ln t at which the tables in effect stop a sum that diverges. */
  double logCutoff() {
    return logCutoff;
  }

  /** Returns the length of one packed matrix, padded to a multiple of four. */
  public int entries() {
    return entries;
  }

  /** Returns the Gram matrix and then each tail table, {@link #entries} apart. Not a copy. */
  public double[] matrices() {
    return matrices;
  }

  /** Returns the count of terms in b_p = Σ_k c_k T_k(2κ), with T Chebyshev's polynomials. */
  public int angleTerms() {
    return resolution.angleTerms();
  }

  /** Returns c_k, indexed by order, then k, then function. Not a copy. */
  public double[] transforms() {
    return transforms;
  }

  /**
   * Returns the orders beyond the exact ones, as one packed table Σ_p L_j(t_p) b bᵀ for each node
   * t_j of g. Stopping that sum at order p would leave an error of 1/p, so it hands over to an
   * integral, by a smooth step. The terms times that step oscillate more slowly than the orders
   * sample them. By Poisson's formula their sum then equals their integral, wherever the angle puts
   * the orders.
   */
  private double[][] tails(
      SymbolInterpolant interpolant, Taper handover, TailQuadrature quadrature) {
    EdgeBasis basis = resolution.basis();
    OuterProductSum sum = new OuterProductSum(basis, interpolant.count());
    TailQuadrature.Visitor adder =
        (t, weight, vectors) ->
            sum.add(
                vectors.get(0),
                interpolant.firstNodeAt(t),
                interpolant.shares(t, resolution.symbolPower(), weight));
    if (basis.evenOnly()) {
      // At normal incidence the orders under the step do not move, so they join the tables.
      for (int order = resolution.exactOrders() + 1; order <= resolution.summedOrders(); order++) {
        double t = order * basis.orderSpacing();
        adder.visit(t, 2 * handover.remaining(t), List.of(basis.transforms(t)));
      }
    }
    quadrature.visit(basis.measure(handover), adder);
    return sum.packed();
  }

  /** Interpolates b_p, times the root of its share of the sum, at Chebyshev's nodes in 2κ. */
  private void fitTransforms(int index, Taper handover) {
    EdgeBasis basis = resolution.basis();
    int order = firstOrder() + index;
    int terms = angleTerms();
    for (int node = 0; node < terms; node++) {
      double angle = Math.PI * (node + 0.5) / terms;
      double t = (order + (terms == 1 ? 0 : Math.cos(angle) / 2)) * basis.orderSpacing();
      double twins = basis.evenOnly() && order > 0 ? 2 : 1;
      double root = Math.sqrt(twins * handover.remaining(Math.abs(t)));
      double[] values = basis.transforms(t);
      for (int term = 0; term < terms; term++) {
        double weight = root * (term == 0 ? 1 : 2) * Math.cos(term * angle) / terms;
        for (int function = 0; function < values.length; function++) {
          // Products of values this small would be slow subnormals, and could change nothing.
          double value = Math.abs(values[function]) < 1e-40 ? 0 : values[function];
          transforms[(index * terms + term) * values.length + function] += weight * value;
        }
      }
    }
  }
}
