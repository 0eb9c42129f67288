package org.hopesolver.internal.basis.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.tuning.ProfileTuning;
import org.hopesolver.model.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One profile's functions for the current across it and along it, each in a sequence whose start is
 * a coarser basis. See "The modes of a profile" in docs/mathematics.md.
 *
 * <p>Across, they are the mesh's responses to some loads, made orthonormal, and the functions of
 * its tips. Each kind is a chain, and the chains take turns at their own pace. Along, they are X
 * times polynomials. A function that the mesh has no room for carries no current, and only fills
 * its place.
 */
final class ProfileModes {
  private static final int COUNT = Legendre.COUNT;

  /** Adds functions of one kind. */
  private static final class Chain {
    private final double pace;

    /** Adds one, and returns false if there is no other. */
    private final BooleanSupplier step;

    private double due;

    Chain(double pace, double start, BooleanSupplier step) {
      this.pace = pace;
      this.step = step;
      due = start + 1 / pace;
    }
  }

  final ElementSpace space;

  /** For each axis and function, the density of its current. */
  final double[][][] densities;

  /** For each function across, the density of its slope. */
  final double[][] slopes;

  /** Re and Im of G for each axis. */
  final double[][][][] grams;

  /** Re and Im of K between the functions across. */
  final double[][][] energy;

  /** The Legendre coefficients of the polynomials along. */
  private final List<double[]> polynomials = new ArrayList<>();

  /** For each function across, its unknowns on the mesh. They are zero unless it is a mode. */
  private final List<double[]> functions = new ArrayList<>();

  /** For each mode, its coordinates and the response that it came from. */
  private final List<double[]> coordinates = new ArrayList<>();

  private final List<double[]> responses = new ArrayList<>();

  /** For each tip, the places of its functions. */
  private final List<List<Integer>> tipPlaces = new ArrayList<>();

  /** Finds so many functions across, and so many along. */
  ProfileModes(ElementSpace space, int across, int along) {
    this.space = space;

    findPolynomials(Math.max(across, along));
    findModes(across);
    int length = COUNT * space.mesh.size();
    List<double[]> series = functions.stream().map(space::series).toList();
    List<double[]> alongSeries = polynomials.subList(0, Math.min(along, polynomials.size()));
    densities =
        new double[][][] {
          series.stream().map(space::density).toArray(double[][]::new), new double[along][length]
        };
    for (int function = 0; function < alongSeries.size(); function++) {
      double[] moments = space.timesEnvelope(alongSeries.get(function));
      Arrays.setAll(densities[1][function], entry -> (2 * (entry % COUNT) + 1) * moments[entry]);
    }
    slopes = functions.stream().map(space::slope).toArray(double[][]::new);
    grams = new double[][][][] {new double[2][across][across], new double[2][along][along]};
    energy = new double[2][across][across];
    for (int row = 0; row < along; row++) {
      grams[1][0][row][row] = 1;
    }
    for (int row = 0; row < across; row++) {
      double[] moments = space.overEnvelope(series.get(row));
      for (int column = 0; column <= row; column++) {
        double gram = RealVectors.dot(moments, series.get(column));
        set(grams[0], row, column, new Complex(gram, 0));
        set(energy, row, column, new Complex((row == column ? 1 : 0) - space.shift * gram, 0));
      }
      grams[0][0][row][row] += grams[0][0][row][row] == 0 ? 1 : 0;
    }
    addTips();
  }

  /**
   * Arnoldi's process under ∫ X f g: with x as the factor, or on a closed run with its cosine and
   * sine.
   */
  private void findPolynomials(int count) {
    List<ProfileMesh.Element> elements = space.mesh.elements;
    boolean closed = elements.get(0).run().closed();
    double middle = (elements.get(0).from() + elements.get(elements.size() - 1).to()) / 2;
    List<double[]> weighted = new ArrayList<>();
    double[] next = new double[COUNT * elements.size()];
    Arrays.setAll(next, entry -> entry % COUNT == 0 ? 1 : 0);
    while (polynomials.size() < count) {
      double before = RealVectors.dot(next, space.timesEnvelope(next));
      orthogonalize(next, polynomials, weighted);
      double norm = Math.sqrt(RealVectors.dot(next, space.timesEnvelope(next)));
      if (!(norm > ProfileTuning.DEPENDENT * Math.sqrt(before))) {
        return;
      }
      polynomials.add(RealVectors.scaled(next, 1 / norm));
      int size = polynomials.size();
      weighted.add(space.timesEnvelope(polynomials.get(size - 1)));
      next =
          closed
              ? product(
                  polynomials.get(Math.max(0, size - 2 - (size + 1) % 2)),
                  x -> size % 2 == 1 ? Math.cos(2 * Math.PI * x) : Math.sin(2 * Math.PI * x))
              : product(polynomials.get(size - 1), x -> x - middle);
    }
  }

