package org.hopesolver.internal.solver.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.CoherentSection;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.Lighting;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.solver.general.GeneralSolver;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.PowerTuning;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * Solves stacks that the general path cannot take in one piece: those with incoherent layers, and
 * those whose pattern only the fast path knows. For one thread.
 *
 * <p>Each wave that can arrive at a section becomes a point of its own, in a second table. {@link
 * Cascade} then adds their answers up.
 */
public final class SectionSolver {
  /** The fewest lit sections that are solved together. */
  private static final int LEAST_ROOM = 1024;

  /** Takes a point's result, and how it was found. */
  @FunctionalInterface
  public interface Receiver {
    /** The result lasts until the next call. */
    void accept(int point, Scattering result, Method method, boolean onCpu);
  }

  /**
   * A section, and what solves it.
   *
   * @param specular its stack under light in the zeroth order
   * @param oblique its stack under any other
   * @param flat null if it holds a pattern
   */
  private record Part(
      CoherentSection section,
      PatternedStack specular,
      PatternedStack oblique,
      boolean hasEnvelope,
      @Nullable SectionWaves flat) {}

  /** A point of the whole table, whose lit sections follow one another in the second. */
  private record Waiting(
      SplitStack split,
      List<Part> parts,
      double tolerance,
      int point,
      ThickLayers thick,
      int firstLit,
      List<Cascade.Response> responses) {}

  private final SolverSettings settings;
  private final SharedTables tables;
  private final MaterialTable whole;
  private final Engine engine;
  private final Cascade cascade = new Cascade();
  private final Scattering candidate = new Scattering();
  private final double[] leastErrors;
  private final MaterialTable flatPoint = new MaterialTable(1);

  private MaterialTable lit;
  private GeneralSolver solver;
  private EnvelopeSections envelopes;

  // What waits to be solved.
  private final List<Waiting> waiting = new ArrayList<>();
  private final Worklist<PatternedStack> litStacks = new Worklist<>();
  private int litCount;
  private long heldWaves;

  /** Makes a solver for the points of a table, which the caller refills for each block. */
  public SectionSolver(
      SolverSettings settings, SharedTables tables, MaterialTable whole, Engine engine) {
    this.settings = settings;
    this.tables = tables;
    this.whole = whole;
    this.engine = engine;
    leastErrors = new double[whole.terahertz.length];
    makeRoom(LEAST_ROOM);
  }

  /**
   * Answers some of the table's points. One that misses its tolerance is received again if a second
   * try does better.
   */
  public void solve(Map<SplitStack, PointRuns> stacks, Wanted wanted, Receiver receiver) {
    Arrays.fill(leastErrors, Double.NaN);
    forgetWaiting();
    Map<SplitStack, PointRuns> left = stacks;
    for (double share : PowerTuning.TOLERANCE_SHARES) {
      Wanted ofSections = new Wanted(true, wanted.losses(), share);
      Worklist<SplitStack> again = new Worklist<>();
      Runnable flush = () -> flush(wanted, ofSections, receiver, again);
      left.forEach((split, members) -> submit(split, members, wanted, flush));
      flush.run();
      left = again.takeAll();
    }
  }

  private void makeRoom(int capacity) {
    lit = new MaterialTable(capacity);
    solver = new GeneralSolver(settings, tables, lit, engine);
    envelopes = new EnvelopeSections(settings, tables, lit, engine);
  }

  private void submit(SplitStack split, PointRuns members, Wanted wanted, Runnable flush) {
    List<Part> parts = split.sections().stream().map(section -> partOf(split, section)).toList();
    GreenFunction green = new GreenFunction(split.stack(), whole);
    double tolerance = split.stack().tolerance(settings);
    boolean[] diffracts = new boolean[parts.size()];
    for (int index = 0; index < diffracts.length; index++) {
      diffracts[index] = parts.get(index).flat() == null;
    }
    members.forEach(
        point -> {
          ThickLayers thick = new ThickLayers(split, diffracts, whole, green, point);
          int most = 1 + 2 * (parts.size() - 1) * thick.orders.size();
          if (litCount + most > lit.terahertz.length || heldWaves > PowerTuning.MOST_HELD_WAVES) {
            flush.run();
          }
          if (most > lit.terahertz.length) {
            makeRoom(most);
          }
          Waiting one =
              new Waiting(split, parts, tolerance, point, thick, litCount, new ArrayList<>(most));
          waiting.add(one);
          heldWaves += 2L * most * thick.orders.size();
          light(one, 0, 0, false, wanted);
          for (int layer = 0; layer < parts.size() - 1; layer++) {
            for (int side = 0; side < 2; side++) {
              for (int order = 0; order < thick.orders.size(); order++) {
                if (thick.crossing(layer, order) != null) {
                  light(one, layer + side, order, side == 0, wanted);
                }
              }
            }
          }
        });
  }

  private Part partOf(SplitStack split, CoherentSection section) {
    PatternedStack specular = split.stackOf(section, true);
    return new Part(
        section,
        specular,
        split.stackOf(section, false),
        split.hasEnvelope(section),
        split.diffracts(section) ? null : new SectionWaves(specular, flatPoint));
  }

  /** Lights a section with one wave. A flat one is solved at once, and any other must wait. */
  private void light(Waiting one, int index, int order, boolean fromBelow, Wanted wanted) {
    Part part = one.parts().get(index);
    SectionWaves flat = part.flat();
    int point = litCount++;
    (flat == null ? lit : flatPoint)
        .setSection(
            flat == null ? point : 0,
            whole,
            one.point(),
            part.section().first(),
            part.section().last(),
            whole.widestCone(one.split().stack(), one.point()),
            new Lighting(one.thick().orders.get(order), fromBelow));
    if (flat != null) {
      flat.radiateFlat(0, wanted, solver.result(point));
    } else if (part.hasEnvelope()) {
      envelopes.add(one.split().envelope().orElseThrow(), part.section(), part.specular(), point);
    } else {
      litStacks.add(order == 0 ? part.specular() : part.oblique(), point);
    }
    one.responses().add(new Cascade.Response(index, order, fromBelow, solver.result(point)));
  }

  private void flush(
      Wanted wanted, Wanted ofSections, Receiver receiver, Worklist<SplitStack> again) {
    solver.solve(litStacks.takeAll(), ofSections);
    envelopes.solve(ofSections, solver::result);
    for (Waiting one : waiting) {
      cascade.add(one.split().sections(), one.thick(), one.responses(), wanted, candidate);
      double tolerance = one.tolerance();
      Method method = Method.GALERKIN;
      boolean onCpu = false;
      boolean allWithin = true;
      for (int index = 0; index < one.responses().size(); index++) {
        Cascade.Response response = one.responses().get(index);
        boolean envelope = one.parts().get(response.section()).hasEnvelope();
        method = envelope ? envelopes.method(one.firstLit() + index) : method;
        onCpu |= envelope ? envelopes.onCpu() : solver.onCpu(one.firstLit() + index);
        allWithin &=
            response.scattering().largestError() <= ofSections.toleranceShare() * tolerance;
      }
      double error = candidate.largestError();
      if (!(error >= leastErrors[one.point()])) {
        leastErrors[one.point()] = error;
        receiver.accept(one.point(), candidate, method, onCpu);
      }
      if (error > tolerance && Double.isFinite(error) && allWithin) {
        again.add(one.split(), one.point());
      }
    }
    forgetWaiting();
  }

  private void forgetWaiting() {
    waiting.clear();
    litStacks.takeAll();
    envelopes.clear();
    litCount = 0;
    heldWaves = 0;
  }
}
