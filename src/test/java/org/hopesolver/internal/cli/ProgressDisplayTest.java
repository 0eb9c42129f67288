package org.hopesolver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.hopesolver.internal.solver.shared.ModeProgress.Stage;
import org.hopesolver.internal.sweep.SweepRunner;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressDisplayTest {
  @Test
  @Timeout(60)
  void aSearchForModesShowsBeforeTheFirstPointAndIsWipedAway() throws InterruptedException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (SweepRunner runner = SweepRunner.open(SolverSettings.defaults(), Hardware.defaults());
        ProgressDisplay display =
            new ProgressDisplay(new PrintStream(err, true, UTF_8), 0, 10, runner.modeProgress())) {
      while (err.size() == 0) {
        display.showModes(Optional.of(new Stage(256, 128, 3, 12)));
        Thread.sleep(50);
      }
    }
    String line = "finding modes, 256x128 grid: 3/12";
    assertThat(err.toString(UTF_8))
        .isEqualTo("\r" + line + "\r\r" + " ".repeat(line.length()) + "\r");
  }
}
