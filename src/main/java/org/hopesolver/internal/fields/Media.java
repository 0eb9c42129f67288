package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.OutgoingWave;
import org.hopesolver.internal.optics.PlaneWave;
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

  /** Returns a function of some orders whose coefficients are all zero. */
  Harmonics harmonics(OrderRange orders) {
    return new Harmonics(orders, wavenumber() * tangential(0), wavenumber() * orderStep());
  }

  /** Returns γ_p² in the first medium. */
  double topNormalSquared(int order) {
    return Wavenumbers.topNormalSquaredOfOrder(order, points, 0);
  }

  /** Returns a medium's ε, which is never zero. */
  Complex permittivity(int layer) {
    double real = points.get(layer, PointTable.REAL, 0);
    return new Complex(
        real == 0 ? PlaneWave.NEARLY_ZERO : real, points.get(layer, PointTable.IMAGINARY, 0));
  }

  /** Returns a sheet's s_p. */
  Complex conductivity(int layer, int order) {
    return leaving(0, order).conductivity(points, 0, layer, new MutableComplex()).value();
  }

  /** Returns an order's wave that leaves through the first or the last layer, on its surface. */
  OutgoingWave leaving(int outer, int order) {
    OutgoingWave wave = new OutgoingWave(true);
    wave.start(layout(), points, 0, outer, topNormalSquared(order));
    return wave;
  }
}
