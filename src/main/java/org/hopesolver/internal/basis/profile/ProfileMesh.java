package org.hopesolver.internal.basis.profile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hopesolver.internal.basis.profile.RunScales.Judged;
import org.hopesolver.internal.optics.RecentValues;
import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.internal.tuning.ProfileTuning;

/**
 * Cuts a profile into elements, by splitting the one with the largest estimated error until their
 * sum is small enough. See "The mesh" in docs/mathematics.md.
 */
public final class ProfileMesh {
  private static final RecentValues<ProfileDemand, ProfileMesh> KEPT =
      new RecentValues<>(ProfileTuning.KEPT_MESHES, ProfileMesh::new);

  /** Receives a node of a quadrature: its coordinate s, its weight in x, and X there. */
  @FunctionalInterface
  interface NodeVisitor {
    void visit(double s, double weight, double value);
  }

  /** A stretch of one run. */
  record Element(Profile.Run run, double from, double to) {
    double length() {
      return to - from;
    }

    /** Visits a rule that follows every line of X, and the poles of 1/X. */
    void integrate(NodeVisitor visitor) {
      double[] x = run.x();
      for (int sample = run.sampleBefore(from); sample + 1 < x.length && x[sample] < to; sample++) {
        double start = Math.max(from, x[sample]);
        double end = Math.min(to, x[sample + 1]);
        if (end > start) {
          integrate(sample, start, 0, end - start, visitor);
        }
      }
    }

    private void integrate(int sample, double start, double near, double far, NodeVisitor visitor) {
      double left = run.at(sample, start, near);
      double right = run.at(sample, start, far);
      double half = (far - near) / 2;
      if (Math.min(left, right) > 0
          && Math.max(left, right) > 2 * Math.min(left, right)
          && half > 1e-15 * far) {
        integrate(sample, start, near, near + half, visitor);
        integrate(sample, start, near + half, far, visitor);
        return;
      }
      // A polynomial hardly bends across a line that is a small part of its element.
      boolean brief = half < length() / 128 && Math.abs(left - right) < 0.01 * left;
      GaussIntegrator rule = Legendre.rule(brief ? 4 : 12);
      for (int node = 0; node < rule.getNumberOfPoints(); node++) {
        double offset = near + half * (1 + rule.getPoint(node));
        visitor.visit(
            2 * (start - from + offset) / length() - 1,
            half * rule.getWeight(node),
            run.at(sample, start, offset));
      }
    }
  }

  /**
   * The last element at an edge whose exponent depends on the conductivity.
   *
   * @param side 1 if the sheet lies beyond the edge in x, or else -1
   * @param jumps whether X is about constant on it. Otherwise it falls to zero along a line
   * @param level X at its inner end
   * @param touches whether the next run starts at the same edge
   * @param share about how much of the current's energy reaches it
   */
  record TipElement(
      Element element, int side, boolean jumps, double level, boolean touches, double share) {
    double edge() {
      return side > 0 ? element.from : element.to;
    }
  }

  final ProfileDemand demand;

  /** Ascending. */
  final List<Element> elements = new ArrayList<>();

  final List<TipElement> tips = new ArrayList<>();
  private final double error;
  private double launch;
  private final double tipPace;

  /** Returns the mesh for a demand. */
  public static ProfileMesh of(ProfileDemand demand) {
    return KEPT.get(demand);
  }

  private ProfileMesh(ProfileDemand demand) {
    this.demand = demand;
    List<Profile.Run> runs = demand.profile().runs();
    double largestArea =
        runs.stream().mapToDouble(run -> run.integral(value -> value)).max().orElseThrow();
    PriorityQueue<Judged> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Judged::error).reversed());
    for (int index = 0; index < runs.size(); index++) {
      RunScales scales = new RunScales(demand, index, largestArea);
      tips.addAll(scales.tips);
      launch = Math.max(launch, scales.launch);
      queue.add(scales.judgeWhole());
    }
    while (sumOf(queue) > demand.error()
        && queue.size() + tips.size() < ProfileTuning.MOST_ELEMENTS) {
      Judged worst = queue.remove();
      queue.add(worst.scales().judge(worst.element().from, worst.split()));
      queue.add(worst.scales().judge(worst.split(), worst.element().to));
    }
    error = sumOf(queue);
    tipPace = tips.stream().mapToDouble(this::pace).sum();
    queue.forEach(judged -> elements.add(judged.element()));
    tips.forEach(tip -> elements.add(tip.element));
    elements.sort(Comparator.comparingDouble(Element::from).thenComparingDouble(Element::to));
  }

  /**
   * Returns the estimate of its relative error. It is above the demand where the elements ran out.
   */
  public double error() {
    return error;
  }

  /**
   * Returns the energy of the short plasmons that X launches, over that of those from a jump to
   * zero.
   */
  public double launch() {
    return launch;
  }

  /**
   * Returns the pace at which a tip needs functions. One that is steep, or that little energy
   * reaches, needs fewer.
   */
  double pace(TipElement tip) {
    double digits = Math.max(0, 1 - Math.log(tip.share) / Math.log(demand.error() / 10));
    return (TipFunctions.isSteep(demand, tip) ? ProfileTuning.STEEP_PACE : 1) * digits;
  }

  /** Returns the pace of all tips together. */
  public double tipPace() {
    return tipPace;
  }

  /** Returns the share of the sheet's effect that its tips may have, but for the two strongest. */
  public double tipShare() {
    return tips.stream()
        .mapToDouble(TipElement::share)
        .sorted()
        .limit(Math.max(0, tips.size() - 2))
        .sum();
  }

  /** Returns the count of elements. */
  int size() {
    return elements.size();
  }

  private static double sumOf(Collection<Judged> elements) {
    return elements.stream().mapToDouble(Judged::error).sum();
  }
}
