package org.hopesolver.internal.method.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.SolverSettings;

/**
 * What {@code krylov} needs to know of an envelope to refine its grid: whether it is smooth, and
 * how to put it on a grid so that the error falls regularly.
 *
 * <p>A smooth envelope is sampled. Any other is averaged over each cell, since a sample cannot see
 * where in its cell a jump lies. In TM the current crosses the cell, so 1/X is averaged.
 *
 * <p>See "Refining the grid" in docs/mathematics.md.
 */
public final class EnvelopeSurvey {
  /** The envelope is averaged over this many slices, each half a cell of the finest grid. */
  private static final int SLICES = 2 * SolverSettings.MAX_MODES;

  /** X on a grid, and its share of the answer. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Variant(double weight, double[] values) {
    /** Returns Σ (X_(j+1) - X_j)²/mean X, which jumps keep from vanishing on a fine grid. */
    public double roughness() {
      double squares = 0;
      double sum = 0;
      for (int cell = 0; cell < values.length; cell++) {
        double step = values[(cell + 1) % values.length] - values[cell];
        squares += step * step;
        sum += values[cell];
      }
      return sum > 0 ? squares * values.length / sum : 0;
    }
  }

  private final Envelope envelope;
  private final boolean smooth;
  private final double smallest;
  private final double largest;
  private final int coarsestGrid;

  /** For each slice: the share where X > 0, and the means over the slice of X and of 1/X there. */
  private final double[][] means;

  /** Surveys an envelope, at the cost of a few hundred thousand of its values. */
  public EnvelopeSurvey(Envelope envelope) {
    this.envelope = envelope;
    int count = envelope instanceof Envelope.Sinusoid ? 16 : SLICES;
    double[] samples = new double[count];
    Arrays.setAll(samples, index -> FourierGrid.checkedValue(envelope, (double) index / count));
    smallest = Arrays.stream(samples).min().orElseThrow();
    largest = Arrays.stream(samples).max().orElseThrow();
    smooth = count < SLICES || largestThirdDifference(samples) <= 1e-9 * largest;
    coarsestGrid = coarsestGrid(samples);
    means = new double[3][smooth ? 0 : SLICES];
    for (int slice = 0; slice < means[0].length; slice++) {
      integrate(
          slice,
          (double) slice / SLICES,
          1.0 / SLICES,
          samples[slice],
          samples[(slice + 1) % SLICES]);
    }
  }

  /** Returns whether the grid's error falls faster than any power of 1/N. */
  public boolean analytic() {
    return smooth && smallest > 0;
  }

  /** Returns how many numbers it holds. */
  public double footprint() {
    return 3.0 * means[0].length;
  }

  /** Returns whether X vanishes somewhere. */
  public boolean hasGaps() {
    return smallest == 0 && largest > 0;
  }

  /** Returns the smallest X. */
  public double smallest() {
    return smallest;
  }

  /** Returns the largest X. */
  public double largest() {
    return largest;
  }

  /** Returns the smallest grid that shows all of the envelope's features. */
  public int coarsestGrid() {
    return coarsestGrid;
  }

  /**
   * Returns X on a grid, as one or more variants whose answers are to be added with their weights.
   *
   * <p>In TM a cell that an edge cuts must either conduct or not, and neither is right. So one
   * variant has the cell and another lacks it, weighted by the share of the cell that the sheet
   * covers. What is left of the error is then regular in 1/N, wherever the edge lies.
   */
  public List<Variant> variants(int size, boolean transverseMagnetic) {
    if (smooth) {
      return List.of(new Variant(1, FourierGrid.of(size).sample(envelope)));
    }
    if (!transverseMagnetic) {
      return List.of(new Variant(1, cellMeans(means[1], size)));
    }
    double[] covered = cellMeans(means[0], size);
    double[] resistance = cellMeans(means[2], size);
    double[] shares = Arrays.stream(covered).map(share -> Math.rint(share * 1e7) / 1e7).toArray();
    double[] thresholds =
        Arrays.stream(shares).filter(share -> share > 0).distinct().sorted().toArray();
    if (thresholds.length > Tuning.Krylov.MOST_VARIANTS) {
      return List.of(variant(1, 0.5, shares, covered, resistance));
    }
    List<Variant> variants = new ArrayList<>();
    double previous = 0;
    for (double threshold : thresholds) {
      variants.add(variant(threshold - previous, threshold, shares, covered, resistance));
      previous = threshold;
    }
    if (previous < 1) {
      variants.add(new Variant(1 - previous, new double[size]));
    }
    return variants;
  }

  private static Variant variant(
      double weight, double threshold, double[] shares, double[] covered, double[] resistance) {
    double[] values = new double[shares.length];
    Arrays.setAll(values, cell -> shares[cell] >= threshold ? covered[cell] / resistance[cell] : 0);
    return new Variant(weight, values);
  }

  private static double[] cellMeans(double[] slices, int size) {
    int width = SLICES / size;
    double[] cells = new double[size];
    for (int cell = 0; cell < size; cell++) {
      // From the centre outward, so that mirrored cells round alike.
      for (int step = 0; step < width / 2; step++) {
        int centre = cell * width;
        cells[cell] += (slices[centre + step] + slices[(centre - step - 1) & (SLICES - 1)]) / width;
      }
    }
    return cells;
  }

  /** The midpoint rule, bisecting where X jumps or meets zero. */
  private void integrate(int slice, double from, double width, double left, double right) {
    double middle = FourierGrid.checkedValue(envelope, from + width / 2);
    boolean edge = (left > 0) != (middle > 0) || (right > 0) != (middle > 0);
    boolean bent = Math.abs(left + right - 2 * middle) > 1e-4 * largest;
    if ((edge || bent) && width > 1e-13) {
      integrate(slice, from, width / 2, left, middle);
      integrate(slice, from + width / 2, width / 2, middle, right);
    } else if (middle > 0) {
      means[0][slice] += width * SLICES;
      means[1][slice] += width * SLICES * middle;
      means[2][slice] += width * SLICES / middle;
    }
  }

  private static double largestThirdDifference(double[] samples) {
    int mask = samples.length - 1;
    double largest = 0;
    for (int index = 0; index < samples.length; index++) {
      double inner = samples[(index + 2) & mask] - samples[(index + 1) & mask];
      largest =
          Math.max(largest, Math.abs(samples[(index + 3) & mask] - samples[index] - 3 * inner));
    }
    return largest;
  }

  private static int coarsestGrid(double[] samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    double median = sorted[sorted.length / 2];
    double variation = Arrays.stream(samples).map(value -> Math.abs(value - median)).sum();
    int size = SolverSettings.MIN_MODES;
    for (; size < samples.length / 2; size *= 2) {
      int stride = samples.length / size;
      double missed = 0;
      for (int index = 0; index < samples.length; index++) {
        double left = samples[index - index % stride];
        double right = samples[(index - index % stride + stride) % samples.length];
        missed += Math.abs(left + (right - left) * (index % stride) / stride - samples[index]);
      }
      if (missed <= Tuning.Krylov.ROUGHLY_RESOLVED * variation) {
        break;
      }
    }
    return size;
  }
}
