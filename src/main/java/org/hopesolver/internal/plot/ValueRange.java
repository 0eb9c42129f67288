package org.hopesolver.internal.plot;

import org.hopesolver.model.Status;

/** The range of a quantity, less its wild values: one of those would flatten the picture. */
final class ValueRange {
  /** Results that differ by less than this differ by rounding. */
  private static final double ROUNDING = 1e-12;

  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** Takes a value in, unless it is an unphysical one far outside 0 to 1. */
  void add(double value, Status status) {
    if (status == Status.UNPHYSICAL ? value > -0.1 && value < 1.1 : Double.isFinite(value)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }

  /** Returns the axis of one quantity: a logarithmic one for errors. */
  PlotAxis axis(SweepQuantity quantity, double margin) {
    return quantity.equals(SweepQuantity.ERROR)
        ? PlotAxis.log(quantity.label()).around(least, greatest, margin)
        : axis(quantity.label(), margin);
  }

  /** Returns an axis for signed values, which has zero at its middle. */
  PlotAxis centredAxis(String label) {
    double reach = Math.max(-least, greatest);
    double end = reach > ROUNDING ? reach : 1;
    return PlotAxis.linear(label).between(-end, end);
  }

  /**
   * Returns an axis over the range and a share more. It starts at zero where the values come near
   * to it. A constant is shown between 0 and 1, or halfway up if it is too faint to see there.
   */
  PlotAxis axis(String label, double margin) {
    Scale scale;
    if (greatest - least < ROUNDING) {
      boolean faint = least > ROUNDING && least < 0.1;
      scale = new Scale(Math.min(0, least), faint ? 2 * least : Math.max(1, greatest), false);
    } else {
      scale = new Scale(least > 0 && least < greatest / 4 ? 0 : least, greatest, false);
    }
    scale = scale.widened(margin);
    return PlotAxis.linear(label).between(scale.from(), scale.to());
  }
}
