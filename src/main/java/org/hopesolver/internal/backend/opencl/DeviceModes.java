package org.hopesolver.internal.backend.opencl;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.hopesolver.internal.optics.Cancellation;
import org.jocl.CL;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/**
 * The host's side of {@code modes.cl}. It sends an equation once for all its solves. Within a solve
 * it only queues launches, and reads the residual's size now and then to know when to stop.
 */
final class DeviceModes implements AutoCloseable {
  static final Program PROGRAM = new Program("modes", false);

  /** The kernels, in the order in which a stage takes them. */
  static final List<String> KERNELS =
      List.of("transformRows", "filterColumns", "restoreRows", "update");

  // The stages.
  static final int START = 0;
  static final int OPERATOR = 1;
  static final int PRECONDITIONER = 2;

  /**
   * A look at the residual makes the device wait, and a step too many wastes its work. The first
   * matters on a small grid and the second on a large one. So the host looks after so many cells'
   * steps, or after {@link #MOST_STEPS_UNSEEN}.
   */
  private static final int CELL_STEPS_UNSEEN = 1 << 16;

  private static final int MOST_STEPS_UNSEEN = 4;

  /** The doubles in the kernels' {@code Sizes}, of which the host reads the first two. */
  private static final int SIZES = 3;

  private final DeviceContext context;
  private final Queue queue;
  private final List<cl_kernel> kernels = new ArrayList<>();
  private final Buffer tables;
  private final Buffer vectors;
  private final Buffer sizes;

  /** The equation on the device. This must not keep its large arrays alive on the host. */
  private WeakReference<ModeEquation> sent = new WeakReference<>(null);

  DeviceModes(DeviceContext context, Queue queue) {
    this.context = context;
    this.queue = queue;
    tables = new Buffer(context);
    vectors = new Buffer(context);
    sizes = new Buffer(context);
  }

  /**
   * Returns the plan for an equation that fits. Only such a one has the kernels built, and they may
   * then allow smaller groups than their device does.
   */
  Optional<ModePlan> plan(ModeEquation equation) {
    Limits limits = context.limits();
    if (ModePlan.of(equation.columns(), equation.rows(), limits).isEmpty()) {
      return Optional.empty();
    }
    while (kernels.size() < KERNELS.size()) {
      kernels.add(context.newKernel(PROGRAM, KERNELS.get(kernels.size())));
    }
    for (cl_kernel kernel : kernels) {
      limits = limits.withAtMost(context.largestGroup(kernel));
    }
    return ModePlan.of(equation.columns(), equation.rows(), limits);
  }

  /** Replaces a right-hand side by the solution. */
  void solve(ModePlan plan, ModeEquation equation, double[] current) {
    int steps = Math.min(MOST_STEPS_UNSEEN, CELL_STEPS_UNSEEN / equation.cells());
    solve(plan, equation, current, Math.max(1, steps));
  }

  /** The same, with a look at the residual after every so many steps. They change no bit. */
  void solve(ModePlan plan, ModeEquation equation, double[] current, int stepsUnseen) {
    if (!equation.equals(sent.get())) {
      send(equation);
    }
    List<Queue.Command> step = new ArrayList<>(commandsOf(OPERATOR, plan));
    step.addAll(commandsOf(PRECONDITIONER, plan));
    setArguments(plan, equation);
    int cells = equation.cells();
    long plane = (long) cells + ModePlan.PLANE_PADDING;
    // The residual follows the solution's planes.
    writePlanes(vectors, current.length / cells * plane, current, cells);
    queue.launchAll(commandsOf(START, plan));
    for (int left = equation.mostSteps(); left > 0 && !converged(); left -= stepsUnseen) {
      Cancellation.check();
      queue.launchAll(
          Collections.nCopies(Math.min(left, stepsUnseen), step).stream()
              .flatMap(List::stream)
              .toList());
    }
    for (int at = 0; at < current.length; at += cells) {
      queue.read(vectors.reserve(0), at / cells * plane, current, at, cells);
    }
  }

