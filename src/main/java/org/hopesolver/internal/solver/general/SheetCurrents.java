package org.hopesolver.internal.solver.general;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.modes.GridSize;
import org.hopesolver.internal.basis.modes.ModeResolution;
import org.hopesolver.internal.method.general.PivotedSystem;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.method.general.SystemRadiation;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.method.general.SystemWeights;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.solver.shared.ModeStore;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.LatticeFieldTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * One point's solved currents on its patterned sheets, in any order, for its near field. Any thread
 * may ask for an order, but only one at a time for a larger solve.
 */
public final class SheetCurrents {
  /**
   * How a kind of basis grows.
   *
   * @param efforts those that a solve may take
   * @param growths the factors on its level, of which the first that the limits allow is taken
   * @param leastGain a step must raise the count of unknowns by more than this factor
   */
  private record Steps(
      List<Effort> efforts, List<Double> growths, double leastGain, int mostUnknowns) {
    /**
     * The last step may fall short of a doubling, but not by so much that it would hide the error.
     *
     * @param rough whether rough tables will do, which leave room for more functions
     */
    static Steps of(PatternedStack stack, boolean rough) {
      List<Effort> both = List.of(Effort.PIVOTED, Effort.ROUGH);
      if (stack.functions() == PatternedStack.Functions.RIBBONS) {
        return new Steps(
            both,
            List.of(2.0, 2 * Tuning.Fields.SMALLEST_STEP),
            1,
            GeneralTuning.MOST_PIVOTED_UNKNOWNS);
      }
      return new Steps(
          rough ? List.of(Effort.ROUGH) : both,
          LatticeFieldTuning.GROWTHS,
          LatticeFieldTuning.LEAST_GAIN,
          LatticeFieldTuning.MOST_UNKNOWNS);
    }
  }

  /** A choice, with the sizing that made it. */
  private record Sized<C extends Choice>(Sizing<C> sizing, C choice) {
    int unknowns() {
      return sizing.unknowns(choice);
    }

    Sizing.Part part() {
      return sizing.parts(choice).get(0).get(0);
    }

    SystemScheme scheme(SystemTables tables) {
      return sizing.scheme(choice, tables);
    }

    double unresolvedShare() {
      return choice.resolved() ? 0 : sizing.unresolvedShare(0, choice);
    }

    /** Returns the grid that its modes are found on, if it has any. */
    Optional<GridSize> grid() {
      return part().resolution() instanceof ModeResolution modes
          ? Optional.of(modes.grid())
          : Optional.empty();
    }

    Optional<Sized<C>> doubled(Steps steps) {
      return steps.growths.stream().flatMap(growth -> grown(steps, growth).stream()).findFirst();
    }

    /**
     * A larger basis can afford fewer orders, and is of no use once its sums have lost their
     * digits.
     */
    private Optional<Sized<C>> grown(Steps steps, double growth) {
      return best(sizing, steps, effort -> sizing.next(0, choice, growth, effort))
          .filter(chosen -> chosen.unknowns() > steps.leastGain * unknowns())
          .filter(chosen -> chosen.choice.relativeError() < Tuning.Fields.WORST_ROUNDING);
    }

    /** A larger basis would hide the error of its grid. */
    Optional<Sized<C>> onFinerGrid() {
      return Optional.ofNullable(sizing.onFinerGrids(0, choice))
          .map(finer -> new Sized<>(sizing, finer));
    }
  }

  private final PatternedStack stack;
  private final MaterialTable points;
  private final double tolerance;
  private final Sized<?> sized;

  private final Choice choice;
  private final Order shift;
  private final Basis basis;
  private final PivotedSystem system;
  private final Scattering scattering = new Scattering();
  private final double noiseShare;
  private final double amplification;
  private final double argument;

