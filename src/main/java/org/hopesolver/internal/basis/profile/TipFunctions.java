package org.hopesolver.internal.basis.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hopesolver.internal.basis.Quadrature;
import org.hopesolver.internal.tuning.ProfileTuning;
import org.hopesolver.model.Complex;

/**
 * The functions on the tip of a sloped edge: sums of complex powers y^ν, where y runs from 0 at the
 * edge to 1 at the tip's other end. See "The tips" in docs/mathematics.md.
 *
 * <p>A plasmon runs into such an edge and never returns, which no few real functions can follow.
 * These are tested without their conjugates. They vanish at y = 1, and so do their first three
 * moments, so that they have no part in any order that is summed. Each is known by its Mellin
 * transform F(z) = ∫ f y^(z-1) dy.
 */
final class TipFunctions {
  private static final int MOMENTS = 3;

  /**
   * The poles lie an eighth of a turn off the line of integration, so this step in ln μ leaves only
   * rounding.
   */
  private static final double LOG_STEP = 0.1;

  /** A series is summed term by term this far, and as an integral beyond. */
  private static final int TERMS = 256;

  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  final ProfileMesh.TipElement tip;
  private final ElementSpace space;
  private final Complex[] exponents;

  /** Makes the first so many, or all that there are. */
  TipFunctions(ElementSpace space, ProfileMesh.TipElement tip, int count) {
    this.space = space;
    this.tip = tip;
    ProfileDemand demand = space.mesh.demand;
    double slope = tip.level() / tip.element().length();
    double ratio = demand.wavenumber() / slope;
    // The exponent is least where it turns from real to imaginary, and there the damping sets it.
    double least =
        isSteep(demand, tip) ? ProfileTuning.STEEP_EDGE : 0.3 * Math.sqrt(demand.damping());
    if (tip.touches()) {
      least =
          tip.jumps()
              ? ProfileTuning.SMALLEST_EXPONENT
              : Math.min(least, 0.3 * Math.sqrt(demand.leastWavenumber() / slope));
    }
    double low = Math.log(Math.max(ProfileTuning.SMALLEST_EXPONENT, least));
    double high = Math.log(Math.min(ProfileTuning.LARGEST_EXPONENT, 1 + ratio));
    Complex ray = Complex.unitAtDegrees(demand.backward() ? 45 : -45);
    // Many more would be so nearly dependent that rounding would spoil them.
    exponents =
        new Complex
            [Math.min(count, (int) (ProfileTuning.EXPONENTS_PER_E_FOLD * Math.max(3, high - low)))];
    for (int n = 0; n < exponents.length; n++) {
      // The golden ratio spreads any first few evenly, and the later ones reach further out.
      double margin = ProfileTuning.EXPONENT_MARGIN * n;
      exponents[n] =
          ray.times(
              Math.exp(low - margin + (high - low + 2 * margin) * ((n + 1) * GOLDEN_RATIO % 1)));
    }
  }

  /** Returns the count of functions. */
  int count() {
    return exponents.length;
  }

  /** Returns whether a tip's edge acts almost as a jump does. */
  static boolean isSteep(ProfileDemand demand, ProfileMesh.TipElement tip) {
    return !tip.touches()
        && demand.wavenumber() * tip.element().length() < ProfileTuning.STEEP_EDGE * tip.level();
  }

  /** Returns whether another tip ends at the same edge, from the other side. */
  boolean faces(ProfileMesh.TipElement other) {
    return tip.touches()
        && other.touches()
        && other.side() != tip.side()
        && Math.abs(Math.IEEEremainder(other.edge() - tip.edge(), 1))
            < tip.element().length() + ProfileTuning.SHORTEST_ELEMENT;
  }

  /** Returns K between these functions and those of the same tip, or of one that it faces. */
  Complex[][] energy(TipFunctions other) {
    return parseval(
        other::transforms,
        0,
        other.tip.equals(tip) ? TipFunctions::sameSide : TipFunctions::otherSide);
  }

