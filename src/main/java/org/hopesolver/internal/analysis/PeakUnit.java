package org.hopesolver.internal.analysis;

import java.util.List;
import org.hopesolver.internal.casefile.text.Spectral;

/** Gives a peak's position and width as a wavelength, a wavenumber or a photon energy. */
record PeakUnit(Spectral spectral) {
  /** Returns the names of the {@link #cells}, which follow those of the columns in THz. */
  List<String> columns() {
    String unit = "_" + spectral.dimension().column();
    String key = spectral.key();
    return List.of(key + unit, "width" + unit, key + "_error" + unit, "width_error" + unit);
  }

  /** Returns the position, the width, and how far each may be off. */
  List<Double> cells(Peak peak) {
    return List.of(
        spectral.fromTerahertz(peak.frequency()),
        width(peak),
        error(peak.frequency(), peak.frequencyError()),
        // All the doubt may lie on the lower side, where a wavelength changes fastest.
        error(peak.lowerHalf(), peak.widthError()));
  }

  /** The distance between the half-height points, or twice that to the only one, as in THz. */
  private double width(Peak peak) {
    if (Double.isNaN(peak.width())) {
      return Double.NaN;
    }
    double below = distance(peak.lowerHalf(), peak.frequency());
    double above = distance(peak.frequency(), peak.upperHalf());
    if (Double.isNaN(below + above)) {
      return 2 * (Double.isNaN(below) ? above : below);
    }
    return below + above;
  }

  /** Returns the most that a value changes as its frequency moves by so much, either way. */
  private double error(double terahertz, double shift) {
    return spectral == Spectral.WAVELENGTH
        ? distance(Math.max(terahertz - shift, 0), terahertz)
        : spectral.fromTerahertz(shift);
  }

  private double distance(double oneTerahertz, double otherTerahertz) {
    return Math.abs(spectral.fromTerahertz(oneTerahertz) - spectral.fromTerahertz(otherTerahertz));
  }
}
