package org.hopesolver.internal.solver.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.ribbon.RibbonBasis;
import org.hopesolver.internal.basis.ribbon.RibbonResolution;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** Sizes the edge functions of ribbons. */
final class RibbonSizing implements Sizing<RibbonChoice> {

  private final PatternedStack stack;
  private final MaterialTable points;
  private final SheetSurvey survey;
  private final Effort firstEffort;
  private final int firstEdgeSize;

  /** Whether every transform is real, so that the orders take half the memory. */
  private final boolean centred;

  private final int sheets;

  /** For each sheet: its widest ribbon, and each ribbon's share of that one's size. */
  private final double[] widest;

  private final double[][] shares;

  /** The narrowest gap in any plane, and the narrowest ribbon, in periods. */
  private final double gap;

  private final double narrowest;

  // The choice that is being made.
  private final int[] sizes;
  private int edgeSize;

  /** The choice that was made last, which the next point will mostly share. */
  private RibbonChoice last;

  RibbonSizing(PatternedStack stack, MaterialTable points, double tolerance) {
    this.stack = stack;
    this.points = points;

    firstEffort = tolerance < GeneralTuning.FINEST_ROUGH_TOLERANCE ? Effort.FINE : Effort.ROUGH;
    firstEdgeSize =
        RoundedCounts.size(GeneralTuning.DEGREES_PER_DIGIT * Math.max(2, -Math.log10(tolerance)));
    List<PatternedStack.Pattern> patterns = stack.patterns();
    sheets = patterns.size();
    widest =
        patterns.stream().mapToDouble(pattern -> widths(pattern).max().orElseThrow()).toArray();
    shares = new double[sheets][];
    // A narrower ribbon holds less of a wave, but the margin of a basis falls only as the root of
    // that.
    Arrays.setAll(
        shares,
        sheet ->
            widths(patterns.get(sheet)).map(width -> Math.sqrt(width / widest[sheet])).toArray());
    narrowest = patterns.stream().flatMapToDouble(RibbonSizing::widths).min().orElse(1);
    double[] gaps = patterns.stream().mapToDouble(stack::narrowestGap).toArray();
    gap = Arrays.stream(gaps).min().orElse(1);
    centred =
        patterns.stream()
            .flatMap(pattern -> pattern.strips().stream())
            .allMatch(strip -> strip.centre() == 0);
    survey = new SheetSurvey(stack, points, widest, gaps);
    sizes = new int[sheets];
    RibbonChoice.Sum none = new RibbonChoice.Sum(0, 0, 0, 1, Choice.ALL_DIGITS);
    last = new RibbonChoice(List.of(), 0, true, firstEffort, 0, none, 0, OrderRange.SPECULAR);
  }

  @Override
  public @Nullable RibbonChoice first(int point) {
    return first(point, firstEffort, firstEdgeSize);
  }

  @Override
  public @Nullable RibbonChoice first(int point, Effort effort, int leastSize) {
    if (sheets == 0) {
      return last;
    }
    survey.at(point, effort.accuracy());
    edgeSize = leastSize;
    for (int sheet = 0; sheet < sheets; sheet++) {
      double tried = Math.min(survey.resolvingSizes[sheet], Tuning.Galerkin.LARGEST_FIRST_TRY);
      sizes[sheet] = RoundedCounts.size(Math.max(tried, GeneralTuning.ALONG_SHARE * edgeSize));
    }
    return choose(point, effort);
  }

  @Override
  public @Nullable RibbonChoice next(int point, RibbonChoice before, double growth, Effort effort) {
    if (sheets == 0) {
      return null;
    }
    survey.at(point, effort.accuracy());
    edgeSize = Sizing.grown(before.edgeSize(), growth);
    for (int sheet = 0; sheet < sheets; sheet++) {
      int size = Sizing.grown(before.sizes().get(sheet), growth);
      sizes[sheet] =
          growth > 1 ? RoundedCounts.size(Math.max(size, survey.resolvingSizes[sheet])) : size;
    }
    RibbonChoice choice = choose(point, effort);
    boolean larger = choice != null && unknowns() > unknowns(before);
    return larger || effort != before.effort() ? choice : null;
  }

  @Override
  public double unresolvedShare(int point, RibbonChoice choice) {
    return survey.at(point, choice.effort().accuracy()).unresolvedShare(choice.sizes());
  }

  @Override
  public int unknowns(RibbonChoice choice) {
    take(choice);
    return unknowns();
  }

