package org.hopesolver.internal.basis.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.RecentValues;
import org.hopesolver.internal.tuning.ProfileTuning;

/**
 * The continuous piecewise polynomials on a mesh that vanish at the ends of its runs, with their
 * two energies: K = Σ_p 2π|p| |j_p|² of the charge, and G = ∫ j²/X. See "The modes of a profile" in
 * docs/mathematics.md.
 *
 * <p>Each element has two hats, and bubbles whose slopes are P_1 to P_4. The unknowns come by
 * degree, so the first of them make a coarser space.
 */
final class ElementSpace {
  private static final int COUNT = Legendre.COUNT;

  private static final RecentValues<ProfileDemand, ElementSpace> KEPT =
      new RecentValues<>(
          ProfileTuning.KEPT_SPACES, demand -> new ElementSpace(ProfileMesh.of(demand)));

  final ProfileMesh mesh;
  final LogKernel kernel;

  /** The count of unknowns, and that of those without the highest degree. */
  final int size;

  final int coarseSize;

  /** The q of the energy K + qG, in which the modes are orthonormal. */
  final double shift;

  /**
   * For each element, the unknown of each of its shapes, or -1 for one that is left out, as a hat
   * at an end is.
   */
  private final int[][] unknowns;

  /** For each element, ∫ P_m P_n/X and ∫ P_m P_n X. */
  private final double[][][] resistances;

  private final double[][][] conductances;

  /** The rows of L, where L Lᵀ = K + qG. */
  private final double[][] factor;

  /** Returns the space on the mesh of a demand. */
  static ElementSpace of(ProfileDemand demand) {
    return KEPT.get(demand);
  }

  private ElementSpace(ProfileMesh mesh) {
    this.mesh = mesh;
    List<ProfileMesh.Element> elements = mesh.elements;
    int count = elements.size();
    unknowns = new int[count][COUNT];
    int hats = 0;
    for (int index = 0; index < count; index++) {
      ProfileMesh.Element element = elements.get(index);
      unknowns[index][0] = index == 0 ? -1 : unknowns[index - 1][1];
      unknowns[index][1] =
          element.run().closed() || element.to() < element.run().to() ? hats++ : -1;
    }
    unknowns[0][0] = unknowns[count - 1][1];
    int next = hats;
    for (int entry = 0; entry < count * (COUNT - 2); entry++) {
      ProfileMesh.Element element = elements.get(entry % count);
      int shape = 2 + entry / count;
      // A tip's own functions hold its highest bubble, and the two would be nearly dependent.
      boolean held =
          shape == COUNT - 1 && mesh.tips.stream().anyMatch(tip -> tip.element().equals(element));
      unknowns[entry % count][shape] = held ? -1 : next++;
    }
    size = next;
    coarseSize = hats + count * (COUNT - 3);
    shift = mesh.demand.wavenumber() / 2;
    kernel = new LogKernel(elements);
    resistances =
        elements.stream().map(element -> moments(element, false)).toArray(double[][][]::new);
    conductances =
        elements.stream().map(element -> moments(element, true)).toArray(double[][][]::new);
    factor = factorize();
  }

  /** Returns the Legendre coefficients of one of an element's shapes. */
  static double[] shape(int shape) {
    double[] series = new double[COUNT];
    if (shape < 2) {
      series[0] = 0.5;
      series[1] = shape - 0.5;
    } else {
      series[shape] = 0.5 / (2 * shape - 1);
      series[shape - 2] = -series[shape];
    }
    return series;
  }

  /** Adds to a load what one shape of an element takes. */
  void addLoad(double[] load, int element, int shape, double value) {
    if (unknowns[element][shape] >= 0) {
      load[unknowns[element][shape]] += value;
    }
  }

  /** Returns a function's Legendre coefficients, element by element. */
  double[] series(double[] function) {
    double[] series = new double[COUNT * unknowns.length];
    for (int element = 0; element < unknowns.length; element++) {
      for (int shape = 0; shape < COUNT; shape++) {
        double[] own = shape(shape);
        for (int n = 0; n < COUNT && unknowns[element][shape] >= 0; n++) {
          series[COUNT * element + n] += function[unknowns[element][shape]] * own[n];
        }
      }
    }
    return series;
  }

