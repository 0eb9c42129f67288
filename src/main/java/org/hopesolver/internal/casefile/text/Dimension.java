package org.hopesolver.internal.casefile.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hopesolver.model.Complex;

/** What a quantity measures, and the units that it may carry. The first unit is the base. */
public enum Dimension {
  NUMBER("", "0.5", Unit.of(0, "")),
  LENGTH(
      "um",
      "8",
      Unit.of(0, "um", "micron", "microns", "micrometre", "micrometer", "micrometers"),
      Unit.of(-3, "nm", "nanometre", "nanometer", "nanometers"),
      Unit.of(3, "mm"),
      Unit.of(4, "cm"),
      Unit.of(6, "m"),
      Unit.of(-4, "angstrom", "Å", "angstroms", "ångström", "ångströms", "Ang", "AA")),
  FREQUENCY(
      "THz",
      "3",
      Unit.of(0, "THz"),
      Unit.of(-3, "GHz"),
      Unit.of(-6, "MHz"),
      Unit.of(-9, "kHz"),
      Unit.of(-12, "Hz"),
      Unit.times(1e-12 / (2 * Math.PI), "rad/s")),
  WAVENUMBER("per_cm", "1000", Unit.of(0, "cm^-1", "1/cm", "/cm", "per_cm")),
  ENERGY("eV", "0.4", Unit.of(0, "eV"), Unit.of(-3, "meV")),
  ANGLE(
      "deg",
      "30",
      Unit.of(0, "deg", "°", "degree", "degrees"),
      Unit.times(180 / Math.PI, "rad", "radian", "radians")),
  TEMPERATURE("K", "300", Unit.of(0, "K", "kelvin")),
  VELOCITY("m_per_s", "1e6", Unit.of(0, "m/s"), Unit.of(-2, "cm/s"), Unit.of(3, "km/s")),
  TIME("ps", "0.1", Unit.of(0, "ps"), Unit.of(-3, "fs"), Unit.of(3, "ns"), Unit.of(12, "s")),
  MOBILITY(
      "cm2_per_Vs",
      "10000",
      Unit.of(0, "cm^2/Vs", "cm2/V/s", "cm2/V.s", "cm2/V-s", "cm2V-1s-1"),
      Unit.of(4, "m^2/Vs", "m2/V/s", "m2/V.s", "m2/V-s", "m2V-1s-1")),
  CONDUCTANCE("mS", "1.5", Unit.of(0, "mS"), Unit.of(3, "S", "siemens"), Unit.of(-3, "uS")),
  MAGNETIC_FIELD("T", "5", Unit.of(0, "T", "tesla"), Unit.of(-3, "mT", "millitesla")),
  DENSITY(
      "per_cm2",
      "1e13",
      Unit.of(0, "cm^-2", "1/cm2", "/cm2", "per_cm2"),
      Unit.of(-4, "m^-2", "1/m2", "/m2", "per_m2")),
  RATE(
      "per_ps",
      "10",
      Unit.of(0, "ps^-1", "1/ps", "/ps", "rad/ps"),
      Unit.of(3, "fs^-1", "1/fs", "/fs"),
      Unit.of(-12, "s^-1", "1/s", "/s", "rad/s"));

  /** Real units that differ from one of ours by letter case alone, and by a factor of 1e9. */
  private static final Set<String> LOOKALIKES = Set.of("MeV", "mHz", "Mm");

  private final String column;
  private final String example;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, and so is a Unit.
  private final List<Unit> units;

  Dimension(String column, String example, Unit... units) {
    this.column = column;
    this.example = example;
    this.units = List.of(units);
  }

  /** Returns the base unit as it stands in a column's name. */
  public String column() {
    return column;
  }

  /** Returns a value as it should be typed. */
  public String example() {
    return typed(example);
  }

  /** Returns a number followed by the base unit. */
  public String withUnit(String number) {
    return (number + " " + units.get(0).spellings().get(0)).strip();
  }

  /** Returns the unit with this spelling, in any letter case. */
  public Optional<Unit> unit(String spelling) {
    for (Unit unit : units) {
      if (unit.isSpelt(spelling)) {
        if (LOOKALIKES.contains(spelling)) {
          throw new IllegalArgumentException(
              "%s and %s differ by a factor of 1e9; write %2$s if you mean that"
                  .formatted(spelling, unit.spellings().get(0)));
        }
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /** Returns a real quantity such as "8 um" in the base unit, or throws with the mend. */
  public double parse(String text) {
    Complex value = parseComplex(text);
    if (value.imaginary() != 0) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " must be real; write it like " + example());
    }
    return value.real();
  }

  /** Returns a complex quantity such as "1+2i mS" in the base unit, or throws with the mend. */
  public Complex parseComplex(String text) {
    Numerals.Quantity quantity = Numerals.quantity(text, example());
    // A bare A is no spelling of the unit, since in a table's header it may as well be an
    // absorbance.
    Optional<Unit> unit = unit(quantity.unit().equals("A") ? "Å" : quantity.unit());
    if (unit.isEmpty()) {
      throw new IllegalArgumentException(wrongUnit(text, quantity));
    }
    Complex number = quantity.number();
    Complex value =
        new Complex(unit.get().toBase(number.real()), unit.get().toBase(number.imaginary()));
    if (!Double.isFinite(value.abs())) {
      throw new IllegalArgumentException(Spelling.quote(text) + " is too large; check it");
    }
    return value;
  }

  private String typed(String number) {
    return this == NUMBER ? number : '"' + withUnit(number) + '"';
  }

  private String wrongUnit(String text, Numerals.Quantity quantity) {
    // As in "0.05i+2.1" and "2.1+i0.05".
    if (quantity.number().imaginary() != 0 && quantity.unit().matches("[-+*.\\d].*")) {
      return "%s is not a number; write a complex one like \"%s\""
          .formatted(Spelling.quote(text), withUnit("2.1+0.05i"));
    }
    if (this == NUMBER) {
      return Spelling.quote(text) + " must be a plain number, with no unit; write it like 0.5";
    }
    List<String> known = new ArrayList<>();
    units.forEach(unit -> known.add(unit.spellings().get(0)));
    if (quantity.unit().isEmpty()) {
      String number = Numerals.format(quantity.number());
      return "%s needs a unit (%s); write it like %s"
          .formatted(number, Spelling.either(known), typed(number));
    }
    return "%s is not a unit of %s; use %s, as in %s"
        .formatted(
            Spelling.quote(quantity.unit()),
            name().toLowerCase(Locale.ROOT).replace('_', ' '),
            Spelling.either(known),
            example());
  }
}
