package org.hopesolver.internal.casefile;

import java.util.Locale;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Polarization;

/**
 * The {@code [light]} table.
 *
 * @param points the spectrum, measured as {@code spectral} says
 */
record Light(
    Spectral spectral, Numbers points, ListedParameter<Polarization> polarization, Numbers angle) {
  static Light read(Section section) {
    String key = section.oneOf(Keys.SPECTRAL, "{ from = \"1 THz\", to = \"9 THz\", points = 200 }");
    Spectral spectral = Spectral.valueOf(key.toUpperCase(Locale.ROOT));
    for (Node sample : section.required(key, "").samples()) {
      requireOwnUnit(sample, spectral);
    }
    Light light =
        new Light(
            spectral,
            section.numbers(key, spectral.dimension(), Limit.POSITIVE),
            section.choices(
                "polarization", section.optional("polarization", "TM"), Light::polarizationOf),
            section.numbers(
                "angle", section.optional("angle", "0 deg"), Dimension.ANGLE, Limit.ANGLE));
    if (!(light.band().lowest() > 0 && Double.isFinite(light.band().highest()))) {
      throw light.points.node().error("this is beyond any spectrum; check the number and unit");
    }
    return light;
  }

  Band band() {
    return Band.between(
        spectral.toTerahertz(points.lowest()), spectral.toTerahertz(points.highest()));
  }

  /** Returns the frequencies of the points as they were typed, or that very axis if in THz. */
  Axis.Numbers frequenciesOf(Axis.Numbers typed) {
    if (spectral == Spectral.FREQUENCY) {
      return typed;
    }
    return new Axis.Numbers(
        "frequency",
        "THz",
        typed.size(),
        index -> spectral.toTerahertz(typed.value(index)),
        typed.logarithmic());
  }

  /** Points to the right key where the unit is another spectral key's. */
  private static void requireOwnUnit(Node sample, Spectral spectral) {
    if (sample.kind() != Node.Kind.SCALAR) {
      return;
    }
    String example = spectral.dimension().example();
    Spectral meant = sample.parse(spectral::orThatOf);
    if (meant != spectral) {
      throw sample.error(
          "%1$s has a unit of %2$s; use the key %2$s, or write it like %3$s"
              .formatted(Spelling.quote(sample.text()), meant.key(), example));
    }
  }

  private static Choice<Polarization> polarizationOf(Node node) {
    Polarization polarization =
        switch (Spelling.fold(node.text())) {
          case "tm", "p" -> Polarization.TM;
          case "te", "s" -> Polarization.TE;
          default ->
              throw node.error(
                  Spelling.quote(node.text())
                      + " is unknown; use TM (or p), TE (or s), or [\"TM\", \"TE\"]");
        };
    return new Choice<>(polarization, polarization.name());
  }
}
