package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns that depend on a case: their names, their cost, and the warnings about them. */
class CaseColumnsTest {
  private static final String WAFER =
      """
      period = "4 um"
      light.wavenumber = ["100 cm^-1", "200 cm^-1"]
      layer = [
        { index = 1 },
        { name = "graphene", sheet = "constant", conductivity = "0.1+1i", envelope = "step", fill = 0.5 },
        { index = 2, thickness = "300 nm" },
        { name = "Si wafer", index = 3.4, thickness = "500 um" },
        { index = 1 },
      ]
      """;

  private static Case wafer(String... overrides) {
    return CaseReader.read(WAFER, Path.of(""), List.of(overrides));
  }

  @Test
  void theColumnsComeInOneOrderUnderTheLayersNames() {
    Case read = wafer("output.with=rotation,extinction,layers,flux,axis");
    assertThat(read.extras())
        .extracting(ExtraColumn::name)
        .startsWith(
            "wavenumber_per_cm",
            "T_flux",
            "A_graphene",
            "A_layer3",
            "A_Si wafer",
            "extinction",
            "kerr_deg");
    assertThat(read.warnings()).noneMatch(warning -> warning.contains("output.with"));
  }

  @ParameterizedTest
  @CsvSource({
    "axis,false,[]",
    "flux,false,[FLUX]",
    "layers,false,[LAYERS]",
    "extinction,false,[BARE]",
    "amplitudes,true,[]",
    "rotation,true,[]"
  })
  void eachWordAsksOnlyForWhatItNeeds(String word, boolean orders, String details) {
    List<ExtraColumn> columns = wafer("output.with=" + word).extras();
    assertThat(ExtraColumn.needOrders(columns)).isEqualTo(orders);
    assertThat(ExtraColumn.detailsFor(columns)).hasToString(details);
  }

  @Test
  void aCaseInFrequencyHasItsAxisAlready() {
    assertThat(wafer("light.frequency=300 GHz", "output.with=axis").extras()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"A_Si wafer", "a_si_wafer", "A_layer4"})
  void aLayerAnswersToItsNameAndToItsNumber(String typed) {
    assertThat(wafer().catalog().named(typed).map(ExtraColumn::name)).contains("A_Si wafer");
  }

  @Test
  void aNameWinsOverAnotherLayersNumber() {
    ColumnCatalog catalog = wafer("layer.3.name=layer2").catalog();
    assertThat(catalog.named("A_layer2").map(ExtraColumn::name)).contains("A_layer2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "layer.2.name=layer3 | A_layer3",
        "layer.2.name=LAYER3 | A_layer3",
        "layer.2.name=A;layer.2.fill=[0.3, 0.4];layer.3.name=fill | A_fill"
      })
  void namesThatClashAreRefusedOnlyWhereTheColumnsAreWanted(String changes, String column) {
    assertThat(wafer(changes.split(";")).extras()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> wafer((changes + ";output.with=layers").split(";")))
        .withMessageContainingAll("output.with", "two columns would be called " + column, "name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "layer.2.envelope=uniform | extinction | extinction | is 0 throughout",
        "layer.4.coherent=false | amplitudes | t_te_im | coherent = false",
        "layer.4.coherent=[true, false] | amplitudes | r_tm_re | coherent = false"
      })
  void aColumnThatSaysNothingGetsOneWarning(
      String change, String word, String name, String reason) {
    Case asking = wafer(change, "output.with=" + word);
    assertThat(asking.warnings())
        .filteredOn(text -> text.contains(reason) && text.contains("output.with"))
        .hasSize(1);
    assertThat(asking.warningsAbout(asking.extras())).isEmpty();

    Case drawing = wafer(change);
    assertThat(drawing.warningsAbout(drawing.catalog().named(name).stream().toList()))
        .singleElement()
        .asString()
        .contains(reason);
  }
}
