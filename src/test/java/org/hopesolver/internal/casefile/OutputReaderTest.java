package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.hopesolver.internal.sweep.ExtraColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputReaderTest {
  @Test
  void theOrderAndTheFormOfTheWordsMakeNoOtherCase() {
    Case listed =
        Cases.read(Cases.RIBBONS + "[output]\nwith = ['Rotation', 'amplitudes', 'rotation']");
    assertThat(listed.extras())
        .extracting(ExtraColumn::name)
        .hasSize(12)
        .startsWith("r_tm_re")
        .endsWith("faraday_ellipticity_deg");
    assertThat(listed.resolved())
        .isEqualTo(Cases.ribbons("output.with=amplitudes, rotation").resolved());
    assertThat(Cases.ribbons("output.with=[]").resolved())
        .isEqualTo(Cases.ribbons().resolved())
        .doesNotContainKey("output");
  }

  @Test
  void aLayerNamedOutputCanStillBeChanged() {
    Case read =
        Cases.ribbons("layer.3.name=output", "output.permittivity=[2, 5]", "output.with=rotation");
    assertThat(read.sweep().combinations()).isEqualTo(2);
    assertThat(read.extras()).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "output.with=rotaton, did you mean rotation",
    "with=rotation, write output.with",
    "output.wth=rotation, did you mean with"
  })
  void aMistakeIsNamedWithItsMend(String override, String mend) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cases.ribbons(override))
        .withMessageContaining(mend);
  }
}
