package org.hopesolver.internal.optics.general;

import org.hopesolver.internal.optics.MutableComplex;

/**
 * The power that each layer takes from the fields of one wavevector. See "Each layer's absorption"
 * in docs/mathematics.md. For one thread.
 *
 * <p>A film loses ∫ (Im ε |E∥|² + Im ε_z |E_z|²) dz, and an unpatterned sheet Re E†σ̂E. An outer
 * medium loses what enters it and is no propagating wave. Every matrix has a column for each of two
 * sources, so a loss is a 2×2 form between those.
 */
public final class LayerLosses {
  /** The field of two sources: E on each face, and the two waves in each film. */
  public final class Field {
    private final Matrix2[] electric = Matrix2.array(last + 1);

    // Each is E of that wave on the face where it enters the film.
    private final Matrix2[] downward = Matrix2.array(last);
    private final Matrix2[] upward = Matrix2.array(last);

    /** Starts again with no source. */
    public Field clear() {
      for (int layer = 1; layer < last; layer++) {
        downward[layer].setDiagonal(0, 0);
        upward[layer].setDiagonal(0, 0);
      }
      for (Matrix2 face : electric) {
        face.setDiagonal(0, 0);
      }
      return this;
    }

    /** Adds the field Zj of the current -j on a face. */
    public Field add(int source, Matrix2 drive) {
      Matrix2[] impedances = green.impedances(source);
      for (int face = 1; face <= last; face++) {
        own.setProduct(impedances[face], drive);
        electric[face].add(1, own);
        if (face < last && isLossyFilm(face)) {
          downward[face].add(0.5, wave(face, face, face >= source, 1));
        }
        if (face > 1 && isLossyFilm(face - 1)) {
          upward[face - 1].add(0.5, wave(face - 1, face, face > source, -1));
        }
      }
      return this;
    }

    /** Returns E on a face. */
    public Matrix2 on(int face) {
      return electric[face];
    }

    /** Returns E ± H/Y on a face of a film, which is twice its downward or its upward wave. */
    private Matrix2 wave(int film, int face, boolean belowSource, double sign) {
      Matrix2 admittance = belowSource ? green.admittanceBelow(face) : green.admittanceAbove(face);
      left.setProduct(admittance, own).setProduct(filmImpedances[film], left);
      return right.set(own).add(belowSource ? sign : -sign, left);
    }
  }

  private final PatternedStack.Kind[] kinds;
  private final MaterialTable points;
  private final GreenFunction green;
  private final int last;

  // For each layer: what weighs a wave against itself, and in a film against the opposite one.
  private final Matrix2[] alike;
  private final Matrix2[] opposite;
  private final Matrix2[] filmImpedances;

  private final UniformMedium medium = new UniformMedium();
  private final MutableComplex along = new MutableComplex();
  private final MutableComplex across = new MutableComplex();
  private final Matrix2 own = new Matrix2();
  private final Matrix2 left = new Matrix2();
  private final Matrix2 right = new Matrix2();
  private final Matrix2 form = new Matrix2();

  /** Makes the losses for those of a table's points that have this stack. */
  public LayerLosses(PatternedStack stack, MaterialTable points, GreenFunction green) {
    this.points = points;
    this.green = green;
    kinds = stack.kinds().toArray(new PatternedStack.Kind[0]);
    last = stack.last();
    alike = Matrix2.array(last + 1);
    opposite = Matrix2.array(last);
    filmImpedances = Matrix2.array(last);
  }

  /**
   * Returns whether any layer but a patterned sheet can take power from an order that does not
   * propagate.
   */
  public boolean anyAt(int point) {
    for (int layer = 0; layer <= last; layer++) {
      if (kinds[layer].isWholeSheet()
          || (kinds[layer].isMedium() && (hasLoss(layer, point) || isHyperbolic(layer, point)))) {
        return true;
      }
    }
    return false;
  }

  /** Takes the wave that the Green's function has evaluated on every face. */
  public void weigh(int point) {
    for (int layer = 0; layer <= last; layer++) {
      alike[layer].setDiagonal(0, 0);
      if (kinds[layer].isWholeSheet()) {
        alike[layer].set(green.conductivity(layer)).hermitianPart();
      } else if (kinds[layer].isMedium() && (layer == 0 || layer == last)) {
        UniformMedium outer = layer == 0 ? green.top : green.bottom;
        alike[layer].setDiagonal(
            green.carries(outer, 0) ? 0 : outer.admittanceTm.real,
            green.carries(outer, 1) ? 0 : outer.normalTe.real);
      } else if (kinds[layer].isMedium() && hasLoss(layer, point)) {
        weighFilm(layer, point);
      }
    }
  }

