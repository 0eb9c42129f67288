package org.hopesolver.model;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The polarization of the incident light: a mixture of a TM and a TE wave, or unpolarized light.
 *
 * <p>At the angle θ and the azimuth φ, a unit TM wave has the tangential field cos θ (cos φ, sin
 * φ), and a unit TE wave has (-sin φ, cos φ).
 */
public final class PolarizationState {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  /** The electric field lies in the plane of incidence. */
  public static final PolarizationState TM = new PolarizationState("TM", Complex.ONE, Complex.ZERO);

  /** The electric field lies across the plane of incidence. */
  public static final PolarizationState TE = new PolarizationState("TE", Complex.ZERO, Complex.ONE);

  /** (TM + i TE)/√2, which turns clockwise for someone who faces the source. */
  public static final PolarizationState RCP =
      new PolarizationState("RCP", Complex.ONE.times(HALF_ROOT), Complex.I.times(HALF_ROOT));

  /** (TM - i TE)/√2. */
  public static final PolarizationState LCP =
      new PolarizationState("LCP", Complex.ONE.times(HALF_ROOT), new Complex(0, -HALF_ROOT));

  /** The mean of TM's and TE's powers. It has no amplitudes, so both of its own are NaN. */
  public static final PolarizationState UNPOLARIZED =
      new PolarizationState(
          "unpolarized", new Complex(Double.NaN, Double.NaN), new Complex(Double.NaN, Double.NaN));

  private final String name;
  private final Complex tm;
  private final Complex te;

  private PolarizationState(String name, Complex tm, Complex te) {
    this.name = name;
    this.tm = tm;
    this.te = te;
  }

  /** Returns {@link #TM} or {@link #TE}. */
  public static PolarizationState of(Polarization polarization) {
    return Objects.requireNonNull(polarization) == Polarization.TM ? TM : TE;
  }

  /** Returns cos ψ TM + sin ψ TE, for the angle ψ in degrees. */
  public static PolarizationState linearDegrees(double degrees) {
    Complex direction = Complex.unitAtDegrees(Checks.finite("the polarization's angle", degrees));
    return new PolarizationState(
        BigDecimal.valueOf(degrees).stripTrailingZeros().toPlainString() + " deg",
        new Complex(direction.real(), 0),
        new Complex(direction.imaginary(), 0));
  }

  /** Returns the amplitude of the TM wave. */
  public Complex tm() {
    return tm;
  }

  /** Returns the amplitude of the TE wave. With that of TM, it carries a unit power. */
  public Complex te() {
    return te;
  }

  /** Returns false for {@link #UNPOLARIZED}. */
  public boolean isPolarized() {
    return !Double.isNaN(tm.real());
  }

  /** Returns its name in a case file and in the results, such as {@code RCP} or {@code 30 deg}. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolarizationState state && name.equals(state.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