  /** Returns what a choice's tables depend on. */
  RibbonResolution resolution(RibbonChoice choice) {
    take(choice);
    List<RibbonResolution.Ribbon> ribbons = new ArrayList<>();
    for (int sheet = 0; sheet < sheets; sheet++) {
      boolean contact = (choice.contacts() >> sheet & 1) != 0;
      for (int ribbon = 0; ribbon < shares[sheet].length; ribbon++) {
        Strip strip = stack.patterns().get(sheet).strips().get(ribbon);
        ribbons.add(
            new RibbonResolution.Ribbon(
                sheet, strip, contact, sizeAcross(sheet, ribbon), sizeAlong(sheet, ribbon)));
      }
    }
    RibbonChoice.Sum sum = choice.sum();
    return new RibbonResolution(
            ribbons,
            sum.exactOrders(),
            sum.panels(),
            sum.handoverStart(),
            sum.handoverLength(),
            stack.across() && !ribbons.isEmpty(),
            stack.hasTensors(),
            choice.effort().accuracy())
        .withoutIdlePanels();
  }

  @Override
  public List<List<Part>> parts(RibbonChoice choice) {
    RibbonResolution resolution = resolution(choice);
    return List.of(
        List.of(new Part(resolution, resolution::footprint, () -> new RibbonBasis(resolution))));
  }

  @Override
  public SystemScheme scheme(RibbonChoice choice, SystemTables tables) {
    return new SystemScheme(
        tables, new Order(choice.shift(), 0), ordersOf(choice.open()), stack.sides());
  }

  /** Returns the orders along x of a range. */
  static List<Order> ordersOf(OrderRange range) {
    return IntStream.rangeClosed(range.first(), range.last())
        .mapToObj(order -> new Order(order, 0))
        .toList();
  }

  /**
   * Returns the orders along x that may propagate.
   *
   * @param likely what to return if it is that range, so that a point allocates nothing
   */
  static OrderRange openOrders(
      PatternedStack stack, MaterialTable points, int point, OrderRange likely) {
    double step = points.orderStep[point];
    double along = points.blochY(point);
    // The slack keeps an order that only rounding opens.
    double cone = points.widestCone(stack, point) * (1 + 1e-14);
    double reach = Math.sqrt(cone - along * along);
    double across = points.blochX(point);
    int first = -(int) Math.min(OrderRange.FURTHEST, Math.max(0, reach + across) / step);
    int last = (int) Math.min(OrderRange.FURTHEST, Math.max(0, reach - across) / step);
    return first == likely.first() && last == likely.last() ? likely : new OrderRange(first, last);
  }

  private static DoubleStream widths(PatternedStack.Pattern pattern) {
    return pattern.strips().stream().mapToDouble(Strip::width);
  }

  private void take(RibbonChoice choice) {
    edgeSize = choice.edgeSize();
    for (int sheet = 0; sheet < sheets; sheet++) {
      sizes[sheet] = choice.sizes().get(sheet);
    }
  }

  /** Completes the choice that has the present sizes, as far as the limits allow them. */
  private @Nullable RibbonChoice choose(int point, Effort effort) {
    while (unknowns() > GeneralTuning.MOST_UNKNOWNS) {
      if (!shrink()) {
        return null;
      }
    }
    int shift = (int) Math.rint(points.blochX(point) / points.orderStep[point]);
    OrderRange open = openOrders(stack, points, point, last.open());
    RibbonChoice.Sum sum =
        sum(Math.max(-open.first() - shift, open.last() + shift), effort.accuracy());
    if (sum == null) {
      return null;
    }
    boolean resolved = true;
    boolean same = last.sizes().size() == sheets;
    for (int sheet = 0; sheet < sheets; sheet++) {
      resolved &= sizes[sheet] >= survey.resolvingSizes[sheet];
      same = same && sizes[sheet] == last.sizes().get(sheet);
    }
    same &= edgeSize == last.edgeSize() && resolved == last.resolved() && effort == last.effort();
    same &= survey.contacts == last.contacts() && sum.equals(last.sum()) && shift == last.shift();
    if (!same || !open.equals(last.open())) {
      List<Integer> chosen = Arrays.stream(sizes).boxed().toList();

      last =
          new RibbonChoice(chosen, edgeSize, resolved, effort, survey.contacts, sum, shift, open);
    }
    return last;
  }

