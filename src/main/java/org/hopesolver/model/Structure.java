package org.hopesolver.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stack of layers, from the side that the light comes from. The first is a lossless, isotropic
 * half-space, and the last a half-space or a mirror.
 */
public final class Structure {
  /** The most layers that a structure may have. */
  public static final int MAX_LAYERS = 1000;

  /** The most patterned sheets that a structure may have. */
  public static final int MAX_PATTERNED_SHEETS = 64;

  /** The most shapes that a structure may have, in all its sheets. */
  public static final int MAX_SHAPES = 1000;

  private final @Nullable Length period;
  private final @Nullable Length periodY;
  private final Lattice lattice;
  private final List<Layer> layers;
  private final boolean gainAllowed;

  private Structure(
      @Nullable Length period,
      @Nullable Length periodY,
      Lattice lattice,
      List<? extends Layer> layers,
      boolean gainAllowed) {
    if (period == null && (periodY != null || lattice != Lattice.RECTANGULAR)) {
      throw new IllegalArgumentException("a lattice needs a period");
    }
    if (periodY != null && lattice == Lattice.HEXAGONAL) {
      throw new IllegalArgumentException(
          "a hexagonal lattice has one period, so it takes none along y");
    }
    if (period != null) {
      Checks.positive("the period", period.inMicrometres());
    }
    if (periodY != null) {
      Checks.positive("the period along y", periodY.inMicrometres());
    }
    this.periodY = periodY;
    this.lattice = lattice;
    this.period = period;
    this.layers = List.copyOf(layers);
    this.gainAllowed = gainAllowed;
    int count = this.layers.size();
    Checks.require(
        count >= 2 && count <= MAX_LAYERS, "the count of layers must be from 2 to 1000", count);
    int patterned = 0;
    int shapes = 0;
    for (int index = 0; index < count; index++) {
      Layer layer = this.layers.get(index);
      checkPlace(layer, index, count);
      patterned += layer instanceof Sheet sheet && sheet.isPatterned() ? 1 : 0;
      shapes += layer instanceof Sheet sheet ? sheet.shapes().size() : 0;
    }
    Checks.require(
        patterned <= MAX_PATTERNED_SHEETS,
        "the count of patterned sheets must be at most 64",
        patterned);
    Checks.require(shapes <= MAX_SHAPES, "the count of shapes must be at most 1000", shapes);
    if (patterned > 0 && period == null) {
      throw new IllegalArgumentException("a patterned sheet needs a period");
    }
  }

  /** Returns a stack whose pattern repeats with this period. */
  public static Structure periodic(Length period, Layer... layers) {
    return periodic(period, List.of(layers));
  }

  /** Returns a stack whose pattern repeats with this period. */
  public static Structure periodic(Length period, List<? extends Layer> layers) {
    return new Structure(Objects.requireNonNull(period), null, Lattice.RECTANGULAR, layers, false);
  }

  /** Returns a stack without a pattern. */
  public static Structure planar(Layer... layers) {
    return planar(List.of(layers));
  }

  /** Returns a stack without a pattern. */
  public static Structure planar(List<? extends Layer> layers) {
    return new Structure(null, null, Lattice.RECTANGULAR, layers, false);
  }

  /**
   * Returns this structure with Im ε &lt; 0 and Re σ &lt; 0 allowed. Otherwise they are refused
   * when met, since they nearly always mean the other sign convention.
   */
  public Structure allowingGain() {
    return new Structure(period, periodY, lattice, layers, true);
  }

  /**
   * Returns this structure on a rectangular lattice with this period along y. By default the
   * lattice is square.
   */
  public Structure withPeriodY(Length value) {
    return new Structure(period, Objects.requireNonNull(value), lattice, layers, gainAllowed);
  }

  /** Returns this structure on another kind of lattice. */
  public Structure withLattice(Lattice value) {
    return new Structure(period, periodY, Objects.requireNonNull(value), layers, gainAllowed);
  }

  Structure withLayers(List<Layer> others) {
    return new Structure(period, periodY, lattice, others, gainAllowed);
  }

  /** Returns the period along y, if one was given. */
  public Optional<Length> periodY() {
    return Optional.ofNullable(periodY);
  }

  /** Returns the kind of lattice. */
  public Lattice lattice() {
    return lattice;
  }

  /** Returns the period, which a planar structure lacks. */
  public Optional<Length> period() {
    return Optional.ofNullable(period);
  }

  /** Returns the layers, from the side that the light comes from. */
  public List<Layer> layers() {
    return layers;
  }

  /** Returns whether no film is {@link Medium#incoherent}. */
  public boolean isCoherent() {
    for (Layer layer : layers) {
      if (layer instanceof Medium medium && !medium.isCoherent()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a layer may amplify. */
  public boolean gainAllowed() {
    return gainAllowed;
  }

  private static void checkPlace(Layer layer, int index, int count) {
    boolean halfSpace = layer instanceof Medium medium && medium.thickness().isEmpty();
    boolean closes = halfSpace || layer instanceof Mirror;
    if (index == 0 && !halfSpace) {
      throw new IllegalArgumentException("the first layer must be a half-space");
    }
    if (index == 0 && layer instanceof Medium medium && medium.permittivityZ().isPresent()) {
      throw new IllegalArgumentException("the first medium must be isotropic");
    }
    if (index == count - 1 && !closes) {
      throw new IllegalArgumentException("the last layer must be a half-space or a mirror");
    }
    if (index > 0 && index < count - 1 && closes) {
      throw new IllegalArgumentException(
          "layer " + (index + 1) + " lies inside the stack, so it must be a film or a sheet");
    }
  }
}
