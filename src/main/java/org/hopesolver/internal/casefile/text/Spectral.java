package org.hopesolver.internal.casefile.text;

import static org.hopesolver.model.Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
import static org.hopesolver.model.Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ;

import java.util.Locale;
import java.util.Optional;

/** The ways to name a point of the spectrum. */
public enum Spectral {
  FREQUENCY(Dimension.FREQUENCY),
  WAVELENGTH(Dimension.LENGTH),
  WAVENUMBER(Dimension.WAVENUMBER),
  ENERGY(Dimension.ENERGY);

  private final Dimension dimension;

  Spectral(Dimension dimension) {
    this.dimension = dimension;
  }

  /** Returns the way that a unit belongs to. */
  public static Optional<Spectral> ofUnit(String unit) {
    for (Spectral spectral : values()) {
      if (spectral.dimension.unit(unit).isPresent()) {
        return Optional.of(spectral);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the way that a quantity's unit belongs to, or this one where the unit does not tell.
   */
  public Spectral orThatOf(String quantity) {
    return ofUnit(Numerals.quantity(quantity, dimension.example()).unit()).orElse(this);
  }

  /** Returns the key in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns what it measures. */
  public Dimension dimension() {
    return dimension;
  }

  /** Returns the frequency of a value in the dimension's base unit. */
  public double toTerahertz(double value) {
    return switch (this) {
      case FREQUENCY -> value;
      case WAVELENGTH -> LIGHT_SPEED_MICROMETRE_TERAHERTZ / value;
      case WAVENUMBER -> value * LIGHT_SPEED_MICROMETRE_TERAHERTZ / 1e4;
      case ENERGY -> value / PLANCK_ELECTRONVOLTS_PER_TERAHERTZ;
    };
  }

  /** Returns a frequency in the dimension's base unit. */
  public double fromTerahertz(double terahertz) {
    return this == WAVELENGTH ? toTerahertz(terahertz) : terahertz / toTerahertz(1);
  }

  /** Returns the span between two frequencies, such as "7 to 50 um", for a message. */
  public String span(double oneTerahertz, double otherTerahertz) {
    double one = fromTerahertz(oneTerahertz);
    double other = fromTerahertz(otherTerahertz);
    String start = one == other ? "" : Numerals.rounded(Math.min(one, other)) + " to ";
    return dimension.withUnit(start + Numerals.rounded(Math.max(one, other)));
  }
}
