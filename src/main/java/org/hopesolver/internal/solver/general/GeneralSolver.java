package org.hopesolver.internal.solver.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.method.general.PivotedSystem;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemLosses;
import org.hopesolver.internal.method.general.SystemRadiation;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.method.general.SystemWeights;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.solver.shared.EngineQueue;
import org.hopesolver.internal.solver.shared.Rounds;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/** Takes points to their answers on the general path, for every polarization. For one thread. */
public final class GeneralSolver {
  private final MaterialTable points;
  private final SharedTables tables;
  private final EngineQueue queue;
  private final SolverSettings settings;
  private final Engine engine;
  private final Arena waitingRoom = new Arena();
  private final Arena hostRoom = new Arena();
  private final Scattering candidate = new Scattering();
  private final @Nullable Scattering[] results;
  private final BitSet answered = new BitSet();
  private final BitSet onCpu = new BitSet();
  private Wanted wanted = Wanted.POWERS;
  private int waitingNumbers;

  /** Makes a solver for the points of a table, which the caller refills for each block. */
  public GeneralSolver(
      SolverSettings settings, SharedTables tables, MaterialTable points, Engine engine) {
    this.settings = settings;
    this.engine = engine;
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
  public void solve(Map<PatternedStack, PointRuns> stacks, Wanted parts) {
    wanted = parts;
    answered.clear();
    onCpu.clear();
    queue.clear();
    flush();
    List<StackRounds<?>> all = new ArrayList<>();
    stacks.forEach((stack, members) -> all.add(rounds(stack, members, false)));
    List<Rounds> started = new ArrayList<>(all);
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
            StackRounds<?> bare = rounds(stack.bare(), left, true);
            bare.submitNext();
            all.add(bare);
          }
        });
    all.forEach(StackRounds::addLosses);
  }

  private StackRounds<?> rounds(PatternedStack stack, PointRuns members, boolean untrusted) {
    Sizing<?> sizing =
        Sizing.of(
            stack,
            points,
            toleranceOf(stack),
            resolution -> tables.modes().basis(resolution, engine, false),
            false);
    return new StackRounds<>(stack, sizing, members, untrusted);
  }

  private double toleranceOf(PatternedStack stack) {
    return wanted.toleranceShare() * stack.tolerance(settings);
  }

  /** Returns the tables of a system, unless they are too large. */
  private Optional<SystemTables> tablesOf(Sizing.Part part, int sheets) {
    BooleanSupplier fits = () -> part.footprint().getAsDouble() <= Tuning.Galerkin.LARGEST_TABLES;
    return tables.get(
        part.resolution(),
        () -> fits.getAsBoolean() ? part.footprint().getAsDouble() : 0,
        () ->
            fits.getAsBoolean()
                ? Optional.of(new SystemTables(part.basis().get(), sheets))
                : Optional.empty());
  }

  private void flush() {
    queue.flush();
    waitingRoom.clear();
    waitingNumbers = 0;
  }

  /** A choice, and the order in which its points are lit. */
  private record Lit<C>(C choice, Order order) {}

  /** Grows the basis of one stack's points, and takes more care with their digits, as they need. */
  private final class StackRounds<C extends Choice> implements Rounds {
    private final PatternedStack stack;
    private final double tolerance;
    private final int sheets;
    private final boolean untrusted;
    private final Sizing<C> sizing;
    private final SystemWeights weights;
    private final SystemRadiation radiation;
    private final Worklist<Lit<C>> work = new Worklist<>();

    /** What gave each point its best result, if its losses are wanted. */
    private final Map<Integer, Lit<C>> bestChoices = new TreeMap<>();

    private @Nullable Lit<C> last;

    StackRounds(PatternedStack stack, Sizing<C> sizing, PointRuns members, boolean untrusted) {
      this.stack = stack;
      tolerance = toleranceOf(stack);
      this.untrusted = untrusted;
      sheets = stack.patterns().size();
      this.sizing = sizing;
      weights = new SystemWeights(stack, points);
      radiation = new SystemRadiation(stack, wanted);
      members.forEach(point -> enqueue(point, sizing.first(point)));
    }

    @Override
    public boolean submitNext() {
      Map<Lit<C>, PointRuns> groups = work.takeAll();
      groups.forEach(this::submit);
      return !groups.isEmpty();
    }

    /** Gives each point's result its losses, from the finest grid of the choice that gave it. */
    void addLosses() {
      bestChoices.forEach((point, lit) -> work.add(lit, point));
      work.takeAll()
          .forEach(
              (lit, members) -> {
                List<List<Sizing.Part>> grids = sizing.parts(lit.choice());
                SystemLosses losses =
                    new SystemLosses(
                        stack,
                        points,
                        schemes(lit, grids.get(grids.size() - 1)),
                        lit.choice().effort() == Effort.PIVOTED);
                members.forEach(
                    point -> {
                      Cancellation.check();
                      losses.addTo(result(point), point);
                    });
              });
    }

    /** Returns the schemes of those of a grid's systems whose tables are not too large. */
    private List<SystemScheme> schemes(Lit<C> lit, List<Sizing.Part> classes) {
      return classes.stream()
          .flatMap(part -> tablesOf(part, sheets).stream())
          .map(made -> sizing.scheme(lit.choice(), made).litIn(lit.order()))
          .toList();
    }

    private void submit(Lit<C> lit, PointRuns members) {
      C choice = lit.choice();
      List<List<SystemScheme>> grids = new ArrayList<>();
      for (List<Sizing.Part> classes : sizing.parts(choice)) {
        grids.add(schemes(lit, classes));
        if (grids.get(grids.size() - 1).size() < classes.size()) {
          return;
        }
      }
      int length =
          grids.stream()
              .flatMap(List::stream)
              .mapToInt(scheme -> SystemBatch.lengthOf(scheme, SystemRadiation.hostNumbers(scheme)))
              .sum();
      for (PointRuns part :
          members.split(
              Math.max(
                  GeneralTuning.FEWEST_IN_A_BATCH, GeneralTuning.MOST_WAITING_WEIGHTS / length))) {
        boolean onHost = sheets == 0 || choice.effort() == Effort.PIVOTED;
        hostRoom.clear();
        List<SystemBatch> totals = new ArrayList<>();
        for (List<SystemScheme> classes : grids) {
          totals.add(submit(choice, classes, part, onHost));
        }
        Runnable judge = () -> judge(choice, grids.get(0).get(0), part, totals);
        if (onHost) {
          judge.run();
        } else {
          queue.afterward(judge);
          waitingNumbers += part.count() * length;
        }
        if (waitingNumbers >= GeneralTuning.MOST_WAITING_WEIGHTS || queue.isFull()) {
          flush();
        }
      }
    }

    /**
     * Submits the systems of one grid, which have the same weights. It returns the batch that will
     * hold the sum of their answers.
     */
    private SystemBatch submit(
        C choice, List<SystemScheme> classes, PointRuns members, boolean onHost) {
      List<SystemBatch> batches =
          classes.stream()
              .map(
                  scheme ->
                      new SystemBatch(
                          scheme,
                          members.count(),
                          SystemRadiation.hostNumbers(scheme),
                          onHost ? hostRoom : waitingRoom))
              .toList();
      SystemBatch total = batches.get(0);
      weigh(choice, classes.get(0), members, total);
      batches.stream().skip(1).forEach(batch -> batch.copyWeights(total));
      for (int index = 0; index < batches.size(); index++) {
        SystemBatch batch = batches.get(index);
        if (onHost
            || !queue.submit(
                classes.get(index), batch, index == 0 ? () -> {} : () -> total.addAnswers(batch))) {
          members.forEach(onCpu::set);
        }
      }
      return total;
    }

    /** Fills a batch's weights, and its answers too where they are the host's to find. */
    private void weigh(C choice, SystemScheme scheme, PointRuns members, SystemBatch batch) {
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
    private void judge(C choice, SystemScheme scheme, PointRuns members, List<SystemBatch> grids) {
      SystemBatch batch = grids.get(grids.size() - 1);
      double relativeError = choice.relativeError();
      int slot = 0;
      for (int run = 0; run < members.runCount(); run++) {
        for (int point = members.from(run); point < members.to(run); point++, slot++) {
          double unresolved = choice.resolved() ? 0 : sizing.unresolvedShare(point, choice);
          if (grids.size() > 1) {
            int own = point;
            GridError.estimate(
                grids, slot, () -> sizing.lineWidth(own), radiation.gridErrors(scheme));
          }
          boolean lost = untrusted || Double.isInfinite(unresolved);
          radiation.radiate(scheme, batch, slot, relativeError, lost ? 0 : unresolved, candidate);
          if (lost) {
            candidate.addError(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
          }
          double error = candidate.largestError();
          Scattering best = result(point);
          if (!answered.get(point) || error < best.largestError() || !best.isFinite()) {
            best.set(candidate);
            answered.set(point);
            if (wanted.losses()) {
              bestChoices.put(point, new Lit<>(choice, points.lighting[point].order()));
            }
          }
          if (error > tolerance && !lost) {
            refine(point, choice, error);
          }
        }
      }
    }

    /**
     * Meets noise with more care, truncation with a larger basis, and the error of a grid with a
     * finer one.
     */
    private void refine(int point, C choice, double error) {
      double noise = error * radiation.noiseShare();
      double coarseness = radiation.gridShare() == 0 ? 0 : error * radiation.gridShare();
      double truncation = error - noise - coarseness;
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
      if (coarseness > Math.max(truncation, noise)) {
        C finer = sizing.onFinerGrids(point, choice);
        if (finer != null || coarseness > tolerance) {
          enqueue(point, finer);
          return;
        }
      }
      if (noisy && !curable) {
        // A finer grid has room for more exact orders.
        C finer = sizing.onFinerGrids(point, choice);
        if (finer != null && finer.digits() > choice.digits()) {
          enqueue(point, finer);
          return;
        }
      }
      boolean truncated = truncation + coarseness > (1 - Tuning.Galerkin.NOISE_SHARE) * tolerance;
      boolean grows =
          truncated
              && (truncation > noise || (effort == Effort.FINE && choice.effort() == Effort.ROUGH));
      double growth = Math.pow(error / tolerance, 1 / Tuning.Galerkin.CONVERGENCE_POWER);
      C next =
          sizing.next(
              point, choice, grows ? Math.min(Tuning.Galerkin.LARGEST_GROWTH, growth) : 1, effort);
      if (next != null
          && (effort != Effort.PIVOTED
              || sizing.unknowns(next) <= GeneralTuning.MOST_PIVOTED_UNKNOWNS)) {
        enqueue(point, next);
      }
    }

    @SuppressWarnings("ReferenceEquality") // A run of points that share one key costs one look-up.
    private void enqueue(int point, @Nullable C choice) {
      if (choice != null) {
        Order order = points.lighting[point].order();
        last =
            last != null && last.choice() == choice && last.order().equals(order)
                ? last
                : new Lit<>(choice, order);
        work.add(last, point);
      }
    }
  }
}
