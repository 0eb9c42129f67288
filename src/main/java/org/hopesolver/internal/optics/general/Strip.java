package org.hopesolver.internal.optics.general;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;

/**
 * One of the separate ribbons that a sheet's pattern comes to. Lengths are in periods.
 *
 * @param centre from the centre of the cell, between -1/2 and 1/2
 */
public record Strip(double centre, double width, Envelope.Ribbon.Profile profile) {
  /** Edges this close differ by the rounding of their shapes' lengths, and count as one. */
  private static final double ROUNDING = 1e-12;

  /** The strip of a sheet that its shapes cover wholly. */
  public static final Strip WHOLE = new Strip(0, 1, Envelope.Ribbon.Profile.STEP);

  /**
   * Returns the strips of a sheet with a ribbon for its envelope, or with shapes. Those may leave
   * none, or just {@link #WHOLE}.
   */
  public static List<Strip> of(Sheet sheet, Length period) {
    if (sheet.isAbsent()) {
      return List.of();
    }
    if (sheet.envelope() instanceof Envelope.Ribbon ribbon) {
      return List.of(new Strip(0, ribbon.fill(), ribbon.profile()));
    }
    List<Strip> drawn = new ArrayList<>();
    for (Shape shape : sheet.shapes()) {
      drawn.add(
          step(
              shape.xMicrometres() / period.inMicrometres(),
              shape.width().inMicrometres() / period.inMicrometres()));
    }
    // Between two neighbouring edges, the last shape that covers the middle decides.
    double[] edges = edgesOf(drawn);
    boolean[] covered = new boolean[edges.length];
    for (int piece = 0; piece < edges.length; piece++) {
      Strip middle = step((edgeAt(edges, piece) + edgeAt(edges, piece + 1)) / 2, 0);
      covered[piece] = sheet.shapes().get(0).isHole();
      for (int shape = 0; shape < drawn.size(); shape++) {
        if (drawn.get(shape).gapTo(middle) < 0 || drawn.get(shape).width >= 1 - ROUNDING) {
          covered[piece] = !sheet.shapes().get(shape).isHole();
        }
      }
    }
    return joined(edges, covered);
  }

  /** Returns the gap to the nearest copy of another strip, which is negative where they overlap. */
  public double gapTo(Strip other) {
    return Math.abs(Math.IEEEremainder(centre - other.centre, 1)) - (width + other.width) / 2;
  }

  /** Returns whether it overlaps or meets another strip. */
  public boolean touches(Strip other) {
    return gapTo(other) <= ROUNDING;
  }

  private static Strip step(double centre, double width) {
    double reduced = Math.IEEEremainder(centre, 1);
    return new Strip(
        Math.abs(reduced) < ROUNDING ? 0 : reduced, width, Envelope.Ribbon.Profile.STEP);
  }

  /** Returns the distinct edges within one period, ascending. */
  private static double[] edgesOf(List<Strip> strips) {
    double[] edges =
        strips.stream()
            .flatMapToDouble(
                strip ->
                    DoubleStream.of(strip.centre - strip.width / 2, strip.centre + strip.width / 2))
            .map(edge -> Math.IEEEremainder(edge, 1))
            .sorted()
            .toArray();
    return IntStream.range(0, edges.length)
        .filter(edge -> edgeAt(edges, edge + 1) - edges[edge] > ROUNDING)
        .mapToDouble(edge -> edges[edge])
        .toArray();
  }

  /** Returns an edge's place, counting on into the next period. */
  private static double edgeAt(double[] edges, int edge) {
    return edges[edge % edges.length] + (edge >= edges.length ? 1 : 0);
  }

  /** Makes a strip of each run of covered pieces. A piece starts at the edge of its own index. */
  private static List<Strip> joined(double[] edges, boolean[] covered) {
    int count = edges.length;
    List<Strip> strips = new ArrayList<>();
    for (int first = 0; first < count; first++) {
      if (covered[first] && !covered[(first + count - 1) % count]) {
        int end = first;
        while (covered[end % count]) {
          end++;
        }
        double right = edgeAt(edges, end);
        strips.add(step((edges[first] + right) / 2, right - edges[first]));
      }
    }
    return strips.isEmpty() && covered[0] ? List.of(WHOLE) : List.copyOf(strips);
  }
}
