package org.hopesolver.internal.solver.general;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.disc.DiscBasis;
import org.hopesolver.internal.basis.disc.DiscResolution;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.pattern.Ellipse;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.Symmetry;
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the edge functions of discs and ellipses, and the handover from their orders to an
 * integral.
 */
final class DiscSizing implements Sizing<DiscSizing.DiscChoice> {
  /**
   * How finely a point of discs is solved.
   *
   * @param levels for each patterned sheet, the level that the waves on its widest shape ask for
   * @param edgeLevel the least level on any shape, which its edge asks for
   * @param contacts a bit for each patterned sheet that an unpatterned one touches
   */
  record DiscChoice(
      List<Integer> levels,
      int edgeLevel,
      boolean resolved,
      Effort effort,
      long contacts,
      LatticeSizing.Orders orders,
      double handoverStart,
      double handoverLength,
      int digits)
      implements Choice {
    @Override
    public double tableError() {
      return orders.sampling().accuracy().relativeError();
    }

    DiscChoice with(double start, double length, int rightDigits) {
      return new DiscChoice(
          levels, edgeLevel, resolved, effort, contacts, orders, start, length, rightDigits);
    }
  }

  private record Sizes(List<Integer> levels, int edgeLevel, boolean pivoted, long contacts) {}

  private final PatternedStack stack;
  private final List<Region> regions;
  private final SheetSurvey survey;
  private final LatticeSizing lattice;
  private final double tolerance;
  private final double[] widest;

  /**
   * The narrowest gap within any plane, and that between any two shapes as seen from above, unless
   * they are equal.
   */
  private final double gap;

  private final double shadowGap;

  private final double narrowest;
  private final Map<Sizes, Integer> counts = new HashMap<>();
  private final Map<DiscChoice, Optional<DiscChoice>> completed = new HashMap<>();

  DiscSizing(PatternedStack stack, MaterialTable points, double tolerance, boolean whole) {
    this.stack = stack;
    this.tolerance = tolerance;
    regions = stack.regions();
    widest =
        regions.stream()
            .mapToDouble(
                region ->
                    2 * region.ellipses().stream().mapToDouble(Ellipse::major).max().orElseThrow())
            .toArray();
    double[] gaps =
        stack.patterns().stream()
            .mapToDouble(
                pattern ->
                    Region.narrowestGap(
                        stack.patterns().stream()
                            .filter(other -> other.plane() == pattern.plane())
                            .flatMap(other -> other.region().orElseThrow().ellipses().stream())
                            .toList(),
                        stack.cell()))
            .toArray();
    gap = Arrays.stream(gaps).min().orElseThrow();
    List<Ellipse> all =
        regions.stream().flatMap(region -> region.ellipses().stream()).distinct().toList();
    shadowGap = regions.size() == 1 ? gap : Region.narrowestGap(all, stack.cell());
    narrowest = all.stream().mapToDouble(Ellipse::minor).min().orElseThrow();
    survey = new SheetSurvey(stack, points, widest, gaps);
    boolean concentric = all.stream().allMatch(all.get(0)::isConcentric);
    // A mirror's two classes are each shape's cosines and its sines, which a quarter turn would
    // exchange.
    boolean upright =
        all.stream().allMatch(ellipse -> ellipse.sine() == 0)
            || (all.size() == 1 && all.get(0).cosine() == 0);
    lattice =
        new LatticeSizing(
            stack,
            points,
            new Symmetry(concentric && upright, concentric && upright, concentric),
            whole,
            tolerance >= PlaneTuning.FINEST_LOOSE_TOLERANCE);
  }

  @Override
  public @Nullable DiscChoice first(int point) {
    return first(
        point,
        tolerance < PlaneTuning.FINEST_ROUGH_DISC_TOLERANCE ? Effort.FINE : Effort.ROUGH,
        RoundedCounts.size(PlaneTuning.LEVELS_PER_DIGIT * Math.max(2, -Math.log10(tolerance))));
  }

