package org.hopesolver.internal.solver.galerkin;

import org.hopesolver.internal.method.galerkin.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.galerkin.GalerkinChoice.Effort;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.PlasmonResolution;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.jspecify.annotations.Nullable;

/** Sizes Galerkin's basis and sums for the points of one geometry, from their physical scales. */
final class GalerkinSizing {

  private final Geometry geometry;
  private final Envelope.Ribbon ribbon;
  private final PointTable points;
  private final WavenumberScales scales;
  private final double tolerance;
  private final double digits;
  private final boolean step;

  /** The choice that was made last, which the next point will mostly share. */
  private GalerkinChoice last = new GalerkinChoice(0, Effort.COARSE, 0, 0, 0, OrderRange.SPECULAR);

  GalerkinSizing(Geometry geometry, PointTable points, double tolerance) {
    this.geometry = geometry;
    this.points = points;
    this.tolerance = tolerance;
    ribbon = (Envelope.Ribbon) geometry.envelope();
    scales = new WavenumberScales(geometry.layout(), points);
    digits = Math.max(2, -Math.log10(tolerance));
    step = ribbon.profile() == Envelope.Ribbon.Profile.STEP;
  }

  /** Returns a point's first choice, or null if its sums are too long to take. */
  @Nullable GalerkinChoice first(int point) {
    scales.at(point);
    Effort effort =
        tolerance < Tuning.Galerkin.FINEST_COARSE_TOLERANCE ? Effort.FINE : Effort.COARSE;
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    if (!transverseMagnetic
        && step
        && !geometry.local()
        && layerThickness() < Tuning.Galerkin.THIN_LAYER) {
      effort = Effort.THIN_LAYER;
    }
    double size = resolvingSize();
    if (size > Tuning.Galerkin.LARGEST_FIRST_TRY) {
      size = Math.max(Tuning.Galerkin.LARGEST_FIRST_TRY, sizeFor(halfWidth() * lightWavenumber()));
    }
    boolean singular = transverseMagnetic && (step || !geometry.local());
    double edge = singular ? Tuning.Galerkin.DEGREES_PER_DIGIT * digits : digits;
    return choose(point, Math.max(size, unknowns(edge)), effort);
  }

  /** Returns a point's choice with so many unknowns, or null if its sums are too long to take. */
  @Nullable GalerkinChoice withSize(int point, double unknowns, Effort effort) {
    scales.at(point);
    return choose(point, unknowns, effort);
  }

  private @Nullable GalerkinChoice choose(int point, double unknowns, Effort effort) {
    OrderRange open = geometry.openOrders(points, point, last.orders());
    double shift = Math.rint(scales.tangential() / scales.orderStep());
    double depth = effort.accuracy().opaqueDepth();
    double smooth = scales.smoothBeyond(depth) / scales.orderStep();
    double exact = Math.max(smooth - 0.5, Math.max(-open.first() - shift, open.last() + shift));
    // The last panel takes the touching media for half-spaces.
    double opaque = smooth + depth / (scales.touchingThickness() * scales.orderStep());
    int worthAPanel =
        geometry.normal()
            ? Tuning.Galerkin.ORDERS_FOR_A_PANEL_AT_NORMAL_INCIDENCE
            : Tuning.Galerkin.ORDERS_FOR_A_PANEL;
    if (opaque - exact < worthAPanel) {
      exact = Math.max(exact, opaque - 0.5);
    }
    if (!(exact <= Tuning.Galerkin.MOST_EXACT_ORDERS
        && Math.abs(shift) <= Tuning.Galerkin.MOST_SHIFT)) {
      return null;
    }
    int exactOrders = GalerkinChoice.roundExactOrders(exact);
    int panels = 0;
    for (double end = exactOrders + 0.5;
        end < opaque && panels < Tuning.Galerkin.MOST_PANELS;
        end *= 4) {
      panels++;
    }
    int size = GalerkinChoice.roundSize(unknowns);
    if (size != last.size()
        || effort != last.effort()
        || exactOrders != last.exactOrders()
        || panels != last.panels()
        || (int) shift != last.shift()
        || !open.equals(last.orders())) {
      last = new GalerkinChoice(size, effort, exactOrders, panels, (int) shift, open);
    }
    return last;
  }

  /** Returns what a choice's tables depend on. */
  GalerkinResolution resolution(GalerkinChoice choice) {
    Effort effort = choice.effort();
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    int power = (transverseMagnetic ? 1 : -1) + (geometry.local() ? 0 : 2);
    double exponent = power == 3 ? 1.5 : 0.5;
    if (!transverseMagnetic && step && (geometry.local() || effort == Effort.THIN_LAYER)) {
      exponent = 0;
    }

    return new GalerkinResolution(
        new EdgeBasis(ribbon, exponent, geometry.normal(), choice.size()),
        power,
        choice.exactOrders(),
        choice.panels(),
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
      return Tuning.Waves.UNKNOWN_SHARE;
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
      if (!step && geometry.local() && phase * damping > Tuning.Galerkin.OVERLAPPING_DECAY) {
        plasmon = Math.min(plasmon, Tuning.Galerkin.OVERLAPPING_PHASE);
      }
    }
    return sizeFor(Math.max(plasmon, halfWidth() * lightWavenumber()));
  }

  /**
   * Returns the unknowns for a wave of this phase across the half-width. J_n(t) dies out within
   * about √t + 1 past n = t, and the last third of the basis is left for the estimate of the error.
   */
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
