package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --with flux,layers,extinction}, from a case file to tables, pictures and peaks. */
class PowerColumnsTest {
  private static final String WAFER =
      """
      period = "4 um"
      light.wavenumber = { from = "60 cm^-1", to = "300 cm^-1", points = 25 }
      [[layer]]
      index = 1
      [[layer]]
      name = "graphene"
      sheet = "drude"
      fermi_level = "0.4 eV"
      damping = "3.7 meV"
      envelope = "step"
      fill = 0.5
      [[layer]]
      name = 'SiO₂, "wet"'
      permittivity = "3.9+0.05i"
      thickness = "0.3 um"
      [[layer]]
      permittivity = "11.7+0.01i"
      thickness = "3 um"
      [[layer]]
      index = 1
      """;

  private static final String OXIDE = "A_SiO₂, \"wet\"";
  private static final String INCOHERENT =
      " --set layer.4.coherent=false --set layer.4.thickness=500um";

  private Workspace space;

  @BeforeEach
  void writeCases(@TempDir Path folder) throws IOException {
    space = Workspace.in(folder);
    Files.writeString(space.file("wafer.toml"), WAFER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " --set layer.5.index=2+1i",
        " --set light.angle=30deg --set light.azimuth=40deg --set light.polarization=RCP",
        INCOHERENT
      })
  void thePowersAddUpToOne(String changes) {
    List<CsvRow> rows = space.hope("run @wafer.toml --with flux,layers" + changes).rows();
    assertThat(rows).hasSize(25);
    for (CsvRow row : rows) {
      double[] parts =
          Stream.of("R", "T_flux", "A_graphene", OXIDE, "A_layer4")
              .mapToDouble(row::number)
              .toArray();
      assertThat(Arrays.stream(parts).min().orElseThrow()).isPositive();
      assertThat(Arrays.stream(parts).sum()).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void theFluxHasNoJumpWhereALossySubstrateTurnsMetallic() throws IOException {
    Files.writeString(
        space.file("lossy.toml"),
        """
        light.wavelength = "10 um"
        layer = [{ index = 1 }, { permittivity = ["0.001+1i", "-0.001+1i"] }]
        """);
    List<CsvRow> rows = space.hope("run @lossy.toml --with flux,layers").rows();
    // Fresnel: 1 - |(1 - n)/(1 + n)|².
    assertThat(rows.get(0).number("T_flux")).isCloseTo(0.82867, within(5e-6));
    assertThat(rows.get(1).number("T_flux")).isCloseTo(0.82818, within(5e-6));
    assertThat(rows.get(1).number("T")).isZero();
  }

  @Test
  void theExtinctionIsAgainstTheBareWafer() {
    String clear = " --set layer.3.permittivity=11.7 --set layer.4.permittivity=11.7";
    // Fresnel's powers, added over all round trips: T₀ = 2n/(n² + 1).
    double bare = 2 * Math.sqrt(11.7) / 12.7;
    assertThat(space.hope("run @wafer.toml --with extinction" + clear + INCOHERENT).rows())
        .hasSize(25)
        .allSatisfy(
            row ->
                assertThat(row.number("extinction"))
                    .isCloseTo(1 - row.number("T") / bare, within(1e-9)));
  }

  @Test
  void aMirrorLeavesTheExtinctionEmptyWithOneWarning() throws IOException {
    Files.writeString(
        space.file("mirror.toml"), WAFER.replaceFirst("index = 1\n$", "mirror = true"));
    Outcome run =
        space.hope("run @mirror.toml --with flux,extinction --plot @p.svg --quantities extinction");
    assertThat(run.err()).containsOnlyOnce("the mirror transmits nothing");
    assertThat(run.rows()).extracting(row -> row.text("extinction")).containsOnly("");
    assertThat(run.rows()).allSatisfy(row -> assertThat(row.number("T_flux")).isZero());
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "npy"})
  void shardsAndStoredResultsGiveTheTableAndThePictureOfOneRun(String format) throws IOException {
    String run = "run @wafer.toml --with axis,flux,layers,extinction -o @";
    String draw = " --quantities extinction,A_layer3,T_flux,a_graphene --plot @";
    space.hope(run + "all." + format + draw + "all.svg").expect(0);
    space.hope(run + "part." + format + " --shard 0/2").expect(0);
    space.hope(run + "part." + format + " --shard 1/2").expect(0);
    space
        .hope(
            "merge @part.0-of-2.%1$s @part.1-of-2.%1$s -o @merged.%1$s".formatted(format)
                + draw
                + "merged.svg")
        .expect(0);
    assertThat(space.hope(run + "all." + format + " --resume" + draw + "again.svg").expect(0).err())
        .contains("already whole")
        .doesNotContain("solving");

    space.assertSameBytes("merged." + format, "all." + format);
    space.assertSameBytes("merged.svg", "all.svg");
    space.assertSameBytes("again.svg", "all.svg");
    assertThat(space.file("all.svg"))
        .content(UTF_8)
        .contains("Extinction 1 − T/T₀", "Wavenumber (cm⁻¹)", "Absorbed in SiO₂");
    assertThat(space.file("all." + format + ".json"))
        .content(UTF_8)
        .contains("\"A_SiO₂, \\\"wet\\\"\"");
  }

  @Test
  void aPictureTakesAllTheLayersByOneWordOnOneAxis() {
    space.hope("run @wafer.toml -o @out.csv --plot @p.svg --quantities R,flux,layers").expect(0);
    assertThat(space.file("p.svg"))
        .content(UTF_8)
        .contains(
            "Fraction of incident power",
            "Flux into",
            "Absorbed in graphene",
            "Absorbed in layer 4");
    assertThat(space.file("out.csv")).content(UTF_8).contains("status\n");
  }

  @Test
  void aQuantityThatTheCaseLacksIsRefusedWithThoseThatItHas() {
    assertThat(space.hope("peaks @wafer.toml --quantity A_layer5").expect(2).err())
        .contains("A_graphene", "A_layer4");
    assertThat(space.hope("peaks @wafer.toml --quantity layers").expect(2).err())
        .contains("choose one", "A_graphene");
  }

  @ParameterizedTest
  @ValueSource(strings = {"extinction", "A_graphene"})
  void aPeakOnAWaferIsTheTopOfItsColumn(String quantity) {
    CsvRow peak =
        space
            .hope("peaks @wafer.toml --with axis --quantity " + quantity + INCOHERENT)
            .rows()
            .get(0);
    double top = peak.number("wavenumber_per_cm");
    String around =
        " --set light.wavenumber=['%scm^-1','%scm^-1','%scm^-1']"
            .formatted(top - 0.5, top, top + 0.5);
    List<CsvRow> rows =
        space.hope("run @wafer.toml --with layers,extinction" + INCOHERENT + around).rows();
    assertThat(rows.get(1).number(quantity))
        .isCloseTo(peak.number("height"), within(1e-5))
        .isGreaterThan(Math.max(rows.get(0).number(quantity), rows.get(2).number(quantity)));
  }

  @Test
  void theEdgeOfABandWithoutExtinctionIsNoResonance() throws IOException {
    Files.writeString(
        space.file("polar.toml"),
        """
        period = "200 nm"
        light.wavenumber = { from = "950 cm^-1", to = "1500 cm^-1", points = 30 }
        [[layer]]
        index = 1
        [[layer]]
        sheet = "drude"
        fermi_level = "0.4 eV"
        damping = "10 meV"
        envelope = "step"
        fill = 0.3
        [[layer]]
        permittivity.infinity = 2.1
        permittivity.lorentz = { strength = 0.7, resonance = "1070 cm^-1", damping = "60 cm^-1" }
        """);
    // The substrate has Re ε < 0, and so T₀ = 0, over most of the band between its two phonons.
    assertThat(space.hope("peaks @polar.toml --quantity extinction --dips").rows())
        .extracting(dip -> dip.text("status"))
        .containsExactly("cusp");
  }

  @Test
  void anIncoherentFilmLeavesTheAnglesButNoAmplitudes() {
    Outcome run =
        space.hope("run @wafer.toml --with amplitudes,rotation --orders @orders.csv" + INCOHERENT);
    assertThat(run.err()).containsOnlyOnce("the amplitudes are empty");
    CsvRow row = run.rows().get(0);
    assertThat(row.text("r_tm_re")).isEmpty();
    // Ribbons do not turn TM light in the plane across them.
    assertThat(row.number("faraday_deg")).isCloseTo(0, within(1e-9));
    assertThat(space.file("orders.csv")).content(UTF_8).contains(",,\n").doesNotContain("NaN");
  }

  @Test
  void methodsAreComparedOnAWafer() {
    String compare = "compare @wafer.toml --seconds 0 --methods auto,galerkin -o - --plot @p.svg";
    assertThat(space.hope(compare + INCOHERENT).rows())
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.number("largest_error")).isLessThan(1e-6));
  }
}
