package org.hopesolver.internal.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hopesolver.internal.analysis.Peak.Verdict;
import org.hopesolver.model.Status;

/** Measures one maximum of a spectrum, and judges whether it is a resonance that stands alone. */
final class PeakShape {
  /** The range cuts a peak whose baseline may lie lower by this share of its height. */
  private static final double MOST_BASELINE_DOUBT = 0.02;

  /** At three quarters of its height a Lorentzian has 0.58 of its width, and a triangle 0.5. */
  private static final double MOST_POINTED = 0.48;

  /** At 0.95 of its height a Lorentzian has 0.23 of its width, and a sinusoid 0.29. */
  private static final double MOST_BLUNT = 0.31;

  /** The wider half of a damped oscillator's peak is this many times the other at Q = 2/3. */
  private static final double MOST_LOPSIDED = 2;

  private final SampledCurve spectrum;
  private final LocalMaximum maximum;
  private final PeakPosition position;
  private final SpectrumPoint top;
  private final List<PeakFlank> flanks;
  private final SpectrumPoint floor;
  private final Set<Verdict> verdicts = EnumSet.of(Verdict.OK);

  private PeakShape(SampledCurve spectrum, LocalMaximum maximum) {
    this.spectrum = spectrum;
    this.maximum = maximum;
    position = PeakPosition.of(spectrum, maximum);
    top = position.sample();
    PeakFlank below = new PeakFlank(spectrum, maximum, top, Side.BELOW);
    PeakFlank above = new PeakFlank(spectrum, maximum, top, Side.ABOVE);
    flanks = List.of(below, above);
    floor = below.floor().value() < above.floor().value() ? below.floor() : above.floor();
  }

  /** Measures a maximum of a curve that can be no lower than {@code least} at any frequency. */
  static Peak measure(SampledCurve spectrum, LocalMaximum maximum, double least) {
    return new PeakShape(spectrum, maximum).measure(least);
  }

  private Peak measure(double least) {
    double[] halves = distancesTo(level(0.5));
    double width = Double.NaN;
    double widthError = Double.NaN;
    if (isBreakInCurve()) {
      verdicts.add(Verdict.CUSP);
    } else if (Double.isNaN(halves[0] + halves[1])) {
      for (int side = 0; side < halves.length; side++) {
        if (Double.isNaN(halves[side])) {
          verdicts.add(flanks.get(side).isCut() ? Verdict.CUT : Verdict.OVERLAPPING);
        } else {
          width = 2 * halves[side];
        }
      }
    } else {
      width = halves[0] + halves[1];
      widthError = widthError(width, least);
      judgeShape(halves, width);
    }
    judgeSamples(halves);
    boolean fixed = verdicts.contains(Verdict.FIXED);
    return new Peak(
        top.terahertz(),
        top.value(),
        width,
        floor.value(),
        top.terahertz() - halves[0],
        top.terahertz() + halves[1],
        fixed ? Double.NaN : position.error(),
        fixed ? Double.NaN : widthError,
        Collections.max(verdicts));
  }

  private boolean isBreakInCurve() {
    double reach = 2 * position.error();
    Collection<SpectrumPoint> near =
        spectrum.between(top.terahertz() - reach, top.terahertz() + reach);
    return near.stream().anyMatch(sample -> sample.branch() != top.branch())
        || spectrum.hasGap(top.terahertz() - reach, top.terahertz() + reach);
  }

  /** Returns how much the width changes as the half level moves by all that is in doubt. */
  private double widthError(double width, double least) {
    double lowest = floor.value();
    for (PeakFlank flank : flanks) {
      lowest = Math.min(lowest, Math.max(least, flank.floorBeyondRange(width)));
    }
    double doubt = floor.value() - lowest;
    if (doubt > MOST_BASELINE_DOUBT * (top.value() - floor.value())) {
      verdicts.add(Verdict.CUT);
    }
    double noise = 3 * Math.max(top.noise(), floor.noise());
    double error =
        Math.max(widthAt(level(0.5) - noise - doubt) - width, width - widthAt(level(0.5) + noise));
    if (Double.isNaN(error)) {
      verdicts.add(Verdict.IRREGULAR);
    }
    return error;
  }

  /** Only a shape that the noise cannot explain counts against a peak. */
  private void judgeShape(double[] halves, double width) {
    double noise = 2 * top.noise();
    if (widthAt(level(0.75) - noise) < MOST_POINTED * width
        || widthAt(level(0.95) + noise) > MOST_BLUNT * width
        || Math.max(halves[0], halves[1]) > MOST_LOPSIDED * Math.min(halves[0], halves[1])) {
      verdicts.add(Verdict.IRREGULAR);
    }
  }

  private void judgeSamples(double[] halves) {
    double centre = top.terahertz();
    double from = Double.isNaN(halves[0]) ? maximum.below().terahertz() : centre - halves[0];
    double to = Double.isNaN(halves[1]) ? maximum.above().terahertz() : centre + halves[1];
    if (spectrum.hasGap(from, to)) {
      verdicts.add(Verdict.CUT);
    }
    judge(spectrum.isFull() ? Status.UNCONVERGED : floor.status());
    spectrum.between(from, to).forEach(sample -> judge(sample.status()));
  }

  private void judge(Status status) {
    verdicts.add(Verdict.valueOf(status.name()));
  }

  /** Returns the value at a share of the way from the baseline to the top. */
  private double level(double share) {
    return floor.value() + share * (top.value() - floor.value());
  }

  private double widthAt(double level) {
    double[] distances = distancesTo(level);
    return distances[0] + distances[1];
  }

  private double[] distancesTo(double level) {
    return flanks.stream().mapToDouble(flank -> flank.distanceTo(level)).toArray();
  }
}
