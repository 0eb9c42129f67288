package org.hopesolver.internal.basis.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.Bessel;
import org.hopesolver.internal.basis.ProductSums;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.model.Complex;

/**
 * The general path's basis for profiles. Its functions are the periodic part of the current, so
 * their transforms do not depend on the light, and the samples of Z move with it instead. See
 * "Measured profiles" in docs/mathematics.md.
 */
public final class ProfileBasis implements Basis {
  private static final int COUNT = Legendre.COUNT;

  /** Far enough for Z to be its leading power. */
  private static final double INFINITE_ORDER = 1e15;

  /** Two functions of one component, with how far along their own sequence they end. */
  private record Pair(int component, int index, double end) {}

  private final ProfileResolution resolution;
  private final List<ProfileModes> sheets;
  private final List<Pair> pairs = new ArrayList<>();
  private final SymbolInterpolant interpolant;

  /** For each component, its functions' indices in the basis. */
  private final int[][] places;

  /** Finds the functions. */
  public ProfileBasis(ProfileResolution resolution) {
    this.resolution = resolution;
    interpolant = resolution.interpolant();
    sheets =
        resolution.sheets().stream()
            .map(
                sheet ->
                    new ProfileModes(ElementSpace.of(sheet.demand()), sheet.sizeX(), sheet.sizeY()))
            .toList();
    places = new int[2 * sheets.size()][];
    for (int component = 0; component < places.length; component++) {
      int count = densitiesOf(component).length;
      places[component] = new int[count];
      for (int index = 0; index < count; index += 2) {
        pairs.add(new Pair(component, index, (index + 2.0) / count));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::end));
    for (int function = 0; function < size(); function++) {
      Pair pair = pairs.get(function / 2);
      places[pair.component][pair.index + function % 2] = function;
    }
  }

  @Override
  public int size() {
    return 2 * pairs.size();
  }

  @Override
  public int parts() {
    return 1;
  }

  @Override
  public int component(int function) {
    return pairs.get(function / 2).component;
  }

  @Override
  public int leading(double share) {
    return 2 * (int) pairs.stream().filter(pair -> pair.end <= share + 1e-9).count();
  }

  @Override
  public List<Order> exactOrders() {
    return IntStream.rangeClosed(-resolution.exactOrders(), resolution.exactOrders())
        .mapToObj(order -> new Order(order, 0))
        .toList();
  }

  @Override
  public boolean symmetric() {
    return false;
  }

  @Override
  public int blochTerms() {
    return 1;
  }

  @Override
  public double argument(double x, double y) {
    return 2 * x;
  }

