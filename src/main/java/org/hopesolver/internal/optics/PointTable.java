package org.hopesolver.internal.optics;

import java.util.Arrays;
import java.util.BitSet;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * The dimensionless numbers that define each point of a block, one array for each. They are all
 * that a kernel needs to know of a point.
 *
 * <p>Three columns describe the light, and four each layer: a medium's ε and k₀h, or a sheet's σ̂
 * and Qk₀².
 */
public final class PointTable {
  /** The column of λ/d, the step in wavenumber from one diffraction order to the next. */
  public static final int ORDER_STEP = 0;

  /** The column of α₀ = √ε sin θ. */
  public static final int TANGENTIAL = 1;

  /** The column of γ₀² = ε cos²θ, kept apart since ε - α₀² cancels at grazing incidence. */
  public static final int NORMAL_SQUARED = 2;

  /** Within a layer's columns: Re ε or Re σ̂. */
  public static final int REAL = 0;

  /** Within a layer's columns: Im ε or Im σ̂. */
  public static final int IMAGINARY = 1;

  /** Within a medium's columns: k₀h. */
  public static final int THICKNESS = 2;

  /** Within a sheet's columns: Re Qk₀². */
  public static final int NONLOCAL_REAL = 2;

  /** Within a sheet's columns: Im Qk₀². */
  public static final int NONLOCAL_IMAGINARY = 3;

  private final double[] terahertz;
  private double[][] columns = new double[0][];

  /**
   * The end of the points that were filled last, and which columns are known to be uniform or not.
   */
  private int filled;

  private final BitSet examined = new BitSet();
  private final BitSet uniform = new BitSet();

  /** Makes a table for this many points. */
  public PointTable(int capacity) {
    terahertz = new double[capacity];
  }

  /** Returns the table of one problem at some frequencies. */
  public static PointTable of(Stack stack, double... terahertz) {
    PointTable table = new PointTable(terahertz.length);
    System.arraycopy(terahertz, 0, table.terahertz, 0, terahertz.length);
    table.fill(stack, 0, terahertz.length);
    return table;
  }

  /** Returns a table whose columns the caller sets itself. None of them counts as uniform. */
  public static PointTable blank(StackLayout layout, int capacity) {
    PointTable table = new PointTable(capacity);
    table.reserve(columnCount(layout));
    table.examined.set(0, columnCount(layout));
    return table;
  }

  /** Returns the index of a layer's column, such as {@link #REAL}. */
  public static int columnOf(int layer, int part) {
    return 3 + 4 * layer + part;
  }

  /** Returns the count of columns that a layout uses. */
  public static int columnCount(StackLayout layout) {
    return columnOf(layout.kinds().size(), 0);
  }

  /** Returns the points' frequencies, which the caller sets before {@link #fill}. */
  public double[] terahertz() {
    return terahertz;
  }

  /** Returns a column, not a copy. */
  public double[] column(int index) {
    return columns[index];
  }

  /**
   * Returns whether a column holds one number for all points, up to those that were filled last.
   */
  public boolean isUniform(int index) {
    if (!examined.get(index)) {
      examined.set(index);
      uniform.set(index, Arrays.equals(columns[index], 0, filled - 1, columns[index], 1, filled));
    }
    return uniform.get(index);
  }

  /** Returns one of a layer's numbers at one point. */
  public double get(int layer, int part, int point) {
    return columns[columnOf(layer, part)][point];
  }

  /**
   * Evaluates a stack at the frequencies of the points from {@code from} up to {@code to}.
   *
   * @throws IllegalArgumentException where a frequency or a material's response is not allowed
   */
  public void fill(Stack stack, int from, int to) {
    reserve(columnCount(stack.layout()));
    filled = to;
    examined.clear();
    ResponseChecks.frequencies(terahertz, from, to);
    for (int index = 0; index < stack.layers().size(); index++) {
      Layer layer = stack.asSolved(index);
      double[] real = columns[columnOf(index, REAL)];
      double[] imaginary = columns[columnOf(index, IMAGINARY)];
      if (layer instanceof Medium medium) {
        medium.permittivity().fill(terahertz, from, to, real, imaginary);
        fillThickness(medium, terahertz, from, to, columns[columnOf(index, THICKNESS)]);
      } else if (layer instanceof Sheet sheet) {
        sheet.conductivity().fill(terahertz, from, to, real, imaginary);
        fillNonlocality(
            sheet.nonlocality(),
            stack.layout().transverseMagnetic(),
            terahertz,
            from,
            to,
            columns[columnOf(index, NONLOCAL_REAL)],
            columns[columnOf(index, NONLOCAL_IMAGINARY)]);
      }
      // A structure without a sheet has had one put under its first medium.
      Structure structure = stack.problem().structure();
      int own = Math.max(0, index - stack.layers().size() + structure.layers().size());
      if (stack.layout().kind(index) == StackLayout.Kind.MEDIUM
          || structure.layers().get(own) instanceof Sheet) {
        ResponseChecks.layer(structure, own, terahertz, from, to, real, imaginary);
      }
    }
    fillLight(
        stack.problem(),
        terahertz,
        columns[columnOf(0, REAL)],
        from,
        to,
        columns[ORDER_STEP],
        columns[TANGENTIAL],
        columns[NORMAL_SQUARED]);
  }

