package org.hopesolver.internal.analysis;

/** One side of a peak: how low the curve gets there, and where it passes a given level. */
final class PeakFlank {
  private final SampledCurve spectrum;
  private final SpectrumPoint top;
  private final Side side;
  private final SpectrumPoint valley;
  private SpectrumPoint floor;

  /** Whether the range ends before the curve is higher than the top again. */
  private boolean open;

  PeakFlank(SampledCurve spectrum, LocalMaximum maximum, SpectrumPoint top, Side side) {
    this.spectrum = spectrum;
    this.top = top;
    this.side = side;
    valley = maximum.valley(side);
    floor = valley;
    do {
      findFloor();
    } while (!isEnd(floor) && spectrum.smoothAround(floor, 0));
  }

  private void findFloor() {
    open = true;
    boolean pastValley = false;
    for (SpectrumPoint sample : spectrum.beyond(top, side)) {
      if (pastValley && sample.value() > top.value()) {
        open = false;
        return;
      }
      pastValley |= sample.equals(valley);
      floor = sample.value() < floor.value() ? sample : floor;
    }
  }

  /** Returns the lowest sample before the curve is higher than the top again. */
  SpectrumPoint floor() {
    return floor;
  }

  /** Returns whether the range ends before the curve rises again. */
  boolean isCut() {
    return spectrum.beyond(valley, side).stream().noneMatch(sample -> sample.exceeds(valley, 0));
  }

  /**
   * Returns how low the curve would get if the range went on, were its tail a damped oscillator's:
   * 1/(1 + x²) of the height, with x = (f² - f₀²)/(f Δf).
   */
  double floorBeyondRange(double width) {
    if (!open) {
      return floor.value();
    }
    SpectrumPoint end = spectrum.end(side);
    double detuning =
        (end.terahertz() - top.terahertz() * top.terahertz() / end.terahertz()) / width;
    return end.value() - (top.value() - end.value()) / (detuning * detuning);
  }

  /** Returns how far from the top the curve falls to a level; NaN if the valley comes first. */
  double distanceTo(double level) {
    while (true) {
      SpectrumPoint inner = top;
      SpectrumPoint outer = top;
      for (SpectrumPoint sample : spectrum.beyond(top, side)) {
        outer = sample;
        if (sample.value() < level || sample.equals(valley)) {
          break;
        }
        inner = sample;
      }
      if (outer.value() >= level || inner.value() < level) {
        return Double.NaN;
      }
      // A chord that falls by Δ is within about Δ²/height of the curve.
      double fall = inner.value() - outer.value();
      boolean straight = fall * fall <= outer.noise() * (top.value() - floor.value());
      if (straight || !spectrum.subdivide(inner, outer)) {
        double share = (inner.value() - level) / fall;
        double crossing = inner.terahertz() + share * (outer.terahertz() - inner.terahertz());
        return Math.abs(crossing - top.terahertz());
      }
    }
  }

  private boolean isEnd(SpectrumPoint sample) {
    return sample.equals(spectrum.end(side));
  }
}