  /** Returns G between these functions. */
  Complex[][] gram() {
    return gram(this::transforms);
  }

  /** Returns Re and Im of G between each of these functions and the unknowns of the mesh. */
  double[][][] gramLoads() {
    double[][][] loads = new double[exponents.length][2][space.size];
    addLoads(loads, space.mesh.elements.indexOf(tip.element()), gram(z -> shapeTransforms(tip, z)));
    return loads;
  }

  /** Returns the same for K. */
  double[][][] energyLoads() {
    double[][][] loads = new double[exponents.length][2][space.size];
    List<ProfileMesh.Element> rest = new ArrayList<>(space.mesh.elements);
    for (ProfileMesh.TipElement other : space.mesh.tips) {
      if (other.equals(tip) || faces(other)) {
        rest.remove(other.element());
        addLoads(
            loads,
            space.mesh.elements.indexOf(other.element()),
            parseval(
                z -> shapeTransforms(other, z),
                0,
                other.equals(tip) ? TipFunctions::sameSide : TipFunctions::otherSide));
      }
    }
    Field field = new Field();
    rest.forEach(element -> addOutside(loads, element, field));
    return loads;
  }

  /** Adds ∫ shape · |k|f over an element that lies beside the tip, on either side of the edge. */
  private void addOutside(double[][][] loads, ProfileMesh.Element element, Field field) {
    double length = tip.element().length();
    double middle = Math.IEEEremainder((element.from() + element.to()) / 2 - tip.edge(), 1);
    double near = Math.max(1, (Math.abs(middle) - element.length() / 2) / length);
    if (near > ProfileTuning.TIP_REACH) {
      return;
    }
    int index = space.mesh.elements.indexOf(element);
    double span = element.length() / length;
    // The field has a logarithm at the tip's end, which the fourth power smooths.
    Quadrature.visit(
        0,
        1,
        2,
        (root, weight) -> {
          double share = Math.pow(root, 4);
          Complex[] values = field.at(near + span * share, middle * tip.side() > 0);
          double[] polynomials = Legendre.at(Math.signum(middle) * (2 * share - 1));
          for (int shape = 0; shape < Legendre.COUNT; shape++) {
            double factor =
                4
                    * Math.pow(root, 3)
                    * weight
                    * span
                    * RealVectors.dot(ElementSpace.shape(shape), polynomials);
            for (int n = 0; n < values.length; n++) {
              addLoad(loads[n], index, shape, values[n].times(factor));
            }
          }
        });
  }

  /** |k|f outside the tip, as the series -Σ m F(m) y^(-m-1)/π. */
  private final class Field {
    private final List<double[]> nodes = new ArrayList<>();
    private final List<Complex[]> moments = new ArrayList<>();

    Field() {
      for (int m = MOMENTS + 1; m <= TERMS; m++) {
        add(m, 1);
      }
      Quadrature.visit(
          Math.log(TERMS + 0.5),
          30,
          5,
          (log, weight) -> add(Math.exp(log), weight * Math.exp(log)));
    }

    private void add(double m, double weight) {
      nodes.add(new double[] {m, -m * weight / Math.PI});
      moments.add(transforms(new Complex(m, 0)));
    }

    /** Beyond the edge the terms alternate, so fading them out sums the series. */
    Complex[] at(double distance, boolean ownSide) {
      Complex[] sums = zeros(exponents.length);
      for (int node = 0; node < nodes.size(); node++) {
        double m = nodes.get(node)[0];
        double power =
            Math.pow(distance, -m - 1)
                * (ownSide ? 1 : (m % 2 == 0 ? -1 : 1) * Math.exp(-36 * Math.pow(m / TERMS, 8)));
        if (Math.abs(power) < 1e-16) {
          break;
        }
        for (int n = 0; n < sums.length; n++) {
          sums[n] = sums[n].plus(moments.get(node)[n].times(power * nodes.get(node)[1]));
        }
      }
      return sums;
    }
  }

