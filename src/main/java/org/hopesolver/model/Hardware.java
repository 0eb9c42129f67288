package org.hopesolver.model;

import java.util.Objects;

/** The back end, devices and threads that a solve may use. */
public final class Hardware {
  /** The most CPU threads that a solve may use. */
  public static final int MAX_THREADS = 4096;

  private final BackendChoice backend;
  private final String device;
  private final int threads;

  private Hardware(BackendChoice backend, String device, int threads) {
    this.backend = Objects.requireNonNull(backend);
    this.device = Objects.requireNonNull(device);
    this.threads = threads;
  }

  /** Returns {@link BackendChoice#AUTO}, with every device and every core. */
  public static Hardware defaults() {
    return new Hardware(BackendChoice.AUTO, "", Runtime.getRuntime().availableProcessors());
  }

  /** Returns this choice with another back end. */
  public Hardware withBackend(BackendChoice value) {
    return new Hardware(value, device, threads);
  }

  /**
   * Returns this choice with only some devices.
   *
   * @param value indices as {@code hope devices} lists them, joined by commas, or part of a
   *     device's name; empty for all
   */
  public Hardware withDevice(String value) {
    return new Hardware(backend, value, threads);
  }

  /** Returns this choice with another count of CPU threads. Results do not depend on it. */
  public Hardware withThreads(int value) {
    Checks.require(value >= 1 && value <= MAX_THREADS, "threads must be from 1 to 4096", value);
    return new Hardware(backend, device, value);
  }

  /** Returns the back end. */
  public BackendChoice backend() {
    return backend;
  }

  /** Returns the devices asked for; empty for all. */
  public String device() {
    return device;
  }

  /** Returns the count of CPU threads. */
  public int threads() {
    return threads;
  }
}
