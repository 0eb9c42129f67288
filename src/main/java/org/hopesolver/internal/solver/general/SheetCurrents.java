package org.hopesolver.internal.solver.general;

import java.util.Arrays;
import java.util.Optional;
import org.hopesolver.internal.basis.ribbon.RibbonBasis;
import org.hopesolver.internal.method.general.PivotedSystem;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemRadiation;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.method.general.SystemWeights;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.solver.general.GeneralChoice.Effort;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * One point's solved currents on its patterned sheets, in any order, for its near field. Each comes
 * for an incident TM and an incident TE wave with |E| = 1.
 */
public final class SheetCurrents {
  private final PatternedStack stack;
  private final MaterialTable points;
  private final GeneralSizing sizing;
  private final GeneralChoice choice;
  private final RibbonBasis basis;
  private final PivotedSystem system;
  private final Scattering scattering = new Scattering();
  private final double noiseShare;

  private SheetCurrents(
      PatternedStack stack, MaterialTable points, GeneralSizing sizing, GeneralChoice choice) {
    this.stack = stack;
    this.points = points;
    this.sizing = sizing;
    this.choice = choice;
    basis = new RibbonBasis(sizing.resolution(choice));
    SystemScheme scheme = sizing.scheme(choice, new SystemTables(basis, stack.patterns().size()));
    SystemBatch batch =
        new SystemBatch(scheme, 1, SystemRadiation.hostNumbers(scheme), new Arena());
    system = new PivotedSystem(scheme, new SystemWeights(stack, points));
    system.solve(0, batch, 0);
    SystemRadiation radiation = new SystemRadiation(stack, true);
    double unresolved = choice.resolved() ? 0 : sizing.unresolvedShare(0, choice);
    radiation.radiate(scheme, batch, 0, choice.relativeError(), unresolved, scattering);
    noiseShare = radiation.noiseShare();
  }

  /**
   * Solves a table's first point with at least so many functions across each ribbon, if any basis
   * can.
   */
  public static Optional<SheetCurrents> of(
      PatternedStack stack, MaterialTable points, int leastSize) {
    GeneralSizing sizing = new GeneralSizing(stack, points, SolverSettings.defaults().tolerance());
    return solve(
        stack, points, sizing, sizing.first(0, Effort.PIVOTED, RoundedCounts.size(leastSize)));
  }

  /** Solves again in a basis that is larger by about a factor, unless the limits allow none. */
  public Optional<SheetCurrents> refined(double growth) {
    return solve(stack, points, sizing, sizing.next(0, choice, growth, Effort.PIVOTED));
  }

  /** Returns the count of unknowns. */
  public int size() {
    return basis.size();
  }

  /**
   * Returns whether the basis follows every wave on the ribbons. If not, solves may agree and be
   * wrong.
   */
  public boolean resolved() {
    return choice.resolved();
  }

  /** Returns the powers and the waves that leave, with the powers' error. */
  public Scattering scattering() {
    return scattering;
  }

  /**
   * Returns the part of the powers' error that no larger basis would show: that of the sums and of
   * rounding.
   */
  public double noise() {
    return noiseShare * scattering.largestError();
  }

  /**
   * Returns an order's Z₀j: for TM and then for TE, and within those along x and y on each
   * patterned sheet in turn. It is the factor of exp(ik·r), with r counted from the corner of the
   * cell. It makes its field in the stack that has the order's {@link #shunt}, and includes the
   * current that cancels that shunt's.
   */
  public Complex[][] at(Order order) {
    Order counted = counted(order);
    double argument = 2 * (points.blochX(0) / points.orderStep[0] - choice.shift());
    // The basis counts phases from the centre of the cell.
    double phase = (order.x() + order.y()) % 2 == 0 ? 1 : -1;
    Complex[][] currents = system.currents(counted, basis.transforms(counted, argument, 1));
    for (Complex[] components : currents) {
      Arrays.setAll(components, component -> components[component].times(phase));
    }
    return currents;
  }

  /**
   * Returns the conductance in each patterned sheet's place in an order. It is 0 but near a pole of
   * Z.
   */
  public double shunt(Order order) {
    return system.shunt(counted(order));
  }

  private Order counted(Order order) {
    return new Order(order.x() + choice.shift(), order.y());
  }

  private static Optional<SheetCurrents> solve(
      PatternedStack stack,
      MaterialTable points,
      GeneralSizing sizing,
      @Nullable GeneralChoice choice) {
    return Optional.ofNullable(choice)
        .filter(chosen -> sizing.unknowns(chosen) <= GeneralTuning.MOST_PIVOTED_UNKNOWNS)
        .filter(chosen -> sizing.resolution(chosen).footprint() <= Tuning.Galerkin.LARGEST_TABLES)
        .map(chosen -> new SheetCurrents(stack, points, sizing, chosen));
  }
}
