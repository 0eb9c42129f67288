package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * Draws a sweep's patterns before any is solved. Whether they touch, leave nothing or need the grid
 * depends on several keys at once, so it tries the geometries one by one: first those at the ends
 * of the lists and ranges, and then all in order, for a few seconds' work. The solver refuses a bad
 * one beyond those when it gets there.
 */
final class PatternSurvey {
  /** The work that it may do, in which a geometry of ribbons counts 1. */
  private static final long ALLOWANCE = 1_000_000;

  /** The work of finding the gap between two ellipses. */
  private static final long ELLIPSE_PAIR = 10;

  /** The work of joining a shape's outline with its neighbours'. */
  private static final long OUTLINE = 2000;

  /** So many points of a polygon cost as much as one more outline. */
  private static final int POINTS_IN_AN_OUTLINE = 256;

  /** The ends of this many lists and ranges are tried in all their combinations. */
  private static final int MOST_PAIRED = 8;

  private final StackReader stack;
  private final Context context;
  private final List<Columns.Swept> swept;
  private final Map<Integer, Node> patterns;
  private final Set<Long> ends = new HashSet<>();
  private final Set<String> noted = new HashSet<>();
  private final Set<PatternedStack.Functions> functions = new HashSet<>();
  private boolean variesAlongY;
  private long work;

  private PatternSurvey(StackReader stack, Context context, List<Columns.Swept> swept) {
    this.stack = stack;
    this.context = context;
    this.swept = swept;
    patterns = stack.patterns();
  }

  /**
   * Refuses a pattern that cannot be solved, and warns of one that is none.
   *
   * @param swept the swept values that change a pattern
   * @param general whether the case takes the general path; the other has just one envelope
   */
  static Case.Patterns of(
      StackReader stack, Context context, List<Columns.Swept> swept, boolean general) {
    PatternSurvey survey = new PatternSurvey(stack, context, swept);
    Case.GridUse grid =
        general && survey.isNeeded() ? survey.tryGeometries() : Case.GridUse.NOWHERE;
    if (!survey.variesAlongY) {
      context
          .lattice()
          .periodYKey()
          .ifPresent(key -> context.warnIgnored(key, "no pattern varies along y"));
    }
    return new Case.Patterns(
        swept.stream().map(value -> value.parameter().node().path()).toList(), grid);
  }

  /** A lone ribbon on a rectangular lattice has been checked by its keys. */
  private boolean isNeeded() {
    return patterns.size() > 1
        || context.lattice().isHexagonal()
        || patterns.values().stream().anyMatch(key -> key.path().endsWith(ShapeReader.KEY))
        || stack.at(0).layers().stream()
            .anyMatch(layer -> layer instanceof Sheet sheet && Profile.isNeeded(sheet));
  }

  private Case.GridUse tryGeometries() {
    int paired = Math.min(swept.size(), MOST_PAIRED);
    for (int corner = 0; corner < 1 << paired && work < ALLOWANCE; corner++) {
      long combination = 0;
      for (int index = 0; index < swept.size(); index++) {
        Parameter parameter = swept.get(index).parameter();
        combination += (corner >> index % paired & 1) * parameter.offsetOf(parameter.size() - 1);
      }
      ends.add(combination);
      tryGeometry(combination);
    }
    long count = swept.stream().mapToLong(value -> value.axis().size()).reduce(1, (a, b) -> a * b);
    long geometry = 0;
    for (; geometry < count && work < ALLOWANCE; geometry++) {
      long combination = combinationOf(geometry);
      if (!ends.contains(combination)) {
        tryGeometry(combination);
      }
    }
    if (geometry < count && ends.size() < count) {
      return variesAlongY ? Case.GridUse.IN_PART : Case.GridUse.NOWHERE;
    }
    if (!functions.contains(PatternedStack.Functions.MODES)) {
      return Case.GridUse.NOWHERE;
    }
    return functions.size() == 1 ? Case.GridUse.EVERYWHERE : Case.GridUse.IN_PART;
  }

  /** Returns the first combination with a geometry, given its count from 0. */
  private long combinationOf(long geometry) {
    long combination = 0;
    long rest = geometry;
    for (int index = swept.size() - 1; index >= 0; index--) {
      Parameter parameter = swept.get(index).parameter();
      combination += parameter.offsetOf(rest % parameter.size());
      rest /= parameter.size();
    }
    return combination;
  }

