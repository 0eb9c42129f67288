package org.hopesolver.internal.casefile.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.model.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialYamlTest {
  private static final String EXTINCTION =
      "  - type: tabulated k\n    data: |\n        1 0\n\n        3 1E-1\n";

  private static String formula(int number, String coefficients) {
    return "DATA:\n  - type: formula %d\n    wavelength_range: 0.5 2.5\n    coefficients: %s\n"
        .formatted(number, coefficients);
  }

  private static Complex indexAt(String yaml, double micrometres) {
    return Material.read("m.yml", yaml, TableQuantity.PERMITTIVITY, new Material.Loss(false, false))
        .response()
        .at(Spectral.WAVELENGTH.toTerahertz(micrometres));
  }

  /** Worked by hand at λ = 2 µm from refractiveindex.info's "Dispersion formulas". */
  @ParameterizedTest
  @CsvSource({
    "1, 0.5 3 1 5 3, 1.5", // 1 + 0.5 + 3·4/3 + 5·4/(-5)
    "2, 0.5 3 1 1 3, 9.5", // 1 + 0.5 + 3·4/3 + 4/1
    "3, 1 0.5 2 4 -2, 4", // 1 + 2 + 1
    "4, 1 3 2 1 5 2 1 9 0.5 8 -3, 10", // 1 + 3·4/3 + 2·2/1 + 1
    "5, 1 4 -2 0.5 1, 9", // (1 + 1 + 1)²
    "6, 0.5 1 2.25, 4", // (1 + 0.5 + 1/2)²
    "7, 1 3.972 15.776784 0.25 0.0625 0.015625, 36", // (1 + 1 + 1 + 1 + 1 + 1)², as 4 - 0.028 =
    // 3.972
    "8, 0.1 0.15 1 0.05, 4", // (n² - 1)/(n² + 2) = 0.1 + 0.2 + 0.2
    "9, 2 3 1 4 1 3, 4" // 2 + 3/3 + 4·1/4
  })
  void eachFormulaGivesItsIndex(int number, String coefficients, double square) {
    assertThat(indexAt(formula(number, coefficients), 2).real())
        .isCloseTo(Math.sqrt(square), within(1e-14));
  }

  @Test
  void fusedSilicaHasMalitsonsIndex() {
    // Malitson, J. Opt. Soc. Am. 55, 1205 (1965): equation 1, and table I at the helium d line.
    String silica = formula(1, "0 0.6961663 0.0684043 0.4079426 0.1162414 0.8974794 9.896161");
    assertThat(indexAt(silica, 0.587561).real()).isCloseTo(1.458464, within(1e-6));
  }

  @Test
  void aTermThatIsLeftOutHasNoPole() {
    assertThat(indexAt(formula(4, "4"), 1)).isEqualTo(new Complex(2, 0));
  }

  @Test
  void partsWithDifferentRangesAreKnownOnlyWhereBothAre() {
    String table = "DATA:\n  - type: tabulated n\n    data: |\n        2.5 3\n        0.5 -1\n";
    for (String yaml : new String[] {formula(5, "2") + EXTINCTION, table + EXTINCTION}) {
      assertThat(indexAt(yaml, 2).minus(new Complex(2, 0.05)).abs()).isLessThan(1e-15);
      assertThatThrownBy(() -> indexAt(yaml, 0.9)).hasMessageContaining("1.0 to 2.5 um");
    }
  }

  @Test
  void aBadRowGetsItsLine() {
    assertThatThrownBy(() -> indexAt(formula(5, "2") + EXTINCTION.replace("1E-1", "?"), 2))
        .isInstanceOfSatisfying(LineException.class, bad -> assertThat(bad.line()).isEqualTo(9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <html></html>                     | no DATA list
          DATA: [{type: formula 10}]        | formula 1 to 9
          DATA: [{type: formula 1}]         | lacks coefficients
          DATA: []                          | no n
          DATA: [                           | not YAML
          DATA: !!java.io.File [x]          | lacks type
          DATA: &loop [*loop]               | lacks type
          """)
  void otherFilesAreRefused(String yaml, String complaint) {
    assertThatThrownBy(() -> indexAt(yaml, 2))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(complaint);
  }
}
