package org.hopesolver.internal.backend.opencl;

import java.util.HashMap;
import java.util.Map;
import org.hopesolver.model.BackendException;
import org.jocl.CL;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;

/** An open device, and the programs that its engines share. Whoever gets an object releases it. */
final class DeviceContext implements AutoCloseable {
  private final Device device;
  private final String name;
  private final Limits limits;
  private final cl_context context;
  private final Map<Program, cl_program> programs = new HashMap<>();
  private boolean closed;

  DeviceContext(Device device, Limits limits) {
    this.device = device;
    this.limits = limits;
    name = device.name();
    cl_context_properties properties = new cl_context_properties();
    properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
    context =
        Calls.create(
            "open " + name, status -> CL.clCreateContext(properties, 1, ids(), null, null, status));
  }

  String name() {
    return name;
  }

  boolean overlapsLaunches() {
    return device.overlapsLaunches();
  }

  Limits limits() {
    return limits;
  }

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0.
  synchronized cl_command_queue newQueue() {
    requireOpen();
    return Calls.create(
        "make a queue on " + name,
        status ->
            CL.clCreateCommandQueue(context, device.id(), CL.CL_QUEUE_PROFILING_ENABLE, status));
  }

  cl_mem newBuffer(long bytes) {
    return Calls.create(
        "allocate " + bytes + " bytes on " + name,
        status -> CL.clCreateBuffer(context, CL.CL_MEM_READ_WRITE, bytes, null, status));
  }

  /** Returns a kernel for one engine, and builds its program if no engine has yet. */
  cl_kernel newKernel(Program program) {
    return newKernel(program, program.kernel());
  }

  /** The same for a program that has several kernels. */
  synchronized cl_kernel newKernel(Program program, String kernel) {
    requireOpen();
    cl_program built = programs.computeIfAbsent(program, this::build);
    return Calls.create(
        "make the " + kernel + " kernel", status -> CL.clCreateKernel(built, kernel, status));
  }

  /** Returns the most work-items in a group of a kernel, which its registers may limit. */
  long largestGroup(cl_kernel kernel) {
    return Calls.number(
        (bytes, answer, needed) ->
            CL.clGetKernelWorkGroupInfo(
                kernel, device.id(), CL.CL_KERNEL_WORK_GROUP_SIZE, bytes, answer, needed));
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      programs.values().forEach(program -> Calls.release(() -> CL.clReleaseProgram(program)));
      Calls.release(() -> CL.clReleaseContext(context));
    }
  }

  private cl_program build(Program program) {
    String action = "build the " + program.kernel() + " kernel for " + name;
    String[] source = {program.source()};
    cl_program built =
        Calls.create(
            action, status -> CL.clCreateProgramWithSource(context, 1, source, null, status));
    try {
      Calls.check(action, () -> CL.clBuildProgram(built, 1, ids(), program.options(), null, null));
      return built;
    } catch (BackendException failure) {
      String log = buildLog(built);
      Calls.release(() -> CL.clReleaseProgram(built));
      throw new BackendException((failure.getMessage() + "\n" + log).strip(), failure);
    }
  }

  private String buildLog(cl_program program) {
    try {
      return Calls.text(
          (bytes, answer, needed) ->
              CL.clGetProgramBuildInfo(
                  program, device.id(), CL.CL_PROGRAM_BUILD_LOG, bytes, answer, needed));
    } catch (BackendException unreadable) {
      return "The driver gives no build log.";
    }
  }

  private cl_device_id[] ids() {
    return new cl_device_id[] {device.id()};
  }

  /** A released context would crash the driver, and the JVM with it. */
  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException(name + " has been closed");
    }
  }
}
