package org.hopesolver.internal.plot;

import java.util.stream.DoubleStream;
import org.hopesolver.model.Status;

/** The range of a quantity, less its wild values: one of those would flatten the picture. */
final class ValueRange {
  /** Results that differ by less than this differ by rounding. */
  private static final double ROUNDING = 1e-12;

  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  void add(double value, Status status) {
    if (status == Status.UNPHYSICAL ? value > -0.1 && value < 1.1 : Double.isFinite(value)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }

  /** Returns the axis of one quantity: a logarithmic one for errors. */
  PlotAxis axis(SweepQuantity quantity, double margin) {
    if (quantity != SweepQuantity.ERROR) {
      return axis(quantity.label(), margin);
    }
    PlotAxis axis = PlotAxis.log(quantity.label());
    Scale scale = axis.scale(DoubleStream.of(least, greatest), margin);
    return axis.between(scale.from(), scale.to());
  }

  /** Returns an axis over the range and a share more: from 0 to 1 where nothing varies. */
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