  /** Returns a function's slope, as a density of {@link LogKernel}. */
  double[] slope(double[] function) {
    double[] density = new double[COUNT * unknowns.length];
    for (int entry = 0; entry < density.length; entry++) {
      int unknown = unknowns[entry / COUNT][entry % COUNT];
      density[slopeOf(entry)] += unknown < 0 ? 0 : signOf(entry) * function[unknown];
    }
    return density;
  }

  /** Returns the density of a function from its Legendre coefficients. */
  double[] density(double[] series) {
    return IntStream.range(0, series.length)
        .mapToDouble(entry -> series[entry] * mesh.elements.get(entry / COUNT).length())
        .toArray();
  }

  /** Returns ∫ P_n f/X on each element, from the Legendre coefficients of f. */
  double[] overEnvelope(double[] series) {
    return times(resistances, series);
  }

  /** Returns ∫ P_n f X likewise. */
  double[] timesEnvelope(double[] series) {
    return times(conductances, series);
  }

  /**
   * Returns each unknown's integral against a function, from that function's ∫ P_n f on each
   * element.
   */
  double[] load(double[] moments) {
    double[] load = new double[size];
    for (int entry = 0; entry < moments.length; entry++) {
      int element = entry / COUNT;
      addLoad(
          load,
          element,
          entry % COUNT,
          RealVectors.dot(
              shape(entry % COUNT),
              Arrays.copyOfRange(moments, COUNT * element, COUNT * (element + 1))));
    }
    return load;
  }

  /**
   * Returns L⁻¹f: the response to a load, in coordinates where the energy is the sum of squares.
   */
  double[] response(double[] load) {
    double[] response = new double[size];
    for (int row = 0; row < size; row++) {
      response[row] = (load[row] - RealVectors.dot(factor[row], response, row)) / factor[row][row];
    }
    return response;
  }

  /** Returns the function that has such coordinates. */
  double[] function(double[] coordinates) {
    double[] function = coordinates.clone();
    for (int row = size - 1; row >= 0; row--) {
      function[row] /= factor[row][row];
      RealVectors.addMultiple(function, -function[row], factor[row], row);
    }
    return function;
  }

  /** Returns where the slope of an element's shape lies in a density. Both hats have P_0. */
  private static int slopeOf(int entry) {
    return entry % COUNT == 0 ? entry : entry - 1;
  }

  private static int signOf(int entry) {
    return entry % COUNT == 0 ? -1 : 1;
  }

  private static double[] times(double[][][] blocks, double[] series) {
    double[] product = new double[series.length];
    for (int entry = 0; entry < series.length; entry++) {
      for (int n = 0; n < COUNT; n++) {
        product[entry] +=
            blocks[entry / COUNT][entry % COUNT][n] * series[entry - entry % COUNT + n];
      }
    }
    return product;
  }

  /**
   * On a tip 1/X has a pole, but the rule is exact for all products of functions that vanish there.
   */
  private static double[][] moments(ProfileMesh.Element element, boolean conductance) {
    double[][] block = new double[COUNT][COUNT];
    element.integrate(
        (s, weight, value) -> {
          double[] polynomials = Legendre.at(s);
          for (int m = 0; m < COUNT; m++) {
            RealVectors.addMultiple(
                block[m],
                polynomials[m] * (conductance ? weight * value : weight / value),
                polynomials,
                COUNT);
          }
        });
    return block;
  }

  private double[][] factorize() {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, row -> new double[row + 1]);
    for (int left = 0; left < kernel.matrix.length; left++) {
      int row = unknowns[left / COUNT][left % COUNT];
      for (int right = 0; right < kernel.matrix.length && row >= 0; right++) {
        int column = unknowns[right / COUNT][right % COUNT];
        if (column >= 0 && column <= row) {
          rows[row][column] +=
              signOf(left)
                  * signOf(right)
                  * kernel.matrix[slopeOf(left)][slopeOf(right)]
                  / (2 * Math.PI);
          if (left / COUNT == right / COUNT) {
            rows[row][column] +=
                shift
                    * RealVectors.dot(
                        shape(left % COUNT),
                        times(new double[][][] {resistances[left / COUNT]}, shape(right % COUNT)));
          }
        }
      }
    }
    for (int row = 0; row < size; row++) {
      Cancellation.check();
      for (int column = 0; column <= row; column++) {
        double rest = rows[row][column] - RealVectors.dot(rows[row], rows[column], column);
        rows[row][column] = column < row ? rest / rows[column][column] : Math.sqrt(rest);
      }
    }
    return rows;
  }
}
