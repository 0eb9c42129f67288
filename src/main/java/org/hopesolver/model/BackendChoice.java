package org.hopesolver.model;

/** Where to compute. A back end that is asked for by name is used, or the solve fails. */
public enum BackendChoice {
  /**
   * The CPU or the fp64 GPUs, whichever it measures to be faster. Where a GPU takes part, the last
   * digits may differ from one solve to the next.
   */
  AUTO,
  /** The CPU, one point in each SIMD lane. Needs {@code --add-modules jdk.incubator.vector}. */
  VECTOR,
  /** The CPU, one point at a time. */
  SCALAR,
  /** OpenCL devices with fp64. */
  OPENCL,
  /** TornadoVM, which serves {@link Method#HOPE} alone. */
  TORNADO
}
