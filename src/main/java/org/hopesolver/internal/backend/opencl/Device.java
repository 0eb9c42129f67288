package org.hopesolver.internal.backend.opencl;

import java.nio.ByteOrder;
import java.util.Optional;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** One device of one driver. Each method asks the driver, and may throw a BackendException. */
record Device(cl_platform_id platform, cl_device_id id) {
  String name() {
    return text(CL.CL_DEVICE_NAME);
  }

  boolean gpu() {
    return (number(CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_GPU) != 0;
  }

  /**
   * Returns whether its launches may overlap others in the process. PoCL on a CPU miscounts the
   * users of a kernel that runs at two sizes at once, and aborts. One launch fills its cores
   * anyway.
   */
  boolean overlapsLaunches() {
    return !driver().equals("Portable Computing Language")
        || (number(CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_CPU) == 0;
  }

  /** Returns why the kernels cannot run on it. */
  Optional<String> obstacle() {
    if (!text(CL.CL_DEVICE_EXTENSIONS).contains("cl_khr_fp64")) {
      return Optional.of("it has no double precision (cl_khr_fp64)");
    }
    if (number(CL.CL_DEVICE_AVAILABLE) == 0) {
      return Optional.of("its driver reports it as unavailable");
    }
    if (number(CL.CL_DEVICE_COMPILER_AVAILABLE) == 0) {
      return Optional.of("its driver has no compiler");
    }
    if (text(CL.CL_DEVICE_VERSION).matches("OpenCL 1\\.[01]\\b.*")) {
      return Optional.of("it needs OpenCL 1.2; update its driver");
    }
    boolean littleEndian = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);
    if ((number(CL.CL_DEVICE_ENDIAN_LITTLE) != 0) != littleEndian) {
      return Optional.of("its byte order is not the CPU's");
    }
    return Optional.empty();
  }

  /** Returns what it offers, for {@code hope devices}. */
  String summary() {
    return "%s, %s compute units, %s MiB, %s %s"
        .formatted(
            gpu() ? "GPU" : "not a GPU",
            number(CL.CL_DEVICE_MAX_COMPUTE_UNITS),
            number(CL.CL_DEVICE_GLOBAL_MEM_SIZE) >> 20,
            driver(),
            text(CL.CL_DRIVER_VERSION));
  }

  Limits limits() {
    long[] itemsAlong = new long[(int) number(CL.CL_DEVICE_MAX_WORK_ITEM_DIMENSIONS)];
    long bytes = (long) itemsAlong.length * Sizeof.size_t;
    Calls.check(
        "answer a query",
        () ->
            CL.clGetDeviceInfo(
                id, CL.CL_DEVICE_MAX_WORK_ITEM_SIZES, bytes, Pointer.to(itemsAlong), null));
    return Limits.of(
        Math.min(number(CL.CL_DEVICE_MAX_WORK_GROUP_SIZE), itemsAlong[0]),
        number(CL.CL_DEVICE_LOCAL_MEM_SIZE),
        number(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE),
        number(CL.CL_DEVICE_GLOBAL_MEM_SIZE),
        (int) number(CL.CL_DEVICE_MAX_COMPUTE_UNITS));
  }

  private String driver() {
    return Calls.text(
        (bytes, answer, needed) ->
            CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, bytes, answer, needed));
  }

  private String text(int question) {
    return Calls.text(query(question));
  }

  private long number(int question) {
    return Calls.number(query(question));
  }

  private Calls.Query query(int question) {
    return (bytes, answer, needed) -> CL.clGetDeviceInfo(id, question, bytes, answer, needed);
  }
}
