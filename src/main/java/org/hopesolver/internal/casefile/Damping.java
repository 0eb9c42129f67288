package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Energy;

/**
 * Reads the damping Γ = ħ/τ of a sheet's carriers, as {@code damping} or {@code scattering_time}.
 */
final class Damping {
  private Damping() {}

  /** Reads one of those two keys. A damping's first value decides what all of them measure. */
  static LongFunction<Energy> read(Section section, String key) {
    if (key.equals("scattering_time")) {
      Numbers time = section.numbers(key, Dimension.TIME, Limit.POSITIVE);
      return combination -> Conductivity.dampingOfScatteringTime(time.at(combination));
    }
    List<Node> samples = section.required(key, "\"3.7 meV\"").samples();
    Dimension dimension =
        samples.isEmpty()
            ? Dimension.ENERGY
            : samples
                .get(0)
                .memo()
                .answer(Damping.class, () -> samples.get(0).parse(Damping::dimensionOf));
    Numbers values = section.numbers(key, dimension, Limit.NOT_NEGATIVE);
    DoubleFunction<Energy> energy =
        switch (dimension) {
          case WAVENUMBER -> Energy::ofWavenumber;
          case RATE -> Energy::ofRate;
          default -> Energy::new;
        };
    return combination -> energy.apply(values.at(combination));
  }

  private static Dimension dimensionOf(String text) {
    String unit = Numerals.quantity(text, "\"3.7 meV\"").unit();
    for (Dimension dimension : List.of(Dimension.WAVENUMBER, Dimension.RATE)) {
      if (dimension.unit(unit).isPresent()) {
        return dimension;
      }
    }
    if (Dimension.TIME.unit(unit).isPresent()) {
      throw new IllegalArgumentException(
          "damping is the energy hbar/tau; give a time as scattering_time = "
              + Spelling.quote(text));
    }
    if (Dimension.FREQUENCY.unit(unit).isPresent()) {
      double terahertz = Dimension.FREQUENCY.parse(text);
      throw new IllegalArgumentException(
          "papers mean either of two things by a damping in Hz; write \"%s ps^-1\" if it is 1/tau, or \"%s ps^-1\" if it is 1/(2 pi tau)"
              .formatted(Numerals.rounded(terahertz), Numerals.rounded(2 * Math.PI * terahertz)));
    }
    return Dimension.ENERGY;
  }
}
