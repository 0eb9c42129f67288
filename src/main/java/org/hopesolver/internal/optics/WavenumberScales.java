package org.hopesolver.internal.optics;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.tuning.Tuning;

/**
 * Cheap estimates of the wavenumbers that a method must resolve at one point. For one thread, and
 * for as long as its table is not filled again.
 *
 * <p>What depends only on the layers around the sheet is worked out once for as long as those stay
 * the same. {@link RunBounds} relies on the way in which each estimate grows or falls with each
 * number.
 */
public final class WavenumberScales {
  private final StackLayout layout;
  private final StackLayout.Kind[] kinds;
  private final int sheet;
  private final boolean transverseMagnetic;
  private final double[] orderSteps;
  private final double[] tangentials;

  // For each layer, a column of the table.
  private final double[][] real;
  private final double[][] imaginary;
  private final double[][] thickness;
  private final double[][] nonlocality;

  /** The columns of the other layers that change from point to point. */
  private final double[][] surroundings;

  private int point = -1;
  private double ordersPerWavenumber;
  private double resistance;

  // What the surroundings are to the sheet: see survey().
  private double touchingIndex;
  private double touchingPermittivity;
  private double largestPermittivity;
  private double screening;
  private double thinness;
  private boolean otherSheets;
  private double smoothDepth;
  private double smoothBeyond;

  /** Makes the estimates for points with one layout. */
  public WavenumberScales(StackLayout layout, PointTable points) {
    this.layout = layout;
    kinds = layout.kinds().toArray(new StackLayout.Kind[0]);
    sheet = layout.sheet();
    transverseMagnetic = layout.transverseMagnetic();
    orderSteps = points.column(PointTable.ORDER_STEP);
    tangentials = points.column(PointTable.TANGENTIAL);
    real = new double[kinds.length][];
    imaginary = new double[kinds.length][];
    thickness = new double[kinds.length][];
    List<double[]> changing = new ArrayList<>();
    for (int layer = 0; layer < kinds.length; layer++) {
      real[layer] = points.column(PointTable.columnOf(layer, PointTable.REAL));
      imaginary[layer] = points.column(PointTable.columnOf(layer, PointTable.IMAGINARY));
      thickness[layer] = points.column(PointTable.columnOf(layer, PointTable.THICKNESS));
      for (int part = PointTable.REAL; part <= PointTable.THICKNESS && layer != sheet; part++) {
        if (!points.isUniform(PointTable.columnOf(layer, part))) {
          changing.add(points.column(PointTable.columnOf(layer, part)));
        }
      }
    }
    surroundings = changing.toArray(new double[0][]);
    nonlocality =
        new double[][] {
          points.column(PointTable.columnOf(sheet, PointTable.NONLOCAL_REAL)),
          points.column(PointTable.columnOf(sheet, PointTable.NONLOCAL_IMAGINARY))
        };
  }

  /** Chooses the point that later calls describe. */
  public WavenumberScales at(int chosen) {
    boolean alike = point >= 0 && (surroundings.length == 0 || sameSurroundings(chosen));
    point = chosen;
    ordersPerWavenumber = 1 / orderSteps[chosen];
    resistance = 1 / modulus(sheet);
    if (!alike) {
      survey();
    }
    return this;
  }

  /** Takes note that the table's numbers have changed. */
  void forget() {
    point = -1;
  }

  /** Returns d/λ, which turns a wavenumber into a count of diffraction orders. */
  public double ordersPerWavenumber() {
    return ordersPerWavenumber;
  }

  /** Returns α₀. */
  public double tangential() {
    return tangentials[point];
  }

  /**
   * Returns k₀ℓ for the layer in which a nonlocal sheet's TE current falls to zero at a jump, where
   * g tends to σ̂Q|α|/2i. It is 0 for a local sheet, and in TM.
   */
  public double edgeLayer() {
    return transverseMagnetic
        ? 0
        : modulus(nonlocality[0][point], nonlocality[1][point]) / (2 * resistance);
  }

  /** Returns the larger refractive index of the two media that touch the sheet. */
  public double touchingIndex() {
    return touchingIndex;
  }

  /** Returns 1/(k₀h) of the thinnest film that touches the sheet, or 0 where none does. */
  public double touchingThinness() {
    return thinness;
  }

