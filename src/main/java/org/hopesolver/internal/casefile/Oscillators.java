package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Permittivity;
import org.jspecify.annotations.Nullable;

/** A permittivity given as ε∞ with Drude and Lorentz terms, any of whose numbers may be swept. */
final class Oscillators implements LongFunction<Permittivity> {
  /** With {@code file}, which excludes the others, so that a misspelling of it is recognised. */
  static final List<String> KEYS = List.of("infinity", "drude", "lorentz", "file");

  private static final int MAX_TERMS = 1000;

  /** A spectral value in whichever measure it was typed. */
  private record Rate(Numbers numbers, Spectral spectral) {
    Energy at(long combination) {
      return new Energy(
          Spectral.ENERGY.fromTerahertz(spectral.toTerahertz(numbers.at(combination))));
    }

    Band band() {
      return Band.between(
          spectral.toTerahertz(numbers.lowest()), spectral.toTerahertz(numbers.highest()));
    }
  }

  /** A Drude term has no strength, and its rate is the plasma frequency. */
  private record Term(@Nullable Numbers strength, Rate rate, Rate damping) {
    Permittivity addTo(Permittivity sum, long combination) {
      return strength == null
          ? sum.plusDrude(rate.at(combination), damping.at(combination))
          : sum.plusLorentz(
              strength.at(combination), rate.at(combination), damping.at(combination));
    }

    /**
     * Returns a bound on its Im ε within a band, which is at most ω_p²γ/ω³ or Δε ω₀²γω/(ω₀² - ω²)².
     */
    double mostLossIn(Band light) {
      double width = damping.band().highest();
      Band own = rate.band();
      if (width == 0) {
        return 0;
      }
      if (strength == null) {
        return Math.pow(own.highest() / light.lowest(), 2) * width / light.lowest();
      }
      // It grows as ω and ω₀ draw near each other.
      boolean below = light.highest() < own.lowest();
      double frequency = below ? light.highest() : light.lowest();
      double resonance = below ? own.lowest() : own.highest();
      return own.meets(light)
          ? Double.POSITIVE_INFINITY
          : Math.abs(strength.largest())
              * width
              * frequency
              * Math.pow(resonance / (resonance * resonance - frequency * frequency), 2);
    }

    /** Returns the least that the undamped term adds within a band, over all its swept values. */
    double leastIn(Band light) {
      Band own = rate.band();
      if (strength == null) {
        return -Math.pow(own.highest() / light.lowest(), 2);
      }
      if (own.meets(light)) {
        return Double.NEGATIVE_INFINITY;
      }
      // Away from its pole, Δε/(1 - ω²/ω₀²) is monotonic in Δε and in ω/ω₀.
      double low = 1 / (1 - Math.pow(light.lowest() / own.highest(), 2));
      double high = 1 / (1 - Math.pow(light.highest() / own.lowest(), 2));
      return Math.min(
          Math.min(low * strength.lowest(), low * strength.highest()),
          Math.min(high * strength.lowest(), high * strength.highest()));
    }
  }

  private final Section section;
  private final Context context;
  private final Numbers infinity;
  private final List<Term> terms = new ArrayList<>();

  Oscillators(Section section, Context context) {
    this.section = section;
    this.context = context;
    if (section.table().children().isEmpty()) {
      throw section.table().error("the braces are empty; give a number, a file or some terms");
    }
    infinity =
        section.numbers("infinity", section.optional("infinity", "1"), Dimension.NUMBER, Limit.ANY);
    readTerms("drude", List.of("plasma", "damping"));
    readTerms("lorentz", List.of("strength", "resonance", "damping"));
  }

  @Override
  public Permittivity apply(long combination) {
    Permittivity sum = Permittivity.of(infinity.at(combination));
    for (Term term : terms) {
      sum = term.addTo(sum, combination);
    }
    return sum;
  }

  /** Returns a lower bound on Re ε and an upper bound on Im ε, over the spectrum and the sweep. */
  Complex leastTransparent() {
    Band light = context.light().band();
    double real = infinity.lowest() + terms.stream().mapToDouble(term -> term.leastIn(light)).sum();
    double imaginary = terms.stream().mapToDouble(term -> term.mostLossIn(light)).sum();
    // On a resonance the bounds are infinite, and any numbers with their signs will do.
    return new Complex(Math.max(real, -1), Math.min(imaginary, Math.max(1, real)));
  }

  private void readTerms(String kind, List<String> keys) {
    if (!section.has(kind)) {
      return;
    }
    List<Node> tables = section.required(kind, "").items();
    if (tables.size() > MAX_TERMS) {
      throw tables.get(MAX_TERMS).error("this passes the limit of 1000 terms; use a table instead");
    }
    List<Map<String, Object>> resolved = new ArrayList<>();
    for (Node table : tables) {
      String name = tables.size() == 1 ? kind : kind + (resolved.size() + 1);
      Section term = new Section(table, keys, section.scope().within(name));
      Numbers strength = keys.contains("strength") ? strength(term) : null;
      Rate rate = rate(term, strength == null ? "plasma" : "resonance", Limit.POSITIVE);
      Rate damping = rate(term, "damping", Limit.NOT_NEGATIVE);
      if (damping.spectral() == Spectral.WAVELENGTH) {
        throw damping.numbers().node().error("a damping is not a length; use THz, cm^-1 or meV");
      }
      terms.add(new Term(strength, rate, damping));
      resolved.add(term.resolved());
    }
    section.resolved().put(kind, resolved);
  }

  private Numbers strength(Section term) {
    Numbers strength = term.numbers("strength", Dimension.NUMBER, Limit.ANY);
    if (strength.lowest() < 0) {
      context.refuseGain(strength.node(), "the strength is negative");
    }
    return strength;
  }

  /** Reads a frequency, wavelength, wavenumber or energy, as the first value's unit decides. */
  private static Rate rate(Section term, String key, Limit limit) {
    String example = Dimension.FREQUENCY.example();
    List<Node> samples = term.required(key, example).samples();
    Spectral spectral =
        samples.isEmpty() ? Spectral.FREQUENCY : samples.get(0).parse(Spectral.FREQUENCY::orThatOf);
    return new Rate(term.numbers(key, spectral.dimension(), limit), spectral);
  }
}