  @Override
  public void close() {
    kernels.forEach(kernel -> Calls.release(() -> CL.clReleaseKernel(kernel)));
    release();
  }

  private void release() {
    sent.clear();
    Stream.of(tables, vectors, sizes).forEach(Buffer::close);
  }

  /** Replaces the last equation's memory by this one's, laid out as modes.cl reads it. */
  private void send(ModeEquation equation) {
    release();
    FourierGrid alongX = FourierGrid.of(equation.columns());
    FourierGrid alongY = FourierGrid.of(equation.rows());
    cl_mem memory = tables.reserve(ModePlan.tableBytes(equation.columns(), equation.rows()));
    queue.write(memory, 0, alongX.twiddles());
    queue.write(memory, alongX.twiddles().length, alongY.twiddles());
    long next = (long) alongX.twiddles().length + alongY.twiddles().length;
    for (ModeEquation.Step map : List.of(equation.operator(), equation.preconditioner())) {
      double[] multiplier = byColumns(map.multiplier(), alongX, alongY);
      for (double[] array : List.of(map.diagonal(), map.scale(), map.charging(), multiplier)) {
        next = writePlanes(tables, next, array, equation.cells());
      }
    }
    vectors.reserve(ModePlan.vectorBytes(equation.columns(), equation.rows()));
    sizes.reserve((long) SIZES * Double.BYTES);
    sent = new WeakReference<>(equation);
  }

  /** Writes an array's planes with their padding from an index on, and returns the next index. */
  private long writePlanes(Buffer buffer, long first, double[] array, int cells) {
    long next = first;
    for (int at = 0; at < array.length; at += cells) {
      queue.write(buffer.reserve(0), next, array, at, cells);
      next += cells + ModePlan.PLANE_PADDING;
    }
    return next;
  }

  /** Returns a multiplier in the order in which the transforms leave a spectrum's columns. */
  private static double[] byColumns(double[] multiplier, FourierGrid alongX, FourierGrid alongY) {
    double[] ordered = new double[multiplier.length];
    for (int p = 0; p < alongX.size(); p++) {
      for (int q = 0; q < alongY.size(); q++) {
        ordered[alongX.rowOf(p) * alongY.size() + alongY.rowOf(q)] =
            multiplier[q * alongX.size() + p];
      }
    }
    return ordered;
  }

  /** Sets each kernel's {@code EQUATION_PARAMETERS}. Only the first changes during a solve. */
  private void setArguments(ModePlan plan, ModeEquation equation) {
    for (int index = 0; index < kernels.size(); index++) {
      ModePlan.Lines lines = launchesOf(plan).get(index);
      new Arguments(kernels.get(index))
          .integer(START)
          .integer(lines.teamSize())
          .localMemory(lines.localBytes())
          .buffer(tables.reserve(0))
          .buffer(vectors.reserve(0))
          .buffer(sizes.reserve(0))
          .integer(equation.columns())
          .integer(equation.rows())
          .real(equation.aspect())
          .real(equation.tolerance());
    }
  }

  private List<Queue.Command> commandsOf(int stage, ModePlan plan) {
    List<Queue.Command> commands = new ArrayList<>();
    for (int index = 0; index < kernels.size(); index++) {
      cl_kernel kernel = kernels.get(index);
      commands.add(
          new Queue.Command(
              kernel,
              launchesOf(plan).get(index).workItems(),
              plan.groupSize(),
              () -> new Arguments(kernel).integer(stage)));
    }
    return commands;
  }

  /** Returns the launch of each of the {@link #KERNELS}. */
  private static List<ModePlan.Lines> launchesOf(ModePlan plan) {
    return List.of(plan.rows(), plan.columns(), plan.rows(), plan.cells());
  }

  /** Asks what {@code update} asks itself. A size that is not a number ends the solve too. */
  private boolean converged() {
    double[] read = new double[2];
    queue.read(sizes.reserve(0), read, read.length);
    return !(read[0] > read[1]);
  }
}