  /**
   * Returns an upper estimate of the plasmon's wavenumber, which solves α = Σ ε_eff/|σ̂| over both
   * sides. Behind a film, ε_eff is at most ε coth αh ≤ ε(1 + 1/αh), as over a mirror. In TE it is
   * 0.
   */
  public double plasmon() {
    if (!transverseMagnetic || resistance == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double series = otherSheets ? seriesResistance() : resistance;
    return plasmon(series, touchingPermittivity, screening, largestPermittivity);
  }

  /**
   * Solves that equation for a sheet with the resistance 1/|σ̂|. The other numbers are sums over
   * both sides: the touching medium's |ε|, its |ε|/(k₀h), and the largest |ε| that the plasmon
   * could feel.
   */
  public static double plasmon(
      double resistance, double touching, double screening, double largest) {
    double free = touching * resistance;
    if (screening == 0) {
      return free;
    }
    double screened = (free + Math.sqrt(free * free + 4 * screening * resistance)) / 2;
    return Math.min(screened, largest * resistance);
  }

  /** Returns a lower estimate of Im α/|α| for that plasmon, from the sheet's own loss. */
  public double plasmonDamping() {
    return plasmonDamping(real[sheet][point]);
  }

  /** Returns that estimate as it would be with another Re σ̂. */
  double plasmonDamping(double realConductivity) {
    double loss = Math.abs(realConductivity) * resistance;
    // A screened plasmon goes as 1/√σ̂, which halves its phase.
    return kinds.length > 3 ? loss / 2 : loss;
  }

  /**
   * Returns the wavenumber beyond which g has no branch point or pole that matters.
   *
   * <p>With Re ε &gt; 0 throughout, all of them lie within the light cones. A metal or another
   * sheet guides far shorter waves, for as long as the sheet can see it through the films between.
   *
   * @param opaqueDepth the αh beyond which a film hides what lies behind it
   */
  public double smoothBeyond(double opaqueDepth) {
    if (opaqueDepth != smoothDepth) {
      smoothDepth = opaqueDepth;
      smoothBeyond = Math.max(smoothBeyond(opaqueDepth, -1), smoothBeyond(opaqueDepth, 1));
    }
    return smoothBeyond;
  }

  private double smoothBeyond(double opaqueDepth, int side) {
    double bound = 0;
    double depth = 0;
    for (int layer = layout.next(sheet, side);
        layer >= 0 && layer < kinds.length;
        layer = layout.next(layer, side)) {
      double visible = depth == 0 ? Double.POSITIVE_INFINITY : bound + opaqueDepth / depth;
      if (kinds[layer] == StackLayout.Kind.SHEET) {
        bound = visible;
      } else if (kinds[layer] == StackLayout.Kind.MEDIUM) {
        double singular = Tuning.Waves.SINGULARITY_CLEARANCE * Math.sqrt(modulus(layer));
        if (real[layer][point] <= 0 && transverseMagnetic) {
          singular = Math.max(singular, Tuning.Waves.SINGULARITY_CLEARANCE * surfacePlasmon());
          singular += opaqueDepth * thinness;
        }
        bound = Math.max(bound, Math.min(singular, visible));
        depth += thickness[layer][point];
      }
    }
    return bound;
  }

  private boolean sameSurroundings(int other) {
    for (double[] column : surroundings) {
      if (column[other] != column[point]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sums over both sides: the first medium's |ε|, its |ε|/(k₀h), and the largest |ε| that a plasmon
   * could feel. That is infinite where a metal, a mirror or a sheet can screen it.
   */
  private void survey() {
    touchingPermittivity = 0;
    largestPermittivity = 0;
    screening = 0;
    thinness = 0;
    otherSheets = false;
    smoothDepth = Double.NaN;
    double squaredIndex = 0;
    for (int side = -1; side <= 1; side += 2) {
      double largest = 0;
      boolean first = true;
      for (int layer = layout.next(sheet, side);
          layer >= 0 && layer < kinds.length;
          layer = layout.next(layer, side)) {
        if (kinds[layer] == StackLayout.Kind.MEDIUM) {
          double permittivity = modulus(layer);
          boolean metallic = real[layer][point] < 0 && kinds.length > 3;
          largest = metallic ? Double.POSITIVE_INFINITY : Math.max(largest, permittivity);
          if (first) {
            double inverse = thickness[layer][point] > 0 ? 1 / thickness[layer][point] : 0;
            touchingPermittivity += permittivity;
            screening += permittivity * inverse;
            if (layer == layout.next(sheet, side)) {
              squaredIndex = Math.max(squaredIndex, real[layer][point]);
              thinness = Math.max(thinness, inverse);
            }
            first = false;
          }
        } else if (!first) {
          largest = Double.POSITIVE_INFINITY;
          otherSheets |= kinds[layer] == StackLayout.Kind.SHEET;
        }
      }
      largestPermittivity += largest;
    }
    touchingIndex = Math.sqrt(squaredIndex);
  }

  /**
   * Sheets with a film between share an acoustic plasmon, which sees their resistances in series.
   */
  private double seriesResistance() {
    double sum = resistance;
    for (int side = -1; side <= 1; side += 2) {
      boolean apart = false;
      for (int layer = layout.next(sheet, side);
          layer >= 0 && layer < kinds.length;
          layer = layout.next(layer, side)) {
        apart |= kinds[layer] == StackLayout.Kind.MEDIUM;
        double other = apart && kinds[layer] == StackLayout.Kind.SHEET ? modulus(layer) : 0;
        sum +=
            other > 0 ? Math.min(1 / other, Tuning.Waves.LARGEST_RESISTANCE_RATIO * resistance) : 0;
      }
    }
    return sum;
  }

  /** Returns |√(ε₁ε₂/(ε₁ + ε₂))| for the media that touch the sheet. */
  private double surfacePlasmon() {
    int above = layout.next(sheet, -1);
    int below = layout.next(sheet, 1);
    if (kinds[below] != StackLayout.Kind.MEDIUM) {
      return 0;
    }
    double sum =
        modulus(
            real[above][point] + real[below][point],
            imaginary[above][point] + imaginary[below][point]);
    return Math.sqrt(modulus(above) * modulus(below) / sum);
  }

  /** Returns a medium's |ε|, or a sheet's |σ̂|. */
  private double modulus(int layer) {
    return modulus(real[layer][point], imaginary[layer][point]);
  }

  private static double modulus(double x, double y) {
    return y == 0 ? Math.abs(x) : Math.sqrt(x * x + y * y);
  }
}
