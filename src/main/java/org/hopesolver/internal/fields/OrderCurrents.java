package org.hopesolver.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.solver.general.SheetCurrents;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;

/**
 * One solve's currents on the patterned sheets for one polarization, faded out toward the furthest
 * orders. Only places near a sheet need those, so each order is found when it is first wanted.
 * Threads may share it.
 */
final class OrderCurrents {
  /** So many orders are found together. */
  private static final int BLOCK = 128;

  final OrderRange orders;
  final PolarizationState light;

  final SheetCurrents solve;

  /**
   * Blocks by their index. Each order has its shunt, and then Re and Im along x and y on each
   * sheet.
   */
  private final Map<Integer, double[]> blocks = new ConcurrentHashMap<>();

  OrderCurrents(SheetCurrents solve, PolarizationState light, int furthest) {
    this.solve = solve;
    this.light = light;
    orders = new OrderRange(-furthest, furthest);
  }

  /**
   * Returns the conductance in each patterned sheet's place, as {@link SheetCurrents#shunt} does.
   */
  double shunt(int order) {
    double[] block = blockOf(order);
    return block[startOf(order, block)];
  }

  /** Returns an order's current on each patterned sheet, as {@link SheetCurrents#at} does. */
  List<Vector2> currents(int order) {
    double[] block = blockOf(order);
    return Vector2.listOf(block, startOf(order, block) + 1, block.length / BLOCK - 1);
  }

  private int startOf(int order, double[] block) {
    return (order - orders.first()) % BLOCK * (block.length / BLOCK);
  }

  private double[] blockOf(int order) {
    return blocks.computeIfAbsent((order - orders.first()) / BLOCK, this::findBlock);
  }

  private double[] findBlock(int index) {
    int first = orders.first() + index * BLOCK;
    return IntStream.range(first, first + BLOCK)
        .mapToObj(this::find)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[] find(int order) {
    Complex[] currents = solve.at(new Order(order, 0), light);
    double fade = Harmonics.fade(order, orders.count() / 2.0);
    double[] numbers = new double[1 + 2 * currents.length];
    numbers[0] = solve.shunt(new Order(order, 0));
    for (int component = 0; component < currents.length; component++) {
      numbers[1 + 2 * component] = fade * currents[component].real();
      numbers[2 + 2 * component] = fade * currents[component].imaginary();
    }
    return numbers;
  }
}
