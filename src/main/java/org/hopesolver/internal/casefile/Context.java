package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Objects;
import org.hopesolver.internal.casefile.table.Material;
import org.jspecify.annotations.Nullable;

/** What reading a layer needs to know of the rest of its case. */
record Context(
    Light light,
    LatticeReader lattice,
    PathChoice path,
    boolean gainAllowed,
    TableFiles files,
    List<String> warnings) {
  /** Returns the period along x, if there is one. */
  @Nullable Numbers period() {
    return lattice.period();
  }

  /** Returns the period, which the pattern typed at {@code envelope} needs. */
  Numbers periodFor(Node envelope) {
    Numbers period = period();
    if (period == null) {
      throw envelope.error(
          "a patterned sheet needs a period; add a line like period = \"8 um\" at the top");
    }
    return period;
  }

  /**
   * Refuses gain unless the case allows it.
   *
   * @param finding such as "Im ε is negative"
   */
  void refuseGain(Node node, String finding) {
    if (!gainAllowed) {
      throw node.error(
          finding
              + ", which is gain here and nearly always means the other sign convention (ours is"
              + " exp(-i omega t), with loss positive); make it positive, or put allow_gain = true at the top of the case if gain is meant");
    }
  }

  /**
   * Refuses those of some keys that have not been read. Where an override has made a file's key
   * idle, the file is not at fault, and a warning is enough.
   *
   * @param selector the key whose value decides which of them apply
   */
  void refuseUnread(Section section, List<String> keys, String selector, String reason) {
    for (Node node : section.unread(keys)) {
      if (!section.optional(selector, "").origin().override() || node.origin().override()) {
        throw node.error(reason + "; remove this key, or change " + selector);
      }
      warnIgnored(node, reason);
    }
  }

  /**
   * Looks for gain in the conductivities typed at a node, unless a loop has done so with the same
   * tables and band.
   */
  void checkOnce(Node node, List<GivenConductivity> given, Runnable check) {
    List<Material> tables =
        given.stream().map(GivenConductivity::table).filter(Objects::nonNull).toList();
    node.memo().check(List.of("gain", tables, light.band(), gainAllowed), check);
  }

  void warnIgnored(Node node, String reason) {
    warnings.add(node.place() + ": ignored, since " + reason);
  }
}
