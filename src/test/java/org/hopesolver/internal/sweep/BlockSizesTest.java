package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Problem;
import org.junit.jupiter.api.Test;

/** Blocks for a device that takes 64 points to fill, from times that are made up. */
class BlockSizesTest {
  private static final long SECOND = 1_000_000_000;
  private static final Backend DEVICE = new SimulatedHardware(1, spent -> {}, 0);
  private static final Sweep SPECTRUM =
      Sweep.of(
          Problem.of(Fixtures.between(8, Fixtures.graphene(Envelope.step(0.5)))),
          Axis.Numbers.of("frequency", "THz", new double[100_000]));

  private final BlockSizes sizes = BlockSizes.of(DEVICE, 4, SPECTRUM, 0, 100_000, false);

  @Test
  void aSlowDeviceGetsWhatFillsIt() {
    assertThat(sizes.first()).isEqualTo(SimulatedHardware.FILLING);
    assertThat(settled(sizes.largest(), 0, 10 * SECOND)).isEqualTo(SimulatedHardware.FILLING);
    assertThat(settled(16, SECOND, 10 * SECOND)).isEqualTo(SimulatedHardware.FILLING);
  }

  @Test
  void aSlowHostGetsSmallBlocksAndAQuickOneLargeBlocksAgain() {
    assertThat(settled(sizes.largest(), 10 * SECOND, SECOND))
        .isEqualTo(Tuning.Speed.SMALLEST_BLOCK);
    assertThat(settled(16, 1000, 1000)).isEqualTo(sizes.largest());
  }

  @Test
  void aShortRunStillSpreadsOverTheWorkers() {
    BlockSizes shortRun = BlockSizes.of(DEVICE, 8, SPECTRUM, 0, 128, false);
    assertThat(shortRun).isEqualTo(new BlockSizes(8, 16, 16, 16));
  }

  private int settled(int size, long onHost, long waiting) {
    return IntStream.iterate(size, last -> sizes.after(last, onHost, waiting))
        .skip(20)
        .findFirst()
        .orElseThrow();
  }
}
