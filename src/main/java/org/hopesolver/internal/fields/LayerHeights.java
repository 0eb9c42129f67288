package org.hopesolver.internal.fields;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * Where each layer of a stack lies, in µm above the first patterned sheet, else the first sheet,
 * else the first interface.
 */
public final class LayerHeights {
  /** A height this close to an interface, relative to its size, differs from it by rounding. */
  private static final double ROUNDING = 1e-14;

  private final List<Layer> layers;

  /** On the fast path, a structure without a sheet gets an empty one under its first medium. */
  private final int insertedSheets;

  /** The top of each layer, and then the bottom of the last. */
  private final double[] tops;

  /** Takes a structure, and its layers as the solver stacks them. */
  LayerHeights(Structure structure, List<Layer> layers) {
    this.layers = layers;
    int count = layers.size();
    insertedSheets = count - structure.layers().size();
    int origin = firstSheet(Sheet::isPatterned).orElse(firstSheet(sheet -> true).orElse(1));
    tops = new double[count + 1];
    for (int layer = origin; layer > 1; layer--) {
      tops[layer - 1] = tops[layer] + thickness(layer - 1);
    }
    for (int layer = origin; layer < count - 1; layer++) {
      tops[layer + 1] = tops[layer] - thickness(layer);
    }
    tops[0] = Double.POSITIVE_INFINITY;
    tops[count] = Double.NEGATIVE_INFINITY;
  }

  /** Returns the height of the top of one of the structure's layers, counted from 0. */
  public double top(int layer) {
    return tops[inStack(layer)];
  }

  /** Returns the height of its bottom. */
  public double bottom(int layer) {
    return tops[inStack(layer) + 1];
  }

  /** Returns the structure's layer at a height. An interface belongs to the medium above it. */
  public int layerAt(double z) {
    return Math.max(0, placeOf(z).layer() - insertedSheets);
  }

  /** Returns the index in the stack of one of the structure's layers. */
  int inStack(int layer) {
    return layer == 0 ? 0 : layer + insertedSheets;
  }

  Place placeOf(double z) {
    int layer = 0;
    while (layers.get(layer) instanceof Sheet || z < tops[layer + 1] - ROUNDING * Math.abs(z)) {
      layer++;
    }
    return placeIn(layer, Math.max(z, tops[layer + 1]));
  }

  /** Returns the places at a distance above and below a height. */
  List<Place> placesAround(double z, double distance) {
    // An interface belongs to the medium above, so the next double down is taken.
    return List.of(placeOf(z + distance), placeOf(Math.nextDown(z - distance)));
  }

  /** Returns the place where a layer of the stack meets the next, or the last meets the others. */
  Place surfaceOf(int layer) {
    return placeIn(layer, tops[Math.min(layer + 1, layers.size() - 1)]);
  }

  private Place placeIn(int layer, double z) {
    return new Place(layer, z, tops[layer] - z, z - tops[layer + 1]);
  }

  private OptionalInt firstSheet(Predicate<Sheet> wanted) {
    return IntStream.range(0, layers.size())
        .filter(layer -> layers.get(layer) instanceof Sheet sheet && wanted.test(sheet))
        .findFirst();
  }

  private double thickness(int layer) {
    return layers.get(layer) instanceof Medium medium
        ? medium.thickness().map(Length::inMicrometres).orElse(0.0)
        : 0;
  }
}
