package org.hopesolver.internal.optics.general;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/**
 * What points must share to be solved together on the general path.
 *
 * @param kinds each layer's kind, from the side that the light comes from
 * @param patterns the patterned sheets, from the top
 * @param across whether the light's wavevector has a part across the ribbons, or any part in the
 *     plane of a pattern in two directions
 * @param cell the lattice's cell
 */
public record PatternedStack(
    List<Kind> kinds, List<Pattern> patterns, boolean across, UnitCell cell) {
  /** The functions that a stack's patterns take. All of them take the same. */
  public enum Functions {
    /** Functions of x alone: edge functions across ribbons, or those of {@link Profile}s. */
    RIBBONS,
    /** Edge functions on discs and ellipses that touch nothing. */
    DISCS,
    /** Each pattern's own modes, which are found on a grid. */
    MODES
  }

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
    /**
     * A film of no thickness, or a sheet whose pattern leaves nothing, or whose current is part of
     * an earlier one's.
     */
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
   * A patterned sheet. Several in one plane with the very same pattern count as one, with the sum
   * of their conductivities.
   *
   * @param layers their indices among the layers
   * @param plane the first of the patterns that lie in its plane, with no film between
   * @param strips its ribbons, where the stack has nothing else
   * @param region where it conducts, in any other stack
   * @param tensor whether its conductivity is a tensor
   * @param profile its X(x), in a stack where any sheet needs one. The strips are then where it
   *     conducts
   */
  public record Pattern(
      List<Integer> layers,
      int plane,
      List<Strip> strips,
      Optional<Region> region,
      boolean tensor,
      Optional<Profile> profile) {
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
    Structure structure = problem.structure();
    boolean planar = variesAlongY(structure);
    UnitCell cell = planar ? UnitCell.of(structure) : UnitCell.SQUARE;
    int plane = 0;
    boolean profiles =
        structure.layers().stream()
            .anyMatch(layer -> layer instanceof Sheet sheet && Profile.isNeeded(sheet));
    for (Layer layer : structure.layers()) {
      if (layer instanceof Sheet sheet && sheet.isAbsent()) {
        kinds.add(Kind.EMPTY);
      } else if (layer instanceof Sheet sheet) {
        GeneralPath.check(sheet, kinds.size());
        Pattern pattern = patternOf(structure, kinds.size(), plane, planar ? cell : null);
        Kind kind = kindOf(pattern);
        if (profiles && !planar && (kind == Kind.PATTERNED || Profile.isNeeded(sheet))) {
          Profile profile = Profile.of(sheet, structure.period().orElseThrow());
          pattern =
              new Pattern(
                  pattern.layers(),
                  plane,
                  profile.strips(),
                  Optional.empty(),
                  pattern.tensor(),
                  Optional.of(profile));
          kind = profile.runs().isEmpty() ? Kind.EMPTY : Kind.PATTERNED;
        }
        kinds.add(kind == Kind.PATTERNED && !addPattern(patterns, pattern) ? Kind.EMPTY : kind);
      } else if (layer instanceof Medium film && film.isAbsent()) {
        kinds.add(Kind.EMPTY);
      } else if (layer instanceof Medium medium) {
        kinds.add(medium.permittivityZ().isPresent() ? Kind.UNIAXIAL : Kind.ISOTROPIC);
        plane = patterns.size();
      } else {
        kinds.add(Kind.MIRROR);
      }
    }
    patterns.forEach(pattern -> requireAlone(pattern, kinds));
    boolean across =
        problem.angle().inDegrees() != 0
            && (planar || Complex.unitAtDegrees(problem.azimuthDegrees()).real() != 0);
    return new PatternedStack(List.copyOf(kinds), List.copyOf(patterns), across, cell);
  }

  /**
   * Returns whether a structure has a pattern in two directions: any but ribbons along y, on a
   * rectangular lattice.
   */
  public static boolean variesAlongY(Structure structure) {
    return structure.layers().stream()
        .anyMatch(
            layer ->
                layer instanceof Sheet sheet
                    && sheet.isPatterned()
                    && (structure.lattice() == Lattice.HEXAGONAL
                        || sheet.shapes().stream()
                            .anyMatch(
                                shape ->
                                    shape.kind() != Shape.Kind.RIBBON
                                        || shape.rotationDegrees() % 180 != 0)));
  }

  /** Returns the functions that its patterns take. */
  public Functions functions() {
    if (patterns.isEmpty() || patterns.get(0).region().isEmpty()) {
      return Functions.RIBBONS;
    }
    return regions().stream().anyMatch(region -> region.ellipses().isEmpty())
        ? Functions.MODES
        : Functions.DISCS;
  }

  /** Returns the region of each pattern, or none where they are ribbons. */
  public List<Region> regions() {
    return patterns.stream().flatMap(pattern -> pattern.region().stream()).toList();
  }

  /** Returns the profile of each pattern, or none if no sheet needs one. */
  public List<Profile> profiles() {
    return patterns.stream().flatMap(pattern -> pattern.profile().stream()).toList();
  }

  /** Returns the tolerance that some settings mean for this stack. */
  public double tolerance(SolverSettings settings) {
    return settings.hasTolerance() || functions() != Functions.MODES
        ? settings.tolerance()
        : SolverSettings.DEFAULT_GRID_TOLERANCE;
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
        across,
        cell);
  }

  /** Returns a sheet's pattern: as a region of a cell, or without one as strips. */
  private static Pattern patternOf(
      Structure structure, int layer, int plane, @Nullable UnitCell cell) {
    Sheet sheet = (Sheet) structure.layers().get(layer);
    boolean tensor = sheet.tensor().isPresent();
    if (!sheet.isPatterned() || cell == null) {
      List<Strip> strips =
          sheet.isPatterned() && !Profile.isNeeded(sheet)
              ? Strip.of(sheet, structure.period().orElseThrow())
              : List.of(Strip.WHOLE);
      return new Pattern(List.of(layer), plane, strips, Optional.empty(), tensor, Optional.empty());
    }
    Length period = structure.period().orElseThrow();
    List<Shape> shapes = sheet.shapes();
    if (shapes.isEmpty()) {
      if (!(sheet.envelope() instanceof Envelope.Ribbon ribbon)
          || ribbon.profile() != Envelope.Ribbon.Profile.STEP) {
        String kind =
            sheet.envelope() instanceof Envelope.Ribbon
                ? "elliptical"
                : sheet.envelope() instanceof Envelope.Sinusoid ? "sinusoidal" : "sampled";
        throw new IllegalArgumentException(
            "layer "
                + (layer + 1)
                + "'s "
                + kind
                + " envelope cannot be combined with a pattern in two directions; use a step envelope, or shapes");
      }
      shapes = List.of(Shape.ribbon(Length.micrometres(ribbon.fill() * period.inMicrometres())));
    }
    return new Pattern(
        List.of(layer),
        plane,
        List.of(),
        Optional.of(Region.of(shapes, period, cell)),
        tensor,
        Optional.empty());
  }

  private static Kind kindOf(Pattern pattern) {
    try {
      if (pattern
          .region()
          .map(Region::isWhole)
          .orElse(pattern.strips().equals(List.of(Strip.WHOLE)))) {
        return pattern.tensor() ? Kind.TENSOR_SHEET : Kind.SHEET;
      }
      return pattern.region().map(Region::isEmpty).orElse(pattern.strips().isEmpty())
          ? Kind.EMPTY
          : Kind.PATTERNED;
    } catch (IllegalArgumentException undrawable) {
      throw new IllegalArgumentException(
          "in layer " + (pattern.layer() + 1) + ", " + undrawable.getMessage(), undrawable);
    }
  }

  /** Adds a pattern, and returns false if it has only joined an equal one in its plane. */
  private static boolean addPattern(List<Pattern> patterns, Pattern pattern) {
    for (int index = pattern.plane(); index < patterns.size(); index++) {
      Pattern other = patterns.get(index);
      if (other.strips().equals(pattern.strips())
          && other.region().equals(pattern.region())
          && other.profile().equals(pattern.profile())) {
        List<Integer> layers =
            Stream.concat(other.layers().stream(), Stream.of(pattern.layer())).toList();
        patterns.set(
            index,
            new Pattern(
                layers,
                other.plane(),
                other.strips(),
                other.region(),
                other.tensor() || pattern.tensor(),
                other.profile()));
        return false;
      }
      requireApart(other, pattern);
    }
    return patterns.add(pattern);
  }

  /**
   * A profile's basis has its current stop at each edge, and knows no other pattern in its plane.
   */
  private static void requireAlone(Pattern pattern, List<Kind> kinds) {
    for (int side = -1; side <= 1 && pattern.profile().isPresent(); side += 2) {
      for (int layer = pattern.layer() + side;
          !kinds.get(layer).isMedium() && layer < kinds.size() - 1;
          layer += side) {
        if (kinds.get(layer) != Kind.EMPTY) {
          throw new IllegalArgumentException(
              "the sheets of layers %s and %s lie in one plane, which the general path does not take in a stack with a sampled or sinusoidal envelope, or with elliptical ribbons that meet; put a film between them"
                  .formatted(
                      Math.min(layer, pattern.layer()) + 1, Math.max(layer, pattern.layer()) + 1));
        }
      }
    }
  }

  /** Current would pass from one pattern into the other, and the basis has it stop at each edge. */
  private static void requireApart(Pattern upper, Pattern lower) {
    boolean planar = upper.region().isPresent();
    boolean touch =
        planar
            ? upper.region().get().touches(lower.region().orElseThrow())
            : upper.strips().stream()
                .anyMatch(strip -> lower.strips().stream().anyMatch(strip::touches));
    if (touch) {
      throw new IllegalArgumentException(
          "the %s of layers %s and %s lie in one plane and touch; leave a gap or put a film"
                  .formatted(planar ? "shapes" : "ribbons", upper.layer() + 1, lower.layer() + 1)
              + " between them, or give both sheets the very same pattern");
    }
  }
}
