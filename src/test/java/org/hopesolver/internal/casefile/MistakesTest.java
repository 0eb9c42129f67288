package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.internal.casefile.Cases.RIBBONS;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fermi_level      | fermi_levle                | line 13: layer.2.fermi_levle | did you mean fermi_level?
          [light]          | [ligth]                    | line 4: ligth                | did you mean light?
          points           | pionts                     | line 5: light.frequency      | did you mean points?
          "drude"          | "drood"                    | line 12: layer.2.sheet       | kubo, electron-gas, constant or table
          fill = 0.5       | period = "1 um"            | line 16: layer.2.period      | above the first
          "8 um"           | 8                          | line 2: period               | "8 um"
          "8 um"           | "8 THz"                    | line 2: period               | not a unit of length
          "8 um"           | "1,000 nm"                 | line 2: period               | 1.000 or 1000
          "8 um"           | []                         | line 2: period               | empty
          "8 um"           | "-8 um"                    | line 2: period               | above 0
          "8 um"           | "8 um                      | line 2                       | close every quote
          "1 THz"          | "1 um"                     | line 5: light.frequency.from | the key wavelength
          3.7 meV          | 3.7 MeV                    | line 14: layer.2.damping     | write meV
          10 deg           | 90 deg                     | line 6: light.angle          | between -90 and 90
          fill = 0.5       | width = ["1 um", "9 um"]   | line 16: layer.2.width       | 9 um is wider than the period of 8 um
          fill = 0.5       | fill = nan                 | line 16: layer.2.fill        | not a number
          fill = 0.5       | fill = 50                  | line 16: layer.2.fill        | at most 1
          fill = 0.5       | ``                         | line 11: layer.2             | fill or width is missing
          envelope = "step"| ``                         | line 16: layer.2.fill        | change envelope
          period = "8 um"  | ``                         | line 15: layer.2.envelope    | needs a period
          sheet = "drude"  | ``                         | line 11: layer.2             | sheet is missing
          permittivity = 3 | permittivity = "3+0.1i"    | line 9: layer.1.permittivity | must be lossless
          permittivity = 3 | permittivity = [3, -1]     | line 9: layer.1.permittivity | not positive
          permittivity = 4 | permittivity = "4-0.1j"    | line 19: layer.3.permittivity| allow_gain = true
          permittivity = 4 | index = "2-0.1i"           | line 19: layer.3.index       | sign convention
          permittivity = 4 | permittivity = [3,9, 11,7] | line 19: "permittivity       | decimals or a list
          permittivity = 4 | index = "2 + i0.1"         | line 19: layer.3.index       | "2.1+0.05i"
          permittivity = 3 | mirror = true              | line 9: layer.1.mirror       | last layer
          """)
  void aMistakeInTheFileGetsItsLineKeyAndMend(String good, String bad, String place, String mend)
      throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), RIBBONS.replace(good, bad));
    assertThatThrownBy(() -> CaseReader.read(file, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ", " + place)
        .hasMessageContaining(mend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          angle=30 deg                                     | write light.angle
          light.angle                                      | lacks a key or a value
          light.azimuth=30                                 | needs a unit
          light.polarization=circular                      | RCP, LCP, unpolarized
          light.polarization=30                            | needs a unit
          light.polarization={from=0°, to=9°, points=1e6}  | limit of 100000 points
          ligth.angle=3 deg                                | did you mean light?
          layer.0.fill=0.2                                 | count from 1 to 3
          layer.permittivity=2                             | layer.1.permittivity or layer.3.permittivity
          layer.3.thickness=1 um                           | half-spaces
          layer.3.fill=0.5                                 | a medium does not take this key
          layer.temperature=4 K                            | only a kubo sheet
          layer.3.permittivity=3,4                         | decimals or a list
          layer.fill=[0,3, 0,5]                            | decimals or a list
          period=[1 um                                     | close every
          light.frequency.points=1e13                      | limit of 1e12
          light.frequency.points=2.5                       | whole number
          layer.fill={from=0.1, to=0.9, points=1e12}       | limit of 1e12
          light.angle={from=0 deg,to=9 deg,points=3,spacing=log} | cannot reach or cross 0
          solver.modes=100                                 | power of two
          solver.modes=4294967424                          | limit
          solver.order=257                                 | from 0 to 256
          solver.tolerance=[1e-3, 1e-4]                    | single value
          layer.3.permittivity={fiel=a.csv}                | did you mean file?
          layer.3.permittivity={file=none.csv}             | no such file
          layer.1.permittivity={drude={plasma=1THz,damping=1GHz}} | must be lossless
          layer.1.permittivity={drude={plasma=2THz,damping=0GHz}} | not positive
          layer.1.permittivity={lorentz={strength=1,resonance=5THz,damping=0THz}} | first medium
          """)
  void aMistakeInAnOverrideNamesTheOverride(String override, String mend) {
    assertThatThrownBy(() -> Cases.ribbons(override))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("override \"" + override.substring(0, 10))
        .hasMessageContaining(mend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solver.method=galerkin; layer.fill=[0.5, 1]                        | fill the period
          solver.method=galerkin; layer.envelope=sinusoidal; layer.depth=0.1 | step and elliptical
          solver.method=collocation; solver.modes=8192                       | 4096
          layer.sheet=constant; layer.conductivity=-1+2i                     | allow_gain
          layer.sheet=constant; layer.conductivity=1; layer.nonlocal=bgk     | lifetime is missing
          layer.damping=0.1 ps                                               | hbar/tau
          layer.sheet=kubo                                                   | temperature is missing
          layer.mobility=1 m2/Vs; layer.fermi_level={from=-1eV,to=3eV,points=5} | infinite damping
          layer.width=3 um; period={from=9um, to=2um, points=1e10}           | wider than the period of 2 um
          """)
  void aFaultAnywhereInTheSweepIsFound(String overrides, String mend) {
    assertThatThrownBy(() -> Cases.ribbons(overrides.split("; ")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(mend);
  }

  @Test
  void keysForHopeGetAWarningUnderAnotherMethod() {
    assertThat(Cases.ribbons("solver.method=auto", "solver.delta=0.5").warnings())
        .singleElement()
        .asString()
        .contains("delta", "only the method hope");
    assertThat(Cases.ribbons("solver.method=hope", "solver.delta=0.5").warnings()).isEmpty();
  }

  @Test
  void gainMayBeAllowed() {
    Case read = Cases.ribbons("allow_gain=true", "layer.3.permittivity=4-0.1i");
    assertThat(read.sweep().problem(0).structure().gainAllowed()).isTrue();
  }

  /** In Shift JIS, this character's second byte is a backslash. */
  @Test
  void anotherCodePageIsNamedAsTheCause() throws IOException {
    byte[] bytes = RIBBONS.replace("Ribbons", "表x").getBytes(Charset.forName("Shift_JIS"));
    Path file = Files.write(folder.resolve("case.toml"), bytes);
    assertThatThrownBy(() -> CaseReader.read(file, List.of()))
        .hasMessageContainingAll("line 1", "save it as UTF-8");
  }

  @Test
  void aPeriodAtTheEndIsCalledMisplaced() {
    String period = "period = \"8 um\"\n";
    assertThatThrownBy(() -> Cases.read(RIBBONS.replace(period, "") + period))
        .hasMessageContainingAll("layer.3.period", "misplaced");
  }

  @Test
  void galerkinIsRefusedBesideAnotherSheet() {
    String last = "[[layer]]\npermittivity = 4";
    String touching =
        RIBBONS.replace(last, "[[layer]]\nsheet = 'constant'\nconductivity = 1\n" + last);
    assertThat(Cases.read(touching).layerNames()).hasSize(4);
    assertThatThrownBy(() -> Cases.read(touching, "solver.method=galerkin"))
        .hasMessageContainingAll("line 15: layer.2.envelope", "no other sheet touches");
  }

  @Test
  void evenlySpacedListsAreNotAmbiguous() {
    assertThat(Cases.ribbons("layer.3.permittivity=[3,9,11,7]", "title='[1,5, 2]'").sweep().size())
        .isEqualTo(40);
    assertThat(Cases.ribbons("layer.3.permittivity=[3.5,9, 11]").sweep().size()).isEqualTo(30);
  }

  @Test
  void limitsHoldExactly() {
    String film = "[[layer]]\nindex = 2\nthickness = '1 um'\n";
    String last = "[[layer]]\npermittivity = 4";
    assertThat(Cases.read(RIBBONS.replace(last, film.repeat(997) + last)).layerNames())
        .hasSize(1000);
    assertThatThrownBy(() -> Cases.read(RIBBONS.replace(last, film.repeat(998) + last)))
        .hasMessageContaining("limit of 1000 layers");
    assertThatThrownBy(() -> Cases.read(RIBBONS + "#".repeat(1 << 20)))
        .hasMessageContaining("limit of 1 MiB");
  }

  @Test
  void aDamagedCaseIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(5);
    String marks = "[]{}\"'=,.#\n -+0e9i\\";
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(RIBBONS);
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), "" + marks.charAt(random.nextInt(marks.length())));
      try {
        assertThat(Cases.read(text.toString()).sweep().problem(0).structure().layers())
            .isNotEmpty();
      } catch (InputException expected) {
        assertThat(expected.getMessage()).startsWith("case text").doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 599);
  }
}
