package org.hopesolver.internal.optics.general;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.pattern.UnitCell;

/**
 * What the stack, without its patterned sheets, does to a current of one wavevector in the plane.
 * See "The Green's function" in docs/mathematics.md. For one thread.
 *
 * <p>Face n is the top of layer n, so face 1 is the stack's surface, and a sheet lies on the face
 * of its own index. A current j on one face makes the tangential field -Zj on each. All matrices
 * are along the wave's TM and TE axes.
 */
public final class GreenFunction {
  /** Stands in for a mirror's infinite admittance. */
  private static final double MIRROR = 1e30;

  /** The first medium. */
  public final UniformMedium top = new UniformMedium();

  /** The last, unless that is a mirror. */
  public final UniformMedium bottom = new UniformMedium();

  private final PatternedStack stack;
  private final MaterialTable points;
  private final PatternedStack.Kind[] kinds;
  private final UnitCell cell;
  private final int last;
  private final int firstPatterned;
  private final int lastPatterned;

  // For each face, the admittance of all that lies above it, and of all below.
  private final Matrix2[] above;
  private final Matrix2[] below;

  // For each film, what takes an outgoing wave's E across it upward, and downward.
  private final Matrix2[] rise;
  private final Matrix2[] fall;

  private final Matrix2[] impedances;
  private final UniformMedium film = new UniformMedium();
  private final Matrix2 sheet = new Matrix2();
  private final MutableComplex local = new MutableComplex();
  private final MutableComplex longitudinal = new MutableComplex();
  private final MutableComplex transverse = new MutableComplex();

  private int point;
  private double topNormalSquared;
  private double cosine;
  private double sine;
  private double shunt;
  private int firstFace;
  private int lastFace;

  /** Makes the function for those of a table's points that have this stack. */
  public GreenFunction(PatternedStack stack, MaterialTable points) {
    this.stack = stack;
    this.points = points;
    kinds = stack.kinds().toArray(new PatternedStack.Kind[0]);
    cell = stack.cell();
    last = stack.last();
    firstPatterned = stack.kinds().indexOf(PatternedStack.Kind.PATTERNED);
    lastPatterned = stack.kinds().lastIndexOf(PatternedStack.Kind.PATTERNED);
    above = Matrix2.array(last + 1);
    below = Matrix2.array(last + 1);
    rise = Matrix2.array(last);
    fall = Matrix2.array(last);
    impedances = Matrix2.array(last + 1);
  }

  /** Chooses a point's diffraction order. */
  public GreenFunction atOrder(int chosen, int orderX, int orderY) {
    double x = orderX * points.orderStep[chosen];
    double y = cell.wavenumberY(orderX, orderY) * points.orderStep[chosen];
    double blochX = points.blochX(chosen);
    double blochY = points.blochY(chosen);
    // Unlike ε - k², this keeps its digits at grazing incidence.
    double squared = points.normalSquared[chosen] - x * (2 * blochX + x) - y * (2 * blochY + y);
    return at(chosen, blochX + x, blochY + y, squared);
  }

  /** Chooses any wavevector, in units of k₀. */
  public GreenFunction atWavevector(int chosen, double x, double y) {
    return at(chosen, x, y, points.topPermittivity(chosen) - x * x - y * y);
  }

  /** Returns γ² in the first medium. */
  public double topNormalSquared() {
    return topNormalSquared;
  }

  /** Returns the x component of the TM axis: the wavevector's line, toward the azimuth's side. */
  public double cosine() {
    return cosine;
  }

  /** Returns its y component. */
  public double sine() {
    return sine;
  }

  /**
   * Follows the waves that leave through each side back through the stack.
   *
   * @param everywhere whether every face is wanted, or only those from the first patterned sheet to
   *     the last
   * @param conductance what stands in each patterned sheet's place; 0 but near a pole of Z
   */
  public void evaluate(boolean everywhere, double conductance) {
    shunt = conductance;
    firstFace = everywhere ? 1 : firstPatterned;
    lastFace = everywhere ? last : lastPatterned;
    enter(top, 0).halfSpace(above[1]);
    for (int layer = 1; layer < lastFace; layer++) {
      cross(layer, above[layer], above[layer + 1], rise[layer]);
    }
    if (kinds[last] == PatternedStack.Kind.MIRROR) {
      below[last].setDiagonal(MIRROR, MIRROR);
    } else {
      enter(bottom, last).halfSpace(below[last]);
    }
    for (int layer = last - 1; layer >= firstFace; layer--) {
      cross(layer, below[layer + 1], below[layer], fall[layer]);
    }
  }

