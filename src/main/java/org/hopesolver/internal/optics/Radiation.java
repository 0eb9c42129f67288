package org.hopesolver.internal.optics;

import org.hopesolver.model.Complex;

/**
 * Carries the field on the sheet out to amplitudes and powers, as "The stack" in
 * docs/mathematics.md derives. For one thread.
 *
 * <p>With c↑ and c↓ the ratios of an outgoing wave's field outside to its field at the sheet, r_p =
 * δ_p0 r_short + c↑ e⁰ e_p and t_p = c↓ e⁰ e_p, where r_short is the reflection with a mirror in
 * the sheet's place. By reciprocity the field without the sheet is e⁰ = 2 Y₀ c↑ z.
 */
public final class Radiation implements Radiator {
  private final StackResponse response = new StackResponse(true);
  private final MutableComplex bareField = new MutableComplex();
  private final MutableComplex shortReflection = new MutableComplex();
  private final MutableComplex carry = new MutableComplex();
  private double incidentAdmittance;
  private double truncation;
  private double noise;

  @Override
  public void radiate(Batch batch, int slot) {
    StackLayout layout = batch.layout();
    PointTable points = batch.points();
    int point = batch.point(slot);
    light(layout, points, point);
    truncation = 0;
    noise = 0;
    double reflectance = 0;
    double transmittance = 0;
    int count = batch.orders().count();
    // The zeroth order comes first, while the response that lit the sheet is still at hand.
    for (int visited = 0; visited < count; visited++) {
      int order = visited <= batch.orders().last() ? visited : visited - count;
      double topNormalSquared = Wavenumbers.topNormalSquaredOfOrder(order, points, point);
      if (order != 0) {
        response.evaluate(layout, points, point, topNormalSquared);
      }
      boolean transmits =
          layout.kind(layout.last()) == StackLayout.Kind.MEDIUM
              && PlaneWave.normalSquared(
                      topNormalSquared,
                      points.get(0, PointTable.REAL, point),
                      points.get(layout.last(), PointTable.REAL, point))
                  > 0;
      int at = batch.recordOf(slot, order);
      double[] records = batch.amplitudes();
      reflectance += leave(records, at, Batch.REFLECTED, topNormalSquared > 0, order == 0);
      transmittance += leave(records, at, Batch.TRANSMITTED, transmits, false);
    }
    int at = batch.recordOf(slot);
    batch.powers()[at + Batch.REFLECTANCE] = reflectance;
    batch.powers()[at + Batch.TRANSMITTANCE] = transmittance;
    batch.powers()[at + Batch.TRUNCATION] = truncation;
    batch.powers()[at + Batch.NOISE] = noise;
  }

  /** Returns e⁰, the tangential field at the sheet's place without it, for a unit incident one. */
  public Complex bareField(StackLayout layout, PointTable points, int point) {
    light(layout, points, point);
    return bareField.value();
  }

  private void light(StackLayout layout, PointTable points, int point) {
    response.evaluate(layout, points, point, points.column(PointTable.NORMAL_SQUARED)[point]);
    OutgoingWave upward = response.upward;
    incidentAdmittance = upward.outerAdmittance.real;
    carry.set(1, 0).divide(upward.front.electric);
    shortReflection.set(upward.arrivingElectric).multiply(carry).multiply(-1);
    bareField.set(upward.outerElectric).multiply(carry).multiply(response.impedance);
    bareField.multiply(2 * incidentAdmittance);
  }

  /** Writes one side's amplitude and efficiency, and returns the power that leaves. */
  private double leave(double[] records, int at, int side, boolean open, boolean specular) {
    if (!open) {
      records[at + side] = 0;
      records[at + side + 1] = 0;
      records[at + side + 2] = Batch.CLOSED;
      return 0;
    }
    OutgoingWave wave = side == Batch.REFLECTED ? response.upward : response.downward;
    double weight = wave.outerAdmittance.real / incidentAdmittance;
    carry.set(wave.outerElectric).divide(wave.front.electric).multiply(bareField);
    double gainSquared = Math.abs(weight) * carry.absSquared();
    MutableComplex amplitude =
        carry.multiply(records[at + Batch.FIELD], records[at + Batch.FIELD + 1]);
    if (specular) {
      amplitude.add(shortReflection.real, shortReflection.imaginary);
    }
    double efficiency = weight * amplitude.absSquared();
    records[at + side] = amplitude.real;
    records[at + side + 1] = amplitude.imaginary;
    records[at + side + 2] = efficiency;
    // |a + δ|² - |a|² is at most δ(2|a| + δ).
    double slope = 2 * Math.sqrt(gainSquared * Math.abs(efficiency));
    double fieldTruncation = records[at + Batch.FIELD_TRUNCATION];
    double fieldNoise = records[at + Batch.FIELD_NOISE];
    truncation += fieldTruncation * (slope + gainSquared * fieldTruncation);
    noise += fieldNoise * (slope + gainSquared * fieldNoise);
    return efficiency;
  }
}
