package org.hopesolver.internal.optics;

import org.hopesolver.internal.tuning.Tuning;

/** Cheap estimates of the wavenumbers that a method must resolve at one point. For one thread. */
public final class WavenumberScales {

  private final StackLayout layout;
  private final PointTable points;
  private int point;

  /** Makes the estimates for points with one layout. */
  public WavenumberScales(StackLayout layout, PointTable points) {
    this.layout = layout;
    this.points = points;
  }

  /** Chooses the point that later calls describe. */
  public WavenumberScales at(int chosen) {
    point = chosen;
    return this;
  }

  /** Returns λ/d, the wavenumber of one diffraction order. */
  public double orderStep() {
    return points.column(PointTable.ORDER_STEP)[point];
  }

  /** Returns α₀. */
  public double tangential() {
    return points.column(PointTable.TANGENTIAL)[point];
  }

  /** Returns |σ̂| of the solved sheet. */
  public double conductivity() {
    return modulus(layout.sheet(), PointTable.REAL);
  }

  /**
   * Returns k₀ℓ for the layer in which a nonlocal sheet's TE current falls to zero at a jump, where
   * g tends to σ̂Q|α|/2i. It is 0 for a local sheet, and in TM.
   */
  public double edgeLayer() {
    double nonlocality = modulus(layout.sheet(), PointTable.NONLOCAL_REAL);
    return layout.transverseMagnetic() ? 0 : conductivity() * nonlocality / 2;
  }

  /** Returns the larger refractive index of the two media that touch the sheet. */
  public double touchingIndex() {
    double largest = 0;
    for (int side = -1; side <= 1; side += 2) {
      int layer = layout.sheet() + side;
      if (layout.kind(layer) == StackLayout.Kind.MEDIUM) {
        largest = Math.max(largest, points.get(layer, PointTable.REAL, point));
      }
    }
    return Math.sqrt(largest);
  }

  /**
   * Returns an upper estimate of the plasmon's wavenumber, which solves α = Σ ε_eff/|σ̂| over both
   * sides. Behind a film, ε_eff is at most ε coth αh ≤ ε(1 + 1/αh), as over a mirror. In TE it is
   * 0.
   */
  public double plasmon() {
    double conductivity = conductivity();
    if (!layout.transverseMagnetic() || conductivity == 0) {
      return 0;
    }
    double resistance = 1 / conductivity;
    double touching = 0;
    double screening = 0;
    double largest = 0;
    for (int side = -1; side <= 1; side += 2) {
      double sideLargest = 0;
      boolean first = true;
      for (int layer = layout.sheet() + side; layer >= 0 && layer <= layout.last(); layer += side) {
        if (layout.kind(layer) == StackLayout.Kind.MEDIUM) {
          double permittivity = modulus(layer, PointTable.REAL);
          boolean metallic = points.get(layer, PointTable.REAL, point) < 0 && layout.last() > 2;
          sideLargest = metallic ? Double.POSITIVE_INFINITY : Math.max(sideLargest, permittivity);
          if (first) {
            double thickness = points.get(layer, PointTable.THICKNESS, point);
            touching += permittivity;
            screening += thickness > 0 ? permittivity / thickness : 0;
            first = false;
          }
        } else if (!first) {
          sideLargest = Double.POSITIVE_INFINITY;
          // Two sheets share an acoustic plasmon, which sees their resistances in series.
          double other =
              layout.kind(layer) == StackLayout.Kind.SHEET ? modulus(layer, PointTable.REAL) : 0;
          resistance +=
              other > 0
                  ? Math.min(1 / other, Tuning.Waves.LARGEST_RESISTANCE_RATIO / conductivity)
                  : 0;
        }
      }
      largest += sideLargest;
    }
    double free = touching * resistance;
    if (screening == 0) {
      return free;
    }
    double screened = (free + Math.sqrt(free * free + 4 * screening * resistance)) / 2;
    return Math.min(screened, largest * resistance);
  }

  /** Returns a lower estimate of Im α/|α| for that plasmon, from the sheet's own loss. */
  public double plasmonDamping() {
    double loss = Math.abs(points.get(layout.sheet(), PointTable.REAL, point)) / conductivity();
    // A screened plasmon goes as 1/√σ̂, which halves its phase.
    return layout.last() > 2 ? loss / 2 : loss;
  }

  /** Returns k₀h of the thinnest film that touches the sheet, or infinity where none does. */
  public double touchingThickness() {
    double thinnest = Double.POSITIVE_INFINITY;
    for (int side = -1; side <= 1; side += 2) {
      int layer = layout.sheet() + side;
      if (layer > 0 && layer < layout.last() && layout.kind(layer) == StackLayout.Kind.MEDIUM) {
        thinnest = Math.min(thinnest, points.get(layer, PointTable.THICKNESS, point));
      }
    }
    return thinnest;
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
    double furthest = 0;
    for (int side = -1; side <= 1; side += 2) {
      double bound = 0;
      double depth = 0;
      for (int layer = layout.sheet() + side; layer >= 0 && layer <= layout.last(); layer += side) {
        double visible = depth == 0 ? Double.POSITIVE_INFINITY : bound + opaqueDepth / depth;
        if (layout.kind(layer) == StackLayout.Kind.SHEET) {
          bound = visible;
        } else if (layout.kind(layer) == StackLayout.Kind.MEDIUM) {
          double singular =
              Tuning.Waves.SINGULARITY_CLEARANCE * Math.sqrt(modulus(layer, PointTable.REAL));
          if (points.get(layer, PointTable.REAL, point) <= 0 && layout.transverseMagnetic()) {
            singular = Math.max(singular, Tuning.Waves.SINGULARITY_CLEARANCE * surfacePlasmon());
            singular += opaqueDepth / touchingThickness();
          }
          bound = Math.max(bound, Math.min(singular, visible));
          depth += points.get(layer, PointTable.THICKNESS, point);
        }
      }
      furthest = Math.max(furthest, bound);
    }
    return furthest;
  }

  /** Returns |√(ε₁ε₂/(ε₁ + ε₂))| for the media that touch the sheet. */
  private double surfacePlasmon() {
    int above = layout.sheet() - 1;
    int below = layout.sheet() + 1;
    if (layout.kind(below) != StackLayout.Kind.MEDIUM) {
      return 0;
    }
    double real =
        points.get(above, PointTable.REAL, point) + points.get(below, PointTable.REAL, point);
    double loss =
        points.get(above, PointTable.IMAGINARY, point)
            + points.get(below, PointTable.IMAGINARY, point);
    double product = modulus(above, PointTable.REAL) * modulus(below, PointTable.REAL);
    return Math.sqrt(product / Math.sqrt(real * real + loss * loss));
  }

  private double modulus(int layer, int realPart) {
    double real = points.get(layer, realPart, point);
    double imaginary = points.get(layer, realPart + 1, point);
    return imaginary == 0 ? Math.abs(real) : Math.sqrt(real * real + imaginary * imaginary);
  }
}
