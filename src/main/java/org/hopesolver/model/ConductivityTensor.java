package org.hopesolver.model;

import java.util.List;

/**
 * The conductivity of a sheet that is anisotropic or magnetised: j_x = σ̂_xx E_x + σ̂_xy E_y, and
 * likewise j_y. Each component is in the unit of a {@link Conductivity}. It may be singular.
 */
public final class ConductivityTensor {
  private static final Conductivity NONE = Conductivity.of(Complex.ZERO);

  /** ħ in eV·s. */
  private static final double PLANCK =
      Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ / (2e12 * Math.PI);

  /** ħ²/m of a free electron in eV·m², from its rest energy (CODATA 2022). */
  private static final double PLANCK_SQUARED_OVER_MASS =
      Math.pow(PLANCK * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ * 1e6, 2) / 510_998.950_69;

  private final List<Conductivity> components;
  private final double rotationDegrees;

  private ConductivityTensor(List<Conductivity> components, double rotationDegrees) {
    this.components = components;
    this.rotationDegrees = rotationDegrees;
  }

  /** Returns the tensor with these components. */
  public static ConductivityTensor of(
      Conductivity xx, Conductivity xy, Conductivity yx, Conductivity yy) {
    return new ConductivityTensor(List.of(xx, xy, yx, yy), 0);
  }

  /** Returns the tensor whose axes lie along x and y. */
  public static ConductivityTensor diagonal(Conductivity xx, Conductivity yy) {
    return of(xx, NONE, NONE, yy);
  }

  /**
   * Returns graphene's {@link Conductivity#drude} σ̂ in a magnetic field. Its resistivity is [[1,
   * h], [-h, 1]]/σ̂, with h = iω_c/(ω + iΓ/ħ) and ω_c = eBv_F²/E_F.
   *
   * @param fermiLevel E_F, which is negative for holes
   * @param tesla B, which points toward the light where it is positive
   */
  public static ConductivityTensor drude(
      Energy fermiLevel, Energy damping, double tesla, double fermiVelocityMetresPerSecond) {
    double level = fermiLevel.inElectronvolts();
    double velocity = Checks.positive("the Fermi velocity", fermiVelocityMetresPerSecond);
    double field = Checks.finite("the magnetic field", tesla);
    double weight = 4 * Constants.FINE_STRUCTURE * Math.abs(level);
    return carriers(
        weight, weight, damping, level == 0 ? 0 : PLANCK * field * velocity * velocity / level);
  }

  /**
   * Returns the tensor of electrons in a parabolic band, as in black phosphorus or a quantum well.
   * Its resistivity is ε₀c₀ [[m_x (γ - iω)/ne², B/ne], [-B/ne, m_y (γ - iω)/ne²]], with γ = Γ/ħ.
   *
   * @param massX the effective mass along x, over that of a free electron
   * @param massY the same along y
   * @param tesla B, which points toward the light where it is positive
   */
  public static ConductivityTensor electronGas(
      double densityPerSquareCentimetre, double massX, double massY, Energy damping, double tesla) {
    double density = 1e4 * Checks.notNegative("the density", densityPerSquareCentimetre);
    double weight = 4 * Math.PI * Constants.FINE_STRUCTURE * PLANCK_SQUARED_OVER_MASS * density;
    double mass = Math.sqrt(Checks.positive("a mass", massX) * Checks.positive("a mass", massY));
    double field = Checks.finite("the magnetic field", tesla);
    return carriers(
        weight / massX,
        weight / massY,
        damping,
        PLANCK_SQUARED_OVER_MASS * field / (PLANCK * mass));
  }

  /**
   * Returns this tensor turned further, from x toward y. A sheet's pattern does not turn with it.
   */
  public ConductivityTensor rotatedDegrees(double degrees) {
    return new ConductivityTensor(
        components, rotationDegrees + Checks.finite("the rotation", degrees));
  }

  /** Returns the components xx, xy, yx and yy, before the rotation. */
  public List<Conductivity> components() {
    return components;
  }

  /** Returns the angle through which those components' axes are turned, from x toward y. */
  public double rotationDegrees() {
    return rotationDegrees;
  }

  /** Inverts the resistivity of free carriers with these Drude weights and ħω_c, all in eV. */
  private static ConductivityTensor carriers(
      double weightX, double weightY, Energy damping, double cyclotron) {
    double gamma = Checks.notNegative("the damping", damping.inElectronvolts());
    double hall = Math.sqrt(weightX * weightY) * cyclotron;
    return of(
        new Component(weightX, 0, gamma, cyclotron),
        new Component(0, -hall, gamma, cyclotron),
        new Component(0, hall, gamma, cyclotron),
        new Component(weightY, 0, gamma, cyclotron));
  }

  /** σ̂ = (weight · u + hall)/(u² + (ħω_c)²), with u = Γ - iħω. */
  private record Component(double weight, double hall, double damping, double cyclotron)
      implements BulkDispersion, Conductivity {
    @Override
    public void fill(double[] terahertz, int from, int to, double[] real, double[] imaginary) {
      double resonance = Math.abs(cyclotron);
      for (int i = from; i < to; i++) {
        double photon = Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ * terahertz[i];
        // Without damping the cyclotron resonance is a pole: stay one rounding above it.
        double gap = damping == 0 && photon == resonance ? -Math.ulp(photon) : resonance - photon;
        double belowReal = damping * damping + gap * (resonance + photon);
        double belowImaginary = -2 * damping * photon;
        double aboveReal = weight * damping + hall;
        double aboveImaginary = -weight * photon;
        double scale = 1 / (belowReal * belowReal + belowImaginary * belowImaginary);
        real[i] = scale * (aboveReal * belowReal + aboveImaginary * belowImaginary);
        imaginary[i] = scale * (aboveImaginary * belowReal - aboveReal * belowImaginary);
      }
    }
  }
}
