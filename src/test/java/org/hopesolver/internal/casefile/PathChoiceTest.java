package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.internal.casefile.Cases.RIBBONS;
import static org.hopesolver.internal.casefile.Cases.layer;
import static org.hopesolver.internal.casefile.Cases.read;
import static org.hopesolver.internal.casefile.Cases.ribbons;
import static org.hopesolver.internal.casefile.Cases.withSheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathChoiceTest {
  private static final String SHEET = "[[layer]]\nsheet = 'constant'\nconductivity = 1\n";
  private static final String LAST = "[[layer]]\npermittivity = 4";

  /** The ribbons with an unpatterned sheet as layer 3, which touches them. */
  private static final String TWO_SHEETS = RIBBONS.replace(LAST, SHEET + LAST);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | light.azimuth=0 deg; light.polarization=[TM, s]
          false | light.azimuth=[0 deg, 0 rad]
          true  | light.azimuth={from=-5 deg, to=0 deg, points=2}
          true  | light.polarization=[TM, TE, RCP]
          false | layer.2.magnetic_field=0 T; layer.2.rotation=[0 deg, 30 deg]
          true  | layer.2.magnetic_field=[0 T, 1 mT]
          true  | layer.3.conductivity=[1, {xx=1, yy=2}]
          true  | layer.4.index_z=2
          true  | layer.2.shape={kind=ribbon, width=1 um}
          true  | layer.3.envelope=[uniform, step]; layer.3.fill=[1, 0.5]
          false | layer.3.envelope=step; layer.3.fill=1
          false | layer.3.envelope=step; layer.3.width=8 um
          true  | layer.3.envelope=step; layer.3.width=8 um; layer.2.width=8 um; period=[8 um, 9 um]
          true  | layer.3.envelope=elliptical; layer.3.fill=0.5; layer.2.envelope=elliptical
          false | layer.3.envelope=sinusoidal; layer.3.depth=0
          """)
  void aSweepIsGeneralJustWhereSomeCombinationIs(boolean general, String overrides) {
    Sweep sweep = read(TWO_SHEETS, overrides.split("; ")).sweep();
    assertThat(sweep.general()).isEqualTo(general);
    assertThat(
            LongStream.range(0, sweep.combinations())
                .mapToObj(sweep::problem)
                .anyMatch(GeneralPath::isNeeded))
        .isEqualTo(general);
  }

  @Test
  void aVastSweepIsJudgedWithoutGoingThroughIt() {
    Case read = ribbons("light.azimuth={from=0 deg, to=1 deg, points=1e11}");
    assertThat(read.sweep().general()).isTrue();
  }

  @Test
  void anAzimuthOfZeroIsTheSameCaseAsNone() {
    assertThat(ribbons("light.azimuth=0 rad").resolved()).isEqualTo(ribbons().resolved());
    assertThat(ribbons("light.azimuth=1 deg").resolved()).isNotEqualTo(ribbons().resolved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solver.method=hope                                       | solver.method    | use the method auto or galerkin
          solver.method=krylov                                     | solver.method    | the method krylov
          solver.method=collocation; solver.modes=64               | solver.method    | the method collocation
          solver.modes=64                                          | solver.modes     | set a tolerance
          layer.nonlocal=[none, bgk]                               | layer.2.nonlocal | make that sheet local
          """)
  void whatTheGeneralPathLacksIsRefusedThereAlone(String overrides, String key, String mend) {
    assertThat(ribbons(overrides.split("; ")).sweep().general()).isFalse();
    String conical = RIBBONS.replace("angle =", "azimuth = ['0 deg', '5 deg']\nangle =");
    assertThatThrownBy(() -> read(conical, overrides.split("; ")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key + ": ", mend, "line 6: light.azimuth");
  }

  @Test
  void aRefusalHasItsLineEvenWhereALaterLayerIsTheCause(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("profile.csv"), "0,0\n0.5,1\n");
    String text =
        withSheet(
                "sheet = 'drude'; fermi_level = '0.4 eV'; damping = '3 meV'; nonlocal = 'bgk'; lifetime = '1 ps'; envelope = { file = 'profile.csv' }")
            + "index_z = 3";
    assertThatThrownBy(() -> CaseReader.read(text, folder, List.of()))
        .hasMessageStartingWith("case text, line 15: layer.2.nonlocal")
        .hasMessageContainingAll("nonlocal pattern", "line 21: layer.3.index_z");
  }

  @Test
  void aNonlocalSheetWithoutAPatternIsTaken() {
    Case read =
        read(TWO_SHEETS, "light.azimuth=5 deg", "layer.3.nonlocal=bgk", "layer.3.lifetime=1 ps");
    assertThat(((Sheet) layer(read, 0, 3)).nonlocality().model()).isEqualTo(Nonlocality.Model.BGK);
  }

  @Test
  void galerkinTakesTouchingSheetsOnTheGeneralPath() {
    Case read = read(TWO_SHEETS, "solver.method=galerkin", "layer.4.permittivity_z=3");
    assertThat(read.sweep().general()).isTrue();
  }

  @Test
  void ribbonsThatTouchAnywhereInASweepAreRefusedAtOnce() {
    String ribbon = SHEET + "shape = { kind = 'ribbon', width = '1 um', x = %s }\n";
    String sheets = ribbon.formatted("'0 um'") + ribbon.formatted("['2 um', '1.5 um', '1 um']");
    assertThatThrownBy(
            () ->
                read(
                    RIBBONS.replace(
                        LAST, "[[layer]]\npermittivity = 2\nthickness = '1 um'\n" + sheets + LAST)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "layer.5.shape", "at shape_x_um = 1.0", "layers 4 and 5 lie in one plane and touch");
  }

  @Test
  void sixtyFourSheetsMayBePatterned() {
    String patterned = SHEET + "envelope = 'step'\nfill = 0.5\n";
    Case most = read(RIBBONS.replace(LAST, patterned.repeat(63) + SHEET + LAST));
    assertThat(most.sweep().problem(0).structure().layers()).hasSize(67);
    assertThatThrownBy(() -> read(RIBBONS.replace(LAST, patterned.repeat(64) + LAST)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("layer.66.envelope", "limit of 64 patterned sheets");
  }
}
