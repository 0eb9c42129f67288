package org.hopesolver.internal.basis.plane;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.basis.ProductSums;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.model.Complex;

/**
 * Adds Σ L_j(k) B†B over a lattice's orders to the tables, for each sample j of Z. See "The sum
 * over a lattice" in docs/mathematics.md.
 *
 * <p>It visits one of each pair ±G, since -G at -k_B gives the conjugate of G at k_B. It takes them
 * ring by ring. Within a ring a few nodes in |k| stand for all samples, which saves most of the
 * work.
 */
public final class LatticeSum {
  /** The ratio of a ring's radii. */
  private static final double RING = 1.2;

  /**
   * One term of a sum.
   *
   * @param parts Re and Im of each function's transform, along TM and then along TE. An Im that is
   *     zero may be left out, and so may TE.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Wave(Complex wavevector, double weight, double[][][] parts) {
    /**
     * Returns a wave from transforms along x and y, with the unit vector of its TM axis and a
     * factor for that part.
     */
    public static Wave of(
        Complex wavevector, double weight, double[][] transforms, Complex axis, double factor) {
      double[][][] parts = new double[2][transforms.length][transforms[0].length / 2];
      for (int half = 0; half < transforms.length; half++) {
        for (int function = 0; function < parts[0][half].length; function++) {
          double x = transforms[half][2 * function];
          double y = transforms[half][2 * function + 1];
          // Products of values this small would be slow subnormals, and could change nothing.
          if (Math.abs(x) + Math.abs(y) > 1e-100) {
            parts[0][half][function] = factor * (axis.real() * x + axis.imaginary() * y);
            parts[1][half][function] = axis.real() * y - axis.imaginary() * x;
          }
        }
      }
      return new Wave(wavevector, weight, parts);
    }
  }

  /** Gives the terms of a sum. */
  @FunctionalInterface
  public interface Source<T> {
    /** Returns one at a value of the Bloch argument. */
    Wave at(T term, double argument);
  }

  private final PlaneBasis.Setting setting;
  private final PlaneSampling sampling;
  private final PlaneTables tables;
  private final SymbolInterpolant interpolant;

  /** For TM and for TE, the functions that have such a part. The sums hold only those. */
  private final int[][] used;

  /** The sums at one value of the argument, by sample and component. */
  private final Map<Integer, double[][]> sums = new TreeMap<>();

  /** Their Chebyshev series so far: by the same key, then degree, then entry. */
  private final Map<Integer, double[][]> series = new TreeMap<>();

  /** Makes the sums of one basis. */
  public LatticeSum(PlaneBasis.Setting setting, PlaneTables tables) {
    this.setting = setting;
    this.tables = tables;
    sampling = setting.sampling();
    interpolant = sampling.interpolant(1);
    used = new int[][] {tables.functionsWith(0), tables.functionsWith(1)};
  }

  /**
   * Adds those of some orders that are not exact.
   *
   * @param terms the count of Chebyshev terms that the orders need from a |G| on
   */
  public void addOrders(List<Order> orders, DoubleToIntFunction terms, Source<Order> source) {
    boolean mirrored = setting.held().isMirrored();
    Map<Integer, List<Order>> rings =
        orders.stream()
            .filter(order -> sampling.isTabled(order) && !(mirrored && heightOf(order) < 0))
            .collect(
                Collectors.groupingBy(
                    order -> (int) Math.floor(Math.log(sampling.lengthOf(order)) / Math.log(RING)),
                    TreeMap::new,
                    Collectors.toList()));
    Map<Integer, List<List<Order>>> bands =
        rings.values().stream()
            .collect(
                Collectors.groupingBy(
                    ring -> terms.applyAsInt(lengths(ring).getMin()),
                    TreeMap::new,
                    Collectors.toList()));
    bands.forEach(
        (count, band) -> {
          for (int node = 0; node < count; node++) {
            double argument = Chebyshev.node(node, count);
            band.forEach(ring -> addRing(ring, order -> source.at(order, argument)));
            spread(node, count);
          }
          store();
        });
  }

  /**
   * Adds terms that all take the TM part of one sample. Each must give its own conjugate at -k_B.
   */
  public <T> void addLocal(List<T> places, int sample, int count, Source<T> source) {
    for (int node = 0; node < count; node++) {
      ProductSums[] local = {ProductSums.symmetric(1, widthOf(0))};
      for (T place : places) {
        Wave wave = source.at(place, Chebyshev.node(node, count));
        add(wave, local, new double[][] {{wave.weight()}});
      }
      gather(local[0], 0, sample, 0, 1);
      spread(node, count);
    }
    store();
  }

  private double heightOf(Order order) {
    return sampling.cell().wavenumberY(order.x(), order.y());
  }

  private DoubleSummaryStatistics lengths(List<Order> ring) {
    return ring.stream().mapToDouble(sampling::lengthOf).summaryStatistics();
  }

  private void addRing(List<Order> ring, Function<Order, Wave> source) {
    DoubleSummaryStatistics lengths = lengths(ring);
    double low = lengths.getMin() - sampling.span();
    double high = lengths.getMax() + sampling.span();
    int count = interpolant.nodesBetween(low, high, sampling.accuracy().relativeError());
    double[] wavenumbers =
        IntStream.range(0, count)
            .mapToDouble(node -> low * Math.pow(high / low, (1 + Chebyshev.node(node, count)) / 2))
            .toArray();
    double[] nodes =
        Arrays.stream(wavenumbers)
            .map(wavenumber -> interpolant.variable(wavenumber, low))
            .toArray();
    int directions = sampling.sampledDirections();
    ProductSums[] local = new ProductSums[sampling.directions() == 0 ? 2 : 3];
    Arrays.setAll(
        local,
        component ->
            component < 2
                ? ProductSums.symmetric(count * directions, widthOf(component))
                : ProductSums.of(count * directions, widthOf(0), widthOf(1)));
    for (Order order : ring) {
      Wave wave = source.apply(order);
      boolean twice = setting.held().isMirrored() && order.x() != 0 && heightOf(order) != 0;
      double wavenumber = Math.sqrt(wave.wavevector().absSquared());
      double place = interpolant.variable(wavenumber, low);
      double[] turned = sampling.directionShares(wave.wavevector());
      double[][] shares = new double[2][count * directions];
      for (int index = 0; index < count * directions; index++) {
        double share =
            (twice ? 4 : 2)
                * wave.weight()
                * turned[index % directions]
                * lagrange(nodes, index / directions, place);
        shares[0][index] = share * wavenumber / wavenumbers[index / directions];
        shares[1][index] = share * wavenumbers[index / directions] / wavenumber;
      }
      add(wave, local, shares);
    }
    for (int index = 0; index < count * directions; index++) {
      double wavenumber = wavenumbers[index / directions];
      int first = interpolant.firstNodeAt(wavenumber);
      for (int component = 0; component < local.length; component++) {
        double[] shares = interpolant.shares(wavenumber, growthOf(component), 1);
        for (int node = 0; node < shares.length; node++) {
          gather(
              local[component],
              index,
              (first + node) * directions + index % directions,
              component,
              shares[node]);
        }
      }
    }
  }

  /**
   * Returns the length of the vectors of TM or TE. Where the tables are complex, each is Re
   * followed by Im.
   */
  private int widthOf(int part) {
    return (setting.isComplex() ? 2 : 1) * used[part].length;
  }

  /**
   * Returns the power of |k| as which a component of Z grows at most: the first for TM, and -1 for
   * TE and for those between them.
   */
  public static int growthOf(int component) {
    return component == 0 ? 1 : -1;
  }

  private static double lagrange(double[] nodes, int node, double place) {
    double share = 1;
    for (int other = 0; other < nodes.length; other++) {
      share *= other == node ? 1 : (place - nodes[other]) / (nodes[node] - nodes[other]);
    }
    return share;
  }

  /** Adds a wave to the sums of TM, of TE, and of TM with TE. */
  private void add(Wave wave, ProductSums[] local, double[][] shares) {
    Cancellation.check();
    double[][][] parts = wave.parts();
    for (int half = 0; half < (setting.isComplex() ? 1 : parts[0].length); half++) {
      double[][] vectors = new double[parts.length][];
      for (int part = 0; part < parts.length; part++) {
        vectors[part] = new double[widthOf(part)];
        int count = used[part].length;
        for (int first = 0; first < vectors[part].length; first += count) {
          double[] values = parts[part][half + first / count];
          for (int index = 0; index < count; index++) {
            vectors[part][first + index] = values[used[part][index]];
          }
        }
        local[part].add(vectors[part], vectors[part], 0, shares[part], 1);
      }
      if (local.length > 2) {
        local[2].add(vectors[0], vectors[1], 0, shares[1], 1);
      }
    }
  }

  private void gather(ProductSums local, int index, int sample, int component, double share) {
    double[][] sum =
        sums.computeIfAbsent(3 * sample + component, key -> new double[widthOf(component % 2)][]);
    for (int row = 0; row < sum.length; row++) {
      double[] values = local.row(index, row);
      double[] target = sum[row] == null ? new double[values.length] : sum[row];
      sum[row] = target;
      addMultiple(target, share, values);
    }
  }

  /** Moves the sums at one Chebyshev node into every degree of their series. */
  private void spread(int node, int count) {
    sums.forEach(
        (key, sum) -> {
          Cancellation.check();
          int rows = used[key % 3 % 2].length;
          int columns = used[Math.min(1, key % 3)].length;
          double[] even = matrixOf(sum, rows, columns, false);
          double[] odd = setting.isComplex() ? matrixOf(sum, rows, columns, true) : even;
          double[][] terms = series.computeIfAbsent(key, unused -> new double[count][even.length]);
          for (int degree = 0; degree < count; degree++) {
            addMultiple(
                terms[degree], Chebyshev.share(node, degree, count), degree % 2 == 0 ? even : odd);
          }
        });
    sums.clear();
  }

  /** Moves the series into the tables. That of TM with TE gives the other way round too. */
  private void store() {
    series.forEach(
        (key, terms) -> {
          Cancellation.check();
          int rowPart = key % 3 % 2;
          int columnPart = Math.min(1, key % 3);
          int[] rows = used[rowPart];
          int[] columns = used[columnPart];
          for (int degree = 0; degree < terms.length; degree++) {
            PlaneTables.Table term = tables.term(key / 3, rowPart, columnPart, degree);
            PlaneTables.Table adjoint = tables.term(key / 3, columnPart, rowPart, degree);
            double sign = setting.isComplex() && degree % 2 == 1 ? -1 : 1;
            for (int row = 0; row < rows.length; row++) {
              for (int column = 0; column < columns.length; column++) {
                double value = terms[degree][row * columns.length + column];
                term.add(rows[row], columns[column], value);
                if (rowPart != columnPart) {
                  adjoint.add(columns[column], rows[row], sign * value);
                }
              }
            }
          }
        });
    series.clear();
  }

  private static void addMultiple(double[] target, double factor, double[] values) {
    for (int index = 0; index < values.length; index++) {
      target[index] += factor * values[index];
    }
  }

  /**
   * Returns the part of Σ u*vᵀ that the even degrees take, or that of the odd ones. Those are Re
   * and Im where it is complex.
   */
  private double[] matrixOf(double[][] sum, int rows, int columns, boolean odd) {
    double[] matrix = new double[rows * columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double value;
        if (!setting.isComplex()) {
          value = entry(sum, row, column);
        } else if (odd) {
          value = entry(sum, row, columns + column) - entry(sum, rows + row, column);
        } else {
          value = entry(sum, row, column) + entry(sum, rows + row, columns + column);
        }
        matrix[row * columns + column] = value;
      }
    }
    return matrix;
  }

  /** A symmetric sum holds only its lower triangle. */
  private static double entry(double[][] sum, int row, int column) {
    return column < sum[row].length ? sum[row][column] : sum[column][row];
  }
}
