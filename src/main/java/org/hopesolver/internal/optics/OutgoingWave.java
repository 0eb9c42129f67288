package org.hopesolver.internal.optics;

/**
 * A wave of one wavenumber that leaves the stack on one side, followed back to the sheet.
 *
 * <p>It keeps the tangential fields (E, H) rather than the admittance Y = H/E, so nothing is
 * infinite at a Rayleigh anomaly or a mirror. Each film's matrix is scaled by φ = exp(iγh), so
 * nothing grows however thick the film.
 */
public final class OutgoingWave {
  /**
   * Stands in for γ² = 0, and for a film's ε = 0. It is less than one rounding of the frequency
   * would leave there. Both take the same value, since γ²/ε is 1 at normal incidence.
   */
  public static final double NEARLY_ZERO = -1e-20;

  /** E at the sheet. */
  public final MutableComplex electric = new MutableComplex();

  /** H at the sheet, signed so that Re H/E ≥ 0. */
  public final MutableComplex magnetic = new MutableComplex();

  /** E at the outer medium's surface, on the same scale. */
  final MutableComplex outerElectric = new MutableComplex();

  /** The outer medium's admittance. */
  final MutableComplex outerAdmittance = new MutableComplex();

  /** E and H at the sheet for an arriving wave with the same E at the outer surface. */
  final MutableComplex arrivingElectric = new MutableComplex();

  private final MutableComplex arrivingMagnetic = new MutableComplex();
  private final MutableComplex normal = new MutableComplex();
  private final MutableComplex phase = new MutableComplex();
  private final MutableComplex diagonal = new MutableComplex();
  private final MutableComplex electricPerMagnetic = new MutableComplex();
  private final MutableComplex magneticPerElectric = new MutableComplex();
  private final MutableComplex scratch = new MutableComplex();

  /**
   * Follows the wave from the layer {@code outer}, the first or the last, to the solved sheet.
   *
   * @param topNormalSquared γ² in the first medium, which names the wavenumber
   */
  public void follow(
      StackLayout layout, PointTable points, int point, int outer, double topNormalSquared) {
    start(layout, points, point, outer, topNormalSquared);
    int inward = outer == 0 ? 1 : -1;
    for (int layer = outer + inward; layer != layout.sheet(); layer += inward) {
      if (layout.kind(layer) == StackLayout.Kind.SHEET) {
        sheetConductivity(points, point, layer, topNormalSquared, scratch);
        magnetic.addProduct(scratch, electric);
        arrivingMagnetic.addProduct(scratch, arrivingElectric);
      } else {
        crossFilm(layout, points, point, layer, topNormalSquared);
      }
      double scale = 1 / (electric.size() + magnetic.size());
      electric.multiply(scale);
      magnetic.multiply(scale);
      outerElectric.multiply(scale);
      arrivingElectric.multiply(scale);
      arrivingMagnetic.multiply(scale);
    }
  }

  /** Sets {@code result} to a sheet's s = σ̂(1 + Qα²). */
  public static void sheetConductivity(
      PointTable points, int point, int layer, double topNormalSquared, MutableComplex result) {
    double tangentialSquared = points.get(0, PointTable.REAL, point) - topNormalSquared;
    result
        .set(
            1 + points.get(layer, PointTable.NONLOCAL_REAL, point) * tangentialSquared,
            points.get(layer, PointTable.NONLOCAL_IMAGINARY, point) * tangentialSquared)
        .multiply(
            points.get(layer, PointTable.REAL, point),
            points.get(layer, PointTable.IMAGINARY, point));
  }

  /**
   * Sets {@code result} to a medium's γ = √(ε - α²), which is never zero. It has Im γ ≥ 0, unless
   * the wave propagates in a half-space with gain: there it must leave, and so grows.
   */
  public static void normalWavenumber(
      PointTable points, int point, int layer, double topNormalSquared, MutableComplex result) {
    double real = normalSquared(points, point, layer, topNormalSquared);
    double loss = points.get(layer, PointTable.IMAGINARY, point);
    result.set(real == 0 ? NEARLY_ZERO : real, loss).upperSquareRoot();
    if (loss < 0 && real > 0 && points.get(layer, PointTable.THICKNESS, point) == 0) {
      result.multiply(-1);
    }
  }

  /** Returns Re γ² in a medium, which is positive where the wave propagates. */
  static double normalSquared(PointTable points, int point, int layer, double topNormalSquared) {
    return normalSquared(
        topNormalSquared,
        points.get(0, PointTable.REAL, point),
        points.get(layer, PointTable.REAL, point));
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

  private void start(
      StackLayout layout, PointTable points, int point, int outer, double topNormalSquared) {
    if (layout.kind(outer) == StackLayout.Kind.MIRROR) {
      electric.set(0, 0);
      magnetic.set(1, 0);
      outerAdmittance.set(0, 0);
    } else {
      normalWavenumber(points, point, outer, topNormalSquared, normal);
      if (layout.transverseMagnetic()) {
        electric.set(normal);
        magnetic.set(
            points.get(outer, PointTable.REAL, point),
            points.get(outer, PointTable.IMAGINARY, point));
      } else {
        electric.set(1, 0);
        magnetic.set(normal);
      }
      outerAdmittance.set(magnetic).divide(electric);
    }
    outerElectric.set(electric);
    arrivingElectric.set(electric);
    arrivingMagnetic.set(magnetic).multiply(-1);
  }

  /** (E, H) becomes (cE + sH/Y, cH + sYE), with c = (1 + φ²)/2 and s = (1 - φ²)/2. */
  private void crossFilm(
      StackLayout layout, PointTable points, int point, int layer, double topNormalSquared) {
    normalWavenumber(points, point, layer, topNormalSquared, normal);
    double thickness = points.get(layer, PointTable.THICKNESS, point);
    double turn = normal.real * thickness;
    double decay = normal.imaginary * thickness;
    double modulus = decay == 0 ? 1 : Math.exp(-decay);
    phase.set(modulus, 0);
    if (turn != 0) {
      phase.multiply(Math.cos(turn), Math.sin(turn));
    }
    if (Math.abs(turn) + decay < 0.03) {
      // φ² - 1 would cancel, so sum its series.
      scratch.set(1, 0);
      for (int term = 9; term > 1; term--) {
        scratch.multiply(-2 * decay / term, 2 * turn / term).add(1, 0);
      }
      scratch.multiply(decay, -turn);
    } else {
      scratch.set(phase).multiply(phase).add(-1, 0).multiply(-0.5);
    }
    diagonal.set(1 - scratch.real, -scratch.imaginary);
    electricPerMagnetic.set(scratch).divide(normal);
    magneticPerElectric.set(scratch).multiply(normal);
    if (layout.transverseMagnetic()) {
      double real = points.get(layer, PointTable.REAL, point);
      double imaginary = points.get(layer, PointTable.IMAGINARY, point);
      real = real == 0 ? NEARLY_ZERO : real;
      scratch.set(electricPerMagnetic).multiply(real, imaginary);
      electricPerMagnetic.set(magneticPerElectric).divide(real, imaginary);
      magneticPerElectric.set(scratch);
    }
    transfer(electric, magnetic);
    transfer(arrivingElectric, arrivingMagnetic);
    outerElectric.multiply(phase);
  }

  private void transfer(MutableComplex electricField, MutableComplex magneticField) {
    scratch.set(electricField);
    electricField.multiply(diagonal).addProduct(electricPerMagnetic, magneticField);
    magneticField.multiply(diagonal).addProduct(magneticPerElectric, scratch);
  }
}
