package org.hopesolver.internal.casefile.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Unit;
import org.hopesolver.model.Constants;

/** What a header's cell, such as {@code Wavelength (nm)} or {@code sigma_re_mS}, says. */
final class Heading {
  /** A column of spectral points. */
  record Abscissa(Spectral spectral, Unit unit) {}

  /**
   * A column of real or imaginary parts.
   *
   * @param scale turns a cell into n, ε or σ̂
   */
  record Ordinate(TableQuantity quantity, boolean imaginary, double scale) {}

  /** One way to cut a cell into a name, of letters, digits and primes only, and a unit. */
  private record Cut(String name, String unit) {}

  private static final int LONGEST = 80;
  private static final String WAVELENGTH = ".*(wavelength|wl|lambda|lam)";
  private static final Pattern SPECTRAL =
      Pattern.compile(
          "(vacuum|photon)?(freq(uency)?|f|nu|ν|wavelength|wl|lambda|lam|wavenumber|wn|energy|e)");
  private static final Pattern EXTINCTION =
      Pattern.compile("k|kappa|κ|extinction(coeff(icient)?)?k?");
  private static final Pattern ORDINATE =
      Pattern.compile(
          "(?:real|re|(?<before>imaginary|imag|im))?(?:part)?(?:of)?"
              + "(?:(?<index>n|refractiveindexn?)"
              + "|(?<eps>epsilon|eps|e(?=[12'])|(?:relative)?permittivity)"
              + "|(?<sigma>sigma(?:hat)?|(?:sheet)?conductivity))?"
              + "(?:real|re|r|1|'|(?<after>imaginary|imag|im|i|2|''))?(?:part)?");

  private Heading() {}

  /** Returns the spectral column that a cell names together with its unit. */
  static Optional<Abscissa> abscissa(String cell) {
    // refractiveindex.info heads its wavelengths, which are in µm, with this alone.
    for (Cut cut : cuts(cell.equalsIgnoreCase("wl") ? "wl um" : cell)) {
      if (cut.name().isEmpty() || SPECTRAL.matcher(cut.name()).matches() || isAngular(cut)) {
        Optional<Spectral> spectral = Spectral.ofUnit(cut.unit());
        if (spectral.isPresent() && !contradicts(cut.name(), spectral.get())) {
          return spectral
              .get()
              .dimension()
              .unit(cut.unit())
              .map(u -> new Abscissa(spectral.get(), u));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the part that a cell names. A bare "real" or "imag" is of the expected quantity. */
  static Optional<Ordinate> ordinate(String cell, TableQuantity expected) {
    for (Cut cut : cuts(cell)) {
      Optional<Ordinate> named = named(expected.withoutSubscript(cut.name()), expected.measure());
      if (named.isEmpty()) {
        continue;
      }
      if (cut.unit().matches("|-|1")) {
        return named;
      }
      Optional<Unit> unit = Dimension.CONDUCTANCE.unit(cut.unit());
      if (named.get().quantity() == TableQuantity.CONDUCTIVITY && unit.isPresent()) {
        double scale = unit.get().toBase(Constants.VACUUM_IMPEDANCE_OHMS) / 1e3;
        return Optional.of(
            new Ordinate(TableQuantity.CONDUCTIVITY, named.get().imaginary(), scale));
      }
    }
    return Optional.empty();
  }

  /** Returns the unit of length with which a cell ends. */
  static Optional<Unit> lengthUnit(String cell) {
    return cuts(cell).stream()
        .flatMap(cut -> Dimension.LENGTH.unit(cut.unit()).stream())
        .findFirst();
  }

  /** Frequencies, wavenumbers and energies go by each other's units, but a wavelength does not. */
  private static boolean contradicts(String name, Spectral ofUnit) {
    return !name.isEmpty() && name.matches(WAVELENGTH) != (ofUnit == Spectral.WAVELENGTH);
  }

  /** An ω in Hz could be meant either way, so it is taken in rad/s only. */
  private static boolean isAngular(Cut cut) {
    return cut.name().matches("omega|ω|angularfrequency") && cut.unit().equalsIgnoreCase("rad/s");
  }

  private static Optional<Ordinate> named(String name, TableQuantity expected) {
    if (EXTINCTION.matcher(name).matches()) {
      return Optional.of(new Ordinate(TableQuantity.INDEX, true, 1));
    }
    Matcher parts = ORDINATE.matcher(name);
    // A lone i, r, 1 or 2 is more likely a counter or a result than a part, and n2 is nonlinear.
    if (name.matches("[ir12']{0,2}|n2") || !parts.matches()) {
      return Optional.empty();
    }
    TableQuantity quantity = expected;
    if (parts.group("index") != null) {
      quantity = TableQuantity.INDEX;
    } else if (parts.group("eps") != null) {
      quantity = TableQuantity.PERMITTIVITY;
    } else if (parts.group("sigma") != null) {
      quantity = TableQuantity.CONDUCTIVITY;
    }
    boolean imaginary = parts.group("before") != null || parts.group("after") != null;
    return Optional.of(new Ordinate(quantity, imaginary, 1));
  }

  /** Returns the whole cell as a name, then each cut at a mark, then the whole as a unit. */
  private static List<Cut> cuts(String cell) {
    List<Cut> cuts = new ArrayList<>();
    if (cell.length() <= LONGEST) {
      cuts.add(new Cut(name(cell), ""));
      for (int at = 1; at < cell.length(); at++) {
        if (" \n_-,/([".indexOf(cell.charAt(at)) >= 0) {
          String name = name(cell.substring(0, at));
          String unit = unit(cell.substring(at + 1));
          // Only after the name of a length is a bare A an ångström.
          boolean angstrom = unit.equalsIgnoreCase("A") && name.matches(WAVELENGTH + "|x|position");
          cuts.add(new Cut(name, angstrom ? "Å" : unit));
        }
      }
      cuts.add(new Cut("", unit(cell)));
    }
    return cuts;
  }

  private static String name(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace("ε", "eps")
        .replace("σ", "sigma")
        .replace("λ", "lambda")
        .replaceAll("[′’]", "'")
        .replaceAll("[\"”]", "''")
        .replaceAll("[^\\p{L}\\d']", "");
  }

  private static String unit(String text) {
    return text.replaceAll("[()\\[\\]]", "").strip().replaceFirst("(?i)^in[ _]", "");
  }
}