  /** Returns Z on each wanted face, for a current on one. The next call overwrites them. */
  public Matrix2[] impedances(int source) {
    impedances[source].set(above[source]).add(1, below[source]).invert();
    for (int layer = source - 1; layer >= firstFace; layer--) {
      carry(layer, rise, impedances[layer + 1], impedances[layer]);
    }
    for (int layer = source; layer < lastFace; layer++) {
      carry(layer, fall, impedances[layer], impedances[layer + 1]);
    }
    return impedances;
  }

  /** Returns the admittance of all that lies above a wanted face. */
  public Matrix2 admittanceAbove(int face) {
    return above[face];
  }

  /** Returns the admittance of all that lies below a wanted face. */
  public Matrix2 admittanceBelow(int face) {
    return below[face];
  }

  /** Makes a medium that of a layer, for the chosen wave. */
  public UniformMedium enter(UniformMedium medium, int layer) {
    boolean uniaxial = kinds[layer] == PatternedStack.Kind.UNIAXIAL;
    return medium.enter(points, point, layer, uniaxial, topNormalSquared);
  }

  /**
   * Returns whether the chosen wave carries power through a medium, in TM (0) or in TE (1). A
   * hyperbolic medium carries orders without end. Those beyond every light cone count as absorbed.
   */
  public boolean carries(UniformMedium medium, int polarization) {
    if (polarization == 1) {
      return medium.propagatesTe;
    }
    return medium.propagatesTm
        && (medium.propagatesTe || tangentialSquared() < points.widestCone(stack, point));
  }

  /** Returns the chosen wave's k². */
  public double tangentialSquared() {
    return points.topPermittivity(point) - topNormalSquared;
  }

  /** Returns a sheet's part in the stack, for the chosen wave. The next call overwrites it. */
  public Matrix2 conductivity(int layer) {
    if (kinds[layer] == PatternedStack.Kind.TENSOR_SHEET) {
      return points.tensor(layer, point, sheet).rotate(cosine, -sine);
    }
    if (kinds[layer] != PatternedStack.Kind.SHEET) {
      double conductance = kinds[layer] == PatternedStack.Kind.PATTERNED ? shunt : 0;
      return sheet.setDiagonal(conductance, conductance);
    }
    double squared = tangentialSquared();
    points.conductivity(layer, point, local);
    points.nonlocality(layer, true, point, longitudinal).multiply(squared).add(1, 0);
    points.nonlocality(layer, false, point, transverse).multiply(squared).add(1, 0);
    return sheet.setDiagonal(longitudinal.multiply(local), transverse.multiply(local));
  }

  private GreenFunction at(int chosen, double x, double y, double squared) {
    point = chosen;
    topNormalSquared = squared;
    double length = Math.sqrt(x * x + y * y);
    double scale = (x * points.cosine[point] + y * points.sine[point] < 0 ? -1 : 1) / length;
    cosine = length == 0 ? points.cosine[point] : x * scale;
    sine = length == 0 ? points.sine[point] : y * scale;
    return this;
  }

  private void cross(int layer, Matrix2 outer, Matrix2 inner, Matrix2 transfer) {
    if (kinds[layer].isMedium()) {
      boolean wanted = layer >= firstFace && layer < lastFace;
      enter(film, layer)
          .cross(points.thickness(layer, point), outer, inner, wanted ? transfer : null);
    } else {
      inner.set(outer).add(1, conductivity(layer));
    }
  }

  /** E is the same on both faces of a sheet. */
  private void carry(int layer, Matrix2[] transfers, Matrix2 inner, Matrix2 outer) {
    if (kinds[layer].isMedium()) {
      outer.setProduct(transfers[layer], inner);
    } else {
      outer.set(inner);
    }
  }
}
