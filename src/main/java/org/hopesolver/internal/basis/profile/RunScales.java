package org.hopesolver.internal.basis.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.hopesolver.internal.basis.profile.ProfileMesh.Element;
import org.hopesolver.internal.basis.profile.ProfileMesh.TipElement;
import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.internal.tuning.ProfileTuning;

/**
 * The scales of the current on one run, from which it estimates an element's error. See "The mesh"
 * in docs/mathematics.md.
 */
final class RunScales {
  /** The degree that the estimates take. The elements have one more, which shows what they miss. */
  private static final int DEGREE = Legendre.COUNT - 2;

  /** An element with its error, and where to split it. */
  record Judged(RunScales scales, Element element, double error, double split) {}

  private final ProfileDemand demand;
  private final int index;
  private final Profile.Run run;
  private final double peak;

  /** Its area over the largest run's, which is about its share of the sheet's effect. */
  private final double share;

  /** What its tips leave of it. */
  private final double from;

  private final double to;

  /** For each sample, ∫dx/X from the nearest at which X is strong. */
  private final double[] depths;

  /**
   * For each sample, the share of the energy that short plasmons have there, from wherever X
   * launches them.
   */
  private final double[] launched;

  /** Those of its ends that need one. */
  final List<TipElement> tips = new ArrayList<>();

  /** The largest energy of the short plasmons that it launches, weighed by its share. */
  final double launch;

  /** Surveys a run, and notes its tips. */
  RunScales(ProfileDemand demand, int index, double largestArea) {
    this.demand = demand;
    this.index = index;
    run = demand.profile().runs().get(index);
    peak = run.peak();
    share = run.integral(value -> value) / largestArea;
    from = run.from() + tipLength(1);
    to = run.to() - tipLength(-1);
    double[] x = run.x();
    double[] values = run.values();
    depths =
        Arrays.stream(values)
            .map(value -> value >= ProfileTuning.STRONG_SHARE * peak ? 0 : Double.POSITIVE_INFINITY)
            .toArray();
    for (int sample = 1; sample < x.length; sample++) {
      depths[sample] = Math.min(depths[sample], depthFrom(sample - 1, x[sample], values[sample]));
    }
    for (int sample = x.length - 2; sample >= 0; sample--) {
      depths[sample] = Math.min(depths[sample], depthFrom(sample + 1, x[sample], values[sample]));
    }
    launched = IntStream.range(0, x.length).mapToDouble(this::launchedAt).toArray();
    launch = share * Arrays.stream(launched).max().orElseThrow();
    for (int sample = 1; sample < x.length; sample++) {
      launched[sample] = Math.max(launched[sample], carried(sample - 1, x[sample]));
    }
    for (int sample = x.length - 2; sample >= 0; sample--) {
      launched[sample] = Math.max(launched[sample], carried(sample + 1, x[sample]));
    }
    addTip(new Element(run, run.from(), from), 1);
    addTip(new Element(run, to, run.to()), -1);
  }

  /**
   * A jump launches a wave as large as itself, and a slope one as large as its change within a
   * radian.
   */
  private double launchedAt(int sample) {
    double[] values = run.values();
    double size = 0;
    for (int line = Math.max(0, sample - 1); line <= Math.min(sample, values.length - 2); line++) {
      double change = Math.abs(values[line + 1] - values[line]);
      size =
          Math.max(
              size,
              Math.min(
                  change / Math.max(values[line], values[line + 1]),
                  change / (demand.wavenumber() * (run.x()[line + 1] - run.x()[line]))));
    }
    boolean cut =
        !run.closed() && values[sample] > 0 && (sample == 0 || sample == values.length - 1);
    return cut ? 1 : Math.min(1, square(ProfileTuning.LAUNCH_MARGIN * size));
  }

  /** Returns what is left at a position of the waves at a sample. */
  private double carried(int sample, double position) {
    return launched[sample]
        * Math.exp(-2 * demand.decay() * Math.abs(position - run.x()[sample]) / peak);
  }

