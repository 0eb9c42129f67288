package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.OutgoingWave;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackLayout;

/**
 * An outgoing wave of one order, followed inward past a place where its fields are noted. That is
 * the direction in which it grows, and the noted fields are rescaled along with it.
 */
final class ProbedWave {
  private final Media media;
  private final OutgoingWave wave;
  private Tangential noted = Tangential.ZERO;

  /**
   * Follows the wave from the layer {@code outer}, the first or the last, up to the layer {@code
   * stop}. It does not feel the solved sheet.
   */
  ProbedWave(Media media, int order, int outer, int stop, Place place) {
    this.media = media;
    StackLayout layout = media.layout();
    boolean upward = outer == 0;
    double outside = media.wavenumber() * (upward ? place.belowTop() : place.aboveBottom());
    double inside = media.wavenumber() * (upward ? place.aboveBottom() : place.belowTop());
    wave = media.leaving(outer, order);
    if (place.layer() == outer && layout.kind(outer) == StackLayout.Kind.MEDIUM) {
      noted = front().times(wave.phase(inside).value());
    }
    int inward = upward ? 1 : -1;
    for (int layer = outer + inward; layer != stop; layer += inward) {
      if (layout.kind(layer) == StackLayout.Kind.SHEET) {
        noted = layer == place.layer() ? front() : noted;
        if (layer != layout.sheet()) {
          cross(layer, 0);
        }
      } else if (layer == place.layer()) {
        cross(layer, outside);
        noted = front();
        cross(layer, inside);
      } else {
        cross(layer, media.points().get(layer, PointTable.THICKNESS, 0));
      }
    }
  }

  /** Returns the fields where the wave was left. */
  Tangential front() {
    return Tangential.of(wave);
  }

  /** Returns the fields at the place, on the same scale. They are zero inside a mirror. */
  Tangential noted() {
    return noted;
  }

  private void cross(int layer, double distance) {
    noted = noted.times(wave.cross(media.layout(), media.points(), 0, layer, distance).value());
  }
}
