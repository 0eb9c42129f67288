package org.hopesolver.internal.backend.opencl;

/**
 * Where an engine's time has gone since it was made.
 *
 * @param planningNanoseconds in building programs and making kernels, by the host's clock
 * @param transferNanoseconds in sending tables and points and fetching results, by the host's clock
 * @param computeNanoseconds in kernels, by the device's clock
 * @param launches the count of launches
 */
public record Timings(
    long planningNanoseconds, long transferNanoseconds, long computeNanoseconds, long launches) {}