  @Override
  public List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (int node = 0; node < interpolant.count(); node++) {
      for (int parity : resolution.bothParities() ? List.of(1, -1) : List.of(0)) {
        samples.add(new Across(interpolant.node(node), parity, true));
      }
    }
    return samples;
  }

  @Override
  public double[][] transforms(Order order, double argument) {
    double[][][] byComponent = transformsAt(Math.abs(order.x()));
    double[][] parts = new double[2][size()];
    for (int component = 0; component < places.length; component++) {
      for (int index = 0; index < places[component].length; index++) {
        parts[0][places[component][index]] = byComponent[component][0][index];
        parts[1][places[component][index]] =
            Integer.signum(order.x()) * byComponent[component][1][index];
      }
    }
    return parts;
  }

  @Override
  public List<TermBlock> blocks() {
    List<double[][][]> orders =
        IntStream.rangeClosed(1, resolution.summedOrders()).mapToObj(this::transformsAt).toList();
    List<TermBlock> blocks = new ArrayList<>();
    for (int row = 0; row < places.length; row++) {
      for (int column = 0; column <= row; column++) {
        List<Term> terms = new ArrayList<>();
        for (int odd = 0; odd < 2; odd++) {
          // At k_x = 0 and without tensors, Z is even between like axes, and odd between unlike
          // ones.
          if (resolution.bothParities() || odd == (row + column) % 2) {
            addTerms(row, column, odd, orders, terms);
          }
        }
        if (row == column) {
          double[][][] gram = sheets.get(row / 2).grams[row % 2];
          terms.add(new Term(GRAM, 0, 0, 0, false, flat(gram[0], 1)));
          addUnlessZero(terms, new Term(GRAM, 0, 0, 0, true, flat(gram[1], 1)));
        } else {
          int rows = places[row].length;
          blocks.add(
              new TermBlock(
                  places[column],
                  places[row],
                  terms.stream().map(term -> term.adjoint(rows)).toList()));
        }
        blocks.add(new TermBlock(places[row], places[column], terms));
      }
    }
    return blocks;
  }

  /**
   * Adds the terms between two components, for the part of Z that is even or odd in the order. The
   * functions are real, so the orders p and -p together leave twice the real or the imaginary part.
   */
  private void addTerms(int row, int column, int odd, List<double[][][]> orders, List<Term> terms) {
    int nodes = interpolant.count();
    int power = odd == 1 ? 0 : row % 2 + column % 2 == 0 ? 1 : -1;
    int rows = places[row].length;
    int columns = places[column].length;
    // The last sum has Z's leading power for its weight.
    ProductSums sums =
        row == column && odd == 0
            ? ProductSums.symmetric(nodes + 1, rows)
            : ProductSums.of(nodes + 1, rows, columns);
    for (int order = 1; order <= orders.size(); order++) {
      Cancellation.check();
      double[][] left = orders.get(order - 1)[row];
      double[][] right = orders.get(order - 1)[column];
      int first = order > resolution.exactOrders() ? interpolant.firstNodeAt(order) : nodes;
      double[] shares = new double[nodes + 1 - first];
      if (first < nodes) {
        double[] own = interpolant.shares(order, power, 1);
        System.arraycopy(own, 0, shares, 0, own.length);
      }
      shares[nodes - first] = Math.pow(order, power);
      sums.add(left[0], right[odd], first, shares, 2);
      sums.add(left[1], right[1 - odd], first, shares, odd == 1 ? -2 : 2);
    }
    // Sheets in two planes feel nothing of each other beyond the orders that are summed.
    boolean own = row / 2 == column / 2 && (odd == 0 || column % 2 == 0);
    double[][] whole = own ? wholeSum(row, column, odd) : new double[2][rows * columns];
    double[] limits = interpolant.shares(INFINITE_ORDER, power, Math.pow(INFINITE_ORDER, -power));
    for (int node = 0; node < nodes; node++) {
      int last = node - (nodes - limits.length);
      double limit = own && last >= 0 ? limits[last] : 0;
      double[] values = RealVectors.scaled(whole[0], limit);
      sums.addTo(values, node, 1);
      sums.addTo(values, nodes, -limit);
      int sample = resolution.bothParities() ? 2 * node + odd : node;
      terms.add(new Term(sample, 0, 0, 0, odd == 1, values));
      addUnlessZero(terms, new Term(sample, 0, 0, 0, true, RealVectors.scaled(whole[1], limit)));
    }
  }

  /**
   * Returns the sum over all orders between two components of one sheet, with Z's leading power for
   * its weight: |p|, 1/|p|, or for the odd part the sign of p over i. Only the first has an
   * imaginary part, from the tips.
   */
  private double[][] wholeSum(int row, int column, int odd) {
    ProfileModes modes = sheets.get(row / 2);
    if (odd == 0 && row % 2 + column % 2 == 0) {
      return Arrays.stream(modes.energy)
          .map(part -> flat(part, 1 / (2 * Math.PI)))
          .toArray(double[][]::new);
    }
    double[][] right = odd == 1 ? modes.slopes : densitiesOf(column);
    double[][] sum =
        Arrays.stream(densitiesOf(row))
            .map(modes.space.kernel::potential)
            .map(
                potential ->
                    Arrays.stream(right)
                        .mapToDouble(density -> RealVectors.dot(density, potential))
                        .toArray())
            .toArray(double[][]::new);
    // A slope's transform is 2πip times its function's.
    return new double[][] {
      flat(sum, odd == 1 ? -1 / (2 * Math.PI) : 1), new double[sum.length * right.length]
    };
  }

  private static void addUnlessZero(List<Term> terms, Term term) {
    if (Arrays.stream(term.values()).anyMatch(value -> value != 0)) {
      terms.add(term);
    }
  }

  private static double[] flat(double[][] matrix, double factor) {
    int columns = matrix[0].length;
    double[] values = new double[matrix.length * columns];
    Arrays.setAll(values, entry -> factor * matrix[entry / columns][entry % columns]);
    return values;
  }

  private double[][] densitiesOf(int component) {
    return sheets.get(component / 2).densities[component % 2];
  }

  /** Returns Re and Im of each component's transforms, in an order that is not negative. */
  private double[][][] transformsAt(int order) {
    Cancellation.check();
    double[][][] transforms = new double[places.length][2][];
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      double[][] waves = elementTransforms(sheets.get(sheet).space.mesh.elements, order);
      for (int entry = 0; entry < 4; entry++) {
        double[] wave = waves[entry % 2];
        transforms[2 * sheet + entry / 2][entry % 2] =
            Arrays.stream(densitiesOf(2 * sheet + entry / 2))
                .mapToDouble(density -> RealVectors.dot(density, wave))
                .toArray();
      }
    }
    return transforms;
  }

  /**
   * The density P_n(s) ds/2 has the transform (-i)ⁿ j_n(kh/2), times the phase of its element's
   * middle.
   */
  private static double[][] elementTransforms(List<ProfileMesh.Element> elements, int order) {
    double[][] parts = new double[2][COUNT * elements.size()];
    for (int index = 0; index < elements.size(); index++) {
      ProfileMesh.Element element = elements.get(index);
      double[] bessel = Bessel.scaledRun(0.5, Math.PI * order * element.length(), COUNT);
      Complex phase =
          Complex.unitAtDegrees(-180.0 * order * (element.from() + element.to()))
              .times(Math.sqrt(Math.PI / 2));
      for (int n = 0; n < COUNT; n++) {
        parts[0][COUNT * index + n] = phase.real() * bessel[n];
        parts[1][COUNT * index + n] = phase.imaginary() * bessel[n];
        phase = new Complex(phase.imaginary(), -phase.real());
      }
    }
    return parts;
  }
}
