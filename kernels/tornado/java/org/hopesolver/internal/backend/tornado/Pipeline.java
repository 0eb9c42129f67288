package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.SeriesLayout;
import org.hopesolver.model.BackendException;
import uk.ac.manchester.tornado.api.GridScheduler;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.TornadoExecutionPlan;
import uk.ac.manchester.tornado.api.WorkerGrid;
import uk.ac.manchester.tornado.api.WorkerGrid1D;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.DataTransferMode;
import uk.ac.manchester.tornado.api.enums.ProfilerMode;
import uk.ac.manchester.tornado.api.exceptions.TornadoExecutionPlanException;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/** The task graph of one grid on one device, compiled once, with its buffers. */
final class Pipeline implements AutoCloseable {

  /** A driver may allow a kernel fewer work-items than the device's limit, so ask for few. */
  private static final int MOST_ITEMS = 128;

  /** A larger field would leave room for too few work-groups on a GPU. */
  private static final int MOST_LOCAL_BYTES = 32 << 10;

  /** A plan keeps a record of every launch, so after this many it makes way for a new one. */
  private static final int MOST_LAUNCHES = 1 << 16;

  private final DoubleArray up;
  private final DoubleArray down;

  private final int size;
  private final int items;
  private final WorkerGrid wavenumberGrid = new WorkerGrid1D(1);
  private final WorkerGrid recursionGrid = new WorkerGrid1D(1);
  private final Stopwatch stopwatch;
  private final TornadoExecutionPlan plan;
  private int launches;

  Pipeline(
      TornadoDevice device, int size, int requestLength, int answersLength, Stopwatch stopwatch) {
    long start = System.nanoTime();
    this.stopwatch = stopwatch;
    this.size = size;
    items = itemsOf(size, device.getPhysicalDevice().getDeviceMaxWorkGroupSize()[0]);
    up = new DoubleArray(requestLength);
    down = new DoubleArray(answersLength);
    GridScheduler scheduler = new GridScheduler("hope.wavenumbers", wavenumberGrid);
    scheduler.addWorkerGrid("hope.recursion", recursionGrid);
    // The driver needs some local memory for itself.
    long localBytes = Math.min(device.getDeviceLocalMemorySize() * 3 / 4, MOST_LOCAL_BYTES);
    plan = new TornadoExecutionPlan(graph(2L * size * Double.BYTES <= localBytes).snapshot());
    plan.withDevice(device).withGridScheduler(scheduler);
    if (stopwatch.enabled) {
      plan.withProfiler(ProfilerMode.SILENT);
    }
    stopwatch.addPlanning(System.nanoTime() - start);
  }

  /** Returns the count of work-items in a group, a power of two. */
  static int itemsOf(int size, long deviceLimit) {
    return Integer.highestOneBit((int) Math.min(Math.min(MOST_ITEMS, size / 4), deviceLimit));
  }

  /** Returns whether it can go on with a grid, and with an array of answers of this length. */
  boolean takes(int gridSize, int answersLength) {
    return gridSize == size && answersLength == down.getSize() && launches < MOST_LAUNCHES;
  }

  /** Sends a request up, runs both kernels for its points, and brings their answers back. */
  void launch(int count, double[] request, double[] answers) {
    for (int index = 0; index < request.length; index++) {
      up.set(index, request[index]);
    }
    wavenumberGrid.setGlobalWork((long) count * size, 1, 1);
    wavenumberGrid.setLocalWork(items, 1, 1);
    recursionGrid.setGlobalWork((long) count * items, 1, 1);
    recursionGrid.setLocalWork(items, 1, 1);
    launches++;
    stopwatch.add(plan.execute().getProfilerResult());
    int used = count * (int) request[SeriesLayout.ANSWER_LENGTH];
    for (int index = 0; index < used; index++) {
      answers[index] = down.get(index);
    }
  }

  /** Has the first launch print the OpenCL C that TornadoVM writes, so that it can be checked. */
  void printSource() {
    plan.withPrintKernel();
  }

  @Override
  public void close() {
    try {
      plan.close();
    } catch (TornadoExecutionPlanException failure) {
      throw new BackendException("TornadoVM could not release its device", failure);
    }
  }

  /** The multipliers and the fields never come back to the host. */
  private TaskGraph graph(boolean onChip) {
    int levels = Integer.numberOfTrailingZeros(size) / 2;
    KernelContext context = new KernelContext();

    DoubleArray multipliers = new DoubleArray(2 * SeriesLayout.MOST_WAVENUMBERS);
    TaskGraph graph =
        new TaskGraph("hope")
            .transferToDevice(DataTransferMode.FIRST_EXECUTION, multipliers, down)
            .transferToDevice(DataTransferMode.EVERY_EXECUTION, up)
            .task(
                "wavenumbers",
                WavenumberKernel::solveWavenumber,
                context,
                up,
                multipliers,
                down,
                size);
    if (onChip) {
      graph.task(
          "recursion",
          RecursionKernel::recurOnChip,
          context,
          up,
          multipliers,
          down,
          size,
          levels,
          items);
    } else {
      DoubleArray fields = new DoubleArray(2 * SeriesLayout.MOST_WAVENUMBERS);
      graph
          .transferToDevice(DataTransferMode.FIRST_EXECUTION, fields)
          .task(
              "recursion",
              RecursionKernel::recurOffChip,
              context,
              up,
              multipliers,
              down,
              size,
              levels,
              items,
              fields);
    }
    return graph.transferToHost(DataTransferMode.EVERY_EXECUTION, down);
  }
}