  private SheetCurrents(
      PatternedStack stack, MaterialTable points, double tolerance, Sized<?> sized) {
    this.tolerance = tolerance;

    this.stack = stack;
    this.points = points;
    this.sized = sized;
    choice = sized.choice();
    basis = sized.part().basis().get();
    SystemScheme scheme = sized.scheme(new SystemTables(basis, stack.patterns().size()));
    shift = scheme.shift;
    SystemBatch batch =
        new SystemBatch(scheme, 1, SystemRadiation.hostNumbers(scheme), new Arena());
    system = new PivotedSystem(scheme, new SystemWeights(stack, points));
    system.solve(0, batch, 0);
    SystemRadiation radiation = new SystemRadiation(stack, Wanted.WAVES);
    double unresolved = sized.unresolvedShare();
    // An infinite share marks a solve that nothing can be said of, which is not resolved either.
    radiation.radiate(
        scheme,
        batch,
        0,
        choice.relativeError(),
        Double.isFinite(unresolved) ? unresolved : 0,
        scattering);
    argument = scheme.blochArgument(points, 0);
    noiseShare = radiation.noiseShare();
    amplification = amplification(scheme, batch);
  }

  /**
   * Solves a table's first point, if any basis can. Each ribbon gets at least so many functions
   * across it, and any other pattern at least this level, or less if that leaves room for a larger
   * basis to compare with.
   *
   * @param tolerance the error that the tables may leave in the fields
   * @param store finds the patterns' modes, if they need any
   */
  public static Optional<SheetCurrents> of(
      PatternedStack stack,
      MaterialTable points,
      int leastSize,
      double tolerance,
      ModeStore store) {
    Engine engine = CpuBackend.fastest(1).newEngine(0);
    // The tolerance sets the digits of a lattice's tables and of a mesh, and a field needs one more
    // than a power.
    Sizing<?> sizing =
        Sizing.of(
            stack,
            points,
            stack.regions().isEmpty() && stack.profiles().isEmpty()
                ? SolverSettings.defaults().tolerance()
                : tolerance / 10,
            resolution -> store.basis(resolution, engine, true),
            true);
    return first(sizing, Steps.of(stack, true), leastSize)
        .map(chosen -> new SheetCurrents(stack, points, tolerance, chosen));
  }

  /** Solves again in a basis about twice as large, unless the limits allow none. */
  public Optional<SheetCurrents> doubled() {
    boolean rough =
        choice.effort() == Effort.ROUGH
            && LatticeFieldTuning.USUAL_FIELD * relativeNoise() < tolerance;
    // Where fine tables leave no room for a step, rough ones may, and their noise then shows.
    return Stream.of(rough, true)
        .distinct()
        .flatMap(tables -> sized.doubled(Steps.of(stack, tables)).stream())
        .findFirst()
        .map(chosen -> new SheetCurrents(stack, points, tolerance, chosen));
  }

  /** Solves again with as many modes on a grid twice as fine, if it has a grid and there is one. */
  public Optional<SheetCurrents> onFinerGrid() {
    return sized.onFinerGrid().map(chosen -> new SheetCurrents(stack, points, tolerance, chosen));
  }

  /** Returns its modes times its grid's cells, which sets their time and their memory. */
  public double modeCells() {
    return (double) sized.unknowns() * sized.grid().map(GridSize::cells).orElse(0);
  }

  /** Returns the |G| up to which it has every order, in units of 2π/d. Only a grid limits that. */
  public double reach() {
    return sized.grid().map(grid -> 0.5 / grid.longestStep()).orElse(Double.POSITIVE_INFINITY);
  }

  private static <C extends Choice> Optional<Sized<C>> first(
      Sizing<C> sizing, Steps steps, int leastSize) {
    List<Integer> sizes = Tuning.Galerkin.SIZES;
    Optional<Sized<C>> largest = Optional.empty();
    for (int index = sizes.indexOf(RoundedCounts.size(leastSize)); index >= 0; index--) {
      int size = sizes.get(index);
      Optional<Sized<C>> choice = best(sizing, steps, effort -> sizing.first(0, effort, size));
      if (choice.flatMap(chosen -> chosen.doubled(steps)).isPresent()) {
        return choice;
      }
      largest = largest.isPresent() ? largest : choice;
    }
    return largest;
  }

