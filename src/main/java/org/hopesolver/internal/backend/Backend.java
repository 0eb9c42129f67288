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

  /** Returns how many engines keep it busy. */
  int engineCount();

  /** Returns how many points an engine likes to have at once. */
  int blockSize();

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
