package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.hopesolver.internal.solver.shared.ModeProgress;
import org.hopesolver.internal.solver.shared.ModeProgress.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ModeWatchTest {
  private static final Stage STAGE = new Stage(64, 32, 3, 12);

  private final ModeProgress progress = new ModeProgress();

  @Test
  void theListenerHearsOfASearchAndOfItsEnd() throws InterruptedException {
    BlockingQueue<Optional<Stage>> heard = new LinkedBlockingQueue<>();
    ModeWatch watch = new ModeWatch(progress, heard::add);
    progress.report(STAGE);
    Optional<Stage> latest = heard.take();
    assertThat(latest).contains(STAGE);
    progress.finish();
    while (latest.isPresent()) {
      latest = heard.take();
    }
    watch.close();
    assertThat(heard).isEmpty();
  }

  @Test
  void whatTheListenerThrowsInterruptsTheSolveAndIsThrownAgain() {
    RuntimeException own = new IllegalStateException("the caller's own");
    progress.report(STAGE);
    ModeWatch watch =
        new ModeWatch(
            progress,
            stage -> {
              throw own;
            });
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
    assertThatThrownBy(watch::close).isSameAs(own);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }
}
