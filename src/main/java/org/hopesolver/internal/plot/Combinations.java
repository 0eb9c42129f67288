package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.List;

/** The combinations of a few short axes, counted with the last varying fastest. */
final class Combinations {
  private final SweptAxis[] axes;

  Combinations(List<SweptAxis> axes) {
    this.axes = axes.toArray(SweptAxis[]::new);
  }

  List<SweptAxis> axes() {
    return List.of(axes);
  }

  long count() {
    return Arrays.stream(axes).mapToLong(SweptAxis::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the combination of a point that has these indices on the sweep's axes. */
  int of(long[] indices) {
    long combination = 0;
    for (SweptAxis axis : axes) {
      combination = combination * axis.size() + indices[axis.place()];
    }
    return (int) combination;
  }

  /** Returns a caption for each combination: a single empty one where there is no axis. */
  List<String> captions() {
    List<String> captions = List.of("");
    for (SweptAxis axis : axes) {
      List<String> next = axis.captions();
      captions =
          captions.stream()
              .flatMap(
                  start -> next.stream().map(end -> start.isEmpty() ? end : start + ", " + end))
              .toList();
    }
    return captions;
  }
}
