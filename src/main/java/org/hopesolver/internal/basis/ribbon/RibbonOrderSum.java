package org.hopesolver.internal.basis.ribbon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.basis.ProductSums;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TailQuadrature;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.model.Complex;

/**
 * Computes the tables of a {@link RibbonBasis}: for each node of Z, the sum of L_j B†B over the
 * orders that a point does not sum itself. See "Ribbons on the general path" in
 * docs/mathematics.md.
 *
 * <p>The orders before and under the handover move with κ, so their sum is a Chebyshev series. The
 * integral that stands for the rest does not move, and couples no ribbon to another.
 *
 * <p>Only positive orders are visited. Order -p at -κ gives the conjugate of order p at κ, times
 * the parities of both functions and of Z. So each term of a series is either real or imaginary.
 */
final class RibbonOrderSum {
  /** A wavenumber's part in a sum. */
  private static final class Node {
    private final SymbolInterpolant interpolant;
    private final double wavenumber;
    private final double weight;

    /** Each family's transforms. */
    private final List<double[]> vectors = new ArrayList<>();

    /** The weight times each L_j, where Z grows as the power -1, 0 or 1. */
    private final double[][] shares = new double[3][];

    Node(
        SymbolInterpolant interpolant,
        double wavenumber,
        double weight,
        List<double[]> transforms) {
      this.interpolant = interpolant;
      this.wavenumber = wavenumber;
      this.weight = weight;
      for (double[] values : transforms) {
        vectors.add(OuterProductSum.pick(values, 0, 2));
        vectors.add(OuterProductSum.pick(values, 1, 2));
      }
    }

    void addTo(ProductSums sums, int row, int column, int power, double factor) {
      if (shares[power + 1] == null) {
        shares[power + 1] = interpolant.shares(wavenumber, power, weight);
      }
      sums.add(
          vectors.get(row),
          vectors.get(column),
          interpolant.firstNodeAt(wavenumber),
          shares[power + 1],
          factor);
    }
  }

  private final RibbonResolution resolution;
  private final int nodeCount;
  private final int summedNodes;
  private final int blochTerms;

  /** For each Chebyshev node, the orders from the first after the exact ones. */
  private final List<List<Node>> orders = new ArrayList<>();

  /** The integral's nodes for the ribbon whose rows are being computed. */
  private final List<Node> integral = new ArrayList<>();

  RibbonOrderSum(RibbonResolution resolution) {
    this.resolution = resolution;
    SymbolInterpolant interpolant = resolution.interpolant(1);
    nodeCount = interpolant.count();
    summedNodes = resolution.tabled() ? resolution.summedNodes() : 0;
    blochTerms = resolution.blochTerms();
    Taper handover = resolution.handover(1);
    List<EdgeBasis> all =
        resolution.ribbons().stream().flatMap(ribbon -> basesOf(ribbon).stream()).toList();
    for (int node = 0; node < blochTerms && summedNodes > 0; node++) {
      List<Node> moved = new ArrayList<>();
      for (int order = resolution.exactOrders() + 1; order <= resolution.summedOrders(); order++) {
        double wavenumber = order + Chebyshev.node(node, blochTerms) / 2;
        List<double[]> transforms =
            all.stream().map(basis -> basis.transforms(wavenumber * basis.orderSpacing())).toList();
        moved.add(
            new Node(interpolant, wavenumber, 2 * handover.remaining(wavenumber), transforms));
      }
      orders.add(moved);
    }
  }

  /** Returns the blocks between all families, which come by ribbon, axis and parity. */
  List<Basis.TermBlock> blocks(List<RibbonBasis.Family> families) {
    List<Basis.TermBlock> blocks = new ArrayList<>();
    for (int row = 0; row < families.size(); row++) {
      RibbonBasis.Family left = families.get(row);
      if (row % 4 == 0) {
        integrate(resolution.ribbons().get(left.ribbon()));
      }
      for (int column = summedNodes > 0 ? 0 : row - row % 4; column <= row; column++) {

        RibbonBasis.Family right = families.get(column);
        List<Basis.Term> terms = new ArrayList<>();
        if (row == column) {
          terms.add(gram(left));
        }
        for (int odd = 0; odd < 2; odd++) {
          // Without tensors, Z is even in k_x between like axes, and odd between unlike ones.
          if (resolution.tensors() || odd == (left.axis() ^ right.axis())) {
            addTerms(left, right, odd, terms);
          }
        }
        blocks.add(new Basis.TermBlock(left.places(), right.places(), terms));
        if (row != column && !resolution.symmetric()) {
          List<Basis.Term> adjoint =
              terms.stream().map(term -> term.adjoint(left.places().length)).toList();
          blocks.add(new Basis.TermBlock(right.places(), left.places(), adjoint));
        }
      }
    }
    return blocks;
  }

