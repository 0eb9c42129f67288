package org.hopesolver.internal.backend.cpu;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.lanes.VectorLanes;
import org.hopesolver.model.BackendException;
import org.hopesolver.model.Method;

/** The CPU, with vector or scalar kernels. This is the one place that chooses between them. */
public final class CpuBackend implements Backend {

  private final boolean vector;
  private final int threads;

  private CpuBackend(boolean vector, int threads) {
    this.vector = vector;
    this.threads = threads;
  }

  /** Returns the vector back end where it is usable, and otherwise the scalar one. */
  public static CpuBackend fastest(int threads) {
    return new CpuBackend(vectorObstacle().isEmpty(), threads);
  }

  /** Returns the scalar back end. */
  public static CpuBackend scalar(int threads) {
    return new CpuBackend(false, threads);
  }

  /**
   * Returns the vector back end.
   *
   * @throws BackendException where it is unusable
   */
  public static CpuBackend vector(int threads) {
    Optional<String> obstacle = vectorObstacle();
    if (obstacle.isPresent()) {
      throw new BackendException("the vector back end is unusable: " + obstacle.get());
    }
    return new CpuBackend(true, threads);
  }

  /** Lists both back ends. */
  public static List<DeviceStatus> describe() {
    int cores = Runtime.getRuntime().availableProcessors();
    Optional<String> obstacle = vectorObstacle();
    return List.of(
        new DeviceStatus(
            "vector",
            -1,
            "CPU",
            obstacle.isEmpty(),
            false,
            obstacle.orElseGet(() -> vector(cores).detail())),
        new DeviceStatus("scalar", -1, "CPU", true, false, scalar(cores).detail()));
  }

  @Override
  public String name() {
    return vector ? "vector" : "scalar";
  }

  @Override
  public String device() {
    return "CPU (" + detail() + ")";
  }

  @Override
  public boolean serves(Method method) {
    return true;
  }

  @Override
  public int deviceCount() {
    return 0;
  }

  @Override
  public int engineCount() {
    return threads;
  }

  @Override
  public int computeUnits() {
    return 0;
  }

  @Override
  public Engine newEngine(int index) {
    return new CpuEngine(vector);
  }

  @Override
  public void close() {}

  private String detail() {
    String lanes = vector ? ", " + VectorLanes.LANES + " lanes" : "";
    return threads + (threads == 1 ? " thread" : " threads") + lanes;
  }

  /** The vector classes cannot even be loaded without their module, so that is asked first. */
  private static Optional<String> vectorObstacle() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Java was started without --add-modules jdk.incubator.vector");
    }
    return VectorLanes.hardwareSuffices()
        ? Optional.empty()
        : Optional.of("this CPU lacks SIMD with fused multiply-add, such as AVX2 or NEON");
  }
}
