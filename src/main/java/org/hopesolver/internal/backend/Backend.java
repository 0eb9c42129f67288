package org.hopesolver.internal.backend;

import org.hopesolver.model.Method;

/** A place to compute: the CPU, or one or more devices. */
public interface Backend extends AutoCloseable {
  /** Returns the name by which a user asks for it, such as {@code vector}. */
  String name();

  /** Returns the device's name, or several joined by commas. */
  String device();

  /** Returns whether it can run a method at all. */
  boolean serves(Method method);

  /** Returns the count of devices that it computes on, which is 0 for the CPU. */
  int deviceCount();

  /** Returns how many engines keep it busy: one for each CPU thread, or a few for each device. */
  int engineCount();

  /** Returns the count of compute units of its largest device, which is 0 for the CPU. */
  int computeUnits();

  /**
   * Returns a new engine, for an index below {@link #engineCount}.
   *
   * @throws org.hopesolver.model.BackendException if its device fails
   */
  Engine newEngine(int index);

  /** Releases the devices. Engines are closed first. */
  @Override
  void close();
}
