package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternCommandTest {
  private static final String DRAW = "pattern examples/absorber.toml --plot @cell.svg ";

  private Workspace workspace;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layer.envelope=step                              | an envelope along x
          light.azimuth=[0deg,10deg]                       | edge functions on ribbons
          layer.shape={kind="ribbon",width="1um"}          | edge functions on ribbons
          layer.shape={kind="disc",diameter="3um"}         | edge functions on discs
          layer.shape={kind="disc",diameter="4um"}         | its own modes, on the grid
          layer.shape={kind="disc",diameter="6um"}         | a whole sheet
          layer.shape={kind="disc",diameter="6um",hole=true} | no sheet
          """)
  void itSaysHowEachSheetIsSolved(String change, String words) throws IOException {
    Outcome outcome = workspace.hope(DRAW + "--set " + change).expect(0);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("layer 2 (graphene): " + words);
    assertThat(Files.readString(workspace.file("cell.svg")))
        .contains("A perfect absorber", "layer 2 (graphene): " + words);
  }

  @Test
  void onlyASweepOfThePatternMustBeNarrowed() throws IOException {
    String draw = "pattern @case.toml --plot @cell.png --set layer.fermi_level=[0.1eV,0.2eV]";
    assertThat(workspace.hope(draw + " --set layer.depth=[0.1,0.2]").expect(2).err())
        .contains("--set period=VALUE --set layer.2.depth=VALUE")
        .doesNotContain("fermi");
    assertThat(workspace.files()).containsExactly("case.toml");
    workspace.hope(draw + " --set period=8um").expect(0);
    assertThat(ImageIO.read(workspace.file("cell.png").toFile()).getWidth()).isPositive();
  }

  @Test
  void badInputLeavesNoFile() {
    assertThat(workspace.hope("pattern examples/absorber.toml").expect(2).err()).contains("--plot");
    assertThat(workspace.hope(DRAW.replace("svg", "pdf")).expect(2).err()).contains(".png or .svg");
    assertThat(workspace.hope(DRAW + "--set layer.envelope=uniform").expect(2).err())
        .contains("absorber.toml: no sheet has a pattern");
    assertThat(workspace.files()).containsExactly("case.toml");
  }
}
