package org.hopesolver.internal.backend.opencl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.Timings;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.model.BackendException;
import org.jocl.CL;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/** Takes batches through one device, on a queue of its own, in launches of bounded length. */
public final class OpenClEngine implements Engine {
  /** In place of a point's noise: the kernel stopped at its last step, and has more to take. */
  static final double UNFINISHED = -1;

  /**
   * What the parts of a launch must share.
   *
   * @param steps the most steps in a launch, where an iteration can stop and go on in the next
   */
  private record Shape(Program program, int groupSize, int steps) {
    static Shape of(LaunchPlan plan) {
      return new Shape(
          plan.program(),
          plan.groupSize(),
          plan.program().globalWorkspace() ? plan.steps() : Integer.MAX_VALUE);
    }
  }

  private record Planned(Job job, LaunchPlan plan, Slots batch) {}

  private final DeviceContext context;
  private final Queue queue;
  private final DeviceTables tables;
  private final Map<Program, cl_kernel> kernels = new HashMap<>();
  private final Launch launch;
  private final Buffer integers;
  private final Buffer numbers;
  private final Buffer workspace;
  private final Buffer amplitudes;
  private final Buffer powers;
  private final DeviceModes modes;
  private double[] fetched = new double[0];
  private long planningNanoseconds;
  private boolean closed;

  OpenClEngine(DeviceContext context) {
    this.context = context;
    queue = new Queue(context);
    tables = new DeviceTables(context, queue);
    launch = new Launch(tables);
    integers = new Buffer(context);
    numbers = new Buffer(context);
    workspace = new Buffer(context);
    amplitudes = new Buffer(context);
    powers = new Buffer(context);
    modes = new DeviceModes(context, queue);
  }

  @Override
  public boolean fits(Scheme scheme, Slots batch) {
    return LaunchPlan.of(Job.of(scheme, batch.recordCount()), batch, context.limits()).isPresent();
  }

  @Override
  public void solveAll(List<Task> tasks) {
    requireOpen();
    Map<Shape, List<Planned>> shapes = new LinkedHashMap<>();
    for (Task task : tasks) {
      Job job = Job.of(task.scheme(), task.batch().recordCount());
      LaunchPlan plan = plan(job, task.batch());
      shapes
          .computeIfAbsent(Shape.of(plan), shape -> new ArrayList<>())
          .add(new Planned(job, plan, task.batch()));
    }
    shapes.forEach(this::solveTogether);
  }

  @Override
  public boolean findCurrent(ModeEquation equation, double[] current) {
    requireOpen();
    Cancellation.check();
    long start = System.nanoTime();
    Optional<ModePlan> plan = modes.plan(equation);
    planningNanoseconds += System.nanoTime() - start;
    plan.ifPresent(fitting -> modes.solve(fitting, equation, current));
    return plan.isPresent();
  }

  @Override
  public Timings timings() {
    return queue.timings(planningNanoseconds);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      kernels.values().forEach(kernel -> Calls.release(() -> CL.clReleaseKernel(kernel)));
      Stream.of(integers, numbers, workspace, amplitudes, powers).forEach(Buffer::close);
      tables.close();
      modes.close();
      queue.close();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the engine has been closed");
    }
  }

  /** A built kernel may allow a smaller group than its device does, and is then planned again. */
  private LaunchPlan plan(Job job, Slots batch) {
    long start = System.nanoTime();
    Limits limits = context.limits();
    LaunchPlan plan;
    do {
      plan = LaunchPlan.of(job, batch, limits).orElseThrow(this::misfit);
      limits = limits.withAtMost(context.largestGroup(kernelOf(plan.program())));
    } while (plan.groupSize() > limits.groupSize());
    planningNanoseconds += System.nanoTime() - start;
    return plan;
  }

  /** Fills each launch with as many batches, and parts of batches, as its time and memory allow. */
  private void solveTogether(Shape shape, List<Planned> batches) {
    long mostTables = context.limits().bufferBytes() / Double.BYTES;
    long tableSize = 0;
    launch.clear();
    for (Planned next : batches) {
      int taken = 0;
      while (taken < next.batch().count()) {
        boolean tablesFit = tableSize + next.job().tableSize() <= mostTables;
        int added = tablesFit ? launch.add(next.job(), next.plan(), next.batch(), taken) : 0;
        if (added == 0) {
          run(shape, tableSize);
          tableSize = 0;
        } else {
          tableSize += next.job().tableSize();
          taken += added;
        }
      }
    }
    if (!launch.isEmpty()) {
      run(shape, tableSize);
    }
  }

  /** Runs the launch until its points are finished, gives them their results, and empties it. */
  private void run(Shape shape, long tableSize) {
    tables.makeRoom(tableSize);
    launch.send(queue, integers, numbers);
    cl_mem sentTables = tables.send();
    cl_mem orderRecords = amplitudes.reserve((long) launch.amplitudeCount() * Double.BYTES);
    cl_mem pointRecords = powers.reserve(Math.max(1L, launch.powerCount()) * Double.BYTES);
    cl_kernel kernel = kernelOf(shape.program());
    int step = 0;
    do {
      Cancellation.check();
      Arguments arguments =
          new Arguments(kernel)
              .buffer(integers.reserve(0))
              .buffer(sentTables)
              .buffer(numbers.reserve(0));
      if (shape.program().globalWorkspace()) {
        arguments.buffer(workspace.reserve(launch.workspaceBytes()));
      } else {
        arguments.localMemory(launch.workspaceBytes());
      }
      arguments
          .buffer(orderRecords)
          .buffer(pointRecords)
          .integer(step)
          .integer(step + shape.steps());
      queue.launch(kernel, (long) launch.groups() * shape.groupSize(), shape.groupSize());
      if (launch.powerCount() > 0) {
        fetch(pointRecords, launch.powerCount());
      }
      step += shape.steps();
    } while (shape.program().globalWorkspace() && anyUnfinished());
    launch.returnPowers(fetched);
    if (launch.needsAmplitudes()) {
      fetch(orderRecords, launch.amplitudeCount());
      launch.returnAmplitudes(fetched);
    }
    launch.clear();
  }

  private void fetch(cl_mem buffer, int count) {
    fetched = fetched.length < count ? new double[Math.max(count, 2 * fetched.length)] : fetched;
    queue.read(buffer, fetched, count);
  }

  private cl_kernel kernelOf(Program program) {
    return kernels.computeIfAbsent(program, context::newKernel);
  }

  private BackendException misfit() {
    return new BackendException("these points do not fit " + context.name());
  }

  private boolean anyUnfinished() {
    for (int at = Batch.NOISE; at < launch.powerCount(); at += Batch.POINT_RECORD) {
      if (fetched[at] == UNFINISHED) {
        return true;
      }
    }
    return false;
  }
}
