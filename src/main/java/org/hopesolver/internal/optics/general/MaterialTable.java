package org.hopesolver.internal.optics.general;

import java.util.Arrays;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.PlaneWave;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.ResponseChecks;
import org.hopesolver.model.Complex;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Dispersion;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * The dimensionless numbers that define each point of a block on the general path. It is the {@link
 * PointTable} of that path, with tensors and an azimuth, and only the host reads it.
 */
public final class MaterialTable {
  // Within a layer's columns. A complex number takes two, and a tensor takes all eight.
  private static final int PERMITTIVITY_Z = 2;
  private static final int THICKNESS = 4;
  private static final int NONLOCAL_TM = 2;
  private static final int NONLOCAL_TE = 4;

  /** The points' frequencies, which the caller sets before {@link #fill}. */
  public final double[] terahertz;

  /** λ/d, the step in wavenumber from one diffraction order to the next. */
  public final double[] orderStep;

  /** √ε sin θ, the incident wavenumber along the azimuth. */
  public final double[] tangential;

  /** γ₀² = ε cos²θ. */
  public final double[] normalSquared;

  /** The cosine of the azimuth. */
  public final double[] cosine;

  /** Its sine. */
  public final double[] sine;

  /**
   * The wave that lights each point. Only in a section of a stack is it other than the incident
   * one.
   */
  public final Lighting[] lighting;

  /** The k² up to which an order may cross an incoherent layer, or leave the whole stack. */
  private final double[] thickCone;

  private final Matrix2 scratch = new Matrix2();
  private double[][][] layers = new double[0][][];

  /** Makes a table for this many points. */
  public MaterialTable(int capacity) {
    terahertz = new double[capacity];
    orderStep = new double[capacity];
    tangential = new double[capacity];
    normalSquared = new double[capacity];
    cosine = new double[capacity];
    sine = new double[capacity];
    lighting = new Lighting[capacity];
    thickCone = new double[capacity];
    Arrays.fill(lighting, Lighting.INCIDENT);
  }

  /** Returns the table of one problem at some frequencies. */
  public static MaterialTable of(Problem problem, double... terahertz) {
    MaterialTable table = new MaterialTable(terahertz.length);
    System.arraycopy(terahertz, 0, table.terahertz, 0, terahertz.length);
    table.fill(problem, PatternedStack.of(problem), 0, terahertz.length);
    return table;
  }

  /** Returns the incident wavevector's x component. */
  public double blochX(int point) {
    return tangential[point] * cosine[point];
  }

  /** Returns its y component. */
  public double blochY(int point) {
    return tangential[point] * sine[point];
  }

  /** Returns the first medium's Re ε. */
  public double topPermittivity(int point) {
    return layers[0][0][point];
  }

  /**
   * Returns the k² up to which an order may carry power: the largest Re ε of the outer media and of
   * any incoherent layer.
   */
  public double widestCone(PatternedStack stack, int point) {
    return Math.max(
        thickCone[point],
        Math.max(cone(0, point), cone(stack.sides() == 2 ? stack.last() : 0, point)));
  }

  /** Reads a medium's ε along the layers. */
  public MutableComplex permittivity(int layer, int point, MutableComplex into) {
    return read(layer, 0, point, into);
  }

  /** Reads a medium's ε along z, which is the same ε unless it is uniaxial. */
  public MutableComplex permittivityZ(int layer, int point, MutableComplex into) {
    return read(layer, PERMITTIVITY_Z, point, into);
  }

  /** Returns a medium's k₀h, which is 0 for a half-space. */
  public double thickness(int layer, int point) {
    return layers[layer][THICKNESS][point];
  }

  /** Reads the σ̂ of a {@code SHEET}, or the σ̂_xx of any other. */
  public MutableComplex conductivity(int layer, int point, MutableComplex into) {
    return read(layer, 0, point, into);
  }

  /** Reads the Qk₀² of a {@code SHEET}, in TM or in TE. */
  public MutableComplex nonlocality(
      int layer, boolean transverseMagnetic, int point, MutableComplex into) {
    return read(layer, transverseMagnetic ? NONLOCAL_TM : NONLOCAL_TE, point, into);
  }

  /** Reads the tensor of any sheet but a {@code SHEET}, along x and y. */
  public Matrix2 tensor(int layer, int point, Matrix2 into) {
    return addTensor(layers[layer], point, into.setDiagonal(0, 0));
  }

  /** Reads the sum of the tensors of a pattern's sheets. */
  public Matrix2 tensor(PatternedStack.Pattern pattern, int point, Matrix2 into) {
    tensor(pattern.layer(), point, into);
    for (int sheet = 1; sheet < pattern.layers().size(); sheet++) {
      addTensor(layers[pattern.layers().get(sheet)], point, into);
    }
    return into;
  }

