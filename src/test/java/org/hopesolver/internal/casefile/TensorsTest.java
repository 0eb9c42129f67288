package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.internal.casefile.Cases.columns;
import static org.hopesolver.internal.casefile.Cases.read;
import static org.hopesolver.internal.casefile.Cases.ribbons;
import static org.hopesolver.internal.casefile.Cases.sheet;
import static org.hopesolver.internal.casefile.Cases.withSheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TensorsTest {
  private static final String GAS =
      withSheet(
          "sheet = 'electron-gas'; density = '1e13 cm^-2'; mass_x = 0.15; mass_y = 0.7; damping = '4 meV'");
  private static final String CONSTANT =
      withSheet("sheet = 'constant'; conductivity = { xx = '1+2i', yy = 4 }");
  private static final Energy DAMPING = new Energy(0.004);

  /** ε₀c₀ = 1/376.730313 Ω (CODATA), so this is σ̂ of 1 mS. */
  private static final double MILLISIEMENS = 0.376730313;

  @TempDir Path folder;

  private static ConductivityTensor tensor(Case read, long combination) {
    return sheet(read, combination).tensor().orElseThrow();
  }

  /** Returns xx, xy, yx and yy at 3 THz. */
  private static List<Complex> values(ConductivityTensor tensor) {
    return tensor.components().stream().map(component -> component.at(3)).toList();
  }

  private Case withTable(String table, String tensor) throws IOException {
    Files.writeString(folder.resolve("s.csv"), table);
    return CaseReader.read(
        withSheet(
            "sheet = 'table'; conductivity = " + tensor.replace("FILE", "{ file = 's.csv' }")),
        folder,
        List.of());
  }

  @Test
  void aFieldMagnetisesGrapheneWithItsOwnVelocityAndSign() {
    Case read =
        ribbons(
            "layer.magnetic_field=[0 T, -500 mT]",
            "layer.fermi_level=-0.3 eV",
            "layer.fermi_velocity=9e5 m/s",
            "layer.damping=4 meV");
    assertThat(columns(read)).startsWith("magnetic_field_T");
    assertThat(read.warnings()).isEmpty();
    assertThat(values(tensor(read, 1)))
        .isEqualTo(values(ConductivityTensor.drude(new Energy(-0.3), DAMPING, -0.5, 9e5)));
    assertThat(sheet(read, 1).envelope()).isEqualTo(Envelope.step(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e13 cm^-2",
        "1e13cm-2",
        "1e13 cm⁻²",
        "1e13/cm²",
        "1E13 1/cm^2",
        "1e17 m^-2",
        "1e17 /m2"
      })
  void anElectronGasTakesItsDensityInAnySpelling(String density) {
    Case read = read(GAS, "layer.density=" + density, "layer.magnetic_field=2 tesla");
    assertThat(values(tensor(read, 0)))
        .isEqualTo(values(ConductivityTensor.electronGas(1e13, 0.15, 0.7, DAMPING, 2)));
  }

  @Test
  void oneMassReplacesBothAndIsOneAxis() {
    Case read =
        read(
            GAS,
            "layer.mass=[0.1, 0.2]",
            "layer.density=[1e12 cm-2]",
            "layer.rotation=[0 deg, 30 deg]");
    assertThat(columns(read)).startsWith("density_per_cm2", "mass", "rotation_deg");
    assertThat(values(tensor(read, 3)))
        .isEqualTo(values(ConductivityTensor.electronGas(1e12, 0.2, 0.2, DAMPING, 0)));
    assertThat(tensor(read, 3).rotationDegrees()).isEqualTo(30);
  }

  @Test
  void sweptModelsShareTheirDamping() {
    Case read =
        read(
            GAS,
            "layer.sheet=[drude, electron-gas]",
            "layer.fermi_level=0.4 eV",
            "layer.damping=[1 meV, 4 meV]");
    assertThat(columns(read)).containsExactly("sheet", "damping_eV", "polarization", "angle_deg");
    assertThat(sheet(read, 1).conductivity())
        .isEqualTo(Conductivity.drude(new Energy(0.4), DAMPING));
    assertThat(values(tensor(read, 3)))
        .isEqualTo(values(ConductivityTensor.electronGas(1e13, 0.15, 0.7, DAMPING, 0)));
  }

  @Test
  void aRotationLeavesAnIsotropicSheetAndSaysSo() {
    Case read = ribbons("layer.rotation=30 deg");
    assertThat(sheet(read, 0).conductivity()).isEqualTo(sheet(ribbons(), 0).conductivity());
    assertThat(read.warnings()).singleElement().asString().contains("rotation", "isotropic");
  }

  @Test
  void missingOffDiagonalComponentsAreZero() {
    assertThat(values(tensor(read(CONSTANT), 0)))
        .containsExactly(new Complex(1, 2), Complex.ZERO, Complex.ZERO, new Complex(4, 0));
  }

  @Test
  void componentsAreSweptInEveryForm() {
    Case read =
        read(
            CONSTANT,
            "layer.conductivity.xx={from=1+1i, to=3+5i, points=3}",
            "layer.conductivity.yy=[5 mS, 0.01 S]",
            "layer.conductivity.xy=[-1, -2+1i]",
            "layer.conductivity.yx=2");
    assertThat(columns(read))
        .startsWith("conductivity_xx", "conductivity_yy_mS", "conductivity_xy");
    List<Complex> values = values(tensor(read, 7));
    assertThat(values).startsWith(new Complex(2, 3), new Complex(-2, 1), new Complex(2, 0));
    assertThat(values.get(3).real()).isCloseTo(10 * MILLISIEMENS, within(1e-8));
  }

  @Test
  void aListMayHoldScalarsAndTensors() {
    Case read = read(CONSTANT, "layer.conductivity=[2, {xx=1, yy=[3, 4]}]");
    assertThat(columns(read)).startsWith("conductivity", "tensor1_yy");
    assertThat(((Axis.Words) read.sweep().axes().get(0)).values()).containsExactly("2", "tensor1");
    assertThat(sheet(read, 1).tensor()).isEmpty();
    assertThat(values(tensor(read, 3))).endsWith(new Complex(4, 0));
  }

  @Test
  void oneFileMayHoldEveryComponent() throws IOException {
    String table =
        """
        f (THz),sigma_xx_re,sigma_xx_im,Re σxy,Im σxy,yx_real,yx_imag,sigma_yy_re_mS,sigma_yy_im_mS
        1,1,2,-3,0.1,3,-0.1,1,0
        10,1,2,-3,0.1,3,-0.1,10,0
        """;
    List<Complex> values =
        values(tensor(withTable(table, "{ xx = FILE, xy = FILE, yx = FILE, yy = FILE }"), 0));
    assertThat(values).startsWith(new Complex(1, 2), new Complex(-3, 0.1), new Complex(3, -0.1));
    assertThat(values.get(3).real()).isCloseTo(3 * MILLISIEMENS, within(1e-8));
  }

  @Test
  void aPlainTableServesAnyComponentBesideNumbers() throws IOException {
    Case read = withTable("f_THz,sigma_re,sigma_im\n1,1,2\n10,1,2\n", "{ xx = 0, yy = FILE }");
    assertThat(values(tensor(read, 0))).startsWith(Complex.ZERO).endsWith(new Complex(1, 2));
    assertThat(
            CaseDraft.ofText(CONSTANT, Path.of(""))
                .changed("layer.conductivity.yy", "{file=s.csv}")
                .outline()
                .readsMaterials())
        .isTrue();
    assertThat(CaseDraft.ofText(CONSTANT, Path.of("")).outline().readsMaterials()).isFalse();
  }

  @Test
  void anotherComponentsColumnsAreNotTaken() {
    assertThatThrownBy(
            () ->
                withTable(
                    "f_THz,sigma_xy_re,sigma_xy_im\n1,1,2\n10,1,2\n",
                    "{ xx = 9, yx = FILE, yy = 9 }"))
        .hasMessageContainingAll("conductivity.yx", "line 1", "sigma_yx_re_mS");
  }

  @Test
  void aMissingPartIsNotBlamedOnAnotherComponent() {
    assertThatThrownBy(
            () ->
                withTable(
                    "f_THz,xx_re,xx_im,yy_re\n1,1,2,3\n10,1,2,3\n", "{ xx = FILE, yy = FILE }"))
        .hasMessageContainingAll("conductivity.yy", "a column is missing", "sigma_yy_im_mS");
  }

  @Test
  void gainIsFoundInAnyRowWithinTheBand() throws IOException {
    String table = "f_THz,sigma_re,sigma_im\n1,0,0\n5,%s,0\n10,0,0\n20,99,0\n";
    String tensor = "{ xx = 1, xy = FILE, yy = 1 }";
    // The Hermitian part [[1, xy/2], [xy/2, 1]] has the eigenvalues 1 ± xy/2.
    assertThat(withTable(table.formatted("-2"), tensor).sweep().general()).isTrue();
    assertThatThrownBy(() -> withTable(table.formatted("-3"), tensor))
        .hasMessageContainingAll("s.csv, line 3", "eigenvalue -0.5");
    assertThatThrownBy(() -> withTable(table.formatted("-3"), "{ xx = 1, yy = FILE }"))
        .hasMessageContainingAll("conductivity.yy", "negative in s.csv, line 3");
  }

  /** A passive tensor has Re xx ≥ 0, Re yy ≥ 0 and |xy + conj yx|² ≤ 4 Re xx Re yy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | xx=0, xy=-50, yx=50, yy=0
          false | xx=2i, xy=-7i, yx=-7i, yy=1i
          true  | xx=1, xy=2i, yx=-2i, yy=1
          false | xx=0.1, xy=0.3, yx=0.3, yy=0.9
          true  | xx=0.1, xy=0.3, yx=0.300001, yy=0.9
          false | xx=-1e-17+1i, yy=1i
          true  | xx=-1e-9+1i, yy=1i
          true  | xx=-1, yy=-1
          true  | xx=[4, 0.5], xy=1, yx=1, yy=1
          true  | xx=1, xy=[-3, 3], yx=[3, -3], yy=1
          true  | xx=1, xy={from=0, to=3i, points=9}, yy=1
          """)
  void gainIsRefusedUnlessAllowed(boolean gain, String components) {
    String override = "layer.conductivity={" + components + "}";
    if (gain) {
      assertThatThrownBy(() -> read(CONSTANT, override))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("allow_gain = true");
    }
    assertThat(sheet(read(CONSTANT, override, "allow_gain=" + gain), 0).tensor()).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          '1e13 cm^-2'  | '1e13 cm^-3'                      | line 13: layer.2.density        | not a unit of density
          '1e13 cm^-2'  | '-1e13 cm^-2'                     | line 13: layer.2.density        | 0 or more
          density       | # density                         | line 11: layer.2                | density is missing
          mass_y = 0.7  | ``                                | line 11: layer.2                | mass_y or mass is missing
          mass_y        | mass                              | line 15: layer.2.mass           | mass_x is given too
          0.15          | 1.4e-31                           | line 14: layer.2.mass_x         | not in kg
          '4 meV'       | '1 ps'                            | line 16: layer.2.damping        | hbar/tau
          damping       | mobility = '1 m2/Vs' #            | line 16: layer.2.mobility       | give its damping
          damping       | fermi_level = '1 eV'; damping     | line 16: layer.2.fermi_level    | only a drude or kubo
          damping       | magnetic_field = '5 G'; damping   | line 16: layer.2.magnetic_field | magnetic field; use T or mT
          damping       | rotation = 30; damping            | line 16: layer.2.rotation       | needs a unit
          damping       | nonlocal = 'bgk'; damping         | line 16: layer.2.nonlocal       | must be local
          'electron-gas'| 'drude'; fermi_level = '1 eV'     | line 14: layer.2.density        | only an electron-gas
          """)
  void aMistakeInAnElectronGasGetsItsLineKeyAndMend(
      String good, String bad, String place, String mend) {
    assertThatThrownBy(() -> read(GAS.replace(good, bad.replace("; ", "\n"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, mend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layer.conductivity={xx=1}                    | yy is missing
          layer.conductivity={xx=1, yy=1, zz=1}        | use xx, xy, yx or yy
          layer.conductivity={x=1, y=1}                | did you mean xx?
          layer.conductivity.xx={file=s.csv}           | to read a file
          layer.conductivity.xy=1 eV                   | not a unit of conductance
          layer.magnetic_field=1 T                     | only a drude or electron-gas
          layer.nonlocal=[none, bgk]                   | layer.2.conductivity gives it one
          """)
  void aMistakeInAGivenTensorGetsItsMend(String override, String mend) {
    assertThatThrownBy(() -> read(CONSTANT, override))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(mend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layer.sheet=kubo; layer.temperature=4 K          | only a drude or electron-gas
          layer.sheet=[drude, kubo]; layer.temperature=4 K | run the other models
          layer.nonlocal=bgk                               | layer.2.magnetic_field gives it one
          """)
  void aFieldIsRefusedWhereItWouldBePassedOver(String overrides, String mend) {
    assertThatThrownBy(() -> ribbons(("layer.magnetic_field=[0 T, 1 T]; " + overrides).split("; ")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(mend);
  }
}