  /** Returns the Legendre coefficients of a product. */
  private double[] product(double[] series, DoubleUnaryOperator factor) {
    GaussIntegrator rule = Legendre.rule(COUNT + 2);
    double[] product = new double[series.length];
    for (int index = 0; index < space.mesh.size(); index++) {
      ProfileMesh.Element element = space.mesh.elements.get(index);
      double[] own = Arrays.copyOfRange(series, COUNT * index, COUNT * (index + 1));
      for (int node = 0; node < rule.getNumberOfPoints(); node++) {
        double s = rule.getPoint(node);
        double[] values = Legendre.at(s);
        double value =
            rule.getWeight(node)
                * RealVectors.dot(own, values)
                * factor.applyAsDouble(element.from() + element.length() * (s + 1) / 2);
        for (int n = 0; n < COUNT; n++) {
          product[COUNT * index + n] += (n + 0.5) * value * values[n];
        }
      }
    }
    return product;
  }

  private void findModes(int count) {
    List<Chain> chains = new ArrayList<>();
    chains.add(new Chain(1, -1, repeated(smoothLoad(0))));
    chains.add(new Chain(ProfileTuning.ODD_PACE, -1, repeated(smoothLoad(1))));
    chains.add(
        new Chain(
            ProfileTuning.SMOOTH_PACE,
            0,
            eachOf(IntStream.range(2, polynomials.size()).mapToObj(this::smoothLoad))));
    // However many tips there are, the first chains keep their share.
    double crowding = Math.max(1, space.mesh.tipPace() / ProfileTuning.MOST_TIP_PACE);
    for (ProfileMesh.TipElement tip : space.mesh.tips) {
      List<Integer> places = new ArrayList<>();
      tipPlaces.add(places);
      double pace = space.mesh.pace(tip) / crowding;
      if (pace > 0) {
        int most = new TipFunctions(space, tip, count).count();
        double[][][] loads =
            new TipFunctions(space, tip, ProfileTuning.JOINT_FUNCTIONS).energyLoads();
        chains.add(
            new Chain(
                pace * ProfileTuning.TIP_PACE,
                0,
                () ->
                    places.size() < most
                        && places.add(functions.size())
                        && functions.add(new double[space.size])));
        chains.add(
            new Chain(
                pace * ProfileTuning.JOINT_PACE,
                0,
                eachOf(Arrays.stream(loads).flatMap(Arrays::stream))));
        double[] hat = new double[space.size];
        space.addLoad(hat, space.mesh.elements.indexOf(tip.element()), tip.side() > 0 ? 1 : 0, 1);
        chains.add(new Chain(pace * ProfileTuning.JOINT_PACE, 0, repeated(hat)));
      }
    }
    takeTurns(chains, 2 * (count / 3));
    // What the highest degree adds to the first modes then shows in the last third, as the mesh's
    // error.
    double pace =
        ProfileTuning.CORRECTION_SHARE * chains.stream().mapToDouble(chain -> chain.pace).sum();
    Iterator<double[]> earlier = List.copyOf(responses).iterator();
    double now = chains.stream().mapToDouble(chain -> chain.due).min().orElse(0);
    chains.add(
        new Chain(
            Math.max(1, pace),
            now - 1,
            () -> earlier.hasNext() && addMode(finePart(earlier.next()))));
    takeTurns(chains, count);
  }

  private void takeTurns(List<Chain> chains, int count) {
    while (functions.size() < count) {
      Cancellation.check();
      Chain next = chains.stream().min(Comparator.comparingDouble(chain -> chain.due)).orElse(null);
      if (next == null) {
        functions.add(new double[space.size]);
      } else if (next.step.getAsBoolean()) {
        next.due += 1 / next.pace;
      } else {
        chains.remove(next);
      }
    }
  }

  private double[] smoothLoad(int degree) {
    double[] density = space.density(polynomials.get(degree));
    Arrays.setAll(density, entry -> density[entry] / (2 * (entry % COUNT) + 1));
    return space.load(density);
  }

