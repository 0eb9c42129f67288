package org.hopesolver.internal.solver;

import org.hopesolver.internal.method.EdgeBasis;
import org.hopesolver.internal.method.GalerkinResolution;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.GalerkinChoice.Effort;
import org.hopesolver.model.Envelope;

/** Sizes Galerkin's basis and sums for the points of one geometry, from their physical scales. */
final class GalerkinSizing {
  /** The key of a point whose sums are too long to take. */
  static final long DECLINED = -1;

  /**
   * A nonlocal layer at a TE step's edge thinner than this share of the half-width is asymptotic.
   */
  private static final double THIN_LAYER = 2e-3;

  /** A larger basis is not tried before a small one has shown that the plasmon matters. */
  static final int LARGEST_FIRST_TRY = 96;

  private final Geometry geometry;
  private final Envelope.Ribbon ribbon;
  private final PointTable points;
  private final WavenumberScales scales;
  private final double tolerance;
  private final double digits;
  private final boolean step;

  GalerkinSizing(Geometry geometry, PointTable points, double tolerance) {
    this.geometry = geometry;
    this.points = points;
    this.tolerance = tolerance;
    ribbon = (Envelope.Ribbon) geometry.envelope();
    scales = new WavenumberScales(geometry.layout(), points);
    digits = Math.max(2, -Math.log10(tolerance));
    step = ribbon.profile() == Envelope.Ribbon.Profile.STEP;
  }

  /** Returns a point's first key. */
  long first(int point) {
    scales.at(point);
    Effort effort = tolerance < 1e-7 ? Effort.FINE : Effort.COARSE;
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    if (!transverseMagnetic && step && !geometry.local() && layerThickness() < THIN_LAYER) {
      effort = Effort.THIN_LAYER;
    }
    double size = resolvingSize();
    if (size > LARGEST_FIRST_TRY) {
      size = Math.max(LARGEST_FIRST_TRY, sizeFor(halfWidth() * lightWavenumber()));
    }
    // Measured on graphene ribbons: about where the edge's own singularity is resolved.
    double edge = transverseMagnetic && (step || !geometry.local()) ? 2.5 * digits : digits;
    return key(point, GalerkinChoice.rungFor(Math.max(size, unknowns(edge))), effort);
  }

  /** Returns the key of a point on a rung. */
  long key(int point, int rung, Effort effort) {
    scales.at(point);
    long open = geometry.openOrders(points, point);
    double shift = Math.rint(scales.tangential() / scales.orderStep());
    double depth = effort.accuracy().opaqueDepth();
    double smooth = scales.smoothBeyond(depth) / scales.orderStep();
    double exact =
        Math.max(
            smooth - 0.5,
            Math.max(-OrderRange.firstOf(open) - shift, OrderRange.lastOf(open) + shift));
    // The last panel takes the touching media for half-spaces.
    double opaque = smooth + depth / (scales.touchingThickness() * scales.orderStep());
    if (opaque - exact < (geometry.normal() ? 20 : 8)) {
      exact = Math.max(exact, opaque - 0.5);
    }
    if (!(exact <= GalerkinChoice.MOST_EXACT_ORDERS
        && Math.abs(shift) <= GalerkinChoice.MOST_SHIFT)) {
      return DECLINED;
    }
    int exactOrders = GalerkinChoice.roundExactOrders(exact);
    int panels = 0;
    for (double end = exactOrders + 0.5;
        end < opaque && panels < GalerkinChoice.MOST_PANELS;
        end *= 4) {
      panels++;
    }
    return GalerkinChoice.pack(rung, effort, exactOrders, panels, (int) shift, open);
  }

  /** Returns what a key's tables depend on. */
  GalerkinResolution resolution(long key) {
    Effort effort = GalerkinChoice.effort(key);
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    int power = (transverseMagnetic ? 1 : -1) + (geometry.local() ? 0 : 2);
    double exponent = power == 3 ? 1.5 : 0.5;
    if (!transverseMagnetic && step && (geometry.local() || effort == Effort.THIN_LAYER)) {
      exponent = 0;
    }
    int size = GalerkinChoice.size(GalerkinChoice.rung(key));
    return new GalerkinResolution(
        new EdgeBasis(ribbon, exponent, geometry.normal(), size),
        power,
        GalerkinChoice.exactOrders(key),
        GalerkinChoice.panels(key),
        effort.accuracy());
  }

  /**
   * Returns the count of unknowns whose first two thirds resolve every wave on a point's ribbon.
   */
  double resolvingSize(int point) {
    scales.at(point);
    return resolvingSize();
  }

  /** Returns the share of the sheet's effect that a smaller basis than that may miss. */
  double unresolvedShare(int point, int size) {
    scales.at(point);
    if (size < sizeFor(halfWidth() * lightWavenumber())) {
      return PlasmonResolution.EVERYTHING;
    }
    return PlasmonResolution.share(halfWidth() * scales.plasmon(), scales.plasmonDamping());
  }

  /** Returns the count of unknowns from which a basis with ν = 1/2 sees a TE step's layer. */
  double layerResolvingSize(int point) {
    scales.at(point);
    return unknowns(2 / Math.sqrt(layerThickness()));
  }

  private double resolvingSize() {
    double phase = halfWidth() * scales.plasmon();
    double plasmon = 0;
    if (phase > 0) {
      double damping = scales.plasmonDamping();
      plasmon = PlasmonResolution.degree(phase, damping);
      // A local elliptical ribbon's edges launch nothing: its modes are the basis functions
      // themselves, and once they overlap none can hide beyond the basis.
      if (!step && geometry.local() && phase * damping > 0.5) {
        plasmon = Math.min(plasmon, 8);
      }
    }
    return sizeFor(Math.max(plasmon, halfWidth() * lightWavenumber()));
  }

  /** J_n(t) dies out a few t^(1/3) past n = t. */
  private double sizeFor(double phase) {
    return unknowns(1.5 * (phase + Math.sqrt(phase) + 1));
  }

  private double unknowns(double degree) {
    return geometry.normal() ? degree / 2 : degree;
  }

  private double lightWavenumber() {
    return Math.max(scales.touchingIndex(), Math.abs(scales.tangential()));
  }

  /** Returns k₀w/2. */
  private double halfWidth() {
    return Math.PI * ribbon.fill() / scales.orderStep();
  }

  /** Returns the thickness of a TE step's layer over the half-width. */
  private double layerThickness() {
    return scales.edgeLayer() / halfWidth();
  }
}
