package org.hopesolver.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The prefixes of a picture's units. */
class DisplayUnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "um | 0.001, 0.285 | 1 nm, 285 nm",
        "um | 0, 0.001, 1 | 0 µm, 1 nm, 1 µm",
        "um | 0.5, 8 | 0.5 µm, 8 µm",
        "um | 500, 2000 | 0.5 mm, 2 mm",
        "um | -0.01 | −10 nm",
        "eV | 0.2, 0.4 | 0.2 eV, 0.4 eV",
        "eV | 0.0037, 0.02 | 3.7 meV, 20 meV",
        "THz | 0.01 | 10 GHz",
        "ps | 0.02 | 20 fs",
        "T | 0, 0.05 | 0 mT, 50 mT",
        "deg | 0.01, 30 | 0.01°, 30°"
      })
  void valuesTakeThePrefixThatSuitsThem(String unit, String values, String expected) {
    double[] numbers = Arrays.stream(values.split(",")).mapToDouble(Double::parseDouble).toArray();
    assertThat(String.join(", ", DisplayUnit.texts(numbers, unit))).isEqualTo(expected);
  }

  @Test
  void aLegendAndAnAxisShowNanometresAndTheCurveKeepsItsPlace() throws Exception {
    Sweep sweep =
        Synthetic.sweep(
            Synthetic.range("wavelength", "um", 0.4, 0.8, 41),
            Axis.Numbers.of("thickness", "um", 0.001, 0.09));
    // Each spectrum has one spike, at its 16th point: 550 nm.
    Drawn drawn = Drawn.of(Synthetic.plot(sweep, "A", point -> point % 41 == 15 ? 1 : 0));
    assertThat(drawn.texts()).contains("Wavelength (nm)", "thickness = 1 nm", "thickness = 90 nm");
    double[] top =
        Drawn.corners(drawn.curves().get(0)).stream()
            .min(Comparator.comparingDouble(corner -> corner[1]))
            .orElseThrow();
    assertThat(drawn.reading(top[0], "x", "400", "800")).isCloseTo(550, within(0.5));
  }

  @Test
  void bothSidesOfAMapChooseTheirOwn() throws Exception {
    Sweep sweep =
        Synthetic.sweep(
            Synthetic.range("energy", "eV", 0.01, 0.05, 20),
            Synthetic.range("thickness", "um", 1000, 5000, 20));
    assertThat(Drawn.of(Synthetic.plot(sweep, "A", point -> point / 400.0)).texts())
        .contains("Energy (meV)", "50", "Thickness (mm)", "5.0");
  }
}
