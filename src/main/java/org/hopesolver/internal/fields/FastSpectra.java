package org.hopesolver.internal.fields;

import java.util.List;
import java.util.function.IntFunction;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.solver.shared.SheetField;
import org.hopesolver.model.Complex;

/**
 * The orders of everything that follows from one field on the sheet, on the fast path.
 *
 * @param lit whether the field without the sheet is included. A term of a series or a difference
 *     between two solves lacks it.
 */
record FastSpectra(Waves waves, SheetField sheet, boolean lit) implements Spectra {
  @Override
  public List<Component> components() {
    return Component.of(waves.media.stack().problem().polarization());
  }

  @Override
  public double wavenumber() {
    return waves.media.wavenumber();
  }

  @Override
  public double wavenumberY() {
    return 0;
  }

  @Override
  public List<Harmonics> fields(Place place) {
    Media media = waves.media;
    OrderRange orders = waves.reaching(place, sheet.orders());
    Harmonics electric = media.harmonics(orders);
    Harmonics magnetic = media.harmonics(orders);
    Harmonics normal = media.harmonics(orders);
    boolean mirror = media.layout().kind(place.layer()) == StackLayout.Kind.MIRROR;
    for (int order = orders.first(); order <= orders.last() && !mirror; order++) {
      Tangential fields = tangential(order, place);
      double tangential = media.tangential(order);
      electric.add(order, fields.electric());
      if (media.layout().transverseMagnetic()) {
        magnetic.add(order, fields.magnetic());
        Complex permittivity = media.permittivity(place.layer());
        normal.add(order, fields.magnetic().dividedBy(permittivity).times(-tangential));
      } else {
        magnetic.add(order, fields.magnetic().times(-1));
        normal.add(order, fields.electric().times(tangential));
      }
    }
    return List.of(electric, magnetic, normal);
  }

  @Override
  public List<Harmonics> current(int layer) {
    return List.of(scalarCurrent(layer));
  }

  private Harmonics scalarCurrent(int layer) {
    if (layer == waves.media.layout().sheet()) {
      return collect(sheet.orders(), order -> waves.current(order).times(sheet.at(order)));
    }
    Place place = waves.heights.surfaceOf(layer);
    return collect(
        waves.reaching(place, sheet.orders()),
        order -> waves.media.conductivity(layer, order).times(tangential(order, place).electric()));
  }

  /**
   * Returns the paper's U or W: on the surface of the first or the last medium, the transverse
   * field but for the incident wave, over that wave's.
   */
  Harmonics trace(boolean upper) {
    Place place = waves.heights.surfaceOf(upper ? 0 : waves.media.layout().last());
    Complex incident = transverse(waves.incident);
    Harmonics trace =
        collect(
            waves.reaching(place, sheet.orders()),
            order -> transverse(tangential(order, place)).dividedBy(incident));
    if (upper && lit) {
      trace.add(0, Complex.ONE.times(-1));
    }
    return trace;
  }

  private Complex transverse(Tangential fields) {
    return waves.media.layout().transverseMagnetic() ? fields.magnetic() : fields.electric();
  }

  private Tangential tangential(int order, Place place) {
    Tangential scattered = waves.scattered(order, place).times(sheet.at(order));
    return lit && order == 0 ? scattered.plus(waves.bare(place)) : scattered;
  }

  private Harmonics collect(OrderRange orders, IntFunction<Complex> coefficient) {
    Harmonics harmonics = waves.media.harmonics(orders);
    for (int order = orders.first(); order <= orders.last(); order++) {
      harmonics.add(order, coefficient.apply(order));
    }
    return harmonics;
  }
}
