package org.hopesolver.benchmarks;

import java.util.Arrays;
import java.util.Map;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.Timings;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.Solver;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.sweep.Backends;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One engine of a back end on one block of points, with planning, transfer and compute apart. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class EngineBenchmark {
  /** A {@link Workload} with one problem. */
  @Param("ribbons;period=8 um;solver.method=hope")
  public String workload;

  /** The back end that must run. */
  @Param("VECTOR")
  public BackendChoice backend;

  /** The device, as {@code --device} takes it. */
  @Param("")
  public String device;

  private Case read;
  private Backend opened;
  private Engine engine;
  private Solver solver;
  private Map<Geometry, PointRuns> block;
  private BlockResults answers;
  private int count;
  private long planning;

  /** Nanoseconds, which JMH sums over an iteration's calls. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Phases {
    public long calls;
    public long planning;
    public long transfer;
    public long compute;
  }

  /** Opens the back end and solves one point, which makes the tables and builds the kernels. */
  @Setup
  public void plan() {
    read = new Workload(workload).read();
    count = (int) read.sweep().size();
    Stack stack = Stack.of(read.sweep().problem(0));
    PointTable points = new PointTable(count);
    Arrays.setAll(points.terahertz(), read.sweep().frequencies()::value);
    points.fill(stack, 0, count);
    block = Map.of(Geometry.of(stack), PointRuns.range(0, count));
    answers = new BlockResults(count, false);

    long start = System.nanoTime();
    opened =
        Backends.open(Hardware.defaults().withBackend(backend).withDevice(device), read.settings());
    engine = opened.newEngine(0);
    solver = new Solver(read.settings(), new SharedTables(), points, engine);
    solver.solve(Map.of(Geometry.of(stack), PointRuns.range(0, 1)), answers);
    planning = System.nanoTime() - start;
  }

  /** Solves the block. */
  @Benchmark
  public void solve(Phases phases) {
    Timings before = engine.timings();
    answers.clear(count);
    solver.solve(block, answers);
    Timings after = engine.timings();
    phases.calls++;
    phases.planning += planning;
    phases.transfer += after.transferNanoseconds() - before.transferNanoseconds();
    phases.compute += after.computeNanoseconds() - before.computeNanoseconds();
  }

  /** Checks the last block's answers. */
  @TearDown
  public void check() {
    engine.close();
    opened.close();
    double[] absorbances = new double[count];
    Arrays.setAll(
        absorbances, point -> 1 - answers.reflectance(point) - answers.transmittance(point));
    Workload.check(read.sweep(), read.settings(), absorbances);
  }
}
