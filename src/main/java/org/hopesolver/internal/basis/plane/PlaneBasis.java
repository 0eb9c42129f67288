package org.hopesolver.internal.basis.plane;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.optics.general.Order;

/**
 * What every basis for patterns in two directions has in common. Its functions are real, and have
 * both components. Where the patterns have a centre of inversion, the odd ones are taken times -i,
 * so that all transforms about that centre are real.
 */
public abstract class PlaneBasis implements Basis {
  /**
   * A function's place in the basis.
   *
   * @param odd whether it changes its sign under the inversion, where there is one
   * @param tm whether it has a part along k, and so carries charge
   * @param te whether it has one across k
   * @param level how fine a basis must be to hold it, as a share of the whole one
   */
  public record Member(int sheet, boolean odd, boolean tm, boolean te, double level) {
    boolean has(int part) {
      return part == 0 ? tm : te;
    }

    /** Returns all but its level. */
    Member kind() {
      return new Member(sheet, odd, tm, te, 0);
    }
  }

  /**
   * What a basis shares with the others of its stack.
   *
   * @param held the currents that it holds
   * @param inversion whether the patterns have a centre of inversion
   * @param tensors whether any sheet has a tensor
   */
  public record Setting(
      PlaneSampling sampling, SymmetryClass held, boolean inversion, boolean tensors) {
    /**
     * Returns whether the tables and the transforms are complex where the light comes at an angle.
     */
    public boolean isComplex() {
      return !inversion && sampling.span() > 0;
    }

    /**
     * Returns about how many numbers the tables hold, for so many functions with a part along TM
     * and along TE.
     */
    public double footprint(double size, double tm, double te, int terms) {
      double orders = Math.PI * sampling.cell().height() * Math.pow(sampling.exactReach() + 1, 2);
      double samples = sampling.interpolant(1).count() * sampling.sampledDirections() + 1;
      double share = (inversion && terms > 1 ? 0.5 : 1) * (tensors || isComplex() ? 1 : 0.6);
      return terms * (samples * share * entries(tm, te) + 4 * orders * size) + 4 * size * size;
    }

    /** Returns about how many multiplications an order takes to enter those tables. */
    public double workForAnOrder(double tm, double te, int terms) {
      double nodes =
          (sampling.panels() == 0 ? 1 : 2)
              * sampling.accuracy().lastPanelNodes
              / 3.0
              * sampling.sampledDirections();
      return terms
          * nodes
          * entries(tm, te)
          * (isComplex() ? 2 : inversion ? 0.5 : 1)
          / (held.isMirrored() ? 2 : 1);
    }

    private double entries(double tm, double te) {
      return sampling.directions() == 0 ? tm * tm + te * te : (tm + te) * (tm + te);
    }
  }

  protected final Setting setting;
  protected final PlaneSampling sampling;
  private final List<Member> members;

  /** Takes the functions, which come by level, and in pairs on one sheet. */
  protected PlaneBasis(Setting setting, List<Member> members) {
    this.setting = setting;
    this.members = members;
    sampling = setting.sampling();
  }

  /**
   * Sequences some lists of functions, each by level and of an even length, so that all gain detail
   * at the same pace.
   */
  public static <T> List<T> interleave(List<List<T>> lists, ToDoubleFunction<T> level) {
    return lists.stream()
        .flatMap(
            list ->
                IntStream.range(0, list.size() / 2)
                    .mapToObj(pair -> list.subList(2 * pair, 2 * pair + 2)))
        .sorted(Comparator.comparingDouble(pair -> level.applyAsDouble(pair.get(0))))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public int parts() {
    return 2;
  }

  @Override
  public int component(int function) {
    return 2 * members.get(function).sheet();
  }

  @Override
  public int leading(double share) {
    return (int) members.stream().takeWhile(member -> member.level() <= share + 1e-9).count();
  }

  @Override
  public List<Order> exactOrders() {
    return sampling.exactOrders();
  }

  @Override
  public boolean symmetric() {
    return !setting.tensors() && !setting.isComplex();
  }

  @Override
  public List<Sample> samples() {
    return List.copyOf(sampling.samples());
  }

  @Override
  public double argument(double x, double y) {
    return sampling.span() == 0
        ? 0
        : (x * sampling.azimuth().real() + y * sampling.azimuth().imaginary()) / sampling.span();
  }

  /** Starts this basis's tables. */
  protected PlaneTables newTables() {
    return new PlaneTables(setting, members, symmetric());
  }
}
