package org.hopesolver.internal.fields;

import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;

/** Where each layer of a stack lies, in µm above the solved sheet. */
public final class LayerHeights {
  /** A height this close to an interface, relative to its size, differs from it by rounding. */
  private static final double ROUNDING = 1e-14;

  private final Stack stack;

  /** The top of each layer, and then the bottom of the last. */
  private final double[] tops;

  LayerHeights(Stack stack) {
    this.stack = stack;
    int count = stack.layers().size();
    tops = new double[count + 1];
    for (int layer = stack.layout().sheet(); layer > 1; layer--) {
      tops[layer - 1] = tops[layer] + thickness(layer - 1);
    }
    for (int layer = stack.layout().sheet(); layer < count - 1; layer++) {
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
    return Math.max(0, placeOf(z).layer() - insertedSheets());
  }

  /** Returns the index in the stack of one of the structure's layers. */
  int inStack(int layer) {
    return layer == 0 ? 0 : layer + insertedSheets();
  }

  Place placeOf(double z) {
    int layer = 0;
    while (stack.layout().kind(layer) == StackLayout.Kind.SHEET
        || z < tops[layer + 1] - ROUNDING * Math.abs(z)) {
      layer++;
    }
    return placeIn(layer, Math.max(z, tops[layer + 1]));
  }

  /** Returns the place where a layer of the stack meets the next, or the last meets the others. */
  Place surfaceOf(int layer) {
    return placeIn(layer, tops[Math.min(layer + 1, stack.layout().last())]);
  }

  private Place placeIn(int layer, double z) {
    return new Place(layer, z, tops[layer] - z, z - tops[layer + 1]);
  }

  /** A structure without a sheet gets an empty one under its first medium. */
  private int insertedSheets() {
    return stack.layers().size() - stack.problem().structure().layers().size();
  }

  private double thickness(int layer) {
    return stack.layers().get(layer) instanceof Medium medium
        ? medium.thickness().map(Length::inMicrometres).orElse(0.0)
        : 0;
  }
}
