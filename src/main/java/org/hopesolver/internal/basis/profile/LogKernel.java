package org.hopesolver.internal.basis.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hopesolver.internal.optics.Cancellation;

/**
 * The sum over all orders but 0 of conj(a_p) b_p/|p|, for densities a and b on a mesh. In real
 * space its kernel is -2 ln|2 sin π(x - x')|, so that no order has to be visited.
 *
 * <p>A density is a vector with {@link Legendre#COUNT} numbers for each element. Each multiplies
 * P_n(s) ds/2.
 */
final class LogKernel {
  private static final int COUNT = Legendre.COUNT;

  /**
   * Below this share of two elements' lengths, what is left of the corner where they meet is
   * nothing.
   */
  private static final double SMALLEST_PART = 1e-6;

  final double[][] matrix;

  /** A part of an element, between two of its coordinates. */
  private record Part(ProfileMesh.Element element, double from, double to) {
    double offset(double s) {
      return element.length() * (s + 1) / 2;
    }

    double length() {
      return element.length() * (to - from) / 2;
    }

    Part half(int which) {
      double middle = (from + to) / 2;
      return which == 0 ? new Part(element, from, middle) : new Part(element, middle, to);
    }
  }

  LogKernel(List<ProfileMesh.Element> elements) {
    matrix = new double[COUNT * elements.size()][COUNT * elements.size()];
    for (int row = 0; row < elements.size(); row++) {
      Cancellation.check();
      for (int column = 0; column <= row; column++) {
        Part left = new Part(elements.get(row), -1, 1);
        Part right = new Part(elements.get(column), -1, 1);
        double[][] block = new double[COUNT][COUNT];
        if (row == column) {
          addOwn(left, block);
        } else {
          double shift = Math.IEEEremainder(left.element.from() - right.element.from(), 1);
          addPair(
              left, right, shift, SMALLEST_PART * Math.min(left.length(), right.length()), block);
        }
        for (int entry = 0; entry < COUNT * COUNT; entry++) {
          double value = block[entry / COUNT][entry % COUNT];
          matrix[COUNT * row + entry / COUNT][COUNT * column + entry % COUNT] = value;
          matrix[COUNT * column + entry % COUNT][COUNT * row + entry / COUNT] = value;
        }
      }
    }
  }

  /**
   * Returns the potential of a density: the vector whose product with another density is their sum.
   */
  double[] potential(double[] density) {
    return Arrays.stream(matrix).mapToDouble(row -> RealVectors.dot(row, density)).toArray();
  }

  /** Within an element ln|s - s'| has a closed form, and the rest of the kernel is smooth. */
  private static void addOwn(Part part, double[][] block) {
    addRule(
        part,
        part,
        0,
        10,
        distance -> distance == 0 ? 1 : Math.sin(Math.PI * distance) / (Math.PI * distance),
        block);
    for (int m = 0; m < COUNT; m++) {
      for (int n = m % 2; n < COUNT; n += 2) {
        block[m][n] -=
            m + n == 0
                ? 2 * Math.log(2 * Math.PI * part.length()) - 3
                : 4.0 / ((m + n) * (m + n + 2) * ((m - n) * (m - n) - 1));
      }
    }
  }

  /**
   * Halves the longer part until the two are as far apart as it is long.
   *
   * @param shift from the start of the right part's element to that of the left's
   */
  private static void addPair(
      Part left, Part right, double shift, double smallest, double[][] block) {
    double between =
        shift + left.offset((left.from + left.to) / 2) - right.offset((right.from + right.to) / 2);
    double gap = Math.abs(between - Math.rint(between)) - (left.length() + right.length()) / 2;
    double longer = Math.max(left.length(), right.length());
    if (gap >= 0.99 * longer) {
      int nodes = gap > 40 * longer ? 6 : gap > 5 * longer ? 7 : 9;
      addRule(left, right, shift, nodes, distance -> 2 * Math.sin(Math.PI * distance), block);
    } else if (longer > smallest) {
      boolean first = left.length() == longer;
      for (int which = 0; which < 2; which++) {
        addPair(
            first ? left.half(which) : left,
            first ? right : right.half(which),
            shift,
            smallest,
            block);
      }
    }
  }

  /** Adds the integral of -2 ln|f(x - x')| by Gauss's rule. */
  private static void addRule(
      Part left,
      Part right,
      double shift,
      int nodes,
      DoubleUnaryOperator function,
      double[][] block) {
    GaussIntegrator rule = Legendre.rule(nodes);
    double[] offsets = new double[nodes];
    double[][] polynomials = new double[nodes][];
    for (int node = 0; node < nodes; node++) {
      double s = (right.from + right.to + (right.to - right.from) * rule.getPoint(node)) / 2;
      offsets[node] = right.offset(s);
      polynomials[node] = Legendre.at(s);
    }
    double scale = -2 * (left.to - left.from) * (right.to - right.from) / 16;
    for (int node = 0; node < nodes; node++) {
      double s = (left.from + left.to + (left.to - left.from) * rule.getPoint(node)) / 2;
      double[] inner = new double[COUNT];
      for (int other = 0; other < nodes; other++) {
        double kernel =
            Math.log(Math.abs(function.applyAsDouble(shift + left.offset(s) - offsets[other])));
        RealVectors.addMultiple(inner, rule.getWeight(other) * kernel, polynomials[other], COUNT);
      }
      double[] own = Legendre.at(s);
      for (int m = 0; m < COUNT; m++) {
        RealVectors.addMultiple(block[m], scale * rule.getWeight(node) * own[m], inner, COUNT);
      }
    }
  }
}
