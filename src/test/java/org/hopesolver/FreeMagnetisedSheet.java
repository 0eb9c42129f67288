package org.hopesolver;

import org.hopesolver.model.Complex;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * Faraday and Kerr rotation by uniform Drude graphene in vacuum, at normal incidence, in closed
 * form. The circular waves (x ± iy)/√2 keep their polarization, and see σ̂± = 4αE_F/(Γ - i(ħω ∓
 * ħω_c)). So t± = 2/(2 + σ̂±) and r± = t± - 1, and linear light is the sum of the two.
 */
public final class FreeMagnetisedSheet {
  /** The sheet as a case file, which still needs its light. */
  public static final String LAYERS =
      """
      [[layer]]
      permittivity = 1
      [[layer]]
      sheet = "drude"
      fermi_level = "0.2 eV"
      damping = "2 meV"
      magnetic_field = "4 T"
      fermi_velocity = "1e6 m/s"
      [[layer]]
      permittivity = 1
      """;

  // CODATA 2022.
  private static final double FINE_STRUCTURE = 7.2973525643e-3;
  private static final double PLANCK_ELECTRONVOLT_SECONDS = 4.135667696923859e-15;

  /** ħω_c = ħeBv_F²/E_F, in eV. */
  private static final double CYCLOTRON = PLANCK_ELECTRONVOLT_SECONDS / (2 * Math.PI) * 4e12 / 0.2;

  private FreeMagnetisedSheet() {}

  static Problem problem() {
    ConductivityTensor tensor =
        ConductivityTensor.drude(Energy.electronvolts(0.2), Energy.millielectronvolts(2), 4, 1e6);
    return Problem.of(
        Structure.planar(Medium.halfSpace(1), Sheet.ofTensor(tensor), Medium.halfSpace(1)));
  }

  /** Returns t± or r±, where the sense is 1 for RCP and -1 for LCP. */
  public static Complex amplitude(double terahertz, int sense, boolean transmitted) {
    double photon = PLANCK_ELECTRONVOLT_SECONDS * 1e12 * terahertz;
    Complex conductivity =
        new Complex(4 * FINE_STRUCTURE * 0.2, 0)
            .dividedBy(new Complex(2e-3, sense * CYCLOTRON - photon));
    Complex transmission = Complex.ONE.dividedBy(Complex.ONE.plus(conductivity.times(0.5)));
    return transmitted ? transmission : transmission.minus(Complex.ONE);
  }

  /** Returns half the phase of the minus wave over the plus one. */
  public static double rotationDegrees(double terahertz, boolean transmitted) {
    Complex ratio =
        amplitude(terahertz, -1, transmitted).dividedBy(amplitude(terahertz, 1, transmitted));
    return Math.toDegrees(Math.atan2(ratio.imaginary(), ratio.real())) / 2;
  }

  /** Returns the angle whose tangent is the difference of the two waves' sizes over their sum. */
  public static double ellipticityDegrees(double terahertz, boolean transmitted) {
    double plus = amplitude(terahertz, 1, transmitted).abs();
    double minus = amplitude(terahertz, -1, transmitted).abs();
    return Math.toDegrees(Math.atan((plus - minus) / (plus + minus)));
  }
}
