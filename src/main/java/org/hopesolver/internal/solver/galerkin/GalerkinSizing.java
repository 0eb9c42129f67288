package org.hopesolver.internal.solver.galerkin;

import java.util.Objects;
import org.hopesolver.internal.basis.ribbon.EdgeBasis;
import org.hopesolver.internal.method.galerkin.GalerkinResolution;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.RunBounds;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.solver.galerkin.GalerkinChoice.Effort;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.PlasmonResolution;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * Sizes Galerkin's basis and sums for the points of one geometry, from their physical scales, as
 * "Galerkin's method" in docs/mathematics.md explains. A choice is null where the sums are too long
 * to take.
 */
final class GalerkinSizing {
  private final Geometry geometry;
  private final Envelope.Ribbon ribbon;
  private final PointTable points;
  private final WavenumberScales scales;
  private final double tolerance;
  private final double digits;
  private final boolean step;
  private @Nullable RunBounds bounds;

  /** The choice that was made last, which the next point will mostly share. */
  private GalerkinChoice last = new GalerkinChoice(0, Effort.COARSE, 0, 0, 0, OrderRange.SPECULAR);

  /** Whether that choice sums orders, and needs no panel, out to where the films are opaque. */
  private boolean lastSumsToOpaque;

  GalerkinSizing(Geometry geometry, PointTable points, double tolerance) {
    this.geometry = geometry;
    this.points = points;
    this.tolerance = tolerance;
    ribbon = (Envelope.Ribbon) geometry.envelope();
    scales = new WavenumberScales(geometry.layout(), points);
    digits = Math.max(2, -Math.log10(tolerance));
    step = ribbon.profile() == Envelope.Ribbon.Profile.STEP;
  }

  /**
   * Lists the points from {@code from} up to {@code to}, each with its {@link #first} choice. It
   * tries to choose for runs of them at once, which it lengthens while that succeeds.
   */
  void addFirstChoices(int from, int to, Worklist<GalerkinChoice> work) {
    int length = Tuning.Speed.SHORTEST_RUN;
    int point = from;
    while (point < to) {
      int end = Math.min(to, point + length);
      GalerkinChoice shared =
          end - point < Tuning.Speed.SHORTEST_RUN ? null : firstOfRun(point, end);
      if (shared != null) {
        work.add(shared, point, end);
        point = end;
        length = Math.min(Tuning.Speed.LONGEST_RUN, 2 * length);
      } else if (length > Tuning.Speed.SHORTEST_RUN) {
        length /= 2;
      } else {
        for (; point < end; point++) {
          GalerkinChoice own = first(point);
          if (own != null) {
            work.add(own, point);
          }
        }
      }
    }
  }

  /** Returns a point's first choice. */
  @Nullable GalerkinChoice first(int point) {
    return first(points, scales.at(point), point, plasmonPhase(scales) * scales.plasmonDamping());
  }

  /** Returns the first choice of every point of a run, or null if they may differ. */
  @Nullable GalerkinChoice firstOfRun(int from, int to) {
    bounds = bounds == null ? new RunBounds(geometry.layout(), points) : bounds;
    if (!bounds.bound(from, to)) {
      return null;
    }
    // A plasmon that decays sooner needs less, so the easiest point takes the largest decay.
    WavenumberScales corner = bounds.scales;
    double leastDecay = plasmonPhase(corner.at(RunBounds.EASIEST)) * bounds.plasmonDamping(false);
    double mostDecay = plasmonPhase(corner.at(RunBounds.HARDEST)) * bounds.plasmonDamping(true);
    GalerkinChoice hardest =
        first(bounds.corners, corner.at(RunBounds.HARDEST), RunBounds.HARDEST, leastDecay);
    boolean hardestSumsToOpaque = lastSumsToOpaque;
    GalerkinChoice easiest =
        first(bounds.corners, corner.at(RunBounds.EASIEST), RunBounds.EASIEST, mostDecay);
    return hardestSumsToOpaque == lastSumsToOpaque && Objects.equals(easiest, hardest)
        ? easiest
        : null;
  }

  /** Returns a point's choice with at least so many unknowns. */
  @Nullable GalerkinChoice withSize(int point, double unknowns, Effort effort) {
    return choose(points, scales.at(point), point, unknowns, effort);
  }

  /** Returns what a choice's tables depend on. */
  GalerkinResolution resolution(GalerkinChoice choice) {
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    int power = (transverseMagnetic ? 1 : -1) + (geometry.local() ? 0 : 2);
    double exponent = power == 3 ? 1.5 : 0.5;
    if (!transverseMagnetic && step && (geometry.local() || choice.effort() == Effort.THIN_LAYER)) {
      exponent = 0;
    }
    return new GalerkinResolution(
        new EdgeBasis(ribbon, exponent, geometry.normal(), choice.size()),
        power,
        choice.exactOrders(),
        choice.panels(),
        choice.effort().accuracy());
  }