  private void tryGeometry(long combination) {
    Structure structure;
    try {
      structure = stack.at(combination);
    } catch (InputException polygon) {
      throw new InputException(polygon.getMessage() + " (at " + valuesAt(combination) + ")");
    }
    variesAlongY |= PatternedStack.variesAlongY(structure);
    PatternedStack drawn;
    try {
      drawn = PatternedStack.of(Problem.of(structure));
    } catch (IllegalArgumentException refusal) {
      throw keyAtFault(structure, combination).error(where(combination) + refusal.getMessage());
    }
    functions.add(drawn.functions());
    work += workOf(structure, drawn);
    patterns.forEach(
        (layer, key) -> {
          String finding = findingOf(drawn, layer);
          if (!finding.isEmpty()
              && !sheetOf(structure, layer).shapes().isEmpty()
              && !isNothing(sheetOf(structure, layer))
              && noted.add(key.path() + finding)) {
            context.warnings().add(key.place() + ": " + where(combination) + finding);
          }
        });
  }

  /** A sweep of a size may start from 0, which needs no warning. */
  private static boolean isNothing(Sheet sheet) {
    return sheet.shapes().stream().allMatch(Shape::isAbsent);
  }

  /** Says what a sheet is solved as, unless that is a pattern. */
  private static String findingOf(PatternedStack drawn, int layer) {
    if (drawn.kinds().get(layer).isWholeSheet()) {
      return "the shapes cover everything, so this is solved as a sheet without a pattern";
    }
    return drawn.patterns().stream().anyMatch(pattern -> pattern.layers().contains(layer))
        ? ""
        : "the holes leave nothing, so the stack is solved without this sheet";
  }

  private long workOf(Structure structure, PatternedStack drawn) {
    List<Shape> shapes = new ArrayList<>();
    patterns.keySet().forEach(layer -> shapes.addAll(sheetOf(structure, layer).shapes()));
    long count = shapes.size();
    if (!PatternedStack.variesAlongY(structure)) {
      return drawn.profiles().isEmpty() ? Math.max(1, count * count / 4) : OUTLINE;
    }
    if (drawn.functions() == PatternedStack.Functions.DISCS) {
      return ELLIPSE_PAIR * count * count;
    }
    long points = shapes.stream().mapToLong(shape -> shape.points().size()).sum();
    return OUTLINE * (patterns.size() + count + points / POINTS_IN_AN_OUTLINE);
  }

  /** Returns the key of the first pattern, from the top, with which the stack is refused. */
  private Node keyAtFault(Structure structure, long combination) {
    if (PatternedStack.variesAlongY(structure) && fails(() -> UnitCell.of(structure))) {
      return context.lattice().periodYKey().orElseThrow();
    }
    int layer =
        patterns.keySet().stream()
            .filter(
                last -> fails(() -> PatternedStack.of(Problem.of(stack.upTo(last, combination)))))
            .findFirst()
            .orElseThrow();
    Node key = Objects.requireNonNull(patterns.get(layer));
    List<Shape> shapes = sheetOf(structure, layer).shapes();
    for (int index = 0; index < shapes.size() && PatternedStack.variesAlongY(structure); index++) {
      Region alone =
          Region.of(
              List.of(shapes.get(index)), structure.period().orElseThrow(), UnitCell.of(structure));
      if (fails(alone::isEmpty)) {
        return key.items().get(index);
      }
    }
    return key;
  }

  private static boolean fails(Runnable attempt) {
    try {
      attempt.run();
      return false;
    } catch (IllegalArgumentException refusal) {
      return true;
    }
  }

  private static Sheet sheetOf(Structure structure, int layer) {
    return (Sheet) structure.layers().get(layer);
  }

  private String where(long combination) {
    return swept.isEmpty() ? "" : "at " + valuesAt(combination) + ", ";
  }

  private String valuesAt(long combination) {
    StringJoiner values = new StringJoiner(" and ");
    for (Columns.Swept value : swept) {
      long index = value.parameter().indexIn(combination);
      values.add(
          value.axis().column()
              + " = "
              + (value.axis() instanceof Axis.Words words
                  ? words.values().get((int) index)
                  : Double.toString(((Axis.Numbers) value.axis()).value(index))));
    }
    return values.toString();
  }
}
