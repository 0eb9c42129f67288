package org.hopesolver.internal.solver.shared;

import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Sheet;

/**
 * What points must share to be solved together.
 *
 * @param envelope the solved sheet's; {@link Envelope#uniform} itself where it has no pattern
 * @param local whether that sheet has no spatial dispersion
 * @param normal whether the light arrives at normal incidence
 * @param reach the orders on each side whose fields are wanted even where they do not propagate
 */
public record Geometry(
    StackLayout layout, Envelope envelope, boolean local, boolean normal, int reach) {
  private static final Envelope UNIFORM = Envelope.uniform();

  /** Returns a stack's geometry. */
  public static Geometry of(Stack stack) {
    Sheet sheet = stack.sheet();
    return new Geometry(
        stack.layout(),
        sheet.isPatterned() ? sheet.envelope() : UNIFORM,
        sheet.nonlocality().model() == Nonlocality.Model.NONE,
        stack.problem().angle().inDegrees() == 0,
        0);
  }

  /** Returns the geometry of the layers from one to another, which both become half-spaces. */
  public Geometry section(int first, int last, boolean litNormally, int wantedReach) {
    return new Geometry(layout.section(first, last), envelope, local, litNormally, wantedReach);
  }

  /** Returns whether the sheet diffracts. */
  public boolean patterned() {
    return !UNIFORM.equals(envelope);
  }

  /** Returns whether the edge basis fits: separate ribbons, with no other sheet touching them. */
  public boolean suitsGalerkin() {
    return envelope instanceof Envelope.Ribbon ribbon && ribbon.fill() < 1 && !layout.sheetsTouch();
  }

  /**
   * Returns the orders that carry power away from a point, and those within the reach.
   *
   * @param likely what to return if it is that range, so that a point allocates nothing
   */
  public OrderRange openOrders(PointTable points, int point, OrderRange likely) {
    OrderRange open =
        patterned() ? OrderRange.open(layout, points, point, likely) : OrderRange.SPECULAR;
    return reach == 0
        ? open
        : new OrderRange(Math.min(open.first(), -reach), Math.max(open.last(), reach));
  }
}
