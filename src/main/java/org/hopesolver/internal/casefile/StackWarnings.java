package org.hopesolver.internal.casefile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Sheet;

/**
 * Warns of results that are right for the case as typed, but likely to be misread. It looks at a
 * sample of the sweep, so its cost does not grow with the count of points.
 */
final class StackWarnings {
  private static final int MOST_COMBINATIONS = 48;

  /** It samples this many pairs of neighbouring frequencies. */
  private static final int MOST_PAIRS = 128;

  /** An amplitude that has decayed by exp(-7), a thousandth, no longer shows. */
  private static final double OPAQUE = 7;

  /** A medium counts as lossy where Im ε is above this share of |ε|. */
  private static final double LEAST_LOSS = 1e-4;

  /** A film thinner than this many wavelengths in it is a coating, whose fringes are meant. */
  private static final double THICK = 5;

  /** At this v_F k/ω, the first term that the expansion leaves out is 2% of σ. */
  private static final double WIDEST_EXPANSION = 0.4;

  private final List<Node> tables;
  private final Light light;
  private final double[] terahertz;

  /** The first warning of each key. */
  private final Map<String, String> warnings = new LinkedHashMap<>();

  private StackWarnings(List<Node> tables, Light light, Axis.Numbers frequencies) {
    this.tables = tables;
    this.light = light;
    long last = frequencies.size() - 1;
    int pairs = (int) Math.max(1, Math.min(MOST_PAIRS, last));
    terahertz = new double[2 * pairs];
    for (int pair = 0; pair < pairs; pair++) {
      long index = pairs == 1 ? 0 : pair * (last - 1) / (pairs - 1);
      terahertz[2 * pair] = frequencies.value(index);
      terahertz[2 * pair + 1] = frequencies.value(Math.min(index + 1, last));
    }
  }

  /**
   * Returns a sweep's warnings.
   *
   * @param tables its {@code [[layer]]} tables
   * @param hasFlux whether its results have the column {@code T_flux}
   */
  static Collection<String> of(Sweep sweep, List<Node> tables, Light light, boolean hasFlux) {
    StackWarnings survey = new StackWarnings(tables, light, sweep.frequencies());
    long count = sweep.combinations();
    // Evenly spaced combinations could all share the value of a fast axis.
    LongStream sample =
        count <= MOST_COMBINATIONS
            ? LongStream.range(0, count)
            : LongStream.concat(
                LongStream.of(0, count - 1),
                new SplittableRandom(1).longs(MOST_COMBINATIONS, 0, count));
    boolean metalThroughout = true;
    Optional<String> leftOut = Optional.empty();
    for (long combination : sample.toArray()) {
      SampledStack stack = new SampledStack(sweep.problem(combination), survey.terahertz);
      survey.checkLayers(stack);
      if (!hasFlux && stack.layers().get(stack.last()) instanceof Medium) {
        metalThroughout &= stack.isMetal(stack.last());
        leftOut = leftOut.or(() -> survey.powerLeftOut(stack));
      }
    }
    if (!metalThroughout) {
      leftOut.ifPresent(
          finding ->
              survey.warn(
                  tables.size() - 1,
                  tables.get(tables.size() - 1).has("index") ? "index" : "permittivity",
                  () ->
                      "the last medium is lossy, and "
                          + finding
                          + " counts toward A and not T; add --with flux for T_flux, which is all the power that enters it"));
    }
    return survey.warnings.values();
  }

  private void checkLayers(SampledStack stack) {
    for (int layer = 1; layer < stack.last(); layer++) {
      if (stack.layers().get(layer) instanceof Sheet sheet) {
        checkExpansion(stack, layer, sheet);
      } else if (stack.layers().get(layer) instanceof Medium film && film.isCoherent()) {
        checkFringes(stack, layer);
      } else {
        checkThickEnough(stack, layer);
      }
    }
  }

