package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.model.Complex;

/**
 * An outgoing wave of one order, followed inward past a place where its fields are noted.
 *
 * <p>That is the direction in which it grows. Each film's matrix is scaled by φ = exp(iγh), and the
 * noted fields with it, so nothing overflows however thick the film.
 */
final class ProbedWave {
  private final Media media;
  private final int order;
  private Tangential front;
  private Tangential noted = Tangential.ZERO;

  /**
   * Follows the wave from the layer {@code outer}, the first or the last, up to the layer {@code
   * stop}. It does not feel the solved sheet.
   */
  ProbedWave(Media media, int order, int outer, int stop, Place place) {
    this.media = media;
    this.order = order;
    StackLayout layout = media.layout();
    boolean upward = outer == 0;
    front = media.outgoing(outer, order);
    if (place.layer() == outer && layout.kind(outer) == StackLayout.Kind.MEDIUM) {
      noted =
          front.times(media.phase(outer, order, upward ? place.aboveBottom() : place.belowTop()));
    }
    int inward = upward ? 1 : -1;
    for (int layer = outer + inward; layer != stop; layer += inward) {
      if (layout.kind(layer) == StackLayout.Kind.SHEET) {
        noted = layer == place.layer() ? front : noted;
        crossSheet(layer);
      } else if (layer == place.layer()) {
        crossFilm(layer, upward ? place.belowTop() : place.aboveBottom());
        noted = front;
        crossFilm(layer, upward ? place.aboveBottom() : place.belowTop());
      } else {
        crossFilm(layer, media.thickness(layer));
      }
    }
  }

  /** Returns the fields where the wave was left. */
  Tangential front() {
    return front;
  }

  /** Returns the fields at the place, on the same scale. They are zero inside a mirror. */
  Tangential noted() {
    return noted;
  }

  private void crossSheet(int layer) {
    if (layer != media.layout().sheet()) {
      Complex current = media.conductivity(layer, order).times(front.electric());
      advance(front.plus(new Tangential(Complex.ZERO, current)), Complex.ONE);
    }
  }

  /** (E, H) becomes (cE + sH/Y, cH + sYE), with s = (1 - φ²)/2 and c = 1 - s. */
  private void crossFilm(int layer, double micrometres) {
    Complex angle = media.normal(layer, order).times(media.wavenumber() * micrometres);
    double sine = Math.sin(angle.real());
    double cosine = Math.cos(angle.real());
    double modulus = Math.exp(-angle.imaginary());
    // Written so that nothing cancels in a thin film or at a Rayleigh anomaly.
    Complex odd =
        new Complex(sine, -cosine)
            .times(modulus * modulus * sine)
            .minus(new Complex(Math.expm1(-2 * angle.imaginary()) / 2, 0));
    Complex admittance = media.admittance(layer, order);
    Tangential crossed =
        new Tangential(front.magnetic().dividedBy(admittance), front.electric().times(admittance));
    advance(
        front.times(Complex.ONE.minus(odd)).plus(crossed.times(odd)),
        new Complex(cosine, sine).times(modulus));
  }

  private void advance(Tangential next, Complex phase) {
    Complex scale = new Complex(1 / Math.sqrt(next.absSquared()), 0);
    front = next.times(scale);
    noted = noted.times(phase.times(scale));
  }
}