  private void addLoads(double[][][] loads, int element, Complex[][] byShape) {
    for (int n = 0; n < loads.length; n++) {
      for (int shape = 0; shape < Legendre.COUNT; shape++) {
        addLoad(loads[n], element, shape, byShape[n][shape]);
      }
    }
  }

  private void addLoad(double[][] load, int element, int shape, Complex value) {
    space.addLoad(load[0], element, shape, value.real());
    space.addLoad(load[1], element, shape, value.imaginary());
  }

  /** On a slope the weight of G is dy/y, and at a jump it is dy. */
  private Complex[][] gram(Function<Complex, Complex[]> others) {
    return parseval(others, tip.jumps() ? 0.5 : 0, mu -> tip.element().length() / tip.level());
  }

  /**
   * Returns (1/2π) ∫ symbol(|μ|) F(c + iμ) H(c - iμ) dμ, for each F of these and each H of some
   * others.
   */
  private Complex[][] parseval(
      Function<Complex, Complex[]> others, double line, DoubleUnaryOperator symbol) {
    Complex[][] sums = new Complex[exponents.length][];
    int columns = others.apply(Complex.ONE).length;
    Arrays.setAll(sums, row -> zeros(columns));
    for (double log = -32; log < 24; log += LOG_STEP) {
      double mu = Math.exp(log);
      double weight = LOG_STEP * mu * symbol.applyAsDouble(mu) / (2 * Math.PI);
      for (int sign = -1; sign <= 1 && weight != 0; sign += 2) {
        Complex[] own = transforms(new Complex(line, sign * mu));
        Complex[] theirs = others.apply(new Complex(line, -sign * mu));
        for (int row = 0; row < own.length; row++) {
          for (int column = 0; column < columns; column++) {
            sums[row][column] =
                sums[row][column].plus(own[row].times(weight).times(theirs[column]));
          }
        }
      }
    }
    return sums;
  }

  /** |k| multiplies y^(iμ) by this over y. */
  private static double sameSide(double mu) {
    return mu / Math.tanh(Math.PI * mu);
  }

  /** And it makes this times as much on the other side of the edge. */
  private static double otherSide(double mu) {
    return -mu / Math.sinh(Math.PI * mu);
  }

  /**
   * Returns F_n(z) for each n. The zeros are the moments that vanish, and keep the functions nearly
   * orthonormal.
   */
  private Complex[] transforms(Complex z) {
    Complex last = new Complex(MOMENTS + 1, 0);
    Complex product = Complex.ONE.dividedBy(z.plus(last));
    for (int m = 1; m <= MOMENTS; m++) {
      product = product.times(mirrored(z, new Complex(m, 0)));
    }
    Complex[] values = new Complex[exponents.length];
    for (int n = 0; n < values.length; n++) {
      Complex exponent = exponents[n];
      values[n] =
          product
              .dividedBy(z.plus(exponent))
              .times(Math.sqrt(2 * exponent.abs()) * exponent.plus(last).abs());
      product = product.times(mirrored(z, exponent));
    }
    return values;
  }

  private static Complex mirrored(Complex z, Complex pole) {
    return z.minus(pole).dividedBy(z.plus(pole));
  }

  /**
   * Returns the Mellin transform of each shape of a tip's element. The hat at the edge is not in
   * the mesh.
   */
  private static Complex[] shapeTransforms(ProfileMesh.TipElement tip, Complex z) {
    Complex[] values = zeros(Legendre.COUNT);
    Complex hat = Complex.ONE.dividedBy(z.plus(Complex.ONE));
    values[tip.side() > 0 ? 1 : 0] = hat;
    Complex bubble = hat.times(-1);
    for (int shape = 2; shape < Legendre.COUNT; shape++) {
      bubble = bubble.dividedBy(z.plus(new Complex(shape, 0)));
      values[shape] = bubble.times(shape % 2 == 0 ? 1 : tip.side());
      bubble = bubble.times(z.minus(new Complex(shape - 1, 0)));
    }
    return values;
  }

  private static Complex[] zeros(int count) {
    return Collections.nCopies(count, Complex.ZERO).toArray(new Complex[0]);
  }
}