  /**
   * Returns the part of a layer's loss that comes from the product of one field's conjugate with
   * another. The next call overwrites it.
   */
  public Matrix2 between(int layer, Field first, Field second) {
    form.setDiagonal(0, 0);
    if (isLossyFilm(layer)) {
      addProduct(first.downward[layer], alike[layer], second.downward[layer]);
      addProduct(first.upward[layer], alike[layer], second.upward[layer]);
      addProduct(first.downward[layer], opposite[layer], second.upward[layer]);
      addProduct(first.upward[layer], opposite[layer], second.downward[layer]);
    } else if (alike[layer].size() != 0) {
      int face = Math.max(1, layer);
      addProduct(first.electric[face], alike[layer], second.electric[face]);
    }
    return form;
  }

  /** Adds the losses of one order's whole field to a result. */
  public void addOrder(Field field, Scattering result) {
    for (int layer = 0; layer <= last; layer++) {
      result.addLoss(layer, between(layer, field, field));
    }
  }

  /**
   * Does so for the order that is lit, whose field includes the arriving wave's. In a lossy medium
   * the flux of that wave and its reflection together is not the difference of their own. The
   * medium makes up the rest, -2 Im Y Im(E_in* E_out).
   */
  public void addLitOrder(Field field, Illumination light, Scattering result) {
    int layer = light.lighting().fromBelow() ? last : 0;
    Matrix2 leaving = field.on(light.faceOf(light.lighting().side()));
    for (int other = 0; other <= last; other++) {
      if (other != layer) {
        result.addLoss(other, between(other, field, field));
      }
    }
    leaving.add(-1, light.field);
    result.addLoss(layer, between(layer, field, field));
    result.addLoss(
        layer,
        form.set(0, light.drive.xxIm, 0, 0, 0, 0, 0, light.drive.yyIm).setProduct(form, leaving));
    leaving.add(1, light.field);
  }

  private boolean hasLoss(int layer, int point) {
    return points.permittivity(layer, point, along).imaginary != 0
        || points.permittivityZ(layer, point, across).imaginary != 0;
  }

  private boolean isHyperbolic(int layer, int point) {
    return points.permittivity(layer, point, along).real
            * points.permittivityZ(layer, point, across).real
        < 0;
  }

  private boolean isLossyFilm(int layer) {
    return layer > 0 && layer < last && kinds[layer].isMedium() && alike[layer].size() != 0;
  }

  /** E∥ is the sum of the two waves, and E_z is kY/ε_z times their difference. */
  private void weighFilm(int layer, int point) {
    double thickness = points.thickness(layer, point);
    points.permittivity(layer, point, along);
    points.permittivityZ(layer, point, across);
    green.enter(medium, layer);
    double normal =
        across.imaginary == 0
            ? 0
            : across.imaginary
                * green.tangentialSquared()
                * medium.admittanceTm.absSquared()
                / across.absSquared();
    double loss = along.imaginary;
    alike[layer].setDiagonal(
        (loss + normal) * selfOverlap(medium.normalTm, thickness),
        loss * selfOverlap(medium.normalTe, thickness));
    opposite[layer].setDiagonal(
        (loss - normal) * overlap(medium.normalTm, thickness),
        loss * overlap(medium.normalTe, thickness));
    filmImpedances[layer].setDiagonal(
        along.set(1, 0).divide(medium.admittanceTm), across.set(1, 0).divide(medium.normalTe));
  }

  /** Returns ∫ |exp(iγz)|² dz across a film. */
  private static double selfOverlap(MutableComplex normal, double thickness) {
    double decay = 2 * normal.imaginary * thickness;
    return decay == 0 ? thickness : -Math.expm1(-decay) / decay * thickness;
  }

  /** Returns ∫ exp(iγz)* exp(iγ(h - z)) dz across a film, which is real. */
  private static double overlap(MutableComplex normal, double thickness) {
    double turn = normal.real * thickness;
    return Math.exp(-normal.imaginary * thickness)
        * (turn == 0 ? 1 : Math.sin(turn) / turn)
        * thickness;
  }

  private void addProduct(Matrix2 first, Matrix2 weight, Matrix2 second) {
    form.add(1, left.setAdjoint(first).setProduct(left, right.setProduct(weight, second)));
  }
}
