package org.hopesolver.internal.optics;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.tuning.PowerTuning;

/**
 * {@link Radiation} for a stack with incoherent layers, where the sheet sends light into the zeroth
 * order alone. See "Incoherent layers" in docs/mathematics.md. For one thread.
 *
 * <p>The sheet's field e is the same share of the field without it, whichever side the light comes
 * from. So one solve of its section gives all four of that section's powers, and the sums over the
 * passes through the incoherent layers are geometric series.
 */
public final class IncoherentRadiation implements Radiator {
  private final PointTable whole;
  private final StackLayout[] layouts;
  private final CoherentSection[][] sections;
  private final OutgoingWave upward = new OutgoingWave(true);
  private final OutgoingWave downward = new OutgoingWave(true);
  private final MutableComplex response = new MutableComplex();
  private final MutableComplex scratch = new MutableComplex();
  private final Side above = new Side();
  private final Side below = new Side();

  /** The share of the power that crosses the present section, from above and from below. */
  private double crossingDown;

  private double crossingUp;

  /** What one side of a section does to light that arrives there. */
  private final class Side {
    private final MutableComplex carry = new MutableComplex();
    private final MutableComplex shortReflection = new MutableComplex();

    /** The power that leaves for a unit field on the sheet. */
    private double escape;

    /** |2Y|²|c|²/Re Y: what a unit power that arrives makes of |e⁰/z|². */
    private double entry;

    private double reflectance;

    /** Takes a wave that has been followed to the sheet's plane. */
    private void take(OutgoingWave wave, boolean open) {
      escape = 0;
      entry = 0;
      reflectance = 0;
      if (open) {
        scratch.set(1, 0).divide(wave.front.electric);
        carry.set(wave.outerElectric).multiply(scratch);
        shortReflection.set(wave.arrivingElectric).multiply(scratch).multiply(-1);
        escape = wave.outerAdmittance.real * carry.absSquared();
        entry =
            4 * wave.outerAdmittance.absSquared() * carry.absSquared() / wave.outerAdmittance.real;
        scratch.set(carry).multiply(carry).multiply(wave.outerAdmittance).multiply(2);
        reflectance = shortReflection.addProduct(scratch, response).absSquared();
      }
    }
  }

  /** Makes the radiation for the points of a table that holds their whole stacks. */
  public IncoherentRadiation(PointTable whole) {
    this.whole = whole;
    layouts = new StackLayout[whole.terahertz().length];
    sections = new CoherentSection[layouts.length][];
  }

  /** Notes the layout and the sections of the points from {@code from} up to {@code to}. */
  public void describe(StackLayout layout, List<CoherentSection> ownSections, int from, int to) {
    Arrays.fill(layouts, from, to, layout);
    Arrays.fill(sections, from, to, ownSections.toArray(new CoherentSection[0]));
  }

  @Override
  public void radiate(Batch batch, int slot) {
    int point = batch.point(slot);
    double[] records = batch.amplitudes();
    int at = batch.recordOf(slot, 0);
    // From the bottom up, these describe all that lies below, for a unit power that enters it.
    double reflectance = 0;
    double transmittance = 1;
    double slope = 0;
    double curvature = 0;
    boolean transmits = false;
    for (int index = sections[point].length - 1; index >= 0; index--) {
      CoherentSection section = sections[point][index];
      boolean solved = section.holds(layouts[point].sheet());
      boolean last = index == sections[point].length - 1;
      double impedance =
          evaluate(
              section,
              point,
              solved ? records[at + Batch.FIELD] : 1,
              solved ? records[at + Batch.FIELD + 1] : 0);
      transmits |= last && downwardPropagates(section, point);
      double down =
          crossingDown / (1 + PowerTuning.ROUND_TRIP_LOSS - below.reflectance * reflectance);
      down = last ? crossingDown : down < 0 ? Double.NaN : down;
      double returning = down * reflectance;
      slope *= down;
      curvature *= down;
      if (solved) {
        // An error δ of e moves an amplitude a by gain·δ, and its power by at most
        // gain·δ(2|a| + gain·δ).
        double gainSquared = impedance * (above.escape + below.escape);
        double fromAbove = gainSquared * above.entry;
        double fromBelow = gainSquared * below.entry;
        slope =
            2
                * (Math.sqrt(fromAbove * (above.reflectance + crossingDown))
                    + returning * Math.sqrt(fromBelow * (below.reflectance + crossingUp)));
        curvature = fromAbove + returning * fromBelow;
      }
      reflectance = above.reflectance + crossingUp * returning;
      transmittance *= down;
      double decay =
          2 * upward.outerNormalDecay * whole.get(section.first(), PointTable.THICKNESS, point);
      double kept = decay == 0 ? 1 : Math.exp(-decay);
      reflectance *= kept * kept;
      transmittance *= kept;
      slope *= kept;
      curvature *= kept;
    }
    // With gain, a misplaced power is amplified like any other.
    double amplification = Math.max(1, reflectance + transmittance);
    double truncation = records[at + Batch.FIELD_TRUNCATION];
    double noise = records[at + Batch.FIELD_NOISE];
    double[] powers = batch.powers();
    int own = batch.recordOf(slot);
    powers[own + Batch.REFLECTANCE] = reflectance;
    powers[own + Batch.TRANSMITTANCE] = transmittance;
    powers[own + Batch.TRUNCATION] = amplification * truncation * (slope + curvature * truncation);
    powers[own + Batch.NOISE] = amplification * noise * (slope + curvature * noise);
    Arrays.fill(records, at + Batch.REFLECTED, at + Batch.ORDER_RECORD, Double.NaN);
    records[at + Batch.REFLECTED + 2] = reflectance;
    records[at + Batch.TRANSMITTED + 2] = transmits ? transmittance : Batch.CLOSED;
  }

  /**
   * Finds a section's powers where its sheet has the field e, and returns |z|². A section without
   * that sheet is judged on its top face.
   */
  private double evaluate(CoherentSection section, int point, double real, double imaginary) {
    StackLayout layout = layouts[point];
    double normalSquared = whole.column(PointTable.NORMAL_SQUARED)[point];
    int plane = section.holds(layout.sheet()) ? layout.sheet() : section.first();
    upward.follow(
        layout, whole, point, section.first(), Math.max(plane, section.first() + 1), normalSquared);
    downward.follow(layout, whole, point, section.last(), plane, normalSquared);
    double impedance = upward.front.impedance(downward.front, response).absSquared();
    response.multiply(real, imaginary);
    above.take(upward, propagates(section.first(), point));
    below.take(downward, downwardPropagates(section, point));
    crossingDown = above.entry * response.absSquared() * below.escape;
    crossingUp = below.entry * response.absSquared() * above.escape;
    return impedance;
  }

  private boolean downwardPropagates(CoherentSection section, int point) {
    return layouts[point].kind(section.last()) == StackLayout.Kind.MEDIUM
        && propagates(section.last(), point);
  }

  private boolean propagates(int layer, int point) {
    return PlaneWave.normalSquared(
            whole.column(PointTable.NORMAL_SQUARED)[point],
            whole.get(0, PointTable.REAL, point),
            whole.get(layer, PointTable.REAL, point))
        > 0;
  }
}
