package org.hopesolver.internal.backend.opencl;

import org.hopesolver.internal.backend.Timings;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_command_queue;
import org.jocl.cl_event;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/**
 * One engine's commands to its device, each waited for and timed. A transfer pins its Java array
 * and holds up the garbage collector, so none is ever left to wait behind a launch.
 */
final class Queue implements AutoCloseable {
  /** Held for a launch on any device whose launches must not overlap. */
  private static final Object ONE_AT_A_TIME = new Object();

  private final String device;
  private final boolean overlaps;
  private final cl_command_queue queue;
  private long transferNanoseconds;
  private long computeNanoseconds;
  private long launches;

  Queue(DeviceContext context) {
    device = context.name();
    overlaps = context.overlapsLaunches();
    queue = context.newQueue();
  }

  void write(cl_mem buffer, long offset, Pointer source, long bytes) {
    long start = System.nanoTime();
    Calls.check(
        "write to " + device,
        () -> CL.clEnqueueWriteBuffer(queue, buffer, true, offset, bytes, source, 0, null, null));
    transferNanoseconds += System.nanoTime() - start;
  }

  /** Reads the start of a buffer into the start of an array. */
  void read(cl_mem buffer, double[] target, int count) {
    long start = System.nanoTime();
    Pointer place = Pointer.to(target);
    long bytes = (long) count * Double.BYTES;
    Calls.check(
        "read from " + device,
        () -> CL.clEnqueueReadBuffer(queue, buffer, true, 0, bytes, place, 0, null, null));
    transferNanoseconds += System.nanoTime() - start;
  }

  void launch(cl_kernel kernel, long workItems, int groupSize) {
    if (overlaps) {
      run(kernel, workItems, groupSize);
    } else {
      synchronized (ONE_AT_A_TIME) {
        run(kernel, workItems, groupSize);
      }
    }
  }

  /** Returns the queue's totals, with the time that its engine took to plan. */
  Timings timings(long planningNanoseconds) {
    return new Timings(planningNanoseconds, transferNanoseconds, computeNanoseconds, launches);
  }

  @Override
  public void close() {
    Calls.release(() -> CL.clReleaseCommandQueue(queue));
  }

  private void run(cl_kernel kernel, long workItems, int groupSize) {
    String action = "run a kernel on " + device;
    long[] global = {workItems};
    long[] local = {groupSize};
    cl_event event = new cl_event();
    Calls.check(
        action,
        () -> CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, global, local, 0, null, event));
    try {
      int waited = Calls.status(() -> CL.clWaitForEvents(1, new cl_event[] {event}));
      // A failed wait says only that the launch failed. The event knows why.
      boolean launchFailed = waited == CL.CL_EXEC_STATUS_ERROR_FOR_EVENTS_IN_WAIT_LIST;
      int status = launchFailed ? Math.min(-1, statusOf(event)) : waited;
      Calls.check(action, () -> status);
      computeNanoseconds +=
          timeOf(event, CL.CL_PROFILING_COMMAND_END) - timeOf(event, CL.CL_PROFILING_COMMAND_START);
      launches++;
    } finally {
      Calls.release(() -> CL.clReleaseEvent(event));
    }
  }

  private static int statusOf(cl_event event) {
    return (int)
        Calls.number(
            (bytes, answer, needed) ->
                CL.clGetEventInfo(
                    event, CL.CL_EVENT_COMMAND_EXECUTION_STATUS, bytes, answer, needed));
  }

  private static long timeOf(cl_event event, int moment) {
    return Calls.number(
        (bytes, answer, needed) ->
            CL.clGetEventProfilingInfo(event, moment, bytes, answer, needed));
  }
}
