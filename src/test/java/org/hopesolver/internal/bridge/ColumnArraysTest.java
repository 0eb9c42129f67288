package org.hopesolver.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The columns that depend on a case, as the C library gives them. */
class ColumnArraysTest {
  private static final String SHEET =
      """
      layer = [{ index = 1 }, { name = "top, µ", sheet = "constant", conductivity = "1+3i" }, { index = 2 }]
      """;

  @Test
  void everySpectralUnitIsOnOffer() throws IOException {
    try (Caller caller = new Caller(SHEET, Path.of(""))) {
      // c is 299.792458 µm THz, and hc is 1.239841984 eV µm.
      assertThat(caller.solveColumns("wavelength_um,wavenumber_per_cm,energy_eV", 3, 29.9792458))
          .containsExactly(new double[] {10, 1000, 0.1239841984}, within(1e-9));
    }
  }

  @Test
  void thePowersComeWithoutAnyWordInTheCase() throws IOException {
    try (Caller caller = new Caller(SHEET, Path.of(""))) {
      // The field is t = 2/(1 + n + σ) = 2/(4 + 3i). The sheet takes Re σ |t|², and the substrate n
      // |t|².
      assertThat(caller.solveColumns("A_layer2, T_flux, extinction", 3, 1, 2))
          .containsExactly(new double[] {0.16, 0.16, 0.32, 0.32, 0, 0}, within(1e-12));
    }
  }
}
