package org.hopesolver.model;

/**
 * The pattern X(x) ≥ 0 that multiplies a sheet's conductivity over one period. A lambda will do; it
 * is called from many threads.
 */
@FunctionalInterface
public interface Envelope {
  /** Returns X at {@code position} = x/d, for 0 ≤ position &lt; 1. */
  double at(double position);

  /** Returns X = 1: no pattern. */
  static Envelope uniform() {
    return new Sinusoid(0);
  }

  /** Returns X = 1 + depth·cos(2πx/d), for a depth between -1 and 1. */
  static Envelope sinusoidal(double depth) {
    return new Sinusoid(depth);
  }

  /** Returns a ribbon with X = 1 across it, centred on d/2, whose width is fill·d. */
  static Envelope step(double fill) {
    return new Ribbon(Ribbon.Profile.STEP, fill);
  }

  /** Returns a ribbon with X = √(1 - u²) for u from -1 to 1 across it, centred on d/2. */
  static Envelope elliptical(double fill) {
    return new Ribbon(Ribbon.Profile.ELLIPTICAL, fill);
  }

  /**
   * Returns the periodic envelope that joins samples with straight lines.
   *
   * @param positions x/d from 0 to 1, ascending; a position given twice makes a jump
   * @param values X at each position
   */
  static Envelope sampled(double[] positions, double[] values) {
    return new SampledEnvelope(positions, values);
  }

  /**
   * X = 1 + depth·cos(2πx/d).
   *
   * @param depth the depth of modulation, between -1 and 1
   */
  record Sinusoid(double depth) implements Envelope {
    /** Checks that X stays at or above zero. */
    public Sinusoid {
      Checks.require(Math.abs(depth) <= 1, "the depth must lie between -1 and 1", depth);
    }

    @Override
    public double at(double position) {
      // Measured from the middle, so that mirrored positions give the same bits.
      return 1 - depth * Math.cos(2 * Math.PI * Math.abs(position - 0.5));
    }
  }

  /**
   * One ribbon in each period, centred on d/2. X is 0 on its very edge.
   *
   * @param profile how X varies across the ribbon
   * @param fill the ribbon's width over the period. At 0 there is no sheet
   */
  record Ribbon(Profile profile, double fill) implements Envelope {
    /** How X varies with u, which runs from -1 to 1 across the ribbon. */
    public enum Profile {
      /** X = 1. */
      STEP,
      /** X = √(1 - u²). */
      ELLIPTICAL
    }

    /** Checks that the ribbon fits in its period. */
    public Ribbon {
      Checks.require(fill >= 0 && fill <= 1, "the fill must be from 0 to 1", fill);
    }

    @Override
    public double at(double position) {
      double across = Math.abs(2 * position - 1) / fill;
      if (profile == Profile.STEP) {
        // Ribbons that fill the period have no edge.
        return across < 1 || fill == 1 ? 1 : 0;
      }
      return across < 1 ? Math.sqrt(1 - across * across) : 0;
    }
  }
}