  /** Chooses how to sum the orders, with at least so many exact ones on each side. */
  private RibbonChoice.@Nullable Sum sum(int open, TableAccuracy accuracy) {
    int most = mostOrders(accuracy);
    // Each order that leaves adds four rows to the matrix.
    double probeCells = 8.0 * open * unknowns();
    double needed = accuracy.sharpness / (Math.PI * gap);
    int mostExact = most - (int) Math.min(most / 2.0, Math.ceil(needed));
    if (open > mostExact
        || probeCells > GeneralTuning.MOST_UNKNOWNS * GeneralTuning.MOST_UNKNOWNS) {
      return null;
    }
    double opaque = Math.max(survey.opaqueBeyond, survey.aloneBeyond);
    double wanted = Math.max(survey.smoothBeyond - 0.5, open);
    if (opaque - wanted < Tuning.Galerkin.ORDERS_FOR_A_PANEL) {
      wanted = Math.max(wanted, opaque - 0.5);
    }
    // Each error below is what is left of a decay that should have reached the tables' own error.
    double decay = 2 * accuracy.opaqueDepth();
    double error = wanted <= mostExact ? 0 : Math.exp(-decay * mostExact / wanted);
    if (!(error < GeneralTuning.HOPELESS_ERROR)) {
      wanted = Math.max(open, GeneralTuning.HOPELESS_ORDERS);
      error = 1;
    }
    int exact = Math.min(mostExact, RoundedCounts.orders(Math.min(most, wanted)));
    int length = (int) Math.min(most - exact, Math.ceil(needed));
    int start =
        Math.max(
            exact,
            Math.min(
                most - length, RoundedCounts.orders(Math.min(most, survey.aloneBeyond - 0.5))));
    if (length < needed) {
      double leak =
          Math.exp(accuracy.sharpness * (Math.sqrt(1 - Math.pow(length / needed, 2)) - 1));
      error += leak * farShare(start + length / 2.0);
    }
    if (start + 0.5 < survey.aloneBeyond) {
      error += Math.exp(-decay * start / survey.aloneBeyond) * farShare(start);
    }
    int digits = Choice.digitsOf(error);
    int panels = RoundedCounts.panels(exact, opaque);
    RibbonChoice.Sum known = last.sum();
    boolean same =
        exact == known.exactOrders() && panels == known.panels() && start == known.handoverStart();
    return same && length == known.handoverLength() && digits == known.digits()
        ? known
        : new RibbonChoice.Sum(exact, panels, start, length, digits);
  }

  /**
   * Returns the share of an entry of the matrix that lies beyond an order. Its terms fall as n/t².
   */
  private double farShare(double order) {
    int degree = Arrays.stream(sizes).max().orElseThrow();
    return Math.min(1, 2 * degree / (Math.PI * narrowest * order));
  }

  /** Returns how many orders on each side a point can afford to sum, in memory and in time. */
  private int mostOrders(TableAccuracy accuracy) {
    double unknowns = unknowns();
    double transforms =
        (centred ? 2 : 4) * unknowns * (stack.across() ? accuracy.angleTerms + 4 : 1);
    double weights = 4.0 * Matrix2.LENGTH * sheets * sheets;
    double most =
        Math.min(
            0.75 * Tuning.Galerkin.LARGEST_TABLES / transforms,
            GeneralTuning.MOST_WEIGHTS / weights);
    most = Math.min(most, GeneralTuning.MOST_PRODUCTS / (2 * unknowns * unknowns));
    return (int) Math.min(most, GeneralTuning.MOST_ORDERS);
  }

  /** Takes the largest sizes one step down, unless all are the smallest. */
  private boolean shrink() {
    int largest = Arrays.stream(sizes).max().orElseThrow();
    int smaller = RoundedCounts.sizeBelow(largest);
    Arrays.setAll(sizes, sheet -> Math.min(sizes[sheet], smaller));
    edgeSize = Math.min(edgeSize, smaller);
    return smaller < largest;
  }

  private int unknowns() {
    int count = 0;
    for (int sheet = 0; sheet < sheets; sheet++) {
      for (int ribbon = 0; ribbon < shares[sheet].length; ribbon++) {
        count += sizeAcross(sheet, ribbon) + sizeAlong(sheet, ribbon);
      }
    }
    return count;
  }

  private int sizeAcross(int sheet, int ribbon) {
    return Math.max(edgeSize, even(sizes[sheet] * shares[sheet][ribbon]));
  }

  private int sizeAlong(int sheet, int ribbon) {
    double waves = Math.min(sizes[sheet] * shares[sheet][ribbon], GeneralTuning.ALONG_SIZE);
    return even(Math.max(waves, GeneralTuning.ALONG_SHARE * sizeAcross(sheet, ribbon)));
  }

  private static int even(double least) {
    return 2 * (int) Math.ceil(least / 2);
  }
}
