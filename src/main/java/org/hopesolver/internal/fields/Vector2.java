package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.model.Complex;

/**
 * A field or a current in the plane. As in a {@link Matrix2}, a wave's TM and TE axes may take the
 * places of x and y.
 */
record Vector2(Complex x, Complex y) {
  static final Vector2 ZERO = new Vector2(Complex.ZERO, Complex.ZERO);

  /** Returns those that some numbers hold, each as Re and Im along x and then along y. */
  static List<Vector2> listOf(double[] numbers, int start, int length) {
    List<Vector2> vectors = new ArrayList<>(length / 4);
    for (int at = start; at < start + length; at += 4) {
      vectors.add(
          new Vector2(
              new Complex(numbers[at], numbers[at + 1]),
              new Complex(numbers[at + 2], numbers[at + 3])));
    }
    return vectors;
  }

  Vector2 plus(Vector2 other) {
    return new Vector2(x.plus(other.x), y.plus(other.y));
  }

  Vector2 times(double factor) {
    return new Vector2(x.times(factor), y.times(factor));
  }

  /** Returns a matrix times this vector. */
  Vector2 through(Matrix2 m) {
    return new Vector2(
        x.times(new Complex(m.xxRe, m.xxIm)).plus(y.times(new Complex(m.xyRe, m.xyIm))),
        x.times(new Complex(m.yxRe, m.yxIm)).plus(y.times(new Complex(m.yyRe, m.yyIm))));
  }

  /** Returns it turned through the angle with this cosine and sine, from x toward y. */
  Vector2 rotated(double cosine, double sine) {
    return new Vector2(x.times(cosine).minus(y.times(sine)), x.times(sine).plus(y.times(cosine)));
  }
}
