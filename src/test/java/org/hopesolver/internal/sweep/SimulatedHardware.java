package org.hopesolver.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Method;

/**
 * A back end that is the CPU in disguise. It takes no real time into account, but advances a clock
 * by a set cost for each point, and keeps a record of what it was asked.
 */
final class SimulatedHardware implements Backend {
  /** The points that fill a device's two compute units. */
  static final int FILLING = 2 * Tuning.Speed.POINTS_TO_FILL_A_UNIT;

  final AtomicInteger launchesLeft = new AtomicInteger(Integer.MAX_VALUE);
  final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  final Set<Integer> enginesUsed = ConcurrentHashMap.newKeySet();
  final List<Integer> launches = Collections.synchronizedList(new ArrayList<>());
  boolean fits = true;

  /** Runs at the start of each launch. */
  Runnable onLaunch = () -> {};

  private final int devices;
  private final LongConsumer spend;
  private final long nanosecondsPerPoint;

  SimulatedHardware(int devices, LongConsumer spend, long nanosecondsPerPoint) {
    this.devices = devices;
    this.spend = spend;
    this.nanosecondsPerPoint = nanosecondsPerPoint;
  }

  @Override
  public String name() {
    return devices == 0 ? "vector" : "opencl";
  }

  @Override
  public String device() {
    return devices == 0 ? "a test CPU" : "a test device";
  }

  @Override
  public boolean serves(Method method) {
    return true;
  }

  @Override
  public int deviceCount() {
    return devices;
  }

  @Override
  public int engineCount() {
    return Math.max(1, 2 * devices);
  }

  @Override
  public int computeUnits() {
    return devices == 0 ? 0 : 2;
  }

  @Override
  public void close() {}

  @Override
  public Engine newEngine(int index) {
    Engine cpu = CpuBackend.scalar(1).newEngine(0);
    return new Engine() {
      @Override
      public boolean fits(Scheme scheme, Slots batch) {
        threads.add(Thread.currentThread());
        return fits;
      }

      @Override
      public void solveAll(List<Task> tasks) {
        onLaunch.run();
        if (launchesLeft.decrementAndGet() < 0) {
          throw new BackendException("CL_OUT_OF_RESOURCES");
        }
        int points = tasks.stream().mapToInt(task -> task.batch().count()).sum();
        enginesUsed.add(index);
        launches.add(points);
        spend.accept(points * nanosecondsPerPoint);
        cpu.solveAll(tasks);
      }

      @Override
      public boolean findCurrent(ModeEquation equation, double[] current) {
        onLaunch.run();
        enginesUsed.add(index);
        spend.accept(nanosecondsPerPoint);
        return fits && cpu.findCurrent(equation, current);
      }
    };
  }
}
