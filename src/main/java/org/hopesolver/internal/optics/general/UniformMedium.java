package org.hopesolver.internal.optics.general;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.PlaneWave;
import org.jspecify.annotations.Nullable;

/** What a medium is to the TM and the TE wave of one wavenumber. For one thread. */
public final class UniformMedium {
  /** γ of the TM wave, with Im γ ≥ 0 unless it grows as it leaves a half-space with gain. */
  public final MutableComplex normalTm = new MutableComplex();

  /** γ of the TE wave. It is that wave's admittance too. */
  public final MutableComplex normalTe = new MutableComplex();

  /** ε/γ, the admittance of the TM wave. */
  public final MutableComplex admittanceTm = new MutableComplex();

  /** Whether Re γ² > 0 in TM. */
  public boolean propagatesTm;

  /** Whether Re γ² > 0 in TE. */
  public boolean propagatesTe;

  private final MutableComplex permittivity = new MutableComplex();
  private final MutableComplex other = new MutableComplex();
  private final MutableComplex trip = new MutableComplex();
  private final MutableComplex tripTe = new MutableComplex();
  private final Matrix2 kept = new Matrix2();
  private final Matrix2 electric = new Matrix2();
  private final Matrix2 magnetic = new Matrix2();

  /**
   * Chooses the medium and the wave. In TM, γ² = (ε/ε_z)(ε_z - k²). TE does not see ε_z.
   *
   * @param topNormalSquared γ² in the first medium, which names the wavenumber
   */
  public UniformMedium enter(
      MaterialTable points, int point, int layer, boolean uniaxial, double topNormalSquared) {
    double top = points.topPermittivity(point);
    squaredNormal(points.permittivity(layer, point, permittivity), top, topNormalSquared, normalTe);
    propagatesTe = normalTe.real > 0;
    propagatesTm = propagatesTe;
    normalTm.set(normalTe.upperSquareRoot());
    if (uniaxial) {
      squaredNormal(points.permittivityZ(layer, point, other), top, topNormalSquared, normalTm);
      propagatesTm = normalTm.multiply(permittivity).divide(other).real > 0;
      normalTm.upperSquareRoot();
    }
    admittanceTm.set(permittivity).divide(normalTm);
    return this;
  }

  /**
   * Writes the admittance of the medium as a half-space. A wave that propagates there must carry
   * its power away. That takes the other root with gain, and in a lossless hyperbolic medium.
   */
  public void halfSpace(Matrix2 admittance) {
    if (propagatesTm && admittanceTm.real < 0) {
      normalTm.multiply(-1);
      admittanceTm.multiply(-1);
    }
    if (propagatesTe && normalTe.real < 0) {
      normalTe.multiply(-1);
    }
    admittance.setDiagonal(admittanceTm, normalTe);
  }

  /**
   * Takes an outgoing wave back across a film of the medium. See "The Green's function" in
   * docs/mathematics.md.
   *
   * @param thickness k₀h
   * @param outer the admittance Y on the face through which the wave leaves
   * @param inner is set to the admittance on the other face
   * @param transfer unless null, is set to the matrix that takes E from that face to the outer one
   */
  public void cross(double thickness, Matrix2 outer, Matrix2 inner, @Nullable Matrix2 transfer) {
    // With φ = exp(iγh), s = (1 - φ²)/2 and c = 1 - s, the inner face has φE = (c + sY/Y_film)
    // E_outer
    // and φH = (cY + sY_film) E_outer.
    PlaneWave.roundTrip(normalTe, thickness, tripTe).multiply(-0.5);
    if (normalTm.real == normalTe.real && normalTm.imaginary == normalTe.imaginary) {
      trip.set(tripTe);
    } else {
      PlaneWave.roundTrip(normalTm, thickness, trip).multiply(-0.5);
    }
    kept.set(1 - trip.real, -trip.imaginary, 0, 0, 0, 0, 1 - tripTe.real, -tripTe.imaginary);
    electric.setDiagonal(
        other.set(trip).divide(admittanceTm), permittivity.set(tripTe).divide(normalTe));
    electric.setProduct(electric, outer).add(1, kept).invert();
    magnetic.setDiagonal(trip.multiply(admittanceTm), tripTe.multiply(normalTe));
    inner.setProduct(magnetic.add(1, kept.setProduct(kept, outer)), electric);
    boolean coupled = outer.crossSize() > 0;
    if (coupled || transfer != null) {
      kept.setDiagonal(phase(normalTm, thickness, trip), phase(normalTe, thickness, tripTe));
    }
    if (transfer != null) {
      transfer.setProduct(electric, kept);
    }
    if (coupled) {
      // Undoing φ would scale these two by φ_TE/φ_TM and its inverse, which may overflow. Written
      // out, each is the outer face's times φ_TM φ_TE over the determinant of c + sY/Y_film.
      trip.multiply(tripTe).multiply(electric.determinantRe(), electric.determinantIm());
      other.set(trip).multiply(outer.xyRe, outer.xyIm);
      trip.multiply(outer.yxRe, outer.yxIm);
      inner.set(
          inner.xxRe,
          inner.xxIm,
          other.real,
          other.imaginary,
          trip.real,
          trip.imaginary,
          inner.yyRe,
          inner.yyIm);
    }
  }

  /** Sets {@code result} to exp(iγh). A decay that would leave a slow subnormal number gives 0. */
  public static MutableComplex phase(
      MutableComplex normal, double distance, MutableComplex result) {
    boolean opaque = normal.imaginary * distance > -4 * PlaneWave.OPAQUE;
    return opaque ? result.set(0, 0) : result.setPhase(normal, distance);
  }

  /** Sets {@code result} to ε - k², and keeps both it and ε from being zero. */
  private static void squaredNormal(
      MutableComplex permittivity, double top, double topNormalSquared, MutableComplex result) {
    double squared = PlaneWave.normalSquared(topNormalSquared, top, permittivity.real);
    result.set(squared == 0 ? PlaneWave.NEARLY_ZERO : squared, permittivity.imaginary);
    permittivity.real = permittivity.real == 0 ? PlaneWave.NEARLY_ZERO : permittivity.real;
  }
}
