package org.hopesolver.model;

/** Where to compute. A back end that is asked for by name is used, or the solve fails. */
public enum BackendChoice {
  /** The fp64 GPUs where the sweep repays their start-up, and otherwise the CPU. */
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
