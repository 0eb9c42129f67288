package org.hopesolver.internal.backend.opencl;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.Cancellation;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.Timings;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.model.BackendException;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/** Takes batches through one device, on a queue of its own, in launches of bounded length. */
public final class OpenClEngine implements Engine {
  /** In place of a point's noise: the kernel stopped at its last step, and has more to take. */
  static final double UNFINISHED = -1;

  private final DeviceContext context;
  private final Queue queue;
  private final DeviceTables tables;
  private final Map<Program, cl_kernel> kernels = new HashMap<>();
  private final PointRows rows = new PointRows();
  private final Buffer points;
  private final Buffer workspace;
  private final Buffer amplitudes;
  private final Buffer powers;
  private long planningNanoseconds;
  private boolean closed;

  OpenClEngine(DeviceContext context) {
    this.context = context;
    queue = new Queue(context);
    tables = new DeviceTables(context, queue);
    points = new Buffer(context);
    workspace = new Buffer(context);
    amplitudes = new Buffer(context);
    powers = new Buffer(context);
  }

  @Override
  public boolean fits(Scheme scheme, Batch batch) {
    return Job.of(scheme, batch.orders().count())
        .flatMap(job -> LaunchPlan.of(job, batch, context.limits()))
        .isPresent();
  }

  @Override
  public void solve(Scheme scheme, Batch batch) {
    if (closed) {
      throw new IllegalStateException("the engine has been closed");
    }
    Job job = Job.of(scheme, batch.orders().count()).orElseThrow(this::misfit);
    LaunchPlan plan = plan(job, batch);
    tables.trim();
    for (int first = 0; first < batch.count(); first += plan.points()) {
      solveSlots(job, plan, batch, first, Math.min(plan.points(), batch.count() - first));
    }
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
      Stream.of(points, workspace, amplitudes, powers).forEach(Buffer::close);
      tables.close();
      queue.close();
    }
  }

  /** A built kernel may allow a smaller group than its device does, and is then planned again. */
  private LaunchPlan plan(Job job, Batch batch) {
    long start = System.nanoTime();
    Limits limits = context.limits();
    LaunchPlan plan;
    do {
      plan = LaunchPlan.of(job, batch, limits).orElseThrow(this::misfit);
      limits = limits.withAtMost(context.largestGroup(kernelOf(plan)));
    } while (plan.groupSize() > limits.groupSize());
    planningNanoseconds += System.nanoTime() - start;
    return plan;
  }

  private void solveSlots(Job job, LaunchPlan plan, Batch batch, int first, int count) {
    StackLayout layout = batch.layout();
    int padded = plan.padded(count);
    int records = batch.orders().count() * Batch.ORDER_RECORD;
    long rowBytes = (long) padded * PointRows.length(layout) * Double.BYTES;
    cl_mem pointRows = points.reserve(rowBytes);
    cl_mem orderRecords = amplitudes.reserve((long) padded * records * Double.BYTES);
    cl_mem pointRecords = powers.reserve((long) padded * Batch.POINT_RECORD * Double.BYTES);
    queue.write(pointRows, Pointer.to(rows.of(batch, first, padded)), rowBytes);
    int step = 0;
    do {
      Cancellation.check();
      Arguments arguments =
          startArguments(plan, batch, count)
              .buffer(pointRows)
              .buffer(tables.integers(layout, () -> kindsOf(layout)))
              .buffer(orderRecords)
              .buffer(pointRecords);
      int endStep = Math.min(job.steps(), step + plan.steps());
      job.pass(arguments, tables, step, endStep);
      queue.launch(kernelOf(plan), (long) padded * plan.teamSize(), plan.groupSize());
      queue.read(pointRecords, batch.powers(), batch.recordOf(first), count * Batch.POINT_RECORD);
      step = endStep;
    } while (step < job.steps() && anyUnfinished(batch, first, count));
    queue.read(
        orderRecords,
        batch.amplitudes(),
        batch.recordOf(first, batch.orders().first()),
        count * records);
  }

  /** Passes the {@code Launch} of {@code team.cl}, and the workspace. */
  private Arguments startArguments(LaunchPlan plan, Batch batch, int count) {
    Arguments arguments =
        new Arguments(kernelOf(plan))
            .struct(
                plan.teamSize(),
                plan.teamMemory(),
                batch.layout().kinds().size(),
                batch.layout().sheet(),
                batch.layout().transverseMagnetic() ? 1 : 0,
                batch.orders().first(),
                batch.orders().count());
    return plan.program().globalWorkspace()
        ? arguments.buffer(workspace.reserve(plan.workspaceBytes(count)))
        : arguments.localMemory(plan.workspaceBytes(1));
  }

  private cl_kernel kernelOf(LaunchPlan plan) {
    return kernels.computeIfAbsent(plan.program(), context::newKernel);
  }

  private BackendException misfit() {
    return new BackendException("these points do not fit " + context.name());
  }

  @SuppressWarnings("EnumOrdinal") // The kernels number the kinds in the same order.
  private static int[] kindsOf(StackLayout layout) {
    return layout.kinds().stream().mapToInt(StackLayout.Kind::ordinal).toArray();
  }

  private static boolean anyUnfinished(Batch batch, int first, int count) {
    for (int slot = first; slot < first + count; slot++) {
      if (batch.power(slot, Batch.NOISE) == UNFINISHED) {
        return true;
      }
    }
    return false;
  }
}
