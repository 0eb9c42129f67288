package org.hopesolver.internal.basis.profile;

import java.util.Arrays;

/** Sums and products of real vectors. */
final class RealVectors {
  private RealVectors() {}

  /** Returns the scalar product of two vectors, as far as the first reaches. */
  static double dot(double[] left, double[] right) {
    return dot(left, right, left.length);
  }

  /** Returns the scalar product of their first entries. Four sums keep the processor busy. */
  static double dot(double[] left, double[] right, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int index = 0;
    for (; index + 3 < count; index += 4) {
      a += left[index] * right[index];
      b += left[index + 1] * right[index + 1];
      c += left[index + 2] * right[index + 2];
      d += left[index + 3] * right[index + 3];
    }
    for (; index < count; index++) {
      a += left[index] * right[index];
    }
    return a + b + (c + d);
  }

  /** Returns a multiple of a vector. */
  static double[] scaled(double[] vector, double factor) {
    return Arrays.stream(vector).map(value -> value * factor).toArray();
  }

  /** Adds a multiple of a vector's first entries to another. */
  static void addMultiple(double[] sum, double factor, double[] vector, int count) {
    for (int index = 0; index < count; index++) {
      sum[index] += factor * vector[index];
    }
  }
}
