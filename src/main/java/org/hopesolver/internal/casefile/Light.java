package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Angle;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Structure;

/**
 * The {@code [light]} table.
 *
 * @param points the spectrum, measured as {@code spectral} says
 */
record Light(
    Spectral spectral,
    Numbers points,
    ListedParameter<PolarizationState> polarization,
    Numbers angle,
    Numbers azimuth) {
  static Light read(Section section) {
    String key = section.oneOf(Keys.SPECTRAL, "{ from = \"1 THz\", to = \"9 THz\", points = 200 }");
    Spectral spectral = Spectral.valueOf(key.toUpperCase(Locale.ROOT));
    Node typed = section.required(key, "");
    typed
        .memo()
        .check(spectral, () -> typed.samples().forEach(sample -> requireOwnUnit(sample, spectral)));
    Light light =
        new Light(
            spectral,
            section.numbers(key, spectral.dimension(), Limit.POSITIVE),
            readPolarization(section),
            section.numbers(
                "angle", section.optional("angle", "0 deg"), Dimension.ANGLE, Limit.ANGLE),
            section.numbers(
                "azimuth", section.optional("azimuth", "0 deg"), Dimension.ANGLE, Limit.ANY));
    if (!(light.band().lowest() > 0 && Double.isFinite(light.band().highest()))) {
      throw light.points.node().error("this is beyond any spectrum; check the number and unit");
    }
    return light;
  }

  /** Returns a structure under the light of a combination. */
  Problem on(Structure structure, long combination) {
    return Problem.of(structure, Polarization.TM, new Angle(angle.at(combination)))
        .withPolarization(polarization.at(combination))
        .withAzimuthDegrees(azimuth.at(combination));
  }

  /** Asks for the general path where any of this light needs it. */
  void choosePath(PathChoice path) {
    if (!azimuth.isZero()) {
      path.needGeneral(azimuth.node());
    }
    if (polarization.any(GeneralPath::isNeeded)) {
      path.needGeneral(polarization.node());
    }
  }

  Band band() {
    return Band.between(
        spectral.toTerahertz(points.lowest()), spectral.toTerahertz(points.highest()));
  }

  /** Returns a test of whether any of the points lies in a band. */
  Predicate<Band> hasPointIn() {
    Numbers.Ascending ascending = points.ascending();
    return band -> {
      double one = spectral.fromTerahertz(band.lowest());
      double other = spectral.fromTerahertz(band.highest());
      return ascending.anyWithin(Math.min(one, other), Math.max(one, other));
    };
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

  private static ListedParameter<PolarizationState> readPolarization(Section section) {
    String key = "polarization";
    Node node = section.optional(key, "TM");
    List<Node> items =
        node.isRange() ? ComplexValues.expand(node, Dimension.ANGLE) : Section.valuesOf(key, node);
    return section.choices(key, node, items, Light::polarizationOf);
  }

  private static Choice<PolarizationState> polarizationOf(Node node) {
    PolarizationState state =
        switch (Spelling.fold(node.text())) {
          case "tm", "p" -> PolarizationState.TM;
          case "te", "s" -> PolarizationState.TE;
          case "rcp" -> PolarizationState.RCP;
          case "lcp" -> PolarizationState.LCP;
          case "unpolarized", "unpolarised" -> PolarizationState.UNPOLARIZED;
          default -> linear(node);
        };
    return new Choice<>(state, state.name());
  }

  private static PolarizationState linear(Node node) {
    if (!Spelling.plain(node.text()).matches("[-+.,]*\\d.*")) {
      throw node.error(
          Spelling.quote(node.text())
              + " is unknown; use TM (or p), TE (or s), RCP, LCP, unpolarized, an angle from TM"
              + " such as \"30 deg\", or a list such as [\"TM\", \"TE\"]");
    }
    return PolarizationState.linearDegrees(node.parse(Dimension.ANGLE::parse));
  }
}
