package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.ModeCase;
import org.junit.jupiter.api.Test;

/** How the search for a pattern's modes reaches a device that workers share. */
class DeviceQueuesTest {
  private final ModeCase sample = ModeCase.of(8, 8);
  private final AtomicLong clock = new AtomicLong();
  private final SimulatedHardware devices = new SimulatedHardware(2, clock::addAndGet, 1000);

  /** The one turn, which the caller holds. */
  private final Semaphore turns = new Semaphore(0);

  @Test
  void theFirstDeviceFindsEveryCurrentAndTheCallerKeepsItsTurn() {
    List<Integer> freeTurns = new ArrayList<>();
    devices.onLaunch = () -> freeTurns.add(turns.availablePermits());
    try (DeviceQueues queues = new DeviceQueues(devices, turns)) {
      for (int solve = 0; solve < 3; solve++) {
        sample.assertSolvedBy(queues);
      }
    }
    assertThat(freeTurns).containsExactly(0, 0, 0);
    assertThat(devices.enginesUsed).containsExactly(0);
  }

  @Test
  void anEquationThatDoesNotFitIsLeftToTheCaller() {
    devices.fits = false;
    try (DeviceQueues queues = new DeviceQueues(devices, turns)) {
      Engine timed = new TimedEngine(queues, clock::get);
      assertThat(timed.findCurrent(sample.equation(), sample.field())).isFalse();
    }
  }

  @Test
  void findingACurrentDoesNotCountTowardADevicesRate() {
    try (DeviceQueues queues = new DeviceQueues(devices, turns)) {
      TimedEngine timed = new TimedEngine(queues, clock::get);
      sample.assertSolvedBy(timed);
      assertThat(clock.get()).isPositive();
      assertThat(timed.takeNanoseconds()).isZero();
    }
  }

  @Test
  void anInterruptedCallerDoesNotWaitForTheDevice() {
    try (DeviceQueues queues = new DeviceQueues(devices, turns)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> sample.solvedBy(queues)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(devices.enginesUsed).isEmpty();
  }
}