  /**
   * Returns Lanczos's chain from a load, in which each vector over X is the next load. It keeps
   * vectors of its own, since the modes hold parts of the other chains, which would lead it astray.
   */
  private BooleanSupplier repeated(double[] first) {
    List<double[]> own = new ArrayList<>();
    return eachOf(
        Stream.iterate(
            first,
            Objects::nonNull,
            load -> {
              double[] vector = unitRest(coarsePart(space.response(load)), own);
              return vector != null && own.add(vector)
                  ? space.load(space.overEnvelope(space.series(space.function(vector))))
                  : null;
            }));
  }

  /** Returns the chain of the responses to some loads, without those that add nothing. */
  private BooleanSupplier eachOf(Stream<double[]> loads) {
    Iterator<double[]> rest = loads.iterator();
    return () -> {
      while (rest.hasNext()) {
        double[] response = space.response(rest.next());
        if (addMode(coarsePart(response))) {
          return responses.add(response);
        }
      }
      return false;
    };
  }

  private double[] coarsePart(double[] response) {
    double[] part = response.clone();
    Arrays.fill(part, space.coarseSize, space.size, 0);
    return part;
  }

  private double[] finePart(double[] response) {
    double[] part = response.clone();
    Arrays.fill(part, 0, space.coarseSize, 0);
    return part;
  }

  /** Adds what is new in a vector of coordinates, if anything is. */
  private boolean addMode(double[] vector) {
    double[] mode = unitRest(vector, coordinates);
    return mode != null && coordinates.add(mode) && functions.add(space.function(mode));
  }

  /**
   * Takes some orthonormal vectors out of another, and returns the direction of what is left, if
   * any is.
   */
  private static double @Nullable [] unitRest(double[] vector, List<double[]> others) {
    double before = RealVectors.dot(vector, vector);
    orthogonalize(vector, others, others);
    double norm = Math.sqrt(RealVectors.dot(vector, vector));
    return norm > ProfileTuning.DEPENDENT * Math.sqrt(before)
        ? RealVectors.scaled(vector, 1 / norm)
        : null;
  }

  /** Fills in the rows and columns of the tips' functions. */
  private void addTips() {
    List<TipFunctions> tips =
        IntStream.range(0, tipPlaces.size())
            .mapToObj(
                tip -> new TipFunctions(space, space.mesh.tips.get(tip), tipPlaces.get(tip).size()))
            .toList();
    for (int tip = 0; tip < tips.size(); tip++) {
      setLoads(energy, tipPlaces.get(tip), tips.get(tip).energyLoads());
      setLoads(grams[0], tipPlaces.get(tip), tips.get(tip).gramLoads());
    }
    for (int tip = 0; tip < tips.size(); tip++) {
      TipFunctions own = tips.get(tip);
      setBlock(grams[0], tipPlaces.get(tip), tipPlaces.get(tip), own.gram());
      for (int other = 0; other <= tip; other++) {
        if (other == tip || own.faces(tips.get(other).tip)) {
          setBlock(energy, tipPlaces.get(tip), tipPlaces.get(other), own.energy(tips.get(other)));
        }
      }
    }
  }

  private void setLoads(double[][][] matrix, List<Integer> rows, double[][][] loads) {
    for (int n = 0; n < rows.size(); n++) {
      for (int column = 0; column < functions.size(); column++) {
        double[] function = functions.get(column);
        set(
            matrix,
            rows.get(n),
            column,
            new Complex(
                RealVectors.dot(loads[n][0], function), RealVectors.dot(loads[n][1], function)));
      }
    }
  }

  private static void setBlock(
      double[][][] matrix, List<Integer> rows, List<Integer> columns, Complex[][] block) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        set(matrix, rows.get(row), columns.get(column), block[row][column]);
      }
    }
  }

  /** Sets an entry of a symmetric matrix, and its mirror image. */
  private static void set(double[][][] matrix, int row, int column, Complex value) {
    matrix[0][row][column] = value.real();
    matrix[0][column][row] = value.real();
    matrix[1][row][column] = value.imaginary();
    matrix[1][column][row] = value.imaginary();
  }

  /**
   * Takes some vectors out of another, by its products with their duals. The second pass removes
   * what rounding left.
   */
  private static void orthogonalize(double[] vector, List<double[]> others, List<double[]> duals) {
    for (int pass = 0; pass < 2; pass++) {
      for (int index = 0; index < others.size(); index++) {
        RealVectors.addMultiple(
            vector, -RealVectors.dot(duals.get(index), vector), others.get(index), vector.length);
      }
    }
  }
}