  /**
   * Returns the count of unknowns whose first two thirds resolve every wave on a point's ribbon.
   */
  double resolvingSize(int point) {
    return resolvingSize(scales.at(point), plasmonPhase(scales) * scales.plasmonDamping());
  }

  /** Returns the share of the sheet's effect that a smaller basis than that may miss. */
  double unresolvedShare(int point, int size) {
    if (size < sizeFor(lightPhase(scales.at(point)))) {
      return Tuning.Waves.UNKNOWN_SHARE;
    }
    return PlasmonResolution.share(plasmonPhase(scales), scales.plasmonDamping());
  }

  /** Returns the count of unknowns from which a basis with ν = 1/2 sees a TE step's layer. */
  double layerResolvingSize(int point) {
    return unknowns(2 / Math.sqrt(layerThickness(scales.at(point))));
  }

  /**
   * Chooses for a point whose estimates are at hand, given its plasmon's decay over the half-width.
   */
  private @Nullable GalerkinChoice first(
      PointTable table, WavenumberScales at, int point, double decay) {
    Effort effort =
        tolerance < Tuning.Galerkin.FINEST_COARSE_TOLERANCE ? Effort.FINE : Effort.COARSE;
    boolean transverseMagnetic = geometry.layout().transverseMagnetic();
    if (!transverseMagnetic
        && step
        && !geometry.local()
        && layerThickness(at) < Tuning.Galerkin.THIN_LAYER) {
      effort = Effort.THIN_LAYER;
    }
    double size = resolvingSize(at, decay);
    if (size > Tuning.Galerkin.LARGEST_FIRST_TRY) {
      size = Math.max(Tuning.Galerkin.LARGEST_FIRST_TRY, sizeFor(lightPhase(at)));
    }
    boolean singular = transverseMagnetic && (step || !geometry.local());
    double edge = singular ? Tuning.Galerkin.DEGREES_PER_DIGIT * digits : digits;
    return choose(table, at, point, Math.max(size, unknowns(edge)), effort);
  }

  private @Nullable GalerkinChoice choose(
      PointTable table, WavenumberScales at, int point, double unknowns, Effort effort) {
    OrderRange open = geometry.openOrders(table, point, last.orders());
    double shift = Math.rint(at.tangential() * at.ordersPerWavenumber());
    double depth = effort.accuracy().opaqueDepth();
    double smooth = at.smoothBeyond(depth) * at.ordersPerWavenumber();
    double exact = Math.max(smooth - 0.5, Math.max(-open.first() - shift, open.last() + shift));
    // The last panel takes the touching media for half-spaces.
    double opaque = smooth + depth * at.touchingThinness() * at.ordersPerWavenumber();
    lastSumsToOpaque =
        opaque - exact
            < (geometry.normal()
                ? Tuning.Galerkin.ORDERS_FOR_A_PANEL_AT_NORMAL_INCIDENCE
                : Tuning.Galerkin.ORDERS_FOR_A_PANEL);
    if (lastSumsToOpaque) {
      exact = Math.max(exact, opaque - 0.5);
    }
    if (!(exact <= Tuning.Galerkin.MOST_EXACT_ORDERS
        && Math.abs(shift) <= Tuning.Galerkin.MOST_SHIFT)) {
      return null;
    }
    int exactOrders = RoundedCounts.orders(exact);
    int panels = RoundedCounts.panels(exactOrders, opaque);
    int size = RoundedCounts.size(unknowns);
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

  private double resolvingSize(WavenumberScales at, double decay) {
    double plasmon = PlasmonResolution.degree(plasmonPhase(at), decay);
    if (!step && geometry.local() && decay > Tuning.Galerkin.OVERLAPPING_DECAY) {
      plasmon = Math.min(plasmon, Tuning.Galerkin.OVERLAPPING_PHASE);
    }
    return sizeFor(Math.max(plasmon, lightPhase(at)));
  }

  /** Returns the unknowns for a wave of this phase across the half-width. */
  private double sizeFor(double phase) {
    return unknowns(PlasmonResolution.degreeFor(phase));
  }

  private double unknowns(double degree) {
    return geometry.normal() ? degree / 2 : degree;
  }

  private double plasmonPhase(WavenumberScales at) {
    return halfWidth(at) * at.plasmon();
  }

  private double lightPhase(WavenumberScales at) {
    return halfWidth(at) * Math.max(at.touchingIndex(), Math.abs(at.tangential()));
  }

  /** Returns the thickness of a TE step's layer over the half-width. */
  private double layerThickness(WavenumberScales at) {
    return at.edgeLayer() / halfWidth(at);
  }

  /** Returns k₀w/2. */
  private double halfWidth(WavenumberScales at) {
    return Math.PI * ribbon.fill() * at.ordersPerWavenumber();
  }
}
