package org.hopesolver.internal.casefile;

import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.model.Frequency;

/** Reads the quantities of command-line options, with the units of a case file. */
public final class Quantities {
  private Quantities() {}

  /**
   * Returns a length of either sign, such as "-200 nm", in µm.
   *
   * @param option what a message calls the value, such as {@code --height}
   */
  public static double micrometres(String option, String text) {
    try {
      return Dimension.LENGTH.parse(text);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(option, wrong);
    }
  }

  /**
   * Returns the frequency of a frequency, wavelength, wavenumber or photon energy.
   *
   * @param option what a message calls the value, such as {@code --at}
   */
  public static Frequency frequency(String option, String text) {
    try {
      Spectral spectral = Spectral.FREQUENCY.orThatOf(text);
      double value = spectral.dimension().parse(text);
      if (value <= 0) {
        throw new IllegalArgumentException(Spelling.quote(text) + " must be positive");
      }
      return Frequency.terahertz(spectral.toTerahertz(value));
    } catch (IllegalArgumentException wrong) {
      throw new InputException(option, wrong);
    }
  }
}
