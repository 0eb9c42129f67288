package org.hopesolver.internal.solver.general;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.Basis;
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
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.solver.shared.ModeStore;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;
import org.hopesolver.model.SolverSettings;
import org.jspecify.annotations.Nullable;

/**
 * One point's solved currents on its patterned sheets, in any order, for its near field. Each comes
 * for an incident TM and an incident TE wave with |E| = 1. For one thread at a time.
 */
public final class SheetCurrents {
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

    /**
     * The last step may fall short of a doubling, but not by so much that it would hide the error.
     */
    Optional<Sized<C>> doubled() {
      return grown(2).or(() -> grown(2 * Tuning.Fields.SMALLEST_STEP));
    }

    /**
     * A larger basis can afford fewer orders, and is of no use once its sums have lost their
     * digits.
     */
    private Optional<Sized<C>> grown(double growth) {
      return best(sizing, effort -> sizing.next(0, choice, growth, effort))
          .filter(chosen -> chosen.unknowns() > unknowns())
          .filter(chosen -> chosen.choice.relativeError() < Tuning.Fields.WORST_ROUNDING);
    }
  }

  private final PatternedStack stack;
  private final MaterialTable points;
  private final Sized<?> sized;
  private final Choice choice;
  private final Order shift;
  private final Basis basis;
  private final PivotedSystem system;
  private final Scattering scattering = new Scattering();
  private final double noiseShare;
  private final double amplification;
  private final double argument;

  private SheetCurrents(PatternedStack stack, MaterialTable points, Sized<?> sized) {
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
    SystemRadiation radiation = new SystemRadiation(stack, true);
    radiation.radiate(
        scheme, batch, 0, choice.relativeError(), sized.unresolvedShare(), scattering);
    argument = scheme.blochArgument(points, 0);
    noiseShare = radiation.noiseShare();
    amplification = amplification(scheme, batch);
  }

  /**
   * Solves a table's first point, if any basis can. Each ribbon gets at least so many functions
   * across it, or fewer if that leaves room for a larger basis to compare with.
   */
  public static Optional<SheetCurrents> of(
      PatternedStack stack, MaterialTable points, int leastSize) {
    ModeStore store = new ModeStore();
    Engine engine = CpuBackend.fastest(1).newEngine(0);
    Sizing<?> sizing =
        Sizing.of(
            stack,
            points,
            SolverSettings.defaults().tolerance(),
            resolution -> store.basis(resolution, engine, true),
            true);
    return first(sizing, leastSize).map(chosen -> new SheetCurrents(stack, points, chosen));
  }

  /** Solves again in a basis about twice as large, unless the limits allow none. */
  public Optional<SheetCurrents> doubled() {
    return sized.doubled().map(chosen -> new SheetCurrents(stack, points, chosen));
  }

  private static <C extends Choice> Optional<Sized<C>> first(Sizing<C> sizing, int leastSize) {
    List<Integer> sizes = Tuning.Galerkin.SIZES;
    Optional<Sized<C>> largest = Optional.empty();
    for (int index = sizes.indexOf(RoundedCounts.size(leastSize)); index >= 0; index--) {
      int size = sizes.get(index);
      Optional<Sized<C>> choice = best(sizing, effort -> sizing.first(0, effort, size));
      if (choice.flatMap(Sized::doubled).isPresent()) {
        return choice;
      }
      largest = largest.isPresent() ? largest : choice;
    }
    return largest;
  }

  /**
   * Returns whether the basis follows every wave on the ribbons. If not, solves may agree and be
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
   * Unlike {@link #noise}, it stays large where the ribbons radiate little.
   */
  public double relativeNoise() {
    return choice.relativeError() * amplification;
  }

  /**
   * Returns an order's Z₀j: for TM and then for TE, and within those along x and y on each
   * patterned sheet in turn. It is the factor of exp(ik·r), with r counted from the corner of the
   * cell. It makes its field in the stack that has the order's {@link #shunt}, and includes the
   * current that cancels that shunt's.
   */
  public Complex[][] at(Order order) {
    Order counted = counted(order);

    Complex[][] currents = system.currents(counted, basis.wholeTransforms(counted, argument));
    for (Complex[] components : currents) {
      Arrays.setAll(components, component -> components[component].times(order.cornerPhase()));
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
      Sizing<C> sizing, Function<Effort, @Nullable C> choose) {
    return Stream.of(Effort.PIVOTED, Effort.ROUGH)
        .flatMap(effort -> Stream.ofNullable(choose.apply(effort)))
        .map(chosen -> new Sized<>(sizing, chosen))
        .filter(chosen -> chosen.unknowns() <= GeneralTuning.MOST_PIVOTED_UNKNOWNS)
        .filter(chosen -> chosen.part().footprint().getAsDouble() <= Tuning.Galerkin.LARGEST_TABLES)
        .min(Comparator.comparingDouble(chosen -> chosen.choice().relativeError()));
  }
}