  @Override
  public @Nullable DiscChoice first(int point, Effort effort, int leastSize) {
    survey.at(point, lattice.accuracyOf(effort));
    Integer[] levels = new Integer[widest.length];
    Arrays.setAll(
        levels,
        sheet ->
            waveLevel(
                Math.max(
                    leastSize / 2.0,
                    Math.min(survey.resolvingSizes[sheet], PlaneTuning.LARGEST_FIRST_LEVEL))));
    return choose(point, List.of(levels), leastSize, effort);
  }

  @Override
  public @Nullable DiscChoice next(int point, DiscChoice before, double growth, Effort effort) {
    survey.at(point, lattice.accuracyOf(effort));
    if (survey.unresolvedShare(Collections.nCopies(widest.length, PlaneTuning.HIGHEST_DISC_LEVEL))
        > PlaneTuning.OUTWEIGHING_SHARE) {
      return null;
    }
    Integer[] levels = new Integer[widest.length];
    Arrays.setAll(
        levels,
        sheet ->
            growth > 1
                ? waveLevel(
                    Math.max(
                        Sizing.grown(before.levels().get(sheet), growth),
                        survey.resolvingSizes[sheet]))
                : before.levels().get(sheet));
    DiscChoice choice =
        choose(point, List.of(levels), Sizing.grown(before.edgeLevel(), growth), effort);
    return choice != null && (effort != before.effort() || unknowns(choice) > unknowns(before))
        ? choice
        : null;
  }

  @Override
  public double unresolvedShare(int point, DiscChoice choice) {
    return survey.at(point, lattice.accuracyOf(choice.effort())).unresolvedShare(choice.levels());
  }

  @Override
  public int unknowns(DiscChoice choice) {
    return unknowns(choice.levels(), choice.edgeLevel(), choice.effort(), choice.contacts());
  }

  @Override
  public List<List<Part>> parts(DiscChoice choice) {
    return List.of(
        resolutions(choice).stream()
            .map(
                resolution ->
                    new Part(resolution, resolution::footprint, () -> new DiscBasis(resolution)))
            .toList());
  }

  @Override
  public SystemScheme scheme(DiscChoice choice, SystemTables tables) {
    return lattice.scheme(choice.orders(), tables);
  }

  /** Tables that follow the light's angle take long to make, so their levels lie further apart. */
  private int waveLevel(double least) {
    int level = RoundedCounts.size(least);
    return stack.across() && level <= PlaneTuning.LARGEST_FIRST_LEVEL
        ? RoundedCounts.orders(level)
        : level;
  }

  private List<DiscResolution> resolutions(DiscChoice choice) {
    List<DiscResolution.Disc> discs = discs(choice.levels(), choice.edgeLevel(), choice.contacts());
    return lattice.settings(choice.orders().sampling(), choice.effort()).stream()
        .map(
            setting ->
                new DiscResolution(discs, setting, choice.handoverStart(), choice.handoverLength()))
        .toList();
  }

  /**
   * A smaller shape holds less of a wave, but the margin of a basis falls only as the root of that.
   */
  private List<DiscResolution.Disc> discs(List<Integer> levels, int edgeLevel, long contacts) {
    return IntStream.range(0, regions.size())
        .boxed()
        .flatMap(
            sheet ->
                regions.get(sheet).ellipses().stream()
                    .map(
                        ellipse ->
                            new DiscResolution.Disc(
                                sheet,
                                ellipse,
                                (contacts >> sheet & 1) != 0,
                                (int)
                                    Math.ceil(
                                        levels.get(sheet)
                                            * Math.sqrt(2 * ellipse.major() / widest[sheet])),
                                edgeLevel)))
        .toList();
  }

  private int unknowns(List<Integer> levels, int edgeLevel, Effort effort, long contacts) {
    return counts.computeIfAbsent(
        new Sizes(levels, edgeLevel, effort == Effort.PIVOTED, contacts),
        sizes ->
            new DiscResolution(
                    discs(levels, edgeLevel, contacts),
                    lattice.settings(PlaneSampling.least(stack.cell()), effort).get(0),
                    0,
                    0)
                .size());
  }

