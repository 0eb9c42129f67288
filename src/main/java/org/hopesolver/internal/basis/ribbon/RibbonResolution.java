package org.hopesolver.internal.basis.ribbon;

import java.util.List;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;

/**
 * Everything that the general path's tables for ribbons depend on. It holds no frequency, angle or
 * material, so many points share one set of tables. Wavenumbers are in units of 2π/d.
 *
 * <p>See "Ribbons on the general path" in docs/mathematics.md.
 *
 * @param exactOrders Z may be singular up to this many orders, and a half, from k_x = 0
 * @param panels the count of finite panels on which Z is interpolated beyond those
 * @param handoverStart the last order that is summed in full, before the integral takes over
 * @param handoverLength the count of orders across which it does so
 * @param across whether the light has a k_x, so that the tables must follow it
 * @param tensors whether any sheet has a tensor, so that Z has no symmetry in k_x
 */
public record RibbonResolution(
    List<Ribbon> ribbons,
    int exactOrders,
    int panels,
    int handoverStart,
    int handoverLength,
    boolean across,
    boolean tensors,
    TableAccuracy accuracy) {

  /**
   * A ribbon, and its counts of functions, which are even.
   *
   * @param sheet the index of its sheet among the patterned ones
   * @param contact whether an unpatterned sheet touches it, into which its current can pass
   * @param sizeX the count for the current across it
   * @param sizeY the count for the current along it
   */
  public record Ribbon(int sheet, Strip strip, boolean contact, int sizeX, int sizeY) {
    /**
     * Returns the functions along an axis. The current across a step falls to zero at its edges as
     * a square root, unless it can pass on. The rest of the current has the edge of the envelope.
     */
    EdgeBasis functions(int axis) {
      boolean root =
          strip.profile() == Envelope.Ribbon.Profile.ELLIPTICAL || (axis == 0 && !contact);
      Envelope.Ribbon envelope = new Envelope.Ribbon(strip.profile(), strip.width());
      return new EdgeBasis(envelope, root ? 0.5 : 0, false, axis == 0 ? sizeX : sizeY);
    }
  }

  /** Returns the count of unknowns. */
  public int size() {
    return ribbons.stream().mapToInt(ribbon -> ribbon.sizeX() + ribbon.sizeY()).sum();
  }

  /**
   * Returns this resolution, unless a point must sum the orders before the handover itself. Those
   * are then exact, which spares the panels that only they would use.
   */
  public RibbonResolution withoutIdlePanels() {
    if (handoverStart == exactOrders || tabled()) {
      return this;
    }
    int left = panels;
    double reach = interpolant(1).lastPanelStart();
    while (left > 0
        && (handoverStart + 0.5) * Math.pow(SymbolInterpolant.PANEL_RATIO, left - 1) >= reach) {
      left--;
    }
    return new RibbonResolution(
        ribbons, handoverStart, left, handoverStart, handoverLength, across, tensors, accuracy);
  }

  /** Returns about how many numbers the tables hold. */
  public double footprint() {
    return tablesAt(tabled())
        + (2.0 * lastExactOrder() + 1) * blochTerms() * size() * (centred() ? 1 : 2);
  }

  /**
   * Returns the count of Chebyshev terms in 2κ that leave the tables' own error. A product of two
   * transforms turns by at most π times the fill for each unit of that argument. And the nearest
   * singularity of Z lies some way from the first order in the tables.
   */
  int blochTerms() {
    if (!across) {
      return 1;
    }
    double fill = ribbons.stream().mapToDouble(ribbon -> ribbon.strip().width()).max().orElse(0);
    int terms = Chebyshev.termsFor(Math.PI * fill, accuracy.relativeError());
    double distance =
        2 * (exactOrders + 1 - (exactOrders + 0.5) / Tuning.Waves.SINGULARITY_CLEARANCE);
    int forSingularity =
        (int) Math.ceil(-Math.log(accuracy.relativeError()) / Math.log(2 * distance));
    return Math.max(terms, tabled() ? forSingularity : accuracy.angleTerms + 1);
  }

  /**
   * Returns whether the orders before and under the handover are in the tables. Otherwise each
   * point sums them, which takes little memory and no time to prepare.
   */
  boolean tabled() {
    double orders = 2.0 * (summedOrders() - exactOrders);
    double entries = (double) size() * size();
    double tables = tablesAt(true);
    double tableWork = tables > GeneralTuning.CACHED_TABLES ? 2 * tables : tables;
    double preparation = orders * entries * accuracy.angleTerms * accuracy.panelNodes;
    return tableWork < orders * (2 * entries + GeneralTuning.GREEN_FUNCTION_WORK)
        && tables < Tuning.Galerkin.LARGEST_TABLES / 2
        && (!across || preparation < GeneralTuning.LONGEST_PREPARATION);
  }

  /** Returns the furthest order that a point sums itself. */
  int lastExactOrder() {
    return tabled() ? exactOrders : summedOrders();
  }

  /** Returns the furthest order that takes part in the sum. */
  int summedOrders() {
    return ribbons.isEmpty() ? 0 : handoverStart + 1 + handoverLength;
  }

  /** Returns the step over which the sum hands over, where so much lies between two orders. */
  Taper handover(double spacing) {
    double bandwidth = 2 * accuracy.sharpness / (handoverLength * spacing);
    return new Taper((handoverStart + 0.5) * spacing, bandwidth, accuracy.sharpness);
  }

  /** Returns the interpolant of Z, where so much lies between two orders. */
  SymbolInterpolant interpolant(double spacing) {
    boolean contact = ribbons.stream().anyMatch(Ribbon::contact);
    // Further out, the half difference of Z at ±k_x would lose its digits beside the half sum.
    return new SymbolInterpolant((exactOrders + 0.5) * spacing, panels, accuracy, contact, 1e-3);
  }

  /** Returns how many of the first nodes of Z bear on the orders that are summed. */
  int summedNodes() {
    SymbolInterpolant interpolant = interpolant(1);
    double last = summedOrders() + 0.5;
    return interpolant.firstNodeAt(last) + interpolant.shares(last, 0, 1).length;
  }

  /**
   * Returns whether M equals its transpose, as it does where B is real and no sheet has a tensor.
   */
  boolean symmetric() {
    return centred() && !tensors;
  }

  private boolean centred() {
    return ribbons.stream().allMatch(ribbon -> ribbon.strip().centre() == 0);
  }

  /** Returns about how many numbers stand for the orders that a point does not sum. */
  private double tablesAt(boolean tabled) {
    double own =
        ribbons.stream().mapToDouble(ribbon -> Math.pow(ribbon.sizeX() + ribbon.sizeY(), 2)).sum();
    double series = (across ? accuracy.angleTerms : 1) * (ribbons.size() == 1 ? 0.5 : 1);
    double summed = tabled ? series * summedNodes() * size() * size() : 0;
    return (tensors ? 2 : 1) * (summed + own * interpolant(1).count() / 2);
  }
}
