package org.hopesolver.internal.basis.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.ProductSums;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TailQuadrature;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.basis.plane.LatticeSum;
import org.hopesolver.internal.basis.plane.PlaneBasis;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.basis.plane.PlaneTables;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.pattern.Ellipse;
import org.hopesolver.model.Complex;

/**
 * The functions of one ellipse, on every sheet that has it. The ellipse is the unit disc under a
 * linear map S, and a current j becomes Sj/det S, which keeps its charge and its edge. Its
 * transform at k is then S times that on the unit disc at Sᵀk.
 */
final class MappedDisc {
  /**
   * A product of angular factors that is this small beside their sizes is the rounding of a zero.
   */
  private static final double CANCELLED = 1e-14;

  /**
   * The product of two functions' angular factors, with their indices in the basis and those of
   * their radial factors.
   */
  private record Product(int row, int column, int rowFactor, int columnFactor, double value) {}

  private final Ellipse ellipse;
  private final List<DiscFunction> functions;
  private final int[] places;
  private final int[] sheets;
  private final PlaneBasis.Setting setting;
  private final List<Radial> radials;
  private final int degrees;
  private final int momenta;

  /** Takes the functions, with the index in the basis and the sheet of each. */
  MappedDisc(
      Ellipse ellipse,
      List<DiscFunction> functions,
      int[] places,
      int[] sheets,
      PlaneBasis.Setting setting) {
    this.ellipse = ellipse;
    this.functions = functions;
    this.places = places;
    this.sheets = sheets;
    this.setting = setting;
    degrees = functions.stream().mapToInt(DiscFunction::degree).max().orElseThrow();
    momenta = functions.stream().mapToInt(DiscFunction::momentum).max().orElseThrow();
    radials = List.of(new Radial(0, degrees), new Radial(0.5, degrees));
  }

  /**
   * Writes Re and Im of its transforms at a wavevector, but for the phase that its place has from
   * k_B.
   */
  void transform(Complex wavevector, Complex lattice, double[][] target) {
    Complex own =
        wavevector.times(new Complex(ellipse.cosine(), -ellipse.sine())).times(2 * Math.PI);
    Complex mapped = new Complex(ellipse.first() * own.real(), ellipse.second() * own.imaginary());
    double t = mapped.abs();
    double[] radial = joined(radials.stream().map(family -> family.transforms(t)).toList());
    double[] angular =
        angular(
            t == 0 ? new Complex(1, 0) : mapped.times(1 / t),
            2 * Math.PI / Math.sqrt(setting.sampling().cell().height()));
    Complex phase =
        Complex.unitAtDegrees(
            -360 * (lattice.real() * ellipse.x() + lattice.imaginary() * ellipse.y()));
    Complex oddPhase = setting.inversion() ? phase : phase.times(new Complex(0, 1));
    for (int entry = 0; entry < angular.length; entry++) {
      DiscFunction function = functions.get(entry / 2);
      double value = angular[entry] * radial[radialOf(function)];
      int at = 2 * places[entry / 2] + entry % 2;
      target[0][at] = value * (function.isOdd() ? oddPhase : phase).real();
      target[1][at] = value * (function.isOdd() ? oddPhase : phase).imaginary();
    }
  }

  /** Adds its Gram matrices. By Parseval's theorem they are integrals of the transforms too. */
  void addGram(PlaneTables tables) {
    double[][] overlaps = new double[2 * degrees][2 * degrees];
    for (int row = 0; row < 2 * degrees; row++) {
      int left = row;
      Arrays.setAll(
          overlaps[row],
          right ->
              Radial.overlap(
                  left < degrees ? 0 : 0.5,
                  left % degrees + 1,
                  right < degrees ? 0 : 0.5,
                  right % degrees + 1));
    }
    int angles = momenta + 2;
    List<double[][]> vectors =
        IntStream.range(0, angles)
            .mapToObj(angle -> angular(Complex.unitAtDegrees(180.0 * angle / angles), 1))
            .map(pairs -> new double[][] {part(pairs, 0), part(pairs, 1)})
            .toList();
    for (int pair = 0; pair < 4; pair += setting.tensors() ? 1 : 3) {
      add(tables.gram(pair / 2, pair % 2), 1.0 / angles, products(vectors, pair, true), overlaps);
    }
  }

