package org.hopesolver.internal.optics;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hopesolver.model.Polarization;

/**
 * What the points of a batch share of their stack: the kinds of layer, and the polarization.
 *
 * @param kinds each layer's kind, from the side that the light comes from
 * @param sheet the index of the sheet whose equation is solved
 * @param absent the films of no thickness. They keep their places, as sheets that conduct nothing.
 */
public record StackLayout(
    List<Kind> kinds, int sheet, Polarization polarization, Set<Integer> absent) {
  /** The kinds of layer. */
  public enum Kind {
    MEDIUM,
    SHEET,
    MIRROR
  }

  /** Returns the index of the last layer. */
  public int last() {
    return kinds.size() - 1;
  }

  /** Returns a layer's kind. */
  public Kind kind(int layer) {
    return kinds.get(layer);
  }

  /** Returns whether the polarization is TM. */
  public boolean transverseMagnetic() {
    return polarization == Polarization.TM;
  }

  /**
   * Returns the layout of the layers from one to another, between which the solved sheet must lie.
   */
  public StackLayout section(int first, int last) {
    return new StackLayout(
        kinds.subList(first, last + 1),
        sheet - first,
        polarization,
        absent.stream()
            .filter(layer -> layer > first && layer < last)
            .map(layer -> layer - first)
            .collect(Collectors.toSet()));
  }

  /** Returns whether another sheet lies directly on the one that is solved. */
  public boolean sheetsTouch() {
    return kind(next(sheet, -1)) == Kind.SHEET || kind(next(sheet, 1)) == Kind.SHEET;
  }

  /** Returns the layer that touches one from above (-1) or from below (1), past any absent film. */
  public int next(int layer, int side) {
    int next = layer + side;
    while (!absent.isEmpty() && absent.contains(next)) {
      next += side;
    }
    return next;
  }
}
