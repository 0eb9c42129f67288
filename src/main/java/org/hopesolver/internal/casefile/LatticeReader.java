package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Reads how a case repeats in the plane: its {@code period}, {@code period_y} and {@code lattice}.
 */
final class LatticeReader {
  private final @Nullable Numbers period;
  private final @Nullable Numbers periodY;
  private final @Nullable ListedParameter<Lattice> lattice;

  LatticeReader(Section top, List<String> warnings) {
    period = length(top, "period");
    lattice =
        top.has("lattice")
            ? top.choices(
                "lattice",
                top.required("lattice", ""),
                node -> Section.word(node, List.of(Lattice.values())))
            : null;
    for (String key : List.of("period_y", "lattice")) {
      if (period == null && top.has(key)) {
        throw top.required(key, "")
            .error("a lattice needs its period along x; add a line like period = \"8 um\"");
      }
    }
    periodY = readPeriodY(top, warnings);
  }

  /** Where an override has made the lattice hexagonal, the file's key is not at fault. */
  private @Nullable Numbers readPeriodY(Section top, List<String> warnings) {
    if (lattice == null || !isHexagonal() || !top.has("period_y")) {
      return length(top, "period_y");
    }
    Node key = top.required("period_y", "");
    String reason = "a hexagonal lattice has one period";
    if (lattice.isSwept() || !lattice.node().origin().override() || key.origin().override()) {
      throw key.error(reason + "; remove this key, or use lattice = \"rectangular\"");
    }
    warnings.add(key.place() + ": ignored, since " + reason);
    return null;
  }

  /** Returns the period along x, if there is one. */
  @Nullable Numbers period() {
    return period;
  }

  /** Returns the key that gives the period along y, if there is one. */
  Optional<Node> periodYKey() {
    return Optional.ofNullable(periodY).map(Numbers::node);
  }

  /** Sends a hexagonal lattice to the general path. */
  void choosePath(PathChoice path) {
    if (lattice != null && isHexagonal()) {
      path.needGeneral(lattice.node());
    }
  }

  /** Returns some layers on the lattice of a combination. */
  Structure structure(Layer[] layers, long combination) {
    if (period == null) {
      return Structure.planar(layers);
    }
    Structure structure = Structure.periodic(new Length(period.at(combination)), layers);
    if (periodY != null) {
      return structure.withPeriodY(new Length(periodY.at(combination)));
    }
    return lattice == null ? structure : structure.withLattice(lattice.at(combination));
  }

  /** Returns whether the lattice is hexagonal in any combination. */
  boolean isHexagonal() {
    return lattice != null && lattice.any(Lattice.HEXAGONAL::equals);
  }

  private static @Nullable Numbers length(Section top, String key) {
    return top.has(key) ? top.numbers(key, Dimension.LENGTH, Limit.POSITIVE) : null;
  }
}