  /** Returns the share of the energy that short plasmons have on a stretch. */
  private double launchedOn(double start, double end) {
    int last = run.sampleBefore(end);
    double most = Math.max(carried(run.sampleBefore(start), start), carried(last + 1, end));
    for (int sample = run.sampleBefore(start) + 1; sample <= last; sample++) {
      most = Math.max(most, launched[sample]);
    }
    return most;
  }

  private void addTip(Element element, int side) {
    if (element.length() > 0) {
      double inner = side > 0 ? from : to;
      double level = run.at(run.sampleBefore(inner), inner, 0);
      tips.add(
          new TipElement(
              element,
              side,
              endValue(run, side) > 0,
              level,
              gap(side) == 0,
              share * (arriving(inner, inner) + square(level / peak))));
    }
  }

  private double gap(int side) {
    return demand.profile().gapBeforeRun(side > 0 ? index : index + 1);
  }

  /** Judges all that its tips leave of the run, as one element. */
  Judged judgeWhole() {
    return judge(from, to);
  }

  /** Estimates what an element's polynomials miss, as a share of the current's energy. */
  Judged judge(double start, double end) {
    Element element = new Element(run, start, end);
    double length = element.length();
    // The margins are as wide as a polynomial can see, so a jump or a kink at either end counts
    // too.
    double margin = length / (DEGREE * DEGREE);
    Element seen =
        new Element(
            run,
            run.closed() ? start - margin : Math.max(from, start - margin),
            run.closed() ? end + margin : Math.min(to, end + margin));
    double[] moments = new double[DEGREE + 1];
    seen.integrate(
        (s, weight, value) -> {
          RealVectors.addMultiple(moments, weight / value / seen.length(), Legendre.at(s), DEGREE);
          moments[DEGREE] += weight / (value * value) / seen.length();
        });
    double level = 1 / moments[0];
    double roughness = moments[DEGREE];
    for (int n = 0; n < DEGREE; n++) {
      roughness -= (2 * n + 1) * square(moments[n]);
    }
    double phase = demand.wavenumber() * length / level;
    double arriving = arriving(start, end);
    double own = square(level / peak);
    double energy = share * length * peak / (level * run.width());
    double rough =
        Math.max(0, roughness * level * level - 1e-14)
            * Math.min(1, phase / (Math.PI * DEGREE))
            * energy
            * (arriving + own);
    // The light drives a short plasmon only within about a wavelength of where it starts.
    double driven =
        Math.min(1, ProfileTuning.RESONANT_PHASE * peak / (demand.wavenumber() * run.width()));
    double wave =
        energy
            * (missed(phase)
                    * driven
                    * launchedOn(start, end)
                    * (arriving + own / Math.max(1, phase))
                + missed(demand.light() * length) * own);
    double left = share * (arriving + own) * edgeError(1, start - run.from(), length);
    double right = share * (arriving + own) * edgeError(-1, run.to() - end, length);
    double split;
    if (Math.max(left, right) > rough + wave) {
      split =
          left > right
              ? run.from() + graded(start - run.from(), length)
              : run.to() - graded(run.to() - end, length);
    } else {
      split = sharpestSample(element);
    }
    double error =
        length > ProfileTuning.LONGEST_ELEMENT ? 1 : Math.min(1, rough + wave + left + right);
    return new Judged(this, element, length < ProfileTuning.SHORTEST_ELEMENT ? 0 : error, split);
  }

  /** Returns what the singularity at one of the run's ends leaves on an element at a distance. */
  private double edgeError(int side, double distance, double length) {
    if (run.closed()) {
      return 0;
    }
    double scale =
        Math.min(Math.min(run.width(), gap(side)), endValue(run, side) / demand.wavenumber());
    double place = 1 + 2 * distance / length;
    double ellipse = place + Math.sqrt(place * place - 1);
    return ProfileTuning.EDGE_ENERGY
        * Math.min(1, (distance + length) / scale)
        * Math.pow(ellipse, -2 * DEGREE);
  }

  private double graded(double distance, double length) {
    double far = distance + length;
    return Math.max(Math.sqrt(distance * far), ProfileTuning.STEEPEST_GRADING * far);
  }

