package org.hopesolver.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.Slots;
import org.jspecify.annotations.Nullable;

/**
 * The few engines of a back end's devices, as one engine that any number of workers share. A worker
 * takes whichever is free, so every thread feeds every device and a faster device gets more.
 *
 * <p>While a worker waits for a device it gives up its turn on the host. So with a worker more for
 * each engine, all the host's threads and all the devices are busy at once.
 */
final class DeviceQueues implements Engine {
  private final List<Engine> engines = new ArrayList<>();
  private final BlockingQueue<Engine> idle;
  private final Semaphore turns;
  private final Backend backend;

  /** The first device finds all modes, on an engine that does nothing else. */
  private @Nullable Engine modeEngine;

  private final Lock modeLock = new ReentrantLock(true);

  DeviceQueues(Backend backend, Semaphore turns) {
    this.backend = backend;
    this.turns = turns;
    try {
      for (int index = 0; index < backend.engineCount(); index++) {
        engines.add(backend.newEngine(index));
      }
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
    idle = new ArrayBlockingQueue<>(engines.size(), true, engines);
  }

  /** Whether a point goes to the CPU must not depend on which device happens to be free. */
  @Override
  public boolean fits(Scheme scheme, Slots batch) {
    return engines.stream().allMatch(engine -> engine.fits(scheme, batch));
  }

  /** The caller holds a turn, and holds one again afterwards. */
  @Override
  public void solveAll(List<Task> tasks) {
    turns.release();
    try {
      Engine engine = idle.take();
      try {
        engine.solveAll(tasks);
      } finally {
        idle.add(engine);
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      Cancellation.check();
    } finally {
      turns.acquireUninterruptibly();
    }
  }

  /**
   * Always asks the same engine, so that neither the answer nor its bits depend on which device is
   * free, and the equation stays on that device from one solve to the next.
   *
   * <p>The caller keeps its turn. Other workers may hold all the other turns while they wait for
   * these modes, and one of them would take this turn too and never give it back.
   */
  @Override
  public boolean findCurrent(ModeEquation equation, double[] current) {
    try {
      modeLock.lockInterruptibly();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    }
    try {
      modeEngine = modeEngine == null ? backend.newEngine(0) : modeEngine;
      return modeEngine.findCurrent(equation, current);
    } finally {
      modeLock.unlock();
    }
  }

  @Override
  public void close() {
    engines.forEach(Engine::close);
    if (modeEngine != null) {
      modeEngine.close();
    }
  }
}
