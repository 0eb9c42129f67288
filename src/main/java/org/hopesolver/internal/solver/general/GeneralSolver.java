package org.hopesolver.internal.solver.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.backend.Cancellation;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.basis.ribbon.RibbonBasis;
import org.hopesolver.internal.basis.ribbon.RibbonResolution;
import org.hopesolver.internal.method.general.PivotedSystem;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemRadiation;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.method.general.SystemWeights;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.solver.general.GeneralChoice.Effort;
import org.hopesolver.internal.solver.shared.EngineQueue;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** Takes points to their answers on the general path, for every polarization. For one thread. */
public final class GeneralSolver {
  private final MaterialTable points;
  private final SharedTables tables;
  private final EngineQueue queue;
  private final double tolerance;
  private final Arena waitingRoom = new Arena();
  private final Arena hostRoom = new Arena();
  private final Scattering candidate = new Scattering();
  private final @Nullable Scattering[] results;
  private final BitSet answered = new BitSet();
  private final BitSet onCpu = new BitSet();
  private boolean keepsWaves;
  private int waitingNumbers;

  /** Makes a solver for the points of a table, which the caller refills for each block. */
  public GeneralSolver(double tolerance, SharedTables tables, MaterialTable points, Engine engine) {
    this.tolerance = tolerance;
    this.tables = tables;
    this.points = points;
    queue = new EngineQueue(engine);
    results = new Scattering[points.terahertz.length];
  }

  /**
   * Returns where a point's result is kept. The caller may fill that of a point that it has not
   * asked for.
   */
  public Scattering result(int point) {
    Scattering result = results[point];
    if (result == null) {
      result = new Scattering();
      results[point] = result;
    }
    return result;
  }

  /** Returns whether the CPU had a part in a point of the last solve, whatever the back end. */
  public boolean onCpu(int point) {
    return onCpu.get(point);
  }

  /**
   * Answers some of the table's points, which come by their stacks. All take each round together.
   */
  public void solve(Map<PatternedStack, PointRuns> stacks, boolean waves) {
    keepsWaves = waves;
    answered.clear();
    onCpu.clear();
    queue.clear();
    flush();
    List<Rounds> started = new ArrayList<>();
    stacks.forEach((stack, members) -> started.add(new StackRounds(stack, members, false)));
    while (!started.isEmpty()) {
      started.removeIf(rounds -> !rounds.submitNext());
      flush();
    }
    // What no basis could take still gets numbers, those of the bare stack, with no trust in them.
    stacks.forEach(
        (stack, members) -> {
          PointRuns left = new PointRuns();
          members.forEach(
              point -> {
                if (!answered.get(point)) {
                  left.add(point);
                }
              });
          if (left.count() > 0) {
            new StackRounds(stack.bare(), left, true).submitNext();
          }
        });
  }

  private void flush() {
    queue.flush();
    waitingRoom.clear();
    waitingNumbers = 0;
  }

  /** Grows the basis of one stack's points, and takes more care with their digits, as they need. */
  private final class StackRounds implements Rounds {
    private final int sheets;
    private final boolean untrusted;
    private final GeneralSizing sizing;
    private final SystemWeights weights;
    private final SystemRadiation radiation;
    private final Worklist<GeneralChoice> work = new Worklist<>();

    StackRounds(PatternedStack stack, PointRuns members, boolean untrusted) {
      this.untrusted = untrusted;
      sheets = stack.patterns().size();
      sizing = new GeneralSizing(stack, points, tolerance);
      weights = new SystemWeights(stack, points);
      radiation = new SystemRadiation(stack, keepsWaves);
      members.forEach(point -> enqueue(point, sizing.first(point)));
    }

    @Override
    public boolean submitNext() {
      Map<GeneralChoice, PointRuns> groups = work.takeAll();
      groups.forEach(this::submit);
      return !groups.isEmpty();
    }

