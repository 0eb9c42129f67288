package org.hopesolver.internal.optics;

/**
 * A plane wave of one wavenumber that leaves the stack, followed back through it layer by layer.
 * This is the stack's recursion, as derived under "The stack" in docs/mathematics.md.
 *
 * <p>It keeps the tangential fields (E, H) rather than the admittance Y = H/E, so nothing is
 * infinite at a Rayleigh anomaly or a mirror. Only their ratio matters, so they are rescaled after
 * each layer, and nothing overflows however thick a film is.
 *
 * <p>The scalar kernels, the near fields and the TornadoVM kernels all run this class. TornadoVM
 * translates it for a device, so it must not throw, index an array, or call {@code Math.fma} or
 * {@code floor}. {@code VectorLayers} and {@code stack.cl} take the same steps across SIMD lanes
 * and in OpenCL C.
 */
public final class PlaneWave {
  /**
   * Stands in for γ² = 0, and for a film's ε = 0. It is less than one rounding of the frequency
   * would leave there. Both take the same value, since γ²/ε is 1 at normal incidence.
   */
  public static final double NEARLY_ZERO = -1e-20;

  /** Stands in for Y↑ + Y↓ = 0, exactly at a guided mode, relative to each admittance. */
  public static final double GUIDED_MODE_DETUNING = 1e-16;

  /** The decay exp(-40) is nothing beside 1, so a deeper one is cut off here. */
  public static final double OPAQUE = -40;

  /** How often {@link #roundTrip} halves its exponent. */
  public static final int HALVINGS = 4;

  /**
   * The terms of its series, which leave 1e-16. The series is poorer for a deep decay, but the
   * doublings then shrink its error with exp(2iγh) itself.
   */
  public static final int SERIES_TERMS = 14;

  /** Adding and then subtracting this rounds to a whole number. */
  public static final double ROUNDER = 0x1.8p52;

  /** 1/14!, the last of that series' coefficients. */
  private static final double LAST_COEFFICIENT = 1 / 87_178_291_200.0;

  /** E where the wave has been followed to. */
  public final MutableComplex electric = new MutableComplex();

  /** H there, signed so that Re H/E ≥ 0. */
  public final MutableComplex magnetic = new MutableComplex();

  /** γ in the medium that was met last. */
  final MutableComplex normal = new MutableComplex();

  // The matrix of the layer that was crossed last, and the rescaling that followed it.
  private final MutableComplex diagonal = new MutableComplex();
  private final MutableComplex electricPerMagnetic = new MutableComplex();
  private final MutableComplex magneticPerElectric = new MutableComplex();
  private double scale;

  private final MutableComplex scratch = new MutableComplex();
  private boolean transverseMagnetic;
  private double topPermittivity;
  private double topNormalSquared;

  /**
   * Chooses the wave. Its wavenumber is named by γ² in the first medium, which unlike α keeps its
   * digits at grazing incidence.
   */
  public void choose(boolean isTransverseMagnetic, double permittivity, double normalSquared) {
    transverseMagnetic = isTransverseMagnetic;
    topPermittivity = permittivity;
    topNormalSquared = normalSquared;
  }

  /** Starts on a mirror, where E = 0. */
  public void startAtMirror() {
    electric.set(0, 0);
    magnetic.set(1, 0);
  }

  /** Starts in a half-space with this ε, where (E, H) is (γ, ε) in TM and (1, γ) in TE. */
  public void startInHalfSpace(double real, double imaginary) {
    double squared = enter(real, imaginary);
    // With gain, the propagating wave that leaves is the one that grows.
    double gainSign = imaginary < 0 ? -1 : 1;
    normal.multiply(squared > 0 ? gainSign : 1);
    if (transverseMagnetic) {
      electric.set(normal);
      magnetic.set(real, imaginary);
    } else {
      electric.set(1, 0);
      magnetic.set(normal);
    }
  }

  /**
   * Crosses a film with this ε and k₀h. (E, H) becomes (cE + sH/Y, cH + sYE), with s = (1 - φ²)/2,
   * c = 1 - s and φ = exp(iγh). That is the film's transfer matrix times φ.
   */
  public void crossFilm(double real, double imaginary, double thickness) {
    enter(real, imaginary);
    roundTrip(normal, thickness, scratch).multiply(-0.5);
    diagonal.set(1 - scratch.real, -scratch.imaginary);
    electricPerMagnetic.set(scratch).divide(normal);
    magneticPerElectric.set(scratch).multiply(normal);
    if (transverseMagnetic) {
      double nonzero = real == 0 ? NEARLY_ZERO : real;
      scratch.set(electricPerMagnetic).multiply(nonzero, imaginary);
      electricPerMagnetic.set(magneticPerElectric).divide(nonzero, imaginary);
      magneticPerElectric.set(scratch);
    }
    advance();
  }

