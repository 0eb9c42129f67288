package org.hopesolver.internal.sweep;

import java.util.List;
import java.util.function.LongSupplier;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Slots;

/** An engine that adds up the time for which its caller waits for another. For one thread. */
final class TimedEngine implements Engine {
  private final Engine engine;
  private final LongSupplier clock;
  private final boolean findsModes;
  private long nanoseconds;

  TimedEngine(Engine engine, LongSupplier clock) {
    this(engine, clock, true);
  }

  /** Makes one that leaves a pattern's modes to the CPU, unless it {@code findsModes}. */
  TimedEngine(Engine engine, LongSupplier clock, boolean findsModes) {
    this.findsModes = findsModes;
    this.engine = engine;
    this.clock = clock;
  }

  /** Returns the time since this was last called. */
  long takeNanoseconds() {
    long taken = nanoseconds;
    nanoseconds = 0;
    return taken;
  }

  @Override
  public boolean fits(Scheme scheme, Slots batch) {
    return engine.fits(scheme, batch);
  }

  @Override
  public void solveAll(List<Task> tasks) {
    long start = clock.getAsLong();
    engine.solveAll(tasks);
    nanoseconds += clock.getAsLong() - start;
  }

  /** Modes are found once for many points, so their time says nothing of a device's rate. */
  @Override
  public boolean findCurrent(ModeEquation equation, double[] current) {
    return findsModes && engine.findCurrent(equation, current);
  }

  @Override
  public Engine unwrapped() {
    return engine;
  }
}