  /**
   * Makes some points the sections of another table's same points from one layer to another, which
   * both become half-spaces.
   */
  public void fillSection(PointTable whole, int first, int last, int from, int to) {
    reserve(columnOf(last - first + 1, 0));
    filled = to;
    examined.clear();
    for (int column = 0; column < columnOf(last - first + 1, 0); column++) {
      int source = column < columnOf(0, 0) ? column : column + columnOf(first, 0) - columnOf(0, 0);
      System.arraycopy(whole.columns[source], from, columns[column], from, to - from);
    }
    Arrays.fill(columns[columnOf(0, THICKNESS)], from, to, 0);
    Arrays.fill(columns[columnOf(last - first, THICKNESS)], from, to, 0);
    double[] normalSquared = columns[NORMAL_SQUARED];
    for (int point = from; point < to && first > 0; point++) {
      normalSquared[point] =
          PlaneWave.normalSquared(
              normalSquared[point], whole.get(0, REAL, point), get(0, REAL, point));
    }
  }

  private void reserve(int count) {
    int known = columns.length;
    if (count > known) {
      columns = Arrays.copyOf(columns, count);
      for (int index = known; index < count; index++) {
        columns[index] = new double[terahertz.length];
      }
    }
  }

  /** Writes a medium's k₀h, which is 0 for a half-space. */
  public static void fillThickness(
      Medium medium, double[] terahertz, int from, int to, double[] column) {
    double micrometres = medium.thickness().map(Length::inMicrometres).orElse(0.0);
    double perTerahertz = 2 * Math.PI * micrometres / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
    for (int point = from; point < to; point++) {
      column[point] = perTerahertz * terahertz[point];
    }
  }

  /** Writes Qk₀² = (a + ib x)/(1 + ix)², with x = 1/(ωτ), or 1/(fτ) as printed. */
  public static void fillNonlocality(
      Nonlocality nonlocality,
      boolean transverseMagnetic,
      double[] terahertz,
      int from,
      int to,
      double[] real,
      double[] imaginary) {
    if (nonlocality.model() == Nonlocality.Model.NONE) {
      Arrays.fill(real, from, to, 0);
      Arrays.fill(imaginary, from, to, 0);
      return;
    }
    boolean printed = nonlocality.model() == Nonlocality.Model.BGK_PAPER;
    boolean longitudinal = printed || transverseMagnetic;
    double radiansPerCycle = printed ? 1 : 2 * Math.PI;
    double speed =
        nonlocality.fermiVelocityMetresPerSecond()
            / (1e6 * Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ)
            * (2 * Math.PI / radiansPerCycle);
    double rate = 1 / (radiansPerCycle * nonlocality.lifetimePicoseconds());
    double a = (longitudinal ? 3 : 1) * speed * speed / 4;
    double b = (longitudinal ? 2 : 0) * speed * speed / 4;
    for (int point = from; point < to; point++) {
      double x = rate / terahertz[point];
      double scale = 1 / ((1 + x * x) * (1 + x * x));
      real[point] = (a * (1 - x * x) + 2 * b * x * x) * scale;
      imaginary[point] = (b * (1 - x * x) - 2 * a) * x * scale;
    }
  }

  /** Writes λ/d, α₀ and γ₀², from the first medium's permittivity. */
  public static void fillLight(
      Problem problem,
      double[] terahertz,
      double[] permittivity,
      int from,
      int to,
      double[] orderStep,
      double[] tangential,
      double[] normalSquared) {
    double degrees = problem.angle().inDegrees();
    double sine = Math.sin(Math.toRadians(degrees));
    double cosine = Math.sin(Math.toRadians(90 - Math.abs(degrees)));
    // Without a period only the zeroth order is lit, so any step will do.
    double period = problem.structure().period().map(Length::inMicrometres).orElse(1.0);

    for (int point = from; point < to; point++) {
      orderStep[point] = Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ / (period * terahertz[point]);
      tangential[point] = Math.sqrt(permittivity[point]) * sine;
      normalSquared[point] = permittivity[point] * cosine * cosine;
    }
  }
}
