package org.hopesolver.internal.backend.opencl;

import java.util.ArrayList;
import java.util.List;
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
  /** A launch, whose kernel takes its last arguments just before. */
  record Command(cl_kernel kernel, long workItems, int groupSize, Runnable setArguments) {}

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

  /** Writes an array to a buffer, from an index in doubles on. */
  void write(cl_mem buffer, long first, double[] source) {
    write(buffer, first, source, 0, source.length);
  }

  /** The same for so many of its numbers from an index on. */
  void write(cl_mem buffer, long first, double[] source, int from, int count) {
    write(buffer, first * Double.BYTES, pointerTo(source, from), (long) count * Double.BYTES);
  }

  /** Reads the start of a buffer into the start of an array. */
  void read(cl_mem buffer, double[] target, int count) {
    read(buffer, 0, target, 0, count);
  }

  /** Reads so many doubles from an index of a buffer on, to an index of an array. */
  void read(cl_mem buffer, long first, double[] target, int to, int count) {
    long start = System.nanoTime();
    Pointer place = pointerTo(target, to);
    long offset = first * Double.BYTES;
    long bytes = (long) count * Double.BYTES;
    Calls.check(
        "read from " + device,
        () -> CL.clEnqueueReadBuffer(queue, buffer, true, offset, bytes, place, 0, null, null));
    transferNanoseconds += System.nanoTime() - start;
  }

  void launch(cl_kernel kernel, long workItems, int groupSize) {
    launchAll(List.of(new Command(kernel, workItems, groupSize, () -> {})));
  }

  /** Runs launches one after another, and waits only once. */
  void launchAll(List<Command> commands) {
    if (overlaps) {
      run(commands);
    } else {
      synchronized (ONE_AT_A_TIME) {
        run(commands);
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

  private void run(List<Command> commands) {
    String action = "run a kernel on " + device;
    List<cl_event> events = new ArrayList<>();
    try {
      for (Command command : commands) {
        events.add(enqueue(action, command));
      }
      int waited =
          Calls.status(() -> CL.clWaitForEvents(events.size(), events.toArray(cl_event[]::new)));
      // A failed wait says only that a launch failed. Its event knows why.
      int status =
          waited == CL.CL_EXEC_STATUS_ERROR_FOR_EVENTS_IN_WAIT_LIST
              ? events.stream()
                  .mapToInt(Queue::statusOf)
                  .filter(code -> code < 0)
                  .findFirst()
                  .orElse(-1)
              : waited;
      Calls.check(action, () -> status);
      computeNanoseconds +=
          timeOf(events.get(events.size() - 1), CL.CL_PROFILING_COMMAND_END)
              - timeOf(events.get(0), CL.CL_PROFILING_COMMAND_START);
      launches += events.size();
    } finally {
      events.forEach(event -> Calls.release(() -> CL.clReleaseEvent(event)));
    }
  }

  private cl_event enqueue(String action, Command command) {
    command.setArguments().run();
    long[] global = {command.workItems()};
    long[] local = {command.groupSize()};
    cl_event event = new cl_event();
    Calls.check(
        action,
        () ->
            CL.clEnqueueNDRangeKernel(
                queue, command.kernel(), 1, null, global, local, 0, null, event));
    return event;
  }

  private static Pointer pointerTo(double[] array, int index) {
    return Pointer.to(array).withByteOffset((long) index * Double.BYTES);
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
