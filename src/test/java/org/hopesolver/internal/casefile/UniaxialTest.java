package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.internal.casefile.Cases.RIBBONS;
import static org.hopesolver.internal.casefile.Cases.columns;
import static org.hopesolver.internal.casefile.Cases.layer;
import static org.hopesolver.internal.casefile.Cases.read;
import static org.hopesolver.internal.casefile.Cases.ribbons;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniaxialTest {
  private static Complex alongZ(Case read, long combination) {
    return ((Medium) layer(read, combination, 3)).permittivityZ().orElseThrow().at(3);
  }

  @Test
  void anIndexAlongZIsSquaredAndReplacesAPermittivity() {
    Case read = read(RIBBONS + "permittivity_z = 7", "layer.index_z=[2, 3+1i]");
    assertThat(columns(read)).startsWith("index_z");
    // (3 + i)² = 8 + 6i
    assertThat(alongZ(read, 1)).isEqualTo(new Complex(8, 6));
    assertThat(Cases.substrate(read, 1).at(3)).isEqualTo(new Complex(4, 0));
  }

  @Test
  void aComplexRangeIsSwept() {
    Case read = ribbons("layer.3.permittivity_z={from=-2+1i, to=2+3i, points=3}");
    assertThat(alongZ(read, 1)).isEqualTo(new Complex(0, 2));
  }

  @Test
  void termsAlongZHaveColumnsOfTheirOwn() {
    String terms = "={lorentz={strength=[%s], resonance=5 THz, damping=0 THz}}";
    Case read =
        ribbons(
            "layer.3.permittivity" + terms.formatted("1"),
            "layer.3.permittivity_z" + terms.formatted("2, 16"));
    assertThat(columns(read)).startsWith("lorentz_strength", "permittivity_z_lorentz_strength");
    // The Lorentz term of docs/materials.md: 1 + 16·25/(25 - 9).
    assertThat(alongZ(read, 1).real()).isCloseTo(26, within(1e-12));
  }

  @Test
  void aTableAlongZIsReadAsTheKeySays(@TempDir Path folder) {
    byte[] table = "frequency_THz,real,imag\n1,2,0\n10,2,0\n".getBytes(StandardCharsets.UTF_8);
    String override = "layer.3.index_z={file=z.csv}";
    Case read = Cases.withTable(folder, "z.csv", table, override);
    assertThat(alongZ(read, 0)).isEqualTo(new Complex(4, 0));
    assertThat(read.tableDigests()).containsOnlyKeys("z.csv");
    assertThat(
            CaseDraft.ofText(RIBBONS, Path.of(""))
                .overridden(List.of(override))
                .outline()
                .readsMaterials())
        .isTrue();
  }

  @Test
  void aMirrorReplacesBothPermittivities() {
    assertThat(layer(read(RIBBONS + "index_z = 2", "layer.mirror=true"), 0, 3))
        .isInstanceOf(Mirror.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          permittivity = 3 | permittivity = 3; index_z = 2                | line 10: layer.1.index_z        | must be isotropic
          permittivity = 4 | permittivity_z = 4                           | line 18: layer.3                | permittivity or index is missing
          permittivity = 4 | index = 2; permittivity_z = 4; index_z = 2   | line 21: layer.3.index_z        | keep only one
          permittivity = 4 | index = 2; permittivity_z = "4-1i"           | line 20: layer.3.permittivity_z | allow_gain
          permittivity = 4 | index = 2; index_z = -2                      | line 20: layer.3.index_z        | no negative index
          permittivity = 4 | index = 2; index_z = { infinity = 2 }        | line 20: layer.3.index_z        | add up to a permittivity
          permittivity = 4 | mirror = true; index_z = 2                   | line 20: layer.3.index_z        | a mirror does not take
          fill = 0.5       | fill = 0.5; index_z = 2                      | line 17: layer.2.index_z        | a sheet does not take
          """)
  void aMistakeGetsItsLineKeyAndMend(String good, String bad, String place, String mend) {
    assertThatThrownBy(() -> read(RIBBONS.replace(good, bad.replace("; ", "\n"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, mend);
  }
}
