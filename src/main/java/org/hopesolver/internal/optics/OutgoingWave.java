package org.hopesolver.internal.optics;

/** A {@link PlaneWave} in the layers of one point of a table. For one thread. */
public final class OutgoingWave {
  /** The fields where it has been followed to. */
  public final PlaneWave front = new PlaneWave();

  /** E at the outer medium's surface, on the scale of the front. */
  final MutableComplex outerElectric = new MutableComplex();

  /** The outer medium's admittance. */
  final MutableComplex outerAdmittance = new MutableComplex();

  /** Im γ in the outer medium. */
  double outerNormalDecay;

  /** E at the front, for an arriving wave with the same E at the outer surface. */
  final MutableComplex arrivingElectric = new MutableComplex();

  private final MutableComplex arrivingMagnetic = new MutableComplex();
  private final MutableComplex factor = new MutableComplex();
  private final boolean radiates;

  /**
   * Makes a wave.
   *
   * @param radiates whether it also keeps track of the fields outside the stack
   */
  public OutgoingWave(boolean radiates) {
    this.radiates = radiates;
  }

  /**
   * Follows the wave from the layer {@code outer}, the first or the last, to the solved sheet.
   *
   * @param topNormalSquared γ² in the first medium, which names the wavenumber
   */
  public void follow(
      StackLayout layout, PointTable points, int point, int outer, double topNormalSquared) {
    follow(layout, points, point, outer, layout.sheet(), topNormalSquared);
  }

  /** Follows it from any medium, as a half-space, across the layers before another. */
  void follow(
      StackLayout layout,
      PointTable points,
      int point,
      int outer,
      int inner,
      double topNormalSquared) {
    start(layout, points, point, outer, topNormalSquared);
    int inward = outer < inner ? 1 : -1;
    for (int layer = outer + inward; layer != inner; layer += inward) {
      cross(layout, points, point, layer, points.get(layer, PointTable.THICKNESS, point));
    }
  }

  /** Puts the front on the surface of a half-space or a mirror. */
  public void start(
      StackLayout layout, PointTable points, int point, int outer, double topNormalSquared) {
    front.choose(
        layout.transverseMagnetic(), points.get(0, PointTable.REAL, point), topNormalSquared);
    boolean mirror = layout.kind(outer) == StackLayout.Kind.MIRROR;
    if (mirror) {
      front.startAtMirror();
    } else {
      front.startInHalfSpace(
          points.get(outer, PointTable.REAL, point),
          points.get(outer, PointTable.IMAGINARY, point));
    }
    if (radiates) {
      if (mirror) {
        outerAdmittance.set(0, 0);
      } else {
        outerAdmittance.set(front.magnetic).divide(front.electric);
      }
      outerNormalDecay = front.normal.imaginary;
      outerElectric.set(front.electric);
      arrivingElectric.set(front.electric);
      arrivingMagnetic.set(front.magnetic).multiply(-1);
    }
  }

  /**
   * Moves the front across a sheet, or a distance k₀h into a film. Where the wave radiates, this
   * returns the factor that brings fields noted before onto the front's new scale.
   */
  public MutableComplex cross(
      StackLayout layout, PointTable points, int point, int layer, double distance) {
    boolean sheet = layout.kind(layer) == StackLayout.Kind.SHEET;
    if (sheet) {
      front.crossSheet(conductivity(points, point, layer, factor));
    } else {
      front.crossFilm(
          points.get(layer, PointTable.REAL, point),
          points.get(layer, PointTable.IMAGINARY, point),
          distance);
    }
    if (radiates) {
      phase(sheet ? 0 : distance).multiply(front.scale());
      outerElectric.multiply(factor);
      front.transfer(arrivingElectric, arrivingMagnetic);
      arrivingElectric.multiply(front.scale());
      arrivingMagnetic.multiply(front.scale());
    }
    return factor;
  }

  /** Returns φ = exp(iγh) for a distance k₀h in the medium that was met last. */
  public MutableComplex phase(double distance) {
    return factor.setPhase(front.normal, distance);
  }

  /** Sets {@code result} to a sheet's s at this wave's wavenumber. */
  public MutableComplex conductivity(
      PointTable points, int point, int layer, MutableComplex result) {
    return front.conductivity(
        points.get(layer, PointTable.REAL, point),
        points.get(layer, PointTable.IMAGINARY, point),
        points.get(layer, PointTable.NONLOCAL_REAL, point),
        points.get(layer, PointTable.NONLOCAL_IMAGINARY, point),
        result);
  }
}
