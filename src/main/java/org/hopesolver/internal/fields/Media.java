package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OutgoingWave;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Constants;

/** A stack at one frequency: what each of its layers is to each order. Wavenumbers are over k₀. */
record Media(Stack stack, PointTable points) {
  StackLayout layout() {
    return stack.layout();
  }

  /** Returns k₀ in 1/µm. */
  double wavenumber() {
    return 2 * Math.PI * points.terahertz()[0] / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
  }

  /** Returns λ/d. */
  double orderStep() {
    return points.column(PointTable.ORDER_STEP)[0];
  }

  /** Returns α_p. */
  double tangential(int order) {
    return points.column(PointTable.TANGENTIAL)[0] + order * orderStep();
  }

  /** Returns γ_p² in the first medium. */
  double topNormalSquared(int order) {
    return Wavenumbers.topNormalSquaredOfOrder(order, points, 0);
  }

  /** Returns a film's thickness in µm. */
  double thickness(int layer) {
    return points.get(layer, PointTable.THICKNESS, 0) / wavenumber();
  }

  /** Returns a medium's ε, which is never zero. */
  Complex permittivity(int layer) {
    double real = points.get(layer, PointTable.REAL, 0);
    return new Complex(
        real == 0 ? OutgoingWave.NEARLY_ZERO : real, points.get(layer, PointTable.IMAGINARY, 0));
  }

  /** Returns a sheet's s_p. */
  Complex conductivity(int layer, int order) {
    MutableComplex result = new MutableComplex();
    OutgoingWave.sheetConductivity(points, 0, layer, topNormalSquared(order), result);
    return result.value();
  }

  /** Returns a medium's γ_p, which is never zero. */
  Complex normal(int layer, int order) {
    MutableComplex result = new MutableComplex();
    OutgoingWave.normalWavenumber(points, 0, layer, topNormalSquared(order), result);
    return result.value();
  }

  /** Returns a medium's Y_p. */
  Complex admittance(int layer, int order) {
    Complex normal = normal(layer, order);
    return layout().transverseMagnetic() ? permittivity(layer).dividedBy(normal) : normal;
  }

  /** Returns exp(iγ_p h) for a distance in a medium. */
  Complex phase(int layer, int order, double micrometres) {
    Complex angle = normal(layer, order).times(wavenumber() * micrometres);
    return new Complex(Math.cos(angle.real()), Math.sin(angle.real()))
        .times(Math.exp(-angle.imaginary()));
  }

  /** Returns the fields of a wave that leaves through a half-space, or those on a mirror. */
  Tangential outgoing(int layer, int order) {
    return layout().kind(layer) == StackLayout.Kind.MIRROR
        ? new Tangential(Complex.ZERO, Complex.ONE)
        : new Tangential(Complex.ONE, admittance(layer, order));
  }
}
