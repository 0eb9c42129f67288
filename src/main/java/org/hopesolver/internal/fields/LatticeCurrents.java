package org.hopesolver.internal.fields;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.solver.general.SheetCurrents;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;

/**
 * One solve's currents on patterns in two directions, for one polarization. Only places near a
 * sheet need the far orders, so each is found when it is first wanted. Threads may share it.
 */
final class LatticeCurrents {
  /** The orders are found in squares that are 2 to this power wide. */
  private static final int TILE_BITS = 3;

  private static final int TILE = 1 << TILE_BITS;

  final SheetCurrents solve;

  /** The |G| at which its orders have faded out, in units of 2π/d. */
  final double reach;

  final PolarizationState light;

  /** Squares by their first order. Each order has Re and Im along x and y on each sheet. */
  private final Map<Long, double[]> tiles = new ConcurrentHashMap<>();

  LatticeCurrents(SheetCurrents solve, PolarizationState light, double reach) {
    this.solve = solve;
    this.light = light;
    this.reach = reach;
  }

  /** Returns it with its orders faded out at a share of its reach. */
  LatticeField.Faded faded(double share) {
    return new LatticeField.Faded(this, share * reach);
  }

  /** Returns an order's current on each patterned sheet, as {@link SheetCurrents#at} does. */
  List<Vector2> at(Order order) {
    long key = (order.x() >> TILE_BITS) * 1_000_003L + (order.y() >> TILE_BITS);
    double[] tile = tiles.get(key);
    if (tile == null) {
      tile = find(order.x() & -TILE, order.y() & -TILE);
      tiles.put(key, tile);
    }
    int length = tile.length / (TILE * TILE);
    int start = ((order.x() & (TILE - 1)) * TILE + (order.y() & (TILE - 1))) * length;
    return Vector2.listOf(tile, start, length);
  }

  private double[] find(int firstX, int firstY) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int index = 0; index < TILE * TILE; index++) {
      for (Complex current :
          solve.at(new Order(firstX + index / TILE, firstY + index % TILE), light)) {
        numbers.add(current.real()).add(current.imaginary());
      }
    }
    return numbers.build().toArray();
  }
}
