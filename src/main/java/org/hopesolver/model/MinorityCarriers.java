package org.hopesolver.model;

import java.util.stream.IntStream;

/**
 * The part of the Kubo integral that has no closed form: -4iαH(s), where H(s) = ∫₀^∞ h(x) s/(s² -
 * x²) dx, s = (ħω + iΓ)/2kT, and h(x) = 1/(exp(x + |E_F|/kT) + 1) counts the minority carriers.
 *
 * <p>The path is turned to x = t·exp(-iπ/4), which stays 45° clear of ±s and of h's poles for every
 * ω and Γ, zero damping included. The midpoint rule in u, with ln t = π√u - L, then has an error of
 * about exp(-L)·h(0)/min(|s|, 1), and the Drude term outgrows the last factor. So the fewer the
 * carriers, the fewer the nodes: some 140 at E_F = 0, and none past |E_F| = 33 kT.
 */
final class MinorityCarriers {
  /** L at E_F = 0. */
  private static final int FULL_DEPTH = 33;

  private static final Complex TURN = new Complex(Math.sqrt(0.5), -Math.sqrt(0.5));

  /** A node: t², the step dx, and exp(-x). */
  private record Node(double square, Complex step, Complex decay) {}

  /** The nodes for each whole L. */
  private static final Node[][] RULES =
      IntStream.rangeClosed(0, FULL_DEPTH).mapToObj(MinorityCarriers::rule).toArray(Node[][]::new);

  private final double twiceThermal;
  private final double damping;

  /** For each node in turn: t², and the real and imaginary parts of h·dx. */
  private final double[] terms;

  /** Takes |E_F|, Γ and kT in eV. */
  MinorityCarriers(double level, double damping, double thermal) {
    this.twiceThermal = 2 * thermal;
    this.damping = damping;
    double degeneracy = thermal > 0 ? level / thermal : Double.POSITIVE_INFINITY;
    Node[] rule = RULES[(int) Math.ceil(Math.max(0, FULL_DEPTH - degeneracy))];
    double fugacity = Math.exp(-degeneracy);
    terms = new double[3 * rule.length];
    for (int j = 0; j < rule.length; j++) {
      Complex boltzmann = rule[j].decay().times(fugacity);
      Complex weight = rule[j].step().times(boltzmann).dividedBy(boltzmann.plus(Complex.ONE));
      terms[3 * j] = rule[j].square();
      terms[3 * j + 1] = weight.real();
      terms[3 * j + 2] = weight.imaginary();
    }
  }

  /** Adds its share of σ̂ at a photon energy in eV. */
  void add(double photon, int index, double[] real, double[] imaginary) {
    if (terms.length == 0) {
      return;
    }
    double scaledReal = photon / twiceThermal;
    double scaledImaginary = damping / twiceThermal;
    // s² - x² = s² + it².
    double gapReal = (scaledReal - scaledImaginary) * (scaledReal + scaledImaginary);
    double squareImaginary = 2 * scaledReal * scaledImaginary;
    double sumReal = 0;
    double sumImaginary = 0;
    for (int j = 0; j < terms.length; j += 3) {
      double gapImaginary = squareImaginary + terms[j];
      double scale = 1 / (gapReal * gapReal + gapImaginary * gapImaginary);
      sumReal += scale * (terms[j + 1] * gapReal + terms[j + 2] * gapImaginary);
      sumImaginary += scale * (terms[j + 2] * gapReal - terms[j + 1] * gapImaginary);
    }
    double factor = 4 * Constants.FINE_STRUCTURE;
    real[index] += factor * (scaledReal * sumImaginary + scaledImaginary * sumReal);
    imaginary[index] -= factor * (scaledReal * sumReal - scaledImaginary * sumImaginary);
  }

  /** Returns the nodes as far as |exp(-x)| = exp(-L). */
  private static Node[] rule(int depth) {
    double lastRoot = depth == 0 ? 0 : (depth + Math.log(depth / TURN.real())) / Math.PI;
    Node[] nodes = new Node[(int) Math.ceil(lastRoot * lastRoot)];
    for (int j = 0; j < nodes.length; j++) {
      double root = Math.sqrt(j + 0.5);
      double distance = Math.exp(Math.PI * root - depth);
      double side = distance * TURN.real();
      nodes[j] =
          new Node(
              distance * distance,
              TURN.times(distance * Math.PI / (2 * root)),
              new Complex(Math.cos(side), Math.sin(side)).times(Math.exp(-side)));
    }
    return nodes;
  }
}
