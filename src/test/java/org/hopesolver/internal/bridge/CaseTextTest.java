package org.hopesolver.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plan of the C library keeps from one change to the next. */
class CaseTextTest {
  private static final String PROFILED =
      """
      period = "8 um"
      light.frequency = "3 THz"
      layer = [
        { index = 1 },
        { sheet = "constant", conductivity = 1, envelope = { file = "x.csv" } },
        { index = 2 },
      ]
      """;

  @Test
  void aChangeParsesATableAgainOnlyIfItsFileHasChanged(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("x.csv"), "x_um,X\n0,0\n1,1\n2,1\n3,0\n");
    CaseText first = CaseText.read(PROFILED, folder);
    CaseText second = first.with(List.of("layer.conductivity=2"));
    assertThat(envelopeOf(second)).isSameAs(envelopeOf(first));

    Files.writeString(file, "x_um,X\n0,0\n1,1\n2,1\n4,0\n");
    CaseText third = second.with(List.of("layer.conductivity=3"));
    assertThat(envelopeOf(third)).isNotSameAs(envelopeOf(first));
    assertThat(third.checked().tableDigests()).isNotEqualTo(first.checked().tableDigests());
  }

  private static Envelope envelopeOf(CaseText input) {
    return ((Sheet) input.checked().sweep().problem(0).structure().layers().get(1)).envelope();
  }
}
