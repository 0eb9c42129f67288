package org.hopesolver.internal.solver.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.optics.CoherentSection;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * What points must share to be solved together, section by section.
 *
 * @param stack the whole stack
 * @param sections its sections, from the top. A coherent stack has one.
 * @param envelope the geometry of a pattern that the fast path must solve. Its sheet is then empty
 *     in the stack.
 */
public record SplitStack(
    PatternedStack stack, List<CoherentSection> sections, Optional<Geometry> envelope) {
  /**
   * Returns the stack of a problem.
   *
   * @param fast whether its pattern, if it has one, is left to the fast path
   */
  public static SplitStack of(Problem problem, boolean fast) {
    Structure structure = problem.structure();
    List<CoherentSection> sections = CoherentSection.allOf(structure.layers());
    Optional<Geometry> envelope =
        fast
            ? Optional.of(Geometry.of(Stack.of(problem))).filter(Geometry::patterned)
            : Optional.empty();
    if (envelope.isEmpty()) {
      return new SplitStack(PatternedStack.of(problem), sections, envelope);
    }
    int sheet = envelope.get().layout().sheet();
    PatternedStack whole =
        PatternedStack.of(
            problem.withLayers(
                layer ->
                    layer instanceof Sheet patterned
                        ? patterned.withEnvelope(Envelope.uniform())
                        : layer));
    List<PatternedStack.Kind> kinds = new ArrayList<>(whole.kinds());
    kinds.set(sheet, PatternedStack.Kind.EMPTY);
    return new SplitStack(
        new PatternedStack(kinds, List.of(), whole.across(), whole.cell()), sections, envelope);
  }

  /** Returns whether the general path can solve it in one piece. */
  public boolean isWhole() {
    return sections.size() == 1 && envelope.isEmpty();
  }

  /** Returns whether a section holds the fast path's pattern. */
  boolean hasEnvelope(CoherentSection section) {
    return envelope.isPresent() && section.holds(envelope.get().layout().sheet());
  }

  /** Returns whether a section sends light from one order into others. */
  boolean diffracts(CoherentSection section) {
    return hasEnvelope(section)
        || stack.patterns().stream().anyMatch(pattern -> section.holds(pattern.layer()));
  }

  /**
   * Returns a section as a stack of its own.
   *
   * @param specular whether it is lit in the zeroth order. Any other stirs the currents of every
   *     symmetry, as light at an angle does.
   */
  PatternedStack stackOf(CoherentSection section, boolean specular) {
    int above =
        (int)
            stack.patterns().stream().filter(pattern -> pattern.layer() < section.first()).count();
    List<PatternedStack.Pattern> patterns =
        stack.patterns().stream()
            .filter(pattern -> section.holds(pattern.layer()))
            .map(
                pattern ->
                    new PatternedStack.Pattern(
                        pattern.layers().stream().map(layer -> layer - section.first()).toList(),
                        pattern.plane() - above,
                        pattern.strips(),
                        pattern.region(),
                        pattern.tensor(),
                        pattern.profile()))
            .toList();
    boolean across = stack.across() || (!specular && !stack.regions().isEmpty());
    return new PatternedStack(
        stack.kinds().subList(section.first(), section.last() + 1), patterns, across, stack.cell());
  }
}
