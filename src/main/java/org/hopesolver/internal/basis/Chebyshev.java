package org.hopesolver.internal.basis;

/** Interpolation by Chebyshev's polynomials on (-1, 1). With one term, the only node is 0. */
public final class Chebyshev {
  private Chebyshev() {}

  /** Returns one of the nodes for so many terms. */
  public static double node(int node, int terms) {
    return terms == 1 ? 0 : Math.cos(angle(node, terms));
  }

  /** Returns the share of the value at a node in the coefficient of one degree. */
  public static double share(int node, int degree, int terms) {
    return (degree == 0 ? 1 : 2) * Math.cos(degree * angle(node, terms)) / terms;
  }

  /**
   * Returns how many terms follow exp(i phase x) to an error. Term n has about the size
   * 2(phase/2)ⁿ/n!.
   */
  public static int termsFor(double phase, double error) {
    int terms = 1;
    for (double next = phase; next > error; ) {
      next *= phase / (2 * ++terms);
    }
    return terms;
  }

  /** Writes the first polynomials at x into an array, a step apart. */
  public static void polynomials(double x, int terms, double[] target, int start, int step) {
    double previous = x;
    double current = 1;
    for (int degree = 0; degree < terms; degree++) {
      target[start + degree * step] = current;
      double next = 2 * x * current - previous;
      previous = current;
      current = next;
    }
  }

  private static double angle(int node, int terms) {
    return Math.PI * (node + 0.5) / terms;
  }
}
