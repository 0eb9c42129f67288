package org.hopesolver.internal.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Medium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flaws that published tables have. Each expected value is worked by hand from its rows. */
class PublishedTablesTest {
  private static final String FORMULA =
      "DATA:~  - type: formula 3~    wavelength_range: 1 5~    coefficients: ";

  @TempDir Path folder;

  private Case read(String table, String wavelengths, String... overrides) {
    Stream<String> all =
        Stream.concat(
            Stream.of("layer.3.index.file=t", "light.wavelength=" + wavelengths),
            Stream.of(overrides));
    return Cases.withTable(
        folder, "t", table.replace('~', '\n').getBytes(UTF_8), all.toArray(String[]::new));
  }

  private static void assertIndex(Case read, int layer, double n, double k) {
    Complex permittivity =
        ((Medium) Cases.layer(read, 0, layer))
            .permittivity()
            .at(read.sweep().frequencies().value(0));
    assertThat(permittivity.minus(new Complex(n * n - k * k, 2 * n * k)).abs()).isLessThan(1e-12);
  }

  /** Leaves out the warning of a lossy substrate. */
  private static List<String> warningsOf(Case read) {
    return read.warnings().stream().filter(warning -> !warning.contains("T_flux")).toList();
  }

  @Test
  void repeatedRowsAreAveragedUnlessTheyDifferGrossly() {
    String table = "wl,n,k~1,2,0~2,2,0.1~2,2.1,0.2~3,2,0~4,2,0~4,2,0~5,2,0~6,2,0~6,3,0";
    Case read = read(table, "2 um");
    assertIndex(read, 3, 2.05, 0.15);
    assertThat(warningsOf(read))
        .singleElement()
        .asString()
        .contains("layer.3.index", "averaged", "lines 3 and 4");
    assertThat(warningsOf(read(table, "4 um"))).isEmpty();
    assertThatThrownBy(() -> read(table, "5.5 um"))
        .hasMessageContainingAll("line 10", "line 9", "too different");
  }

  @Test
  void aFewNegativeRowsAreNoiseAndAreToldOfOnlyWhereAPointUsesOne() {
    String table = "wl,n,k~1,2,0.2~2,2,-0.1~3,2,0.2~4,2,0.3";
    Case read = read(table, "1.5 um");
    assertIndex(read, 3, 2, 0.1);
    assertThat(warningsOf(read))
        .singleElement()
        .asString()
        .contains("negative k", "line 3", "allow_gain");
    assertThat(warningsOf(read(table, "[3 um, 1 um]"))).isEmpty();
    assertThat(warningsOf(read(table, "{from=4 um, to=1 um, points=1e9}"))).hasSize(1);
    assertIndex(read(table, "2 um", "allow_gain=true"), 3, 2, -0.1);
    assertThatThrownBy(() -> read("wl,n,k~1,2,-0.2~2,2,-0.1", "1 um"))
        .hasMessageContaining("sign convention");
  }

  @Test
  void aConductivityHasNoiseTooButNotOffItsDiagonal() {
    byte[] table = "THz,sigma_re,sigma_im\n1,2,0\n5,-0.1,0\n10,2,0".getBytes(UTF_8);
    Case read =
        Cases.withTable(
            folder,
            "t",
            table,
            "layer.sheet=table",
            "layer.conductivity={xx={file=t}, xy={file=t}, yy=1e15}",
            "light.frequency=1 THz");
    List<Conductivity> sigma = Cases.sheet(read, 0).tensor().orElseThrow().components();
    assertThat(sigma.get(0).at(5).real()).isZero();
    assertThat(sigma.get(1).at(5).real()).isEqualTo(-0.1);
  }

  @Test
  void aFormulaMayGiveANegativePermittivity() {
    // n² = 5 - λ².
    assertIndex(read(FORMULA + "5 -1 2", "3 um"), 3, 0, 2);
  }

  @Test
  void aTableGoesBeforeAFormulaInEitherOrder() {
    String table = "  - type: tabulated nk~    data: |~      1 3 0.5~      5 3 0.5~";
    for (String file :
        List.of(FORMULA + "4~" + table, FORMULA.replace("DATA:~", "DATA:~" + table) + "4")) {
      Case read = read(file, "2 um");
      assertIndex(read, 3, 3, 0.5);
      assertThat(warningsOf(read)).singleElement().asString().contains("the table is used");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FORMULA + "4~  - type: tabulated k~    data: |~      3 0.1~      4 0.1",
        "wl,n~1,2~5,2~wl,k~3,0.1~4,0.1"
      })
  void aShortKIsNamedAndMayBeTakenAsZero(String table) {
    assertThatThrownBy(() -> read(table, "2 um"))
        .hasMessageContainingAll("n covers 1 to 5 um", "k only 3 to 4 um", "missing_k = 0");
    String zero = "layer.3.index.missing_k=0";
    assertIndex(read(table, "2.999 um", zero), 3, 2, 0);
    assertIndex(read(table, "3 um", zero), 3, 2, 0.1);
    assertIndex(read(table, "5 um", zero), 3, 2, 0);
    assertThat(read(table, "3 um", zero).resolved()).isNotEqualTo(read(table, "3 um").resolved());
    assertThatThrownBy(() -> read(table, "6 um"))
        .hasMessageContaining("n covers")
        .hasMessageNotContaining("missing_k");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "index.file=t",
        "index=[1.5+1e-8i, 1.5+1e-4i]",
        "permittivity={infinity=2.25, drude={plasma=1 MHz, damping=1 GHz}}"
      })
  void aFirstMediumLosesAFaintK(String medium) {
    Case read = read("wl,n,k~1,1.5,1e-8~3,1.5,1e-5", "2 um", "layer.1." + medium);
    assertIndex(read, 1, 1.5, 0);
    assertThat(((Medium) Cases.layer(read, 0, 1)).permittivity().at(150).imaginary()).isZero();
    assertThat(warningsOf(read)).singleElement().asString().contains("layer.1.", "taken as 0");
    assertThatThrownBy(() -> Cases.ribbons("layer.1.index=1.5+2e-4i"))
        .hasMessageContaining("must be lossless");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nk.csv", "table.csv", "bn.csv", "film.csv", "run.csv", "eps.csv", "gold.csv"})
  void aWindowsPathIsFoundWhateverLetterFollowsItsBackslash(String name) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("data")).resolve(name), "THz,n\n1,3\n10,3");
    String text =
        Cases.RIBBONS.replace("permittivity = 4", "index = { file = \"data\\" + name + "\" }");
    assertIndex(CaseReader.read(text, folder, List.of()), 3, 3, 0);
  }
}