    private void submit(GeneralChoice choice, PointRuns members) {
      RibbonResolution resolution = sizing.resolution(choice);
      Optional<SystemTables> made =
          tables.get(
              resolution,
              () -> resolution.fits() ? resolution.footprint() : 0,
              () ->
                  resolution.fits()
                      ? Optional.of(new SystemTables(new RibbonBasis(resolution), sheets))
                      : Optional.empty());
      if (made.isEmpty()) {
        return;
      }
      SystemScheme scheme = sizing.scheme(choice, made.get());
      int hostNumbers = SystemRadiation.hostNumbers(scheme);
      int length = SystemBatch.lengthOf(scheme, hostNumbers);
      for (PointRuns part :
          members.split(
              Math.max(
                  GeneralTuning.FEWEST_IN_A_BATCH, GeneralTuning.MOST_WAITING_WEIGHTS / length))) {
        boolean onHost = sheets == 0 || choice.effort() == Effort.PIVOTED;
        hostRoom.clear();
        SystemBatch batch =
            new SystemBatch(scheme, part.count(), hostNumbers, onHost ? hostRoom : waitingRoom);
        weigh(choice, scheme, part, batch);
        Runnable judge = () -> judge(choice, scheme, part, batch);
        if (onHost || !queue.submit(scheme, batch, judge)) {
          part.forEach(onCpu::set);
        }
        if (onHost) {
          judge.run();
        } else {
          waitingNumbers += part.count() * length;
        }
        if (waitingNumbers >= GeneralTuning.MOST_WAITING_WEIGHTS || queue.isFull()) {
          flush();
        }
      }
    }

    /** Fills a batch's weights, and its answers too where they are the host's to find. */
    private void weigh(
        GeneralChoice choice, SystemScheme scheme, PointRuns members, SystemBatch batch) {
      PivotedSystem pivoted =
          choice.effort() == Effort.PIVOTED ? new PivotedSystem(scheme, weights) : null;
      int slot = 0;
      for (int run = 0; run < members.runCount(); run++) {
        for (int point = members.from(run); point < members.to(run); point++, slot++) {
          Cancellation.check();
          if (pivoted == null) {
            weights.weigh(scheme, point, batch, slot);
          } else {
            pivoted.solve(point, batch, slot);
          }
        }
      }
      if (sheets == 0) {
        Arrays.fill(batch.amplitudes(), batch.firstRecordOf(0), batch.firstRecordOf(slot), 0);
      }
    }

    /**
     * Keeps each result that is the best so far, and puts its point back if that does not suffice.
     */
    private void judge(
        GeneralChoice choice, SystemScheme scheme, PointRuns members, SystemBatch batch) {
      double relativeError = choice.relativeError();
      int slot = 0;
      for (int run = 0; run < members.runCount(); run++) {
        for (int point = members.from(run); point < members.to(run); point++, slot++) {
          double unresolved = choice.resolved() ? 0 : sizing.unresolvedShare(point, choice);
          radiation.radiate(scheme, batch, slot, relativeError, unresolved, candidate);
          if (untrusted) {
            candidate.addError(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
          }
          double error = candidate.largestError();
          Scattering best = result(point);
          if (!answered.get(point) || error < best.largestError() || !best.isFinite()) {
            best.set(candidate);
            answered.set(point);
          }
          if (error > tolerance) {
            refine(point, choice, error, radiation.noiseShare());
          }
        }
      }
    }

    /** Meets noise with more care, and truncation with a larger basis. */
    private void refine(int point, GeneralChoice choice, double error, double noiseShare) {
      double noise = error * noiseShare;
      double truncation = error - noise;
      boolean noisy = !(noise <= Tuning.Galerkin.NOISE_SHARE * tolerance);
      // No care makes up for orders that were left out.
      boolean curable = choice.relativeError() < 2 * choice.tableError();
      Effort effort = choice.effort();
      if (noisy && curable && effort == Effort.ROUGH) {
        effort = Effort.FINE;
      } else if (noisy
          && curable
          && !(truncation > Tuning.Galerkin.TRUNCATION_BEFORE_PIVOTING * noise)
          && sizing.unknowns(choice) <= GeneralTuning.MOST_PIVOTED_UNKNOWNS) {
        effort = Effort.PIVOTED;
      }
      boolean truncated = truncation > (1 - Tuning.Galerkin.NOISE_SHARE) * tolerance;
      boolean grows =
          truncated
              && (truncation > noise || (effort == Effort.FINE && choice.effort() == Effort.ROUGH));
      double growth = Math.pow(error / tolerance, 1 / Tuning.Galerkin.CONVERGENCE_POWER);
      GeneralChoice next =
          sizing.next(
              point, choice, grows ? Math.min(Tuning.Galerkin.LARGEST_GROWTH, growth) : 1, effort);
      if (next != null
          && (effort != Effort.PIVOTED
              || sizing.unknowns(next) <= GeneralTuning.MOST_PIVOTED_UNKNOWNS)) {
        enqueue(point, next);
      }
    }

    private void enqueue(int point, @Nullable GeneralChoice choice) {
      if (choice != null) {
        work.add(choice, point);
      }
    }
  }
}