  /**
   * Evaluates a problem at the frequencies of the points from {@code from} up to {@code to}.
   *
   * @throws IllegalArgumentException where a frequency or a material's response is not allowed
   */
  public void fill(Problem problem, PatternedStack stack, int from, int to) {
    Structure structure = problem.structure();
    reserve(structure.layers().size());
    ResponseChecks.frequencies(terahertz, from, to);
    Arrays.fill(thickCone, from, to, 0);
    for (int layer = 0; layer <= stack.last(); layer++) {
      if (structure.layers().get(layer) instanceof Medium medium) {
        fillChecked(structure, layer, medium.permittivity(), 0, from, to);
        if (medium.permittivityZ().isPresent()) {
          fillChecked(structure, layer, medium.permittivityZ().get(), PERMITTIVITY_Z, from, to);
        } else {
          copyResponse(layer, PERMITTIVITY_Z, from, to);
        }
        PointTable.fillThickness(medium, terahertz, from, to, layers[layer][THICKNESS]);
        for (int point = from; point < to && !medium.isCoherent(); point++) {
          thickCone[point] = Math.max(thickCone[point], cone(layer, point));
        }
      } else if (structure.layers().get(layer) instanceof Sheet sheet) {
        if (sheet.tensor().isPresent()) {
          fillTensor(structure, layer, sheet.tensor().get(), from, to);
        } else {
          // For a local sheet the nonlocal columns are zero, as those off a tensor's diagonal are.
          fillChecked(structure, layer, sheet.conductivity(), 0, from, to);
          fillNonlocality(sheet.nonlocality(), layer, NONLOCAL_TM, from, to);
          fillNonlocality(sheet.nonlocality(), layer, NONLOCAL_TE, from, to);
          copyResponse(layer, Matrix2.LENGTH - 2, from, to);
        }
      }
    }
    fillLight(problem, from, to);
  }

  /**
   * Makes a point the section of another table's point from one layer to another, which both become
   * half-spaces.
   *
   * @param cone the whole stack's {@link #widestCone}, so that all its sections count the same
   *     orders
   */
  public void setSection(
      int point,
      MaterialTable whole,
      int source,
      int first,
      int last,
      double cone,
      Lighting light) {
    reserve(last - first + 1);
    for (int layer = first; layer <= last; layer++) {
      for (int column = 0; column < Matrix2.LENGTH; column++) {
        layers[layer - first][column][point] = whole.layers[layer][column][source];
      }
    }
    layers[0][THICKNESS][point] = 0;
    layers[last - first][THICKNESS][point] = 0;
    terahertz[point] = whole.terahertz[source];
    orderStep[point] = whole.orderStep[source];
    tangential[point] = whole.tangential[source];
    normalSquared[point] =
        PlaneWave.normalSquared(
            whole.normalSquared[source], whole.topPermittivity(source), topPermittivity(point));
    cosine[point] = whole.cosine[source];
    sine[point] = whole.sine[source];
    thickCone[point] = cone;
    lighting[point] = light;
  }

  private double cone(int layer, int point) {
    return Math.max(layers[layer][0][point], layers[layer][PERMITTIVITY_Z][point]);
  }

  private MutableComplex read(int layer, int column, int point, MutableComplex into) {
    return into.set(layers[layer][column][point], layers[layer][column + 1][point]);
  }

  private static Matrix2 addTensor(double[][] part, int point, Matrix2 sum) {
    return sum.set(
        sum.xxRe + part[0][point],
        sum.xxIm + part[1][point],
        sum.xyRe + part[2][point],
        sum.xyIm + part[3][point],
        sum.yxRe + part[4][point],
        sum.yxIm + part[5][point],
        sum.yyRe + part[6][point],
        sum.yyIm + part[7][point]);
  }

  private void reserve(int count) {
    int known = layers.length;
    if (count > known) {
      layers = Arrays.copyOf(layers, count);
      for (int layer = known; layer < count; layer++) {
        layers[layer] = new double[Matrix2.LENGTH][terahertz.length];
      }
    }
  }

  private void fillChecked(
      Structure structure, int layer, Dispersion response, int column, int from, int to) {
    double[] real = layers[layer][column];
    double[] imaginary = layers[layer][column + 1];
    response.fill(terahertz, from, to, real, imaginary);
    ResponseChecks.layer(structure, layer, terahertz, from, to, real, imaginary);
  }

  private void copyResponse(int layer, int column, int from, int to) {
    System.arraycopy(layers[layer][0], from, layers[layer][column], from, to - from);
    System.arraycopy(layers[layer][1], from, layers[layer][column + 1], from, to - from);
  }

  private void fillNonlocality(Nonlocality nonlocality, int layer, int column, int from, int to) {
    double[][] part = layers[layer];
    PointTable.fillNonlocality(
        nonlocality, column == NONLOCAL_TM, terahertz, from, to, part[column], part[column + 1]);
  }

  private void fillTensor(
      Structure structure, int layer, ConductivityTensor tensor, int from, int to) {
    double[][] part = layers[layer];
    for (int entry = 0; entry < 4; entry++) {
      tensor
          .components()
          .get(entry)
          .fill(terahertz, from, to, part[2 * entry], part[2 * entry + 1]);
    }
    Complex turn = Complex.unitAtDegrees(tensor.rotationDegrees());
    double[] turned = new double[Matrix2.LENGTH];
    for (int point = from; point < to; point++) {
      ResponseChecks.tensor(structure, layer, terahertz[point], tensor(layer, point, scratch));
      scratch.rotate(turn.real(), turn.imaginary()).store(turned, 0, Matrix2.LENGTH / 2);
      for (int column = 0; column < Matrix2.LENGTH; column++) {
        part[column][point] = turned[column];
      }
    }
  }

  private void fillLight(Problem problem, int from, int to) {
    PointTable.fillLight(
        problem, terahertz, layers[0][0], from, to, orderStep, tangential, normalSquared);
    Complex azimuth = Complex.unitAtDegrees(problem.azimuthDegrees());
    Arrays.fill(cosine, from, to, azimuth.real());
    Arrays.fill(sine, from, to, azimuth.imaginary());
  }
}