  /**
   * Adds the integral that stands for the orders beyond the handover. It is taken in polar
   * coordinates on the unit disc.
   */
  void addTail(PlaneTables tables, DiscResolution resolution) {
    PlaneSampling sampling = setting.sampling();
    double shortest = 2 * Math.PI * ellipse.minor();
    List<double[]> nodes = new ArrayList<>();
    List<double[]> vectors = new ArrayList<>();
    new TailQuadrature(
            radials,
            sampling.interpolant(shortest),
            resolution.handover(shortest),
            ellipse.major() / ellipse.minor(),
            sampling.accuracy().sharpness)
        .visit(
            (t, width) -> t * width,
            (t, weight, parts) -> {
              nodes.add(new double[] {t, weight});
              vectors.add(joined(parts));
            });
    int angles = tailAngles(resolution);
    int directions = sampling.sampledDirections();
    // Where neither the shape nor Z has a direction, the angles are summed before the samples.
    int together = ellipse.isRound() && directions == 1 ? angles : 1;
    double[][][][] integrals = new double[0][][][];
    for (int first = 0; first < angles; first += together) {
      Complex wavevector = wavevectorOf(Complex.unitAtDegrees(180.0 * first / angles));
      if (first == 0 || !ellipse.isRound()) {
        integrals = integrate(nodes, vectors, resolution, 2 * Math.PI / wavevector.abs());
      }
      List<double[][]> parts =
          IntStream.range(first, first + together)
              .mapToObj(angle -> polarParts(Complex.unitAtDegrees(180.0 * angle / angles)))
              .toList();
      double[] shares = sampling.directionShares(wavevector);
      for (int pair = 0; pair < 4; pair += sampling.directions() == 0 ? 3 : 1) {
        List<Product> products = products(parts, pair, false);
        for (int sample = 0; sample < integrals[0].length * directions; sample++) {
          Cancellation.check();
          add(
              tables.term(sample, pair / 2, pair % 2, 0),
              shares[sample % directions] / angles,
              products,
              integrals[Math.min(pair, 1)][sample / directions]);
        }
      }
    }
  }

  /** Returns the wavevector whose image on the unit disc is a unit vector. */
  private Complex wavevectorOf(Complex unit) {
    return new Complex(unit.real() / ellipse.first(), unit.imaginary() / ellipse.second())
        .times(new Complex(ellipse.cosine(), ellipse.sine()));
  }

  /**
   * Returns the functions' angular factors along TM and along TE, in a direction on the unit disc.
   */
  private double[][] polarParts(Complex unit) {
    Complex wavevector = wavevectorOf(unit);
    double[][][] parts =
        LatticeSum.Wave.of(
                wavevector,
                1,
                new double[][] {angular(unit, 1)},
                wavevector.times(1 / wavevector.abs()),
                1)
            .parts();
    return new double[][] {parts[0][0], parts[1][0]};
  }

  /**
   * Returns the count of angles across half a turn. A disc's integrand is a trigonometric
   * polynomial. An ellipse's has the branch points of |k|, and waves where the handover is too
   * quick to fade those out.
   */
  private int tailAngles(DiscResolution resolution) {
    double aspect = ellipse.minor() / ellipse.major();
    double sharpness = setting.sampling().accuracy().sharpness;
    double branch = sharpness / Math.log((1 + aspect) / (1 - aspect));
    boolean fades = sharpness / (Math.PI * resolution.handoverLength()) < ellipse.minor();
    double waves =
        fades
            ? 0
            : 2
                * Math.PI
                * (ellipse.major() - ellipse.minor())
                * (resolution.handoverStart() + resolution.handoverLength());
    return momenta + 2 + setting.sampling().directions() + (int) Math.ceil(branch + waves);
  }

