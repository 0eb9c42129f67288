package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Medium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets and ranges in the terms that papers use. */
class PaperTermsTest {
  @TempDir Path folder;

  private static Complex sigmaOf(Case read) {
    return Cases.sheet(read, 0).conductivity().at(3);
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.minus(expected).abs()).isLessThan(1e-8 * expected.abs());
  }

  /** CODATA 2022: ħ = 0.6582119569 meV ps, and hc = 0.1239841984 meV cm. */
  @ParameterizedTest
  @CsvSource({
    "layer.scattering_time=[100 fs], 6.582119569, scattering_time_ps",
    "layer.scattering_time=[1e-13 s], 6.582119569, scattering_time_ps",
    "layer.damping=[100 cm⁻¹], 12.39841984, damping_per_cm",
    "layer.damping=[1e13 s^-1], 6.582119569, damping_per_ps",
    "layer.damping=[1e13 rad/s], 6.582119569, damping_per_ps"
  })
  void eachFormOfTheDampingIsAnEnergy(String override, double millielectronvolts, String column) {
    Case read = Cases.ribbons(override);
    assertClose(
        sigmaOf(read), sigmaOf(Cases.ribbons("layer.damping=" + millielectronvolts + " meV")));
    assertThat(Cases.columns(read)).startsWith(column);
  }

  @Test
  void aScatteringTimeServesAnElectronGasAndTheNonlocalModel() {
    Case gas =
        Cases.read(
            Cases.withSheet(
                "sheet = 'electron-gas'; density = '1e13 cm^-2'; mass = 0.2; damping = '6.582119569 meV'"),
            "layer.scattering_time=0.1 ps");
    assertClose(
        Cases.sheet(gas, 0).tensor().orElseThrow().components().get(0).at(3),
        ConductivityTensor.electronGas(1e13, 0.2, 0.2, Energy.millielectronvolts(6.582119569), 0)
            .components()
            .get(0)
            .at(3));
    assertThat(
            Cases.sheet(Cases.ribbons("layer.scattering_time=90 fs", "layer.nonlocal=bgk"), 0)
                .nonlocality()
                .lifetimePicoseconds())
        .isCloseTo(0.09, within(1e-15));
  }

  /** ħ v_F √(πn) = 6.582119569e-16 eV s × 1e6 m/s × √(π × 1e17 m⁻²) = 0.3689272237 eV. */
  @ParameterizedTest
  @CsvSource({"1e13 cm^-2, 1e6 m/s, 0.3689272237 eV", "-4e17 m^-2, 500 km/s, -0.3689272237 eV"})
  void aDensityGivesTheFermiLevelWithItsSign(String density, String velocity, String level) {
    Function<String, Complex> hall =
        doping ->
            Cases.sheet(
                    Cases.ribbons(
                        doping,
                        "layer.fermi_velocity=" + velocity,
                        "layer.magnetic_field=2 T",
                        "layer.mobility=1 m2/Vs"),
                    0)
                .tensor()
                .orElseThrow()
                .components()
                .get(1)
                .at(3);
    assertClose(hall.apply("layer.density=" + density), hall.apply("layer.fermi_level=" + level));
  }

  @Test
  void aDensityIsSweptAndSharedWithAnElectronGasThatHasNoOther() {
    String both =
        "sheet = ['drude', 'electron-gas']; mass = 0.2; damping = '4 meV'; density = '1e13 cm^-2'";
    Case shared = Cases.read(Cases.withSheet(both), "layer.density=[1e13 cm^-2, 2e13 cm^-2]");
    assertThat(Cases.columns(shared)).startsWith("sheet", "density_per_cm2", "polarization");
    Case apart =
        Cases.read(Cases.withSheet(both + "; fermi_level = '0.1 eV'"), "layer.density=2e13 cm^-2");
    assertClose(sigmaOf(apart), Conductivity.drude(new Energy(0.1), new Energy(0.004)).at(3));
  }

  /** At 500 nm, k₀t = 2π × 0.001 for 5 Å, and ε - 1 = (3 + i)² - 1 = 7 + 6i. */
  @ParameterizedTest
  @ValueSource(strings = {"index = { file = 't.csv' }", "index = '3+1i'", "permittivity = '8+6i'"})
  void aThinFilmIsASheet(String material) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "Wavelength (Å),n,k,A\n4000,2,0,9\n6000,4,2,9\n");
    String text = Cases.withSheet("sheet = 'table'; " + material + "; thickness = ['5 Å', '1 nm']");
    Case read = CaseReader.read(text, folder, List.of("light.wavelength=5000 A"));
    assertClose(
        Cases.sheet(read, 0).conductivity().at(read.sweep().frequencies().value(0)),
        new Complex(6, -7).times(2e-3 * Math.PI));
    assertThat(Cases.columns(read)).startsWith("thickness_um");
    Case replaced =
        CaseReader.read(text, folder, List.of("layer.sheet=constant", "layer.conductivity=2"));
    assertThat(sigmaOf(replaced)).isEqualTo(new Complex(2, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      from=0.1 THz, to=0.5 THz, step=100 GHz | from=0.1 THz, to=0.5 THz, points=5
      from=0.5 THz, to=0.1 THz, step=0.1 THz | from=0.5 THz, to=0.1 THz, points=5
      from=0.5 THz, to=0.1 THz, step=-0.1 THz | from=0.5 THz, to=0.1 THz, points=5
      from=0.1 THz, to=0.39 THz, step=0.1 THz | from=0.1 THz, to=0.3 THz, points=3
      from=9 THz, to=1 THz, step=3 THz | from=9 THz, to=3 THz, points=3
      from=2 THz, to=2 THz, step=1 THz | from=2 THz, to=2 THz, points=1
      from=1 THz, to=2 THz, step=1 kHz | from=1 THz, to=2 THz, points=1000000001
      """)
  void aStepGivesTheSameCaseAsItsPoints(String stepped, String counted) {
    assertThat(Cases.ribbons("light.frequency={" + stepped + "}").resolved())
        .isEqualTo(Cases.ribbons("light.frequency={" + counted + "}").resolved());
  }

  @Test
  void everyKindOfRangeTakesAStepAndOverridesSwapItWithPoints() {
    Case read =
        Cases.ribbons(
            "light.frequency.step=3 THz",
            "light.polarization={from=0 deg, to=90 deg, step=45 deg}",
            "layer.3.permittivity={from=2, to=4+2i, step=1+1i}");
    assertThat(read.sweep().frequencies().size()).isEqualTo(4);
    assertThat(read.sweep().axes().get(0))
        .isEqualTo(new Axis.Words("permittivity", List.of("2", "3+1i", "4+2i")));
    assertThat(read.sweep().axes().get(1).size()).isEqualTo(3);
    assertThat(
            Cases.ribbons("light.frequency.step=3 THz", "light.frequency.points=7").sweep().size())
        .isEqualTo(7);
  }

  @Test
  void anOverrideFindsTheOnlyFilmForItsCoherence() {
    Case read =
        Cases.read(
            Cases.RIBBONS + "thickness = '1 mm'\n[[layer]]\nindex = 1", "layer.coherent=false");
    assertThat(((Medium) Cases.layer(read, 0, 3)).isCoherent()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      sheet = 'drude'; chemical_potential = '0.4 eV' | did you mean fermi_level?
      sheet = 'drude'; relaxation_time = '1 ps' | did you mean scattering_time?
      sheet = 'drude'; fermi_level = '1 eV'; damping = '1 ps' | scattering_time = "1 ps"
      sheet = 'drude'; fermi_level = '1 eV'; damping = '1 THz' | "6.28319 ps^-1"
      sheet = 'drude'; fermi_level = '1 eV'; damping = '1 meV'; scattering_time = '1 ps' | keep only one
      sheet = 'drude'; fermi_level = '1 eV'; damping = '1 meV'; density = '1 m^-2' | fermi_level is given too
      sheet = 'drude'; density = ['0 m^-2', '1 m^-2']; mobility = '1 m2/Vs' | infinite damping
      sheet = 'drude'; fermi_level = '1 eV'; damping = '1 meV'; thickness = '3 Å' | only a constant or table sheet
      sheet = 'table'; index = 3 | thickness is missing
      sheet = 'table'; conductivity = { file = 't.yml' }; thickness = '3 Å' | write index = { file
      sheet = 'table'; conductivity = { file = 't.csv' } | write index = { file
      index = 3; thickness = '3 Å'; envelope = 'step' | add sheet = "table"
      sheet = 'constant'; conductivity = { from = 1, to = 2, step = 0 } | give a larger one
      sheet = 'constant'; conductivity = { from = 1, to = 2, step = 5 } | longer than the whole range
      sheet = 'constant'; conductivity = { from = 1, to = '2+1i', step = 0.5 } | does not lead
      sheet = 'constant'; conductivity = { from = 1, to = 2, step = 1, points = 2 } | keep only one
      sheet = 'constant'; conductivity = { from = 1, to = 2, step = 1, spacing = 'log' } | give points
      """)
  void aMistakeGetsItsMend(String keys, String mend) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "THz,n,k\n1,2,0\n10,2,0\n");
    Files.writeString(folder.resolve("t.yml"), "DATA:\n");
    assertThatThrownBy(() -> CaseReader.read(Cases.withSheet(keys), folder, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(mend);
  }
}
