package org.hopesolver.internal.fields;

import java.util.List;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.UniformMedium;
import org.hopesolver.internal.tuning.LatticeFieldTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Structure;

/** A stack at one frequency on the general path: the first point of a table. */
record GeneralMedia(PatternedStack stack, MaterialTable points, LayerHeights heights) {
  /** Returns a problem's stack at a frequency in THz. */
  static GeneralMedia of(Problem problem, double terahertz) {
    Structure structure = problem.structure();
    return new GeneralMedia(
        PatternedStack.of(problem),
        MaterialTable.of(problem, terahertz),
        new LayerHeights(structure, structure.layers()));
  }

  /** Returns k₀ in 1/µm. */
  double wavenumber() {
    return 2 * Math.PI * points.terahertz[0] / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
  }

  /** Returns an order's k_x, over k₀. */
  double across(int order) {
    return points.blochX(0) + order * points.orderStep[0];
  }

  /** Returns the same with nothing left of the patterned sheets. */
  GeneralMedia bare() {
    return new GeneralMedia(stack.bare(), points, heights);
  }

  /** Returns the places at a distance from a patterned sheet that are no closer to another. */
  List<Place> placesAt(double clearance) {
    if (stack.patterns().isEmpty()) {
      return heights.placesAround(0, 0);
    }
    return stack.patterns().stream()
        .flatMap(pattern -> heights.placesAround(heights.top(pattern.layer()), clearance).stream())
        .filter(place -> distanceFromPatterns(place.z()) > 0.99 * clearance)
        .distinct()
        .toList();
  }

  /** Returns a function of some orders whose coefficients are all zero. */
  Harmonics harmonics(OrderRange orders) {
    return new Harmonics(orders, wavenumber() * across(0), wavenumber() * points.orderStep[0]);
  }

  /** Returns the distance from a height to the nearest patterned sheet, in µm. */
  double distanceFromPatterns(double z) {
    return stack.patterns().stream()
        .mapToDouble(pattern -> Math.abs(z - heights.top(pattern.layer())))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /**
   * Returns those of some orders that are not negligible at a height. The distance alone does not
   * tell, since a hyperbolic medium carries far orders almost undamped.
   */
  OrderRange reaching(double z, OrderRange orders) {
    if (stack.patterns().isEmpty()) {
      return OrderRange.SPECULAR;
    }
    // Beyond every medium's light cone, the decay grows with the order.
    double beyondCones = (largestIndex() + Math.abs(across(0))) / points.orderStep[0] + 1;
    int furthest = (int) Math.min(beyondCones, orders.last());
    GreenFunction green = new GreenFunction(stack, points);
    while (furthest < orders.last()
        && Math.min(
                decay(green.atOrder(0, furthest, 0), z), decay(green.atOrder(0, -furthest, 0), z))
            < Tuning.Fields.NEGLIGIBLE_DECAY) {
      furthest += 1 + furthest / 8;
    }
    return orders.within(new OrderRange(-furthest, furthest));
  }

  /**
   * Returns the |G| beyond which a lattice's orders are negligible at a height, or else a limit.
   * Both are in units of 2π/d.
   */
  double reachAt(double z, double limit) {
    if (stack.patterns().isEmpty()) {
      return 0;
    }
    double step = points.orderStep[0];
    double bloch = Math.abs(points.tangential[0]);
    double reach = (largestIndex() + bloch) / step + 1;
    GreenFunction green = new GreenFunction(stack, points);
    while (reach < limit
        && decay(green.atWavevector(0, reach * step - bloch, 0), z)
            < LatticeFieldTuning.NEGLIGIBLE_DECAY) {
      reach *= 1.05;
    }
    return Math.min(reach, limit);
  }

  private double largestIndex() {
    MutableComplex permittivity = new MutableComplex();
    double largest = 0;
    for (int layer = 0; layer <= stack.last(); layer++) {
      if (stack.kinds().get(layer).isMedium()) {
        largest = Math.max(largest, points.permittivity(layer, 0, permittivity).real);
        largest = Math.max(largest, points.permittivityZ(layer, 0, permittivity).real);
      }
    }
    return Math.sqrt(largest);
  }

  /** Returns the least ∫ Im γ dz of the chosen wave, from any patterned sheet to a height. */
  private double decay(GreenFunction green, double z) {
    UniformMedium medium = new UniformMedium();
    double[] rates = new double[stack.last() + 1];
    for (int layer = 0; layer < rates.length; layer++) {
      if (stack.kinds().get(layer).isMedium()) {
        green.enter(medium, layer);
        rates[layer] =
            wavenumber() * Math.min(medium.normalTm.imaginary, medium.normalTe.imaginary);
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (PatternedStack.Pattern pattern : stack.patterns()) {
      double upper = Math.max(z, heights.top(pattern.layer()));
      double lower = Math.min(z, heights.top(pattern.layer()));
      double decay = 0;
      for (int layer = 0; layer < rates.length; layer++) {
        double path = Math.min(upper, heights.top(layer)) - Math.max(lower, heights.bottom(layer));
        decay += rates[layer] * Math.max(0, path);
      }
      least = Math.min(least, decay);
    }
    return least;
  }
}
