package org.hopesolver.model;

/** The argument checks that the model's values share. Each returns the value that it passed. */
final class Checks {
  private Checks() {}

  static double finite(String name, double value) {
    require(Double.isFinite(value), name + " must be finite", value);
    return value;
  }

  static double positive(String name, double value) {
    require(finite(name, value) > 0, name + " must be positive", value);
    return value;
  }

  static double notNegative(String name, double value) {
    require(finite(name, value) >= 0, name + " must not be negative", value);
    return value;
  }

  static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but is " + value);
    }
  }
}
