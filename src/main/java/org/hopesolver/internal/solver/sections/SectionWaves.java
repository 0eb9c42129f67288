package org.hopesolver.internal.solver.sections;

import org.hopesolver.internal.method.general.SystemRadiation;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.Illumination;
import org.hopesolver.internal.optics.general.LayerLosses;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;

/**
 * Finds the waves that leave a lit section, and its losses, where the general path has no system to
 * solve: the section is flat, or the fast path has found the field on its pattern. For one thread.
 */
final class SectionWaves {
  /** The fast path's answer: in each order, the field on the sheet over the field without it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record SheetField(StackLayout layout, OrderRange orders, double[] records) {}

  private final PatternedStack stack;
  private final MaterialTable lit;
  private final GreenFunction green;
  private final Illumination light;
  private final LayerLosses losses;
  private final LayerLosses.Field field;
  private final Matrix2 bare = new Matrix2();
  private final Matrix2 drive = new Matrix2();
  private final Matrix2 scratch = new Matrix2();

  /** Makes the waves for those of a table's points that have this stack. */
  SectionWaves(PatternedStack stack, MaterialTable lit) {
    this.stack = stack;
    this.lit = lit;
    green = new GreenFunction(stack, lit);
    light = new Illumination(stack, lit, green);
    losses = new LayerLosses(stack, lit, green);
    field = losses.new Field();
  }

  /** Returns whether a layer can absorb orders that do not propagate. */
  boolean absorbsFarOrders(int point) {
    return losses.anyAt(point);
  }

  /** Sets the result of a section without a pattern. */
  void radiateFlat(int point, Wanted wanted, Scattering result) {
    Matrix2[] impedances = start(point, result);
    for (int side = 0; side < stack.sides(); side++) {
      addWave(0, side, scratch.setProduct(impedances[light.faceOf(side)], light.drive), result);
    }
    double rounding = SystemRadiation.roundingOf(stack);
    result.addError(rounding, rounding, 0);
    if (wanted.losses()) {
      result.startLosses(stack.kinds().size());
      losses.weigh(point);
      losses.addLitOrder(field.clear().add(litFace(), light.drive), light, result);
    }
  }

  /** Sets the waves of a section with a pattern. */
  void radiate(int point, SheetField sheet, Scattering result) {
    bare.setProduct(start(point, result)[sheet.layout.sheet()], light.drive);
    for (int order = sheet.orders.first(); order <= sheet.orders.last(); order++) {
      green.atOrder(point, light.lighting().order().x() + order, 0);
      if (green.tangentialSquared() < 1.001 * lit.widestCone(stack, point)) {
        evaluate(point, order, sheet);
        for (int side = 0; side < stack.sides(); side++) {
          addWave(order, side, scratch.set(field.on(light.faceOf(side))), result);
        }
      }
    }
  }

  /**
   * Adds the losses of the point that has just radiated, and returns the size of those in the outer
   * half of its orders. The sheet's is Re j†E.
   */
  double addLosses(int point, SheetField sheet, Scattering result) {
    result.startLosses(stack.kinds().size());
    int face = sheet.layout.sheet();
    double tail = 0;
    for (int order = sheet.orders.first(); order <= sheet.orders.last(); order++) {
      evaluate(point, order, sheet);
      if (order == 0) {
        losses.addLitOrder(field, light, result);
      } else {
        losses.addOrder(field, result);
      }
      scratch.setAdjoint(drive).setProduct(scratch, field.on(face)).mixRows(-1, 0, 0, -1);
      result.addLoss(face, scratch);
      tail +=
          4 * Math.abs(order) > sheet.orders.count() ? Math.abs(scratch.xxRe + scratch.yyRe) : 0;
    }
    return tail;
  }

  /** Chooses a point, and returns Z on each face for a current where the light arrives. */
  private Matrix2[] start(int point, Scattering result) {
    result.clear();
    light.at(point);
    green.evaluate(true, 0);
    return green.impedances(litFace());
  }

  private int litFace() {
    return light.faceOf(light.lighting().side());
  }

  /**
   * Adds the wave that leaves on a side, if it propagates.
   *
   * @param order counted along x from the one that is lit
   * @param tangential the whole field on that face, which is overwritten
   */
  private void addWave(int order, int side, Matrix2 tangential, Scattering result) {
    double tm = light.efficiency(side, 0);
    double te = light.efficiency(side, 1);
    if (tm != Scattering.CLOSED || te != Scattering.CLOSED) {
      Order own = light.lighting().order();
      tangential.add(order == 0 && side == light.lighting().side() ? -1 : 0, light.field);
      result.addWave(
          new Order(own.x() + order, own.y()),
          side == 1,
          tm,
          te,
          light.toAmplitudes(tangential, 1));
    }
  }

  /**
   * Sets the field in an order, counted from the one that is lit. The sheet's current is -(Y↑ + Y↓)
   * times what it adds to E.
   */
  private void evaluate(int point, int order, SheetField sheet) {
    int at = (order - sheet.orders.first()) * Batch.ORDER_RECORD + Batch.FIELD;
    int face = sheet.layout.sheet();
    green.atOrder(point, light.lighting().order().x() + order, 0).evaluate(true, 0);
    losses.weigh(point);
    double tm = sheet.layout.transverseMagnetic() ? 1 : 0;
    drive
        .setDiagonal(0, 0)
        .add(sheet.records[at] - (order == 0 ? 1 : 0), sheet.records[at + 1], bare)
        .mixColumns(tm, 0, 0, 1 - tm);
    drive.setProduct(
        scratch.set(green.admittanceAbove(face)).add(1, green.admittanceBelow(face)), drive);
    field.clear().add(face, drive);
    if (order == 0) {
      field.add(litFace(), light.drive);
    }
  }
}
