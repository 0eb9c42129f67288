package org.hopesolver.internal.method.general;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;

/**
 * The general path's linear system at one resolution. A kernel adds up M from the tables and a
 * point's weights, and returns -P M⁻¹ S for two sources S and some probes P. It knows neither
 * shapes nor stacks. See "The general path" in docs/mathematics.md.
 *
 * <p>A source is B†e in the order that is lit, and a probe is wB in an open order, where e and w
 * have a weight for each component. After the weights of {@link SystemTables} come -Z in each exact
 * order, each source's e, and each probe's w.
 *
 * <p>The sources stand beside M and the probes below it. Factoring M as LU without pivoting then
 * turns them into y = L⁻¹S and z = PU⁻¹, and the answer is -Σ z_k y_k. Its partial sums are the
 * answers of every smaller basis, so the sizes of the last terms show the truncation.
 */
public final class SystemScheme implements Scheme {
  /** The incident TM wave and the incident TE wave. */
  public static final int SOURCES = 2;

  /** In an answer: Re and then Im of -P M⁻¹ S. */
  public static final int VALUE = 0;

  /** In an answer: the sum of the sizes of its terms from the last third of the basis. */
  public static final int LAST_THIRD = 2;

  /** In an answer: the same for the last third of the functions before those. */
  public static final int EARLIER_THIRD = 3;

  /**
   * In an answer: ‖M⁻¹S‖²‖PM⁻¹‖², with each unknown weighed by the size of its diagonal entry and
   * of all that the factorization takes from it. Its root is the answer's change over a relative
   * error of M.
   */
  public static final int SENSITIVITY = 4;

  /** The length of the answer for one probe and one source. */
  public static final int ANSWER = 5;

  /** It needs no symbol: the host has put the stack into the weights. */
  private static final Wavenumbers NO_WAVENUMBERS = new Wavenumbers(new double[0], 0);

  /** The tables. */
  public final SystemTables tables;

  /** What to add to an order to count it from the one nearest k = 0, as the tables do. */
  public final Order shift;

  /** The orders that may propagate, among them the one that is lit. */
  public final List<Order> openOrders;

  /** The index of each of those among the tables' orders. */
  public final int[] openIndices;

  /** The index of the order that is lit among the tables' orders. */
  public final int litIndex;

  /** The count of probes in each open order: TM and TE on each side. */
  public final int orderProbes;

  /** Makes the scheme for points with the same open orders, which leave on one side or on two. */
  public SystemScheme(SystemTables tables, Order shift, List<Order> openOrders, int sides) {
    this(tables, shift, openOrders, sides, Order.SPECULAR);
  }

  private SystemScheme(
      SystemTables tables, Order shift, List<Order> openOrders, int sides, Order lit) {
    this.tables = tables;
    this.shift = shift;
    this.openOrders = openOrders;
    orderProbes = 2 * sides;
    Map<Order, Integer> places = new HashMap<>();
    for (Order order : openOrders) {
      places.put(new Order(order.x() + shift.x(), order.y() + shift.y()), places.size());
    }
    openIndices = new int[openOrders.size()];
    for (int index = 0; index < tables.orders.size(); index++) {
      Integer place = places.get(tables.orders.get(index));
      if (place != null) {
        openIndices[place] = index;
      }
    }
    litIndex = openIndices[openOrders.indexOf(lit)];
  }

  /**
   * Returns this scheme for light that arrives in one of the open orders, or without a pattern in
   * any order.
   */
  public SystemScheme litIn(Order lit) {
    if (lit.equals(Order.SPECULAR)) {
      return this;
    }
    return tables.size == 0
        ? new SystemScheme(
            tables, new Order(-lit.x(), -lit.y()), List.of(lit), orderProbes / 2, lit)
        : new SystemScheme(tables, shift, openOrders, orderProbes / 2, lit);
  }

  @Override
  public Wavenumbers wavenumbers() {
    return NO_WAVENUMBERS;
  }

  @Override
  public double footprint() {
    return (double) tables.values.length + tables.transforms.length;
  }

  /** Returns a point's argument of the tables' Chebyshev series. */
  public double blochArgument(MaterialTable points, int point) {
    double step = points.orderStep[point];
    return tables.basis.argument(
        points.blochX(point) / step - shift.x(), points.blochY(point) / step);
  }

  /** Returns the count of probes. */
  public int probes() {
    return orderProbes * openIndices.length;
  }

  /** Returns the first weight of an exact order. */
  public int weightOfOrder(int order) {
    return tables.weightOfSample(tables.samples.size() + order);
  }

  /** Returns the first weight of a source. */
  public int weightOfSource(int source) {
    return weightOfOrder(tables.orders.size()) + source * tables.components;
  }

  /** Returns the first weight of a probe. */
  public int weightOfProbe(int probe) {
    return weightOfSource(SOURCES + probe);
  }

  /** Returns the count of a point's weights. */
  public int weightCount() {
    return weightOfProbe(probes());
  }

  /** Returns the count of cells that hold M, the sources and the probes. */
  public int cells() {
    return (tables.size + probes()) * tables.rowStep();
  }
}
