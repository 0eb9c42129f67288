package org.hopesolver.internal.basis.ribbon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.model.Complex;

/**
 * The general path's basis for any ribbons on any sheets: an {@link EdgeBasis} for each component
 * on each ribbon. The Bloch argument is 2κ, where the order nearest k_x = 0 lies at κ, between -1/2
 * and 1/2. Phases count from the centre of the cell.
 */
public final class RibbonBasis implements Basis {
  /**
   * The functions of one ribbon and axis that have one parity.
   *
   * @param places their indices in the basis, by degree
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Family(int ribbon, int axis, int parity, int[] places) {
    /** Returns its place among all families. */
    int index() {
      return indexOf(ribbon, axis, parity);
    }

    private static int indexOf(int ribbon, int axis, int parity) {
      return 4 * ribbon + 2 * axis + parity;
    }
  }

  /** An even function and the odd one after it, with how far along their own basis they end. */
  private record Pair(int ribbon, int axis, int index, double end) {}

  private final RibbonResolution resolution;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Family> families = new ArrayList<>();
  private final Taper handover;
  private final int lastExactOrder;
  private final int blochTerms;

  /** Sequences the functions so that every ribbon and axis gains detail at the same pace. */
  public RibbonBasis(RibbonResolution resolution) {
    this.resolution = resolution;
    handover = resolution.handover(1);
    lastExactOrder = resolution.lastExactOrder();
    blochTerms = resolution.blochTerms();
    for (int ribbon = 0; ribbon < resolution.ribbons().size(); ribbon++) {
      for (int axis = 0; axis < 2; axis++) {
        int count = resolution.ribbons().get(ribbon).functions(axis).size() / 2;
        for (int index = 0; index < count; index++) {
          pairs.add(new Pair(ribbon, axis, index, (index + 1.0) / count));
        }
        families.add(new Family(ribbon, axis, 0, new int[count]));
        families.add(new Family(ribbon, axis, 1, new int[count]));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::end));
    for (int function = 0; function < size(); function++) {
      Pair pair = pairs.get(function / 2);
      family(pair.ribbon(), pair.axis(), function % 2).places()[pair.index()] = function;
    }
  }

  @Override
  public int size() {
    return 2 * pairs.size();
  }

  @Override
  public int parts() {
    return 1;
  }

  @Override
  public int component(int function) {
    Pair pair = pairs.get(function / 2);
    return 2 * resolution.ribbons().get(pair.ribbon()).sheet() + pair.axis();
  }

  @Override
  public int leading(double share) {
    return 2 * (int) pairs.stream().filter(pair -> pair.end() <= share + 1e-9).count();
  }

  @Override
  public List<Order> exactOrders() {
    return IntStream.rangeClosed(-lastExactOrder, lastExactOrder)
        .mapToObj(order -> new Order(order, 0))
        .toList();
  }

  @Override
  public boolean symmetric() {
    return resolution.symmetric();
  }

  @Override
  public int blochTerms() {
    return blochTerms;
  }

  @Override
  public double argument(double x, double y) {
    return 2 * x;
  }

  @Override
  public List<Sample> samples() {
    SymbolInterpolant interpolant = resolution.interpolant(1);
    List<Sample> samples = new ArrayList<>();
    for (int node = 0; node < interpolant.count() && size() > 0; node++) {
      for (int parity : resolution.tensors() ? List.of(1, -1) : List.of(0)) {
        samples.add(new Across(interpolant.node(node), parity, false));
      }
    }
    return samples;
  }

  @Override
  public double[][] transforms(Order order, double argument) {
    double share = handover.remaining(Math.abs(order.x() + argument / 2));
    return transforms(order, argument, Math.sqrt(share));
  }

  /**
   * Returns Re and Im of each function's transform in any order, times a factor. A ribbon at x₀ has
   * the phase exp(-ik_x x₀). The part of that from κ is the same in every order, so the ribbon's
   * coefficients take it up.
   */
  private double[][] transforms(Order order, double argument, double factor) {
    double[][] parts = new double[2][size()];
    for (int ribbon = 0; ribbon < resolution.ribbons().size(); ribbon++) {
      RibbonResolution.Ribbon sized = resolution.ribbons().get(ribbon);
      Complex phase =
          Complex.unitAtDegrees(-360.0 * order.x() * sized.strip().centre()).times(factor);
      for (int axis = 0; axis < 2; axis++) {
        EdgeBasis functions = sized.functions(axis);
        double[] values =
            functions.transforms((order.x() + argument / 2) * functions.orderSpacing());
        for (int degree = 0; degree < values.length; degree++) {
          int place = family(ribbon, axis, degree % 2).places()[degree / 2];
          parts[0][place] = phase.real() * values[degree];
          parts[1][place] = phase.imaginary() * values[degree];
        }
      }
    }
    return parts;
  }

  @Override
  public double[][] wholeTransforms(Order order, double argument) {
    return transforms(order, argument, 1);
  }

  @Override
  public List<TermBlock> blocks() {
    return new RibbonOrderSum(resolution).blocks(families);
  }

  private Family family(int ribbon, int axis, int parity) {
    return families.get(Family.indexOf(ribbon, axis, parity));
  }
}
