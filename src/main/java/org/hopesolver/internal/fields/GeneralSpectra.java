package org.hopesolver.internal.fields;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.model.Complex;

/**
 * The orders of everything that follows from the patterned sheets' currents, on the general path.
 */
record GeneralSpectra(GeneralMedia media, OrderCurrents currents) implements Spectra {
  @Override
  public List<Component> components() {
    return List.of(Component.values());
  }

  @Override
  public List<Harmonics> fields(Place place) {
    int count = components().size();
    return media.stack().kinds().get(place.layer()) == PatternedStack.Kind.MIRROR
        ? Collections.nCopies(count, media.harmonics(OrderRange.SPECULAR))
        : collect(place.z(), count, field -> field.fields(place));
  }

  @Override
  public List<Harmonics> current(int layer) {
    return collect(media.heights().top(layer), 2, field -> field.current(layer));
  }

  /**
   * Returns the change from a solve with no more orders, times a margin. The fields are subtracted
   * and not the currents, since the two solves need not have the same shunts.
   */
  Spectra changeFrom(GeneralSpectra coarser, double margin) {
    return new Change(this, coarser, margin);
  }

  private List<Harmonics> collect(
      double z, int count, Function<OrderField, List<Complex>> quantity) {
    OrderRange orders = media.reaching(z, currents.orders);
    List<Harmonics> parts = Stream.generate(() -> media.harmonics(orders)).limit(count).toList();
    OrderField field = new OrderField(media, currents);
    for (int order = orders.first(); order <= orders.last(); order++) {
      Cancellation.check();
      List<Complex> values = quantity.apply(field.at(order));
      for (int part = 0; part < count; part++) {
        parts.get(part).add(order, values.get(part));
      }
    }
    return parts;
  }

  private record Change(Spectra finer, Spectra coarser, double margin) implements Spectra {
    @Override
    public List<Component> components() {
      return finer.components();
    }

    @Override
    public List<Harmonics> fields(Place place) {
      return between(finer.fields(place), coarser.fields(place));
    }

    @Override
    public List<Harmonics> current(int layer) {
      return between(finer.current(layer), coarser.current(layer));
    }

    private List<Harmonics> between(List<Harmonics> after, List<Harmonics> before) {
      return IntStream.range(0, after.size())
          .mapToObj(part -> after.get(part).changeFrom(before.get(part), margin))
          .toList();
    }
  }
}
