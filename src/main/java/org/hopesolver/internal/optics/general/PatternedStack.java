package org.hopesolver.internal.optics.general;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;

/**
 * What points must share to be solved together on the general path.
 *
 * @param kinds each layer's kind, from the side that the light comes from
 * @param patterns the patterned sheets, from the top
 * @param across whether the light's wavevector has a part across the ribbons
 */
public record PatternedStack(List<Kind> kinds, List<Pattern> patterns, boolean across) {
  /** The kinds of layer. */
  public enum Kind {
    ISOTROPIC,
    UNIAXIAL,
    MIRROR,
    /** An unpatterned sheet with one conductivity, which may be nonlocal. */
    SHEET,
    /** An unpatterned sheet with a tensor. */
    TENSOR_SHEET,
    /** A patterned sheet. The stack is taken without it, and its current is the unknown. */
    PATTERNED,
    /** A sheet of which its holes leave nothing, or whose current is part of an earlier one's. */
    EMPTY;

    /** Returns whether it is a film or a half-space. */
    public boolean isMedium() {
      return this == ISOTROPIC || this == UNIAXIAL;
    }

    /** Returns whether it is a sheet that conducts everywhere. */
    public boolean isWholeSheet() {
      return this == SHEET || this == TENSOR_SHEET;
    }
  }

  /**
   * A patterned sheet. Several in one plane with the very same ribbons count as one, with the sum
   * of their conductivities.
   *
   * @param layers their indices among the layers
   * @param plane the first of the patterns that lie in its plane, with no film between
   * @param tensor whether its conductivity is a tensor
   */
  public record Pattern(List<Integer> layers, int plane, List<Strip> strips, boolean tensor) {
    /** Returns the layer that carries the whole current in the stack. */
    public int layer() {
      return layers.get(0);
    }
  }

  /**
   * Returns the stack of a problem.
   *
   * @throws IllegalArgumentException if the general path does not take it
   */
  public static PatternedStack of(Problem problem) {
    List<Kind> kinds = new ArrayList<>();
    List<Pattern> patterns = new ArrayList<>();
    int plane = 0;
    for (Layer layer : problem.structure().layers()) {
      if (layer instanceof Sheet sheet) {
        GeneralPath.check(sheet, kinds.size());
        List<Strip> strips =
            sheet.isPatterned()
                ? Strip.of(sheet, problem.structure().period().orElseThrow())
                : List.of(Strip.WHOLE);
        Kind kind = kindOf(sheet, strips);
        boolean tensor = sheet.tensor().isPresent();
        boolean joined =
            kind == Kind.PATTERNED
                && !addPattern(patterns, new Pattern(List.of(kinds.size()), plane, strips, tensor));
        kinds.add(joined ? Kind.EMPTY : kind);
      } else if (layer instanceof Medium medium) {
        kinds.add(medium.permittivityZ().isPresent() ? Kind.UNIAXIAL : Kind.ISOTROPIC);
        plane = patterns.size();
      } else {
        kinds.add(Kind.MIRROR);
      }
    }
    boolean across =
        problem.angle().inDegrees() != 0
            && Complex.unitAtDegrees(problem.azimuthDegrees()).real() != 0;
    return new PatternedStack(List.copyOf(kinds), List.copyOf(patterns), across);
  }

  /** Returns the index of the last layer. */
  public int last() {
    return kinds.size() - 1;
  }

  /** Returns the count of sides on which light can leave. */
  public int sides() {
    return kinds.get(last()) == Kind.MIRROR ? 1 : 2;
  }

  /** Returns whether any sheet has a tensor. */
  public boolean hasTensors() {
    return kinds.contains(Kind.TENSOR_SHEET) || patterns.stream().anyMatch(Pattern::tensor);
  }

  /** Returns the narrowest gap between a sheet's ribbons and any in their plane, in periods. */
  public double narrowestGap(Pattern pattern) {
    double gap = 1;
    for (Pattern other : patterns) {
      for (Strip neighbour : other.plane() == pattern.plane() ? other.strips() : List.<Strip>of()) {
        for (Strip strip : pattern.strips()) {
          gap = Math.min(gap, neighbour.equals(strip) ? 1 - strip.width() : strip.gapTo(neighbour));
        }
      }
    }
    return gap;
  }

  /** Returns the same stack with nothing left of its patterned sheets. */
  public PatternedStack bare() {
    return new PatternedStack(
        kinds.stream().map(kind -> kind == Kind.PATTERNED ? Kind.EMPTY : kind).toList(),
        List.of(),
        across);
  }

  private static Kind kindOf(Sheet sheet, List<Strip> strips) {
    if (strips.equals(List.of(Strip.WHOLE))) {
      return sheet.tensor().isPresent() ? Kind.TENSOR_SHEET : Kind.SHEET;
    }
    return strips.isEmpty() ? Kind.EMPTY : Kind.PATTERNED;
  }

  /** Adds a pattern, and returns false if it has only joined an equal one in its plane. */
  private static boolean addPattern(List<Pattern> patterns, Pattern pattern) {
    for (int index = pattern.plane(); index < patterns.size(); index++) {
      Pattern other = patterns.get(index);
      if (other.strips().equals(pattern.strips())) {
        List<Integer> layers =
            Stream.concat(other.layers().stream(), Stream.of(pattern.layer())).toList();
        patterns.set(
            index,
            new Pattern(layers, other.plane(), other.strips(), other.tensor() || pattern.tensor()));
        return false;
      }
      requireApart(other, pattern);
    }
    return patterns.add(pattern);
  }

  /** Current would pass from one ribbon into the other, and the basis has it stop at each edge. */
  private static void requireApart(Pattern upper, Pattern lower) {
    for (Strip strip : upper.strips()) {
      if (lower.strips().stream().anyMatch(strip::touches)) {
        throw new IllegalArgumentException(
            "the ribbons of layers %s and %s lie in one plane and touch; leave a gap or put a film"
                    .formatted(upper.layer() + 1, lower.layer() + 1)
                + " between them, or give both sheets the very same pattern");
      }
    }
  }
}