  /**
   * Returns whether the basis follows every wave on the patterns. If not, solves may agree and be
   * wrong.
   */
  public boolean resolved() {
    return choice.resolved();
  }

  /** Returns the powers and the waves that leave, with the powers' error. */
  public Scattering scattering() {
    return scattering;
  }

  /**
   * Returns the part of the powers' error that no larger basis would show: that of the sums and of
   * rounding.
   */
  public double noise() {
    return noiseShare * scattering.largestError();
  }

  /**
   * Returns the error that the sums and rounding leave in the currents, as a share of their size.
   * Unlike {@link #noise}, it stays large where the patterns radiate little.
   */
  public double relativeNoise() {
    return choice.relativeError() * amplification;
  }

  /**
   * Returns an order's Z₀j for some polarized light with |E| = 1, along x and y on each patterned
   * sheet in turn. It is the factor of exp(ik·r), with r counted from the corner of the cell. It
   * makes its field in the stack that has the order's {@link #shunt}, and includes the current that
   * cancels that shunt's.
   */
  public Complex[] at(Order order, PolarizationState light) {
    Order counted = counted(order);
    Complex[][] both = system.currents(counted, basis.wholeTransforms(counted, argument));
    Complex[] currents = new Complex[both[0].length];
    // The system's sources carry the power 1, and a wave with |E| = 1 carries n cos θ.
    double factor = order.cornerPhase() * Math.sqrt(Math.sqrt(points.normalSquared[0]));
    for (int component = 0; component < currents.length; component++) {
      Complex tm = both[0][component].times(factor);
      Complex te = both[1][component].times(factor);
      currents[component] = tm.times(light.tm()).plus(te.times(light.te()));
    }
    return currents;
  }

  /**
   * Returns the conductance in each patterned sheet's place in an order. It is 0 but near a pole of
   * Z.
   */
  public double shunt(Order order) {
    return system.shunt(counted(order));
  }

  private Order counted(Order order) {
    return new Order(order.x() + shift.x(), order.y());
  }

  /** Returns by how much a resonance magnifies a relative error of the matrix in the answers. */
  private static double amplification(SystemScheme scheme, SystemBatch batch) {
    double[] numbers = batch.amplitudes();
    double answer = 0;
    double change = 0;
    for (int probe = 0; probe < scheme.probes(); probe++) {
      for (int source = 0; source < SystemScheme.SOURCES; source++) {
        int at = batch.answerOf(0, probe, source);
        answer =
            Math.max(
                answer,
                Math.hypot(numbers[at + SystemScheme.VALUE], numbers[at + SystemScheme.VALUE + 1]));
        change = Math.max(change, Math.sqrt(numbers[at + SystemScheme.SENSITIVITY]));
      }
    }
    return answer == 0 ? 1 : Math.max(1, change / answer);
  }

  /**
   * Returns the more exact of the choices with fine and with rough tables, within the limits.
   * Beside a narrow gap that is the rough one, whose shorter sum over orders need not be cut off.
   */
  private static <C extends Choice> Optional<Sized<C>> best(
      Sizing<C> sizing, Steps steps, Function<Effort, @Nullable C> choose) {
    return steps.efforts.stream()
        .flatMap(effort -> Stream.ofNullable(choose.apply(effort)))
        .map(chosen -> new Sized<>(sizing, chosen))
        .filter(chosen -> chosen.unknowns() <= steps.mostUnknowns)
        .filter(chosen -> chosen.part().footprint().getAsDouble() <= Tuning.Galerkin.LARGEST_TABLES)
        .min(Comparator.comparingDouble(chosen -> chosen.choice().relativeError()));
  }
}