  private static List<EdgeBasis> basesOf(RibbonResolution.Ribbon ribbon) {
    return List.of(ribbon.functions(0), ribbon.functions(1));
  }

  private void integrate(RibbonResolution.Ribbon ribbon) {
    double spacing = ribbon.functions(0).orderSpacing();
    SymbolInterpolant interpolant = resolution.interpolant(spacing);
    integral.clear();
    Taper handover = resolution.handover(spacing);
    new TailQuadrature(basesOf(ribbon), interpolant, handover, 1, resolution.accuracy().sharpness)
        .visit(
            ribbon.functions(0).measure(handover),
            (t, weight, vectors) -> integral.add(new Node(interpolant, t, weight, vectors)));
  }

  private Basis.Term gram(RibbonBasis.Family family) {
    double[] packed = resolution.ribbons().get(family.ribbon()).functions(family.axis()).gram();
    int count = family.places().length;
    double[] values = new double[count * count];
    for (int entry = 0; entry < values.length; entry++) {
      int row = 2 * (entry / count) + family.parity();
      int column = 2 * (entry % count) + family.parity();
      values[entry] = packed[EdgeBasis.packed(Math.max(row, column), Math.min(row, column))];
    }
    return new Basis.Term(Basis.GRAM, 0, 0, 0, false, values);
  }

  /** Adds the terms between two families, for the part of Z that is even or odd in k_x. */
  private void addTerms(
      RibbonBasis.Family left, RibbonBasis.Family right, int odd, List<Basis.Term> terms) {
    RibbonResolution.Ribbon upper = resolution.ribbons().get(left.ribbon());
    RibbonResolution.Ribbon lower = resolution.ribbons().get(right.ribbon());
    // The even part grows as |k_x| across the ribbons, unless a sheet shorts it, and else falls.
    int growth = upper.contact() || lower.contact() ? 0 : 1;
    int power = odd == 1 ? 0 : left.axis() + right.axis() == 0 ? growth : -1;
    int parity = (left.parity() + right.parity() + odd) % 2;
    double distance = upper.strip().centre() - lower.strip().centre();
    int entries = left.places().length * right.places().length;
    double[][][] series = new double[blochTerms][0][];
    for (int degree = 0; degree < blochTerms; degree++) {
      boolean real = degree % 2 == parity;
      boolean integrated = degree == 0 && real && left.ribbon() == right.ribbon();
      series[degree] =
          new double[integrated ? nodeCount : real || distance != 0 ? summedNodes : 0][entries];
    }
    if (parity == 0 && left.ribbon() == right.ribbon()) {
      ProductSums sums = sumsOf(left, right, nodeCount);
      integral.forEach(node -> node.addTo(sums, left.index() % 4, right.index() % 4, power, 1));
      addSums(sums, series[0], 1);
    }
    for (int node = 0; node < orders.size(); node++) {
      for (int part = 0; part < (distance == 0 ? 1 : 2); part++) {
        ProductSums sums = sumsOf(left, right, summedNodes);
        int order = resolution.exactOrders();
        for (Node moved : orders.get(node)) {
          Complex phase = Complex.unitAtDegrees(360.0 * ++order * distance);
          moved.addTo(
              sums,
              left.index(),
              right.index(),
              power,
              part == 0 ? phase.real() : phase.imaginary());
        }
        for (int degree = (parity + part) % 2; degree < blochTerms; degree += 2) {
          addSums(
              sums,
              Arrays.copyOf(series[degree], summedNodes),
              Chebyshev.share(node, degree, blochTerms));
        }
      }
    }
    for (int degree = 0; degree < blochTerms; degree++) {
      for (int node = 0; node < series[degree].length; node++) {
        int sample = resolution.tensors() ? 2 * node + odd : node;
        terms.add(new Basis.Term(sample, 0, 0, degree, degree % 2 != parity, series[degree][node]));
      }
    }
  }

  private static ProductSums sumsOf(RibbonBasis.Family left, RibbonBasis.Family right, int count) {
    return left.index() == right.index()
        ? ProductSums.symmetric(count, left.places().length)
        : ProductSums.of(count, left.places().length, right.places().length);
  }

  private static void addSums(ProductSums sums, double[][] tables, double factor) {
    for (int node = 0; node < tables.length; node++) {
      sums.addTo(tables[node], node, factor);
    }
  }
}