  /** A fringe is a change of π in γk₀h, and it takes two points to show one. */
  private void checkFringes(SampledStack stack, int film) {
    for (int point = 0; point < terahertz.length && light.points().size() > 2; point += 2) {
      Complex phase = stack.phase(film, point);
      double fringes = Math.abs(stack.phase(film, point + 1).real() - phase.real()) / Math.PI;
      if (fringes > 0.5
          && Math.abs(phase.real()) > 2 * Math.PI * THICK
          && stack.decayAbove(film, point) + 2 * phase.imaginary() < OPAQUE
          && stack.reflectsOnBothSides(film, point)) {
        int at = point;
        warn(
            film,
            "thickness",
            () ->
                "this film's fringes are finer than the sweep can show, with %s of them to a step near %s, so the curves are aliased; add coherent = false to average them as a spectrometer does, or take finer steps"
                    .formatted(roughly(fringes), place(at)));
        return;
      }
    }
  }

  private void checkThickEnough(SampledStack stack, int film) {
    for (int point = 0; point < terahertz.length; point++) {
      double wavelengths =
          Math.sqrt(stack.permittivity(film, point).abs())
              * stack.depth(film, point)
              / (2 * Math.PI);
      if (wavelengths < 1) {
        int at = point;
        warn(
            film,
            "coherent",
            () ->
                "at %s this film is only %s of a wavelength thick, and no spectrometer averages over so wide a fringe; remove this key, unless the film is a thick wafer"
                    .formatted(place(at), roughly(wavelengths)));
        return;
      }
    }
  }

  private void checkExpansion(SampledStack stack, int layer, Sheet sheet) {
    Nonlocality nonlocality = sheet.nonlocality();
    if (nonlocality.model() == Nonlocality.Model.NONE || !stack.excitesPlasmons()) {
      return;
    }
    double speed =
        nonlocality.fermiVelocityMetresPerSecond()
            / (1e6 * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ);
    // The ratio changes slowly, so a few of the points will do. They take in both ends.
    int steps = 8;
    for (int step = 0; step <= steps; step++) {
      int point = step * (terahertz.length - 1) / steps;
      double collisions = 1 / (2 * Math.PI * terahertz[point] * nonlocality.lifetimePicoseconds());
      double ratio =
          speed
              * stack.plasmon(layer, sheet.conductivity().at(terahertz[point]), point)
              / Math.hypot(1, collisions);
      if (ratio > WIDEST_EXPANSION) {
        warn(
            layer,
            "nonlocal",
            () ->
                "this model is an expansion for v_F k much below omega, but at %s the plasmon has v_F k/omega of about %s; read the shift there as a rough guide, or use a thicker spacer, a higher fermi_level or lower frequencies"
                    .formatted(place(point), roughly(ratio)));
        return;
      }
    }
  }

  /** T holds only the orders that would propagate in the last medium if it were lossless. */
  private Optional<String> powerLeftOut(SampledStack stack) {
    int last = stack.last();
    if (stack.isClear(last, LEAST_LOSS)) {
      return Optional.empty();
    }
    boolean nearField = stack.nearFieldReachesLast();
    for (int point = 0; point < terahertz.length; point++) {
      Complex squared = stack.normalSquared(last, point);
      if (squared.imaginary() > LEAST_LOSS * stack.permittivity(last, point).abs()
          && (nearField || squared.real() <= 0)
          && stack.decayAbove(last, point) < OPAQUE) {
        return Optional.of(
            squared.real() <= 0
                ? "where light does not propagate in it, as at " + place(point) + ", what enters it"
                : "what it takes from the pattern's near field");
      }
    }
    return Optional.empty();
  }

  private void warn(int layer, String key, Supplier<String> message) {
    Node table = tables.get(layer);
    Node node = table.children().getOrDefault(key, table);
    warnings.computeIfAbsent(table.pathOf(key), path -> node.place() + ": " + message.get());
  }

  private String place(int point) {
    return light.spectral().span(terahertz[point], terahertz[point]);
  }

  private static String roughly(double value) {
    return Numerals.format(new BigDecimal(value, new MathContext(2)).doubleValue());
  }
}
