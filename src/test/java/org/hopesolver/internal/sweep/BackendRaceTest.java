package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.hopesolver.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole sweeps of the race on hardware that exists only as rates. */
class BackendRaceTest {
  private static final double POINTS = 1e8;
  private static final double CPU_RATE = 1e7;
  private static final long TRIAL_POINTS = 40_000;

  /** The probe cannot see the host's work, so it may flatter a GPU; and a cold one is slow. */
  @ParameterizedTest
  @CsvSource({
    "1e3, 1",
    "1e5, 1",
    "3e6, 1",
    "3e6, 100",
    "9e6, 1",
    "1.1e7, 1",
    "1e8, 1",
    "1e8, 0.01"
  })
  void theRaceIsNeverMuchSlowerThanTheCpuAndFindsAFasterGpu(double gpuRate, double flattery) {
    double seconds = run(POINTS, flattery * gpuRate, done -> CPU_RATE, done -> gpuRate);
    assertThat(seconds).isLessThan(1.1 * POINTS / CPU_RATE);
    double longer = run(30 * POINTS, flattery * gpuRate, done -> CPU_RATE, done -> gpuRate);
    assertThat(longer).isLessThan(1.3 * 30 * POINTS / Math.max(CPU_RATE, gpuRate));
  }

  @Test
  void aCpuThatIsStillCompilingIsNotWrittenOff() {
    // A short sweep, whose first second on the CPU is a hundred times too slow.
    DoubleUnaryOperator cold = done -> done < 1e5 ? 1e5 : CPU_RATE;
    assertThat(run(1e7, 7e5, cold, done -> 7e5)).isLessThan(2.1);
  }

  @Test
  void aCpuThatLostIsTriedAgain() {
    double seconds = run(POINTS, 3e6, done -> done < 3e6 ? 1e6 : CPU_RATE, done -> 3e6);
    assertThat(seconds).isLessThan(3 + 1.1 * POINTS / CPU_RATE);
  }

  @Test
  void theChoiceFollowsPointsThatChange() {
    // The second half takes the CPU 100 s, and the GPU 10 s.
    double seconds = run(POINTS, 5e6, done -> done < POINTS / 2 ? CPU_RATE : 5e5, done -> 5e6);
    assertThat(seconds).isLessThan(20);
  }

  /** Returns the seconds that a sweep takes, with each rate a function of the points done. */
  private static double run(
      double points, double probed, DoubleUnaryOperator cpu, DoubleUnaryOperator gpu) {
    BackendRace race = new BackendRace(2);
    race.enterGpus(probed, TRIAL_POINTS);
    double seconds = 0;
    for (double done = 0; done < points; ) {
      double rate = (race.onGpu() ? gpu : cpu).applyAsDouble(done);
      long window =
          (long)
              Math.max(
                  1e-9 * Tuning.Devices.WINDOW_NANOSECONDS * rate, race.onGpu() ? TRIAL_POINTS : 1);
      race.record(window, window / rate);
      done += window;
      seconds += window / rate;
    }
    return seconds;
  }
}
