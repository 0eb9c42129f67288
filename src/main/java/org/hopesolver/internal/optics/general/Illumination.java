package org.hopesolver.internal.optics.general;

/**
 * The wave that lights a point, and the units that it sets for the waves that leave. For one
 * thread.
 *
 * <p>In each polarization its tangential field is 1/√(Re Y), so that it carries the power 1. It
 * acts on the stack as the current -2YE on the face where it arrives. A wave that leaves has its
 * amplitude in units of that field. Matrices have a column for the TM wave, and one for the TE
 * wave.
 */
public final class Illumination {
  /**
   * The tangential field of the arriving wave, which is 0 in a polarization that cannot propagate.
   */
  public final Matrix2 field = new Matrix2();

  /** 2YE. */
  public final Matrix2 drive = new Matrix2();

  private final PatternedStack stack;
  private final MaterialTable points;
  private final GreenFunction green;
  private final UniformMedium medium = new UniformMedium();
  private Lighting lighting = Lighting.INCIDENT;
  private double unitTm;
  private double unitTe;

  /** Makes the light for those of a table's points that have this stack. */
  public Illumination(PatternedStack stack, MaterialTable points, GreenFunction green) {
    this.stack = stack;
    this.points = points;
    this.green = green;
  }

  /** Chooses a point. That moves the Green's function to the order in which it is lit. */
  public void at(int point) {
    lighting = points.lighting[point];
    green.atOrder(point, lighting.order().x(), lighting.order().y());
    green.enter(medium, lighting.fromBelow() ? stack.last() : 0).halfSpace(drive);
    boolean tm = green.carries(medium, 0);
    boolean te = green.carries(medium, 1);
    unitTm = tm ? 1 / Math.sqrt(drive.xxRe) : 1;
    unitTe = te ? 1 / Math.sqrt(drive.yyRe) : 1;
    field.setDiagonal(tm ? unitTm : 0, te ? unitTe : 0);
    drive.mixColumns(2 * field.xxRe, 0, 0, 2 * field.yyRe);
  }

  /** Returns the order and the side in which the point is lit. */
  public Lighting lighting() {
    return lighting;
  }

  /** Returns the face through which light leaves on a side, where 0 is the first medium's. */
  public int faceOf(int side) {
    return side == 0 ? 1 : stack.last();
  }

  /**
   * Turns a tangential field on an outer face into amplitudes, and multiplies those by a factor.
   */
  public Matrix2 toAmplitudes(Matrix2 tangential, double factor) {
    return tangential.mixRows(factor / unitTm, 0, 0, factor / unitTe);
  }

  /**
   * Returns the power that a wave of unit amplitude carries away on a side, in the order that the
   * Green's function has evaluated. It is {@link Scattering#CLOSED} if that wave does not
   * propagate.
   *
   * @param polarization 0 for TM, and 1 for TE
   */
  public double efficiency(int side, int polarization) {
    UniformMedium outer = side == 0 ? green.top : green.bottom;
    if (!green.carries(outer, polarization)) {
      return Scattering.CLOSED;
    }
    return polarization == 0
        ? outer.admittanceTm.real * unitTm * unitTm
        : outer.normalTe.real * unitTe * unitTe;
  }
}