  /**
   * Returns ∫ R Rᵀ L_j t dt along one direction, where t is |k| times a factor: for TM and then for
   * the other components, by node j.
   */
  private double[][][][] integrate(
      List<double[]> nodes, List<double[]> vectors, DiscResolution resolution, double factor) {
    SymbolInterpolant interpolant = setting.sampling().interpolant(factor);
    Taper handover = resolution.handover(factor);
    ProductSums sums = ProductSums.symmetric(2 * interpolant.count(), 2 * degrees);
    for (int index = 0; index < nodes.size(); index++) {
      double t = nodes.get(index)[0];
      double weight = nodes.get(index)[1] * handover.risen(t);
      for (int component = 0; component < 2 && weight != 0; component++) {
        sums.add(
            vectors.get(index),
            vectors.get(index),
            component * interpolant.count() + interpolant.firstNodeAt(t),
            interpolant.shares(t, LatticeSum.growthOf(component), weight),
            1);
      }
    }
    double[][][][] integrals = new double[2][interpolant.count()][2 * degrees][2 * degrees];
    for (int sum = 0; sum < 2 * interpolant.count(); sum++) {
      double[][] integral = integrals[sum / interpolant.count()][sum % interpolant.count()];
      for (int row = 0; row < 2 * degrees; row++) {
        double[] values = sums.row(sum, row);
        for (int column = 0; column <= row; column++) {
          integral[row][column] = values[column];
          integral[column][row] = values[column];
        }
      }
    }
    return integrals;
  }

  /**
   * Returns the sums over some angles of the products of two parts of the angular factors, but for
   * those that cancel. Functions of unlike parity do so between k and -k.
   */
  private List<Product> products(List<double[][]> angles, int pair, boolean withinSheets) {
    ProductSums sums = ProductSums.of(1, places.length, places.length);
    angles.forEach(parts -> sums.add(parts[pair / 2], parts[pair % 2], 0, new double[] {1}, 1));
    double[] sizes =
        functions.stream()
            .mapToDouble(
                function -> ellipse.minor() * Math.max(function.along(), function.across()))
            .toArray();
    List<Product> products = new ArrayList<>();
    for (int row = 0; row < places.length; row++) {
      double[] values = sums.row(0, row);
      DiscFunction left = functions.get(row);
      for (int column = 0; column < places.length; column++) {
        DiscFunction right = functions.get(column);
        if (Math.abs(values[column]) > CANCELLED * angles.size() * sizes[row] * sizes[column]
            && left.isOdd() == right.isOdd()
            && (!withinSheets || sheets[row] == sheets[column])) {
          products.add(
              new Product(
                  places[row], places[column], radialOf(left), radialOf(right), values[column]));
        }
      }
    }
    return products;
  }

  /**
   * Adds some angles' share of an integral over the plane, from their products and the integrals of
   * the radial factors.
   */
  private void add(
      PlaneTables.Table table, double share, List<Product> products, double[][] radial) {
    double factor = 2 * Math.PI * share / (ellipse.first() * ellipse.second());
    for (Product product : products) {
      table.add(
          product.row(),
          product.column(),
          factor * product.value() * radial[product.rowFactor()][product.columnFactor()]);
    }
  }

  /**
   * Returns S times each function's angular factor, as x and y, in a direction on the unit disc.
   */
  private double[] angular(Complex unit, double factor) {
    Complex[] harmonics = new Complex[momenta + 1];
    Arrays.setAll(harmonics, m -> m == 0 ? new Complex(1, 0) : harmonics[m - 1].times(unit));
    Complex turn = new Complex(ellipse.cosine(), ellipse.sine());
    Complex radial =
        new Complex(ellipse.first() * unit.real(), ellipse.second() * unit.imaginary()).times(turn);
    Complex tangential =
        new Complex(-ellipse.first() * unit.imaginary(), ellipse.second() * unit.real())
            .times(turn);
    double[] values = new double[2 * places.length];
    for (int index = 0; index < places.length; index++) {
      functions.get(index).direct(harmonics, radial, tangential, factor, values, 2 * index);
    }
    return values;
  }

  private static double[] part(double[] pairs, int part) {
    return IntStream.range(0, pairs.length / 2)
        .mapToDouble(index -> pairs[2 * index + part])
        .toArray();
  }

  private int radialOf(DiscFunction function) {
    return (function.edgeExponent() == 0 ? 0 : degrees) + function.degree() - 1;
  }

  private double[] joined(List<double[]> families) {
    double[] values = new double[2 * degrees];
    for (int index = 0; index < values.length; index++) {
      double value = families.get(index / degrees)[index % degrees];
      // Products of values this small would be slow subnormals, and could change nothing.
      values[index] = Math.abs(value) < 1e-100 ? 0 : value;
    }
    return values;
  }
}
