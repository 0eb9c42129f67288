package org.hopesolver.internal.plot;

import java.util.Arrays;
import java.util.List;

/** The combinations of a few short dimensions, counted with the last varying fastest. */
final class Choices {
  private final Dimension[] dimensions;

  Choices(List<Dimension> dimensions) {
    this.dimensions = dimensions.toArray(Dimension[]::new);
  }

  List<Dimension> dimensions() {
    return List.of(dimensions);
  }

  long count() {
    return Arrays.stream(dimensions).mapToLong(Dimension::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the combination of a point that has these indices on the sweep's axes. */
  int of(long[] indices) {
    long choice = 0;
    for (Dimension dimension : dimensions) {
      choice = choice * dimension.size() + indices[dimension.place()];
    }
    return (int) choice;
  }

  /** Returns a caption for each combination: a single empty one where there is no dimension. */
  List<String> captions() {
    List<String> captions = List.of("");
    for (Dimension dimension : dimensions) {
      List<String> next = dimension.captions();
      captions =
          captions.stream()
              .flatMap(
                  start -> next.stream().map(end -> start.isEmpty() ? end : start + ", " + end))
              .toList();
    }
    return captions;
  }
}