  /**
   * Returns a jump in an element, or else its sharpest kink that is not too near an end, or else
   * its middle.
   */
  private double sharpestSample(Element element) {
    double[] x = run.x();
    double[] values = run.values();
    double best = (element.from() + element.to()) / 2;
    double sharpest = 1e-9;
    for (int sample = run.sampleBefore(element.from()) + 1;
        x[sample] < element.to() - ProfileTuning.SHORTEST_ELEMENT;
        sample++) {
      double place = (x[sample] - element.from()) / element.length();
      if (x[sample] - element.from() < ProfileTuning.SHORTEST_ELEMENT) {
        continue;
      }
      double change =
          x[sample + 1] == x[sample]
              ? values[sample + 1] - values[sample]
              : (slope(sample) - slope(sample - 1))
                  * element.length()
                  * square(place * (1 - place));
      double sharpness = Math.abs(change) / values[sample];
      if (sharpness > sharpest) {
        sharpest = sharpness;
        best = x[sample];
      }
    }
    return best;
  }

  private double slope(int sample) {
    double step = run.x()[sample + 1] - run.x()[sample];
    return step == 0 ? 0 : (run.values()[sample + 1] - run.values()[sample]) / step;
  }

  /** Returns the share of a plasmon's energy that reaches a stretch from where X is strong. */
  private double arriving(double start, double end) {
    int first = run.sampleBefore(start);
    int last = run.sampleBefore(end);
    double depth =
        Math.min(
            depthFrom(first, start, run.at(first, start, 0)),
            depthFrom(last + 1, end, run.at(last, end, 0)));
    for (int sample = first + 1; sample <= last; sample++) {
      depth = Math.min(depth, depths[sample]);
    }
    return Math.exp(-2 * demand.decay() * depth);
  }

  /** Returns the depth at a position, by way of a sample on the same line. */
  private double depthFrom(int sample, double position, double value) {
    double own = run.values()[sample];
    if (own == 0 || value <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (value >= ProfileTuning.STRONG_SHARE * peak) {
      return 0;
    }
    double mean = Math.abs(value - own) < 1e-6 * own ? own : (value - own) / Math.log(value / own);
    return depths[sample] + Math.abs(position - run.x()[sample]) / mean;
  }

  /**
   * Returns the length of the tip at one end of a run, or 0 if X jumps to a gap there and needs
   * none.
   */
  private double tipLength(int side) {
    List<Profile.Run> runs = demand.profile().runs();
    double gap = gap(side);
    if (run.closed() || (gap > 0 && endValue(run, side) > 0)) {
      return 0;
    }
    double beside =
        gap > 0
            ? ProfileTuning.TIP_GAP_SHARE * gap
            : longestTip(runs.get(Math.floorMod(index - side, runs.size())), -side);
    return Math.min(beside, longestTip(run, side));
  }

  private double longestTip(Profile.Run run, int side) {
    double[] x = run.x();
    double line = side > 0 ? x[1] - x[0] : x[x.length - 1] - x[x.length - 2];
    double longest = endValue(run, side) > 0 ? ProfileTuning.JUMP_TIP : demand.longestTip();
    double widest =
        demand.profile().runs().stream().mapToDouble(Profile.Run::width).max().orElseThrow();
    return Math.min(
        Math.min(line / 2, longest),
        Math.min(ProfileTuning.TIP_SHARE * widest, ProfileTuning.TIP_GAP_SHARE * run.width()));
  }

  private static double endValue(Profile.Run run, int side) {
    return run.values()[side > 0 ? 0 : run.values().length - 1];
  }

  /**
   * Returns the share of a wave's energy that an element misses. Term p of its series has about the
   * size (phase/4)ᵖ/p!.
   */
  private static double missed(double phase) {
    return Math.min(
        1, square(Math.pow(phase / 4, DEGREE) / CombinatoricsUtils.factorialDouble(DEGREE)));
  }

  private static double square(double value) {
    return value * value;
  }
}