  /** Crosses a sheet with this s, whose current adds sE to H. */
  public void crossSheet(MutableComplex conductivity) {
    diagonal.set(1, 0);
    electricPerMagnetic.set(0, 0);
    magneticPerElectric.set(conductivity);
    advance();
  }

  /** Sets {@code result} to s = σ̂(1 + Qα²), for a sheet with this σ̂ and Qk₀². */
  public MutableComplex conductivity(
      double real,
      double imaginary,
      double nonlocalReal,
      double nonlocalImaginary,
      MutableComplex result) {
    double tangentialSquared = topPermittivity - topNormalSquared;
    return result
        .set(1 + nonlocalReal * tangentialSquared, nonlocalImaginary * tangentialSquared)
        .multiply(real, imaginary);
  }

  /**
   * Sets {@code result} to z = 1/(Y↑ + Y↓) = E↑E↓/(H↑E↓ + H↓E↑), where this wave has come from
   * above and the other from below to the same plane.
   */
  public MutableComplex impedance(PlaneWave below, MutableComplex result) {
    scratch.set(magnetic).multiply(below.electric);
    double detuning = GUIDED_MODE_DETUNING * scratch.size();
    scratch.addProduct(below.magnetic, electric);
    if (scratch.size() == 0) {
      scratch.set(0, detuning);
    }
    return result.set(electric).multiply(below.electric).divide(scratch);
  }

  /**
   * Returns Re γ² from γ² and ε in the first medium, and Re ε. That is γ_top² + (ε - ε_top), which
   * keeps a grazing wave's digits, or for a small ε it is (γ_top² - ε_top) + ε, which keeps those
   * of ε. Every kernel rounds it alike.
   */
  public static double normalSquared(double topNormalSquared, double top, double permittivity) {
    double moved = 2 * Math.abs(permittivity) < top ? top : 0;
    return (topNormalSquared - moved) + (permittivity - (top - moved));
  }

  /**
   * Sets {@code result} to m = exp(2iγh) - 1. Taking the exponential and then subtracting 1 would
   * cancel in a thin film. So this sums the series of exp(w) - 1 for a halved exponent w, and
   * doubles that exponent again by m ← m(2 + m). It needs no function that SIMD lanes lack.
   */
  public static MutableComplex roundTrip(
      MutableComplex normal, double thickness, MutableComplex result) {
    double turns = normal.real * thickness * (1 / Math.PI);
    double decay = -2 * normal.imaginary * thickness;
    if (decay < OPAQUE) {
      return result.set(-1, 0);
    }
    double real = decay / (1 << HALVINGS);
    double imaginary = (turns - ((turns + ROUNDER) - ROUNDER)) * (2 * Math.PI / (1 << HALVINGS));
    // Horner's rule on slope · w + offset, with w² = 2w Re w - |w|² keeping the products real.
    double squared = real * real + imaginary * imaginary;
    double slope = 0;
    double offset = 0;
    double coefficient = LAST_COEFFICIENT;
    for (int term = SERIES_TERMS; term > 0; term--) {
      double next = 2 * real * slope + offset;
      offset = coefficient - squared * slope;
      slope = next;
      coefficient *= term;
    }
    result.set(slope * real + offset, slope * imaginary).multiply(real, imaginary);
    for (int halving = 0; halving < HALVINGS; halving++) {
      result.multiply(2 + result.real, result.imaginary);
    }
    return result;
  }

  /** Returns the factor by which the fields were rescaled after the last layer. */
  double scale() {
    return scale;
  }

  /** Takes another pair of fields through the last layer's matrix, without rescaling. */
  void transfer(MutableComplex electricField, MutableComplex magneticField) {
    scratch.set(electricField);
    electricField.multiply(diagonal).addProduct(electricPerMagnetic, magneticField);
    magneticField.multiply(diagonal).addProduct(magneticPerElectric, scratch);
  }

  /** Sets γ = √(ε - α²), with Im γ ≥ 0 and never zero, and returns Re γ². */
  private double enter(double real, double imaginary) {
    double squared = normalSquared(topNormalSquared, topPermittivity, real);
    normal.set(squared == 0 ? NEARLY_ZERO : squared, imaginary).upperSquareRoot();
    return squared;
  }

  private void advance() {
    transfer(electric, magnetic);
    scale = 1 / (electric.size() + magnetic.size());
    electric.multiply(scale);
    magnetic.multiply(scale);
  }
}
