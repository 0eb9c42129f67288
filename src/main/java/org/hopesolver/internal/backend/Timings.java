package org.hopesolver.internal.backend;

/**
 * Where an engine's time on a device has gone since it was made.
 *
 * @param planningNanoseconds in building programs and making kernels
 * @param transferNanoseconds in sending tables and points and fetching results
 * @param computeNanoseconds in kernels, by the device's clock
 * @param launches the count of launches
 */
public record Timings(
    long planningNanoseconds, long transferNanoseconds, long computeNanoseconds, long launches) {
  /** Those of an engine that has no device. */
  public static final Timings NONE = new Timings(0, 0, 0, 0);
}
