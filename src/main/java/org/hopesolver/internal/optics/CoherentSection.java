package org.hopesolver.internal.optics;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;

/**
 * The layers from one half-space or incoherent layer to the next. Within a section waves keep their
 * phases, and to those waves both its ends are half-spaces.
 */
public record CoherentSection(int first, int last) {
  /** Returns the sections of some layers, from the top. */
  public static List<CoherentSection> allOf(List<Layer> layers) {
    List<CoherentSection> sections = new ArrayList<>();
    int first = 0;
    for (int layer = 1; layer < layers.size(); layer++) {
      if (layer == layers.size() - 1
          || (layers.get(layer) instanceof Medium film && !film.isCoherent())) {
        sections.add(new CoherentSection(first, layer));
        first = layer;
      }
    }
    return sections;
  }

  /** Returns whether a layer lies between its ends. */
  public boolean holds(int layer) {
    return first < layer && layer < last;
  }
}
