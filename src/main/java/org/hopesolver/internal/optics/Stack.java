package org.hopesolver.internal.optics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * A problem's layers, with one sheet singled out to be solved: the patterned one, else the first,
 * else one without conductivity that is put under the first medium. A pattern of no size becomes
 * such a sheet too.
 */
public record Stack(Problem problem, List<Layer> layers, StackLayout layout) {
  /** A sheet that conducts nothing. */
  public static final Sheet NO_SHEET = Sheet.of(Conductivity.of(Complex.ZERO));

  /** Returns the stack of a problem. */
  public static Stack of(Problem problem) {
    List<Layer> layers = new ArrayList<>(problem.structure().layers());
    int solved = -1;
    for (int index = 0; index < layers.size(); index++) {
      if (layers.get(index) instanceof Sheet sheet && (solved < 0 || sheet.isPatterned())) {
        solved = index;
      }
    }
    if (solved < 0) {
      solved = 1;
      layers.add(solved, NO_SHEET);
    } else if (((Sheet) layers.get(solved)).isAbsent()) {
      layers.set(solved, NO_SHEET);
    }
    List<StackLayout.Kind> kinds = new ArrayList<>(layers.size());
    Set<Integer> absent = new HashSet<>();
    for (Layer layer : layers) {
      if (layer instanceof Medium medium && medium.isAbsent()) {
        absent.add(kinds.size());
        kinds.add(StackLayout.Kind.SHEET);
      } else {
        kinds.add(kindOf(layer));
      }
    }
    return new Stack(
        problem, layers, new StackLayout(kinds, solved, problem.polarization(), absent));
  }

  /** Returns whether any of a structure's sheets is patterned. */
  public static boolean hasPattern(Structure structure) {
    for (Layer layer : structure.layers()) {
      if (layer instanceof Sheet sheet && sheet.isPatterned()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the sheet that is solved. */
  public Sheet sheet() {
    return (Sheet) layers.get(layout.sheet());
  }

  /** Returns a layer as the kernels take it: an absent film is a sheet that conducts nothing. */
  Layer asSolved(int index) {
    return layout.absent().contains(index) ? NO_SHEET : layers.get(index);
  }

  private static StackLayout.Kind kindOf(Layer layer) {
    if (layer instanceof Medium) {
      return StackLayout.Kind.MEDIUM;
    }
    return layer instanceof Sheet ? StackLayout.Kind.SHEET : StackLayout.Kind.MIRROR;
  }
}
