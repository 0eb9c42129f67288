package org.hopesolver.internal.fields;

import java.util.Arrays;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.model.Complex;

/** A quasi-periodic function Σ c_p exp(iα_p x), with x in µm. */
public final class Harmonics {
  private final OrderRange orders;
  private final double[] real;
  private final double[] imaginary;

  /** α₀ and 2π/d, in 1/µm. */
  private final double tangential;

  private final double step;

  /** Makes one whose coefficients are all zero. */
  Harmonics(OrderRange orders, double tangential, double step) {
    this.orders = orders;
    real = new double[orders.count()];
    imaginary = new double[orders.count()];
    this.tangential = tangential;
    this.step = step;
  }

  /**
   * Returns the filter exp(-36 η⁸), which ends at rounding where η = p/reach is 1. Unless a field
   * is smooth, its sum over orders converges slowly on the sheet, or not at all. Fading the orders
   * out makes it converge fast everywhere but at the edges.
   */
  static double fade(int order, double reach) {
    return Math.exp(-36 * Math.pow(order / reach, 8));
  }

  void add(int order, Complex value) {
    real[order - orders.first()] += value.real();
    imaginary[order - orders.first()] += value.imaginary();
  }

  /** Returns its difference from another, times a factor, on this one's orders. */
  Harmonics changeFrom(Harmonics other, double factor) {
    Harmonics change = new Harmonics(orders, tangential, step);
    for (int order = orders.first(); order <= orders.last(); order++) {
      change.add(order, coefficient(order).minus(other.coefficient(order)).times(factor));
    }
    return change;
  }

  /** Returns the orders that it holds. */
  public OrderRange orders() {
    return orders;
  }

  /** Returns c_p, which is zero beyond those orders. */
  public Complex coefficient(int order) {
    return order < orders.first() || order > orders.last()
        ? Complex.ZERO
        : new Complex(real[order - orders.first()], imaginary[order - orders.first()]);
  }

  /** Returns Σ |c_p|, which no value exceeds. */
  double bound() {
    double sum = 0;
    for (int index = 0; index < real.length; index++) {
      sum += Math.sqrt(real[index] * real[index] + imaginary[index] * imaginary[index]);
    }
    return sum;
  }

  /**
   * Returns the values at some positions.
   *
   * @throws IllegalArgumentException if one is not finite
   */
  public Complex[] at(double... x) {
    Arrays.stream(x).forEach(position -> FieldSolution.requireFinite("x", position));
    Cancellation.check();
    Complex[] rising = sumFromZero(x, orders.last(), 1);
    Complex[] falling = sumFromZero(x, orders.first(), -1);
    Complex[] values = new Complex[x.length];
    for (int i = 0; i < x.length; i++) {
      Complex bloch = new Complex(Math.cos(tangential * x[i]), Math.sin(tangential * x[i]));
      values[i] = coefficient(0).plus(rising[i]).plus(falling[i]).times(bloch);
    }
    return values;
  }

  /** Horner's rule for the orders on one side of 0, so that the low ones are rounded least. */
  private Complex[] sumFromZero(double[] x, int furthest, int sign) {
    double[] cosine = Arrays.stream(x).map(position -> Math.cos(step * position)).toArray();
    double[] sine = Arrays.stream(x).map(position -> sign * Math.sin(step * position)).toArray();
    double[] sumReal = new double[x.length];
    double[] sumImaginary = new double[x.length];
    for (int order = furthest; order != 0; order -= sign) {
      double termReal = real[order - orders.first()];
      double termImaginary = imaginary[order - orders.first()];
      for (int i = 0; i < x.length; i++) {
        double a = sumReal[i] + termReal;
        double b = sumImaginary[i] + termImaginary;
        sumReal[i] = a * cosine[i] - b * sine[i];
        sumImaginary[i] = a * sine[i] + b * cosine[i];
      }
    }
    Complex[] sums = new Complex[x.length];
    Arrays.setAll(sums, i -> new Complex(sumReal[i], sumImaginary[i]));
    return sums;
  }
}