  /**
   * Completes the choice that has these levels, or the highest below them that the limits allow.
   */
  private @Nullable DiscChoice choose(
      int point, List<Integer> levels, int edgeLevel, Effort effort) {
    int highest = Math.max(edgeLevel, Collections.max(levels));
    int unknowns =
        highest > PlaneTuning.HIGHEST_DISC_LEVEL
            ? Integer.MAX_VALUE
            : unknowns(levels, edgeLevel, effort, survey.contacts);
    LatticeSizing.Orders orders =
        unknowns > GeneralTuning.MOST_UNKNOWNS
            ? null
            : lattice.choose(
                point, survey, lattice.accuracyOf(effort), unknowns, Double.POSITIVE_INFINITY);
    if (orders != null) {
      boolean resolved = true;
      for (int sheet = 0; sheet < widest.length; sheet++) {
        resolved &= levels.get(sheet) >= survey.resolvingSizes[sheet];
      }
      double alone =
          RoundedCounts.orders(Math.min(PlaneTuning.MOST_SUMMED_ORDERS, survey.aloneBeyond));
      Optional<DiscChoice> choice =
          completed.computeIfAbsent(
              new DiscChoice(
                  levels, edgeLevel, resolved, effort, survey.contacts, orders, alone, 0, 0),
              this::withHandover);
      if (choice.isPresent()) {
        return choice.get();
      }
    }
    int lower = RoundedCounts.sizeBelow(highest);
    return lower == highest
        ? null
        : choose(
            point,
            levels.stream().map(level -> Math.min(level, lower)).toList(),
            Math.min(edgeLevel, lower),
            effort);
  }

  /**
   * Sets the handover of a choice whose own starts where the sheets no longer feel one another. A
   * step that is slower than any gap lets each shape's far orders see that shape alone. Shapes that
   * overlap as seen from above must be summed until the films part them.
   */
  private Optional<DiscChoice> withHandover(DiscChoice open) {
    PlaneSampling sampling = open.orders().sampling();
    double sharpness = sampling.accuracy().sharpness;
    double alone = open.handoverStart();
    double first = sampling.start() + 2 * sampling.span();
    double needed = sharpness / (Math.PI * gap);
    boolean apart =
        shadowGap > 0
            && first + sharpness / (Math.PI * shadowGap) <= Math.max(first, alone) + needed;
    needed = apart ? sharpness / (Math.PI * shadowGap) : needed;
    DiscResolution trial = resolutions(open.with(first, needed, 0)).get(0);

    double affordable =
        Math.min(
            PlaneTuning.MOST_SUMMED_ORDERS,
            2 * PlaneTuning.MOST_PREPARATION / trial.workForAnOrder());
    double room = Math.sqrt(affordable / (Math.PI * stack.cell().height())) - first;
    if (trial.footprint() > Tuning.Galerkin.LARGEST_TABLES
        || room < Math.min(needed, sharpness / Math.PI)) {
      return Optional.empty();
    }
    double length = Math.min(needed, room);
    double start = apart ? first : Math.max(first, Math.min(alone, first + room - length));
    // Each error is what is left of a decay that should have reached the tables' own error, times
    // the share of an entry that lies beyond it.
    double far =
        Math.min(1, Collections.max(open.levels()) / (Math.PI * narrowest * (start + length / 2)));
    double error =
        length < needed
            ? far * Math.exp(sharpness * (Math.sqrt(1 - Math.pow(length / needed, 2)) - 1))
            : 0;
    error +=
        !apart && start < alone
            ? far * Math.exp(-2 * sampling.accuracy().opaqueDepth() * start / alone)
            : 0;
    return Optional.of(
        open.with(start, length, Math.min(open.orders().digits(), Choice.digitsOf(error))));
  }
}
