package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.OutgoingWave;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;

/**
 * The parts that every field is made of: the field without the solved sheet, and the wave that each
 * order of the sheet sends up and down. In all that it returns, H is signed for a flow toward +z.
 */
final class Waves {

  final Media media;
  final LayerHeights heights;

  /** The incident wave's tangential fields, on the stack's surface. */
  final Tangential incident;

  /** e⁰, the unit of the solvers' amplitudes. */
  final Complex bareOnSheet;

  /** The specular wave in the first medium, with E = 1 and so H = Y₀. */
  private final Tangential reflected;

  private final StackLayout layout;
  private final double largestPermittivity;

  Waves(Media media) {
    this.media = media;
    layout = media.layout();
    heights = new LayerHeights(media.stack().problem().structure(), media.stack().layers());
    double cosine = Math.sqrt(media.topNormalSquared(0) / media.permittivity(0).real());
    Complex electric = new Complex(layout.transverseMagnetic() ? cosine : 1, 0);
    reflected = Tangential.of(media.leaving(0, 0)).withUnitElectric();
    incident = reflected.reversed().times(electric);
    bareOnSheet = new Radiation().bareField(layout, media.points(), 0).times(electric);
    double largest = 0;
    for (int layer = 0; layer <= layout.last(); layer++) {
      if (layout.kind(layer) == StackLayout.Kind.MEDIUM) {
        largest = Math.max(largest, media.points().get(layer, PointTable.REAL, 0));
      }
    }
    largestPermittivity = largest;
  }

  /** Returns the field without the solved sheet, which has the zeroth order alone. */
  Tangential bare(Place place) {
    ProbedWave wave = new ProbedWave(media, 0, layout.last(), 0, place);
    // On the surface E = a + r and H = Y(a - r), with a arriving and r reflected.
    Complex electric = wave.front().electric();
    Complex arriving =
        electric.plus(wave.front().magnetic().dividedBy(reflected.magnetic())).times(0.5);
    Complex scale = incident.electric().dividedBy(arriving);
    if (place.layer() > 0) {
      return wave.noted().reversed().times(scale);
    }
    Complex phase = media.leaving(0, 0).phase(media.wavenumber() * place.aboveBottom()).value();
    Complex amplitude = electric.minus(arriving).times(scale).times(phase);
    return incident.times(phase.conjugate()).plus(reflected.times(amplitude));
  }

  /** Returns the wave that an order of the sheet sends to a place, for a unit amplitude. */
  Tangential scattered(int order, Place place) {
    boolean above = place.layer() < layout.sheet();
    int outer = above ? 0 : layout.last();
    ProbedWave wave = new ProbedWave(media, order, outer, layout.sheet(), place);
    Tangential fields = wave.noted().times(wave.front().factorTo(launched(order, outer)));
    return above ? fields : fields.reversed();
  }

  /** Returns the current that makes an order's unit amplitude: the jump in H at the sheet. */
  Complex current(int order) {
    return launched(order, 0).plus(launched(order, layout.last())).magnetic().times(-1);
  }

  /** Returns those of some orders that are not negligible at a place. */
  OrderRange reaching(Place place, OrderRange orders) {
    double decay = Tuning.Fields.NEGLIGIBLE_DECAY / (media.wavenumber() * place.z());
    double tangential = Math.sqrt(largestPermittivity + decay * decay);
    int furthest = (int) ((tangential + Math.abs(media.tangential(0))) / media.orderStep() + 1);
    return orders.within(new OrderRange(-furthest, furthest));
  }

  /**
   * Returns the fields on one side of the sheet. At a node of E or a Rayleigh anomaly the amplitude
   * is all rounding, which H/E undoes only if it is computed just as the solvers compute it.
   */
  private Tangential launched(int order, int outer) {
    OutgoingWave wave = new OutgoingWave(false);
    wave.follow(layout, media.points(), 0, outer, media.topNormalSquared(order));
    return wave.front.electric.size() == 0
        ? Tangential.ZERO
        : Tangential.of(wave).withUnitElectric().times(bareOnSheet);
  }
}
