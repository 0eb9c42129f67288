package org.hopesolver;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Polarization;

/**
 * Nicholls and Zhu's 2N x 2N system on the grid, built as they print it and sharing no code with
 * the solver. Lengths are in µm.
 *
 * <pre>
 * [ I       -I + A X τ_w J₀ ] [ U ]   [   ξ    ]
 * [ τ_u G₀   τ_w J₀ - B X   ] [ W ] = [ -τ_u ν ]
 * </pre>
 *
 * @param nonlocal Q in µm², so that the sheet's operator is σ̂(1 - Q∂ₓ²)
 */
record PaperSystem(
    int modes,
    double period,
    double terahertz,
    double degrees,
    Polarization polarization,
    Complex conductivity,
    Complex nonlocal) {
  static final double ABOVE = 3;
  static final double BELOW = 4;

  /** A Fourier multiplier. */
  private interface Symbol {
    Complex at(int order);
  }

  /** Returns U and then W at the grid's points, for an envelope. */
  ZMatrixRMaj solve(Envelope envelope) {
    return solve(matrix(envelope), source());
  }

  /** Returns the terms of the series about X₀: M₀V₀ is the source, and M₀V_ℓ = -M₁V_(ℓ-1). */
  ZMatrixRMaj[] series(Envelope envelope, double x0, int order) {
    ZMatrixRMaj uniform = matrix(position -> x0);
    ZMatrixRMaj negatedPerturbation = uniform.createLike();
    CommonOps_ZDRM.subtract(uniform, matrix(envelope), negatedPerturbation);
    ZMatrixRMaj[] terms = new ZMatrixRMaj[order + 1];
    terms[0] = solve(uniform, source());
    for (int term = 1; term <= order; term++) {
      terms[term] = solve(uniform, product(negatedPerturbation, terms[term - 1]));
    }
    return terms;
  }

  double position(int index) {
    return period * index / modes;
  }

  static Complex entry(ZMatrixRMaj column, int row) {
    return new Complex(column.getReal(row, 0), column.getImag(row, 0));
  }

  /** Returns R from U, or T from W: Σ τ Re γ_p |c_p|² over the incident wave's τγ. */
  double efficiency(ZMatrixRMaj solution, boolean upper) {
    double permittivity = upper ? ABOVE : BELOW;
    double power = 0;
    for (int order = -modes / 2; order < modes / 2; order++) {
      Complex coefficient = Complex.ZERO;
      for (int index = 0; index < modes; index++) {
        Complex value = entry(solution, upper ? index : modes + index);
        coefficient = coefficient.plus(value.times(wave(order, -position(index))));
      }
      power +=
          tau(permittivity)
              * gamma(permittivity, order).real()
              * coefficient.times(1.0 / modes).absSquared();
    }
    return power / (tau(ABOVE) * gamma(ABOVE, 0).real());
  }

  private ZMatrixRMaj matrix(Envelope envelope) {
    boolean transverseMagnetic = polarization == Polarization.TM;
    Complex ik = new Complex(0, wavenumber());
    ZMatrixRMaj a =
        multiplier(order -> transverseMagnetic ? sheet(order).dividedBy(ik) : Complex.ZERO);
    ZMatrixRMaj b = multiplier(order -> transverseMagnetic ? Complex.ZERO : sheet(order).times(ik));
    ZMatrixRMaj tauG = multiplier(order -> gamma(ABOVE, order).times(new Complex(0, -tau(ABOVE))));
    ZMatrixRMaj tauJ = multiplier(order -> gamma(BELOW, order).times(new Complex(0, -tau(BELOW))));
    ZMatrixRMaj identity = CommonOps_ZDRM.identity(modes);
    ZMatrixRMaj x = identity.createLike();
    for (int index = 0; index < modes; index++) {
      x.set(index, index, envelope.at((double) index / modes), 0);
    }
    ZMatrixRMaj whole = new ZMatrixRMaj(2 * modes, 2 * modes);
    place(identity, whole, 0, 0);
    place(difference(product(a, product(x, tauJ)), identity), whole, 0, modes);
    place(tauG, whole, modes, 0);
    place(difference(tauJ, product(b, x)), whole, modes, modes);
    return whole;
  }

  /** ξ = -exp(iαx) and ν = iγ_u exp(iαx). */
  private ZMatrixRMaj source() {
    ZMatrixRMaj source = new ZMatrixRMaj(2 * modes, 1);
    for (int index = 0; index < modes; index++) {
      Complex xi = wave(0, position(index)).times(-1);
      Complex nu = wave(0, position(index)).times(Complex.I).times(gamma(ABOVE, 0));
      source.set(index, 0, xi.real(), xi.imaginary());
      source.set(modes + index, 0, -tau(ABOVE) * nu.real(), -tau(ABOVE) * nu.imaginary());
    }
    return source;
  }

  private ZMatrixRMaj multiplier(Symbol symbol) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(modes, modes);
    for (int row = 0; row < modes; row++) {
      for (int column = 0; column < modes; column++) {
        Complex sum = Complex.ZERO;
        for (int order = -modes / 2; order < modes / 2; order++) {
          sum = sum.plus(symbol.at(order).times(wave(order, position(row - column))));
        }
        matrix.set(row, column, sum.real() / modes, sum.imaginary() / modes);
      }
    }
    return matrix;
  }

  private double wavenumber() {
    return 2 * Math.PI * terahertz / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
  }

  private double alpha(int order) {
    return Math.sqrt(ABOVE) * wavenumber() * Math.sin(Math.toRadians(degrees))
        + 2 * Math.PI * order / period;
  }

  private Complex gamma(double permittivity, int order) {
    double squared = permittivity * wavenumber() * wavenumber() - alpha(order) * alpha(order);
    return squared > 0 ? new Complex(Math.sqrt(squared), 0) : new Complex(0, Math.sqrt(-squared));
  }

  private double tau(double permittivity) {
    return polarization == Polarization.TM ? 1 / permittivity : 1;
  }

  private Complex sheet(int order) {
    return conductivity.times(Complex.ONE.plus(nonlocal.times(alpha(order) * alpha(order))));
  }

  private Complex wave(int order, double x) {
    return new Complex(Math.cos(alpha(order) * x), Math.sin(alpha(order) * x));
  }

  private void place(ZMatrixRMaj block, ZMatrixRMaj whole, int row, int column) {
    CommonOps_ZDRM.extract(block, 0, modes, 0, modes, whole, row, column);
  }

  private static ZMatrixRMaj product(ZMatrixRMaj left, ZMatrixRMaj right) {
    ZMatrixRMaj product = new ZMatrixRMaj(left.numRows, right.numCols);
    CommonOps_ZDRM.mult(left, right, product);
    return product;
  }

  private static ZMatrixRMaj difference(ZMatrixRMaj left, ZMatrixRMaj right) {
    ZMatrixRMaj difference = left.createLike();
    CommonOps_ZDRM.subtract(left, right, difference);
    return difference;
  }

  private static ZMatrixRMaj solve(ZMatrixRMaj matrix, ZMatrixRMaj source) {
    ZMatrixRMaj solution = source.createLike();
    if (!CommonOps_ZDRM.solve(matrix, source, solution)) {
      throw new IllegalStateException("the paper's system is singular");
    }
    return solution;
  }
}
