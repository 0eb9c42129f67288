package org.hopesolver.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.hopesolver.internal.plot.Synthetic.frequencies;
import static org.hopesolver.internal.plot.Synthetic.plot;
import static org.hopesolver.internal.plot.Synthetic.range;
import static org.hopesolver.internal.plot.Synthetic.sweep;
import static org.hopesolver.internal.plot.Synthetic.words;

import java.util.List;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;

class SweepMapsTest {
  /** The two ends and the middle of viridis, as Matplotlib lists them. */
  private static final int LOWEST = 0x440154;

  private static final int MIDDLE = 0x21918C;
  private static final int HIGHEST = 0xFDE725;

  @Test
  void drawsTwoRangesAsMapsWithOneScaleOfColours() throws Exception {
    Sweep sweep =
        sweep(
            frequencies(20),
            range("fermi_level", "eV", 0.8, 0.1, 12),
            words("polarization", "TM", "TE"));

    // Points 19 and 20: the first Fermi level, at TM's last frequency and at TE's first.
    Drawn drawn = Drawn.of(plot(sweep, "", point -> point == 19 ? 1 : point == 20 ? 0.5 : 0));

    assertThat(drawn.texts())
        .contains("Frequency (THz)", "Fermi level (eV)", "Absorbance A", "TM", "TE");
    assertThat(Drawn.colourAt(drawn.raster(0), 1, 1)).isEqualTo(HIGHEST);
    assertThat(Drawn.colourAt(drawn.raster(0), 1, 0)).isEqualTo(LOWEST);
    assertThat(Drawn.colourAt(drawn.raster(2), 0, 1)).isEqualTo(MIDDLE);
  }

  @Test
  void keepsAPeakAndADipOfOnePointInASmallFile() throws Exception {
    Sweep sweep = sweep(frequencies(3000), range("angle", "deg", 0, 80, 1000));
    SweepPlot plot =
        plot(sweep, "", point -> point == 1_234_567 ? 1 : point == 2_345_678 ? 0 : 0.5);

    assertThat(Drawn.colours(Drawn.of(plot).raster(0)).distinct())
        .containsExactlyInAnyOrder(LOWEST, MIDDLE, HIGHEST);
    assertThat(Drawn.bytes(plot, ImageFormat.SVG)).hasSizeLessThan(100_000);
  }

  @Test
  void leavesGreyWhatAShardLacksAndMarksWhatIsUnconverged() throws Exception {
    SweepPlot plot =
        SweepPlot.of(
            new ColumnCatalog(sweep(frequencies(20), range("fill", "", 0.1, 0.9, 20)), List.of()),
            "",
            "");
    plot.newStage()
        .commit(new Synthetic.Block(200, 200, point -> 0.5, point -> Status.UNCONVERGED));

    Drawn drawn = Drawn.of(plot);
    assertThat(Drawn.colourAt(drawn.raster(0), 0.5, 0.49)).isEqualTo(0xBBBBBB);
    assertThat(Drawn.colourAt(drawn.raster(0), 0.5, 0.51)).isEqualTo(MIDDLE);
    assertThat(drawn.texts()).contains("unconverged");
  }

  @Test
  void refusesAThirdLongRange() {
    Sweep sweep =
        sweep(frequencies(100), range("fill", "", 0, 1, 50), range("angle", "deg", 0, 80, 40));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> SweepPlot.of(new ColumnCatalog(sweep, List.of()), "", ""))
        .withMessageContainingAll("40 values of angle", "sweep fewer values");
  }
}
