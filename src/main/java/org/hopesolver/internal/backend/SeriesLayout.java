package org.hopesolver.internal.backend;

/**
 * Where each number stands in the two arrays of a {@link SeriesDevice}.
 *
 * <p>A request holds a header, the layers' kinds, the points, and the grid's tables. It is one
 * array so that one serial number vouches for all of it, and it holds the counts too because
 * TornadoVM would compile a scalar argument into the kernel. The answers follow one another, point
 * by point.
 */
public final class SeriesLayout {
  /** The wavenumbers of all of a launch's points. This bounds its memory and its time. */
  public static final int MOST_WAVENUMBERS = 1 << 19;

  /** In the header: a number that no earlier launch had. */
  public static final int SERIAL = 0;

  /** In the header: 1, which the device's compiler cannot know. */
  public static final int ONE = 1;

  /** In the header: X₀. */
  public static final int X0 = 2;

  /** In the header: L. */
  public static final int LAST_TERM = 3;

  /** In the header: the first of the wanted diffraction orders. */
  public static final int FIRST_ORDER = 4;

  /** In the header: the count of wanted diffraction orders. */
  public static final int ORDER_COUNT = 5;

  /** In the header: 1 in TM, and 0 in TE. */
  public static final int TRANSVERSE_MAGNETIC = 6;

  /** In the header: the index of the solved sheet. */
  public static final int SHEET = 7;

  /** In the header: the index of the last layer. */
  public static final int LAST_LAYER = 8;

  /** In the header: where the first point starts. */
  public static final int POINTS = 9;

  /** In the header: the length of a point. */
  public static final int POINT_LENGTH = 10;

  /** In the header: the length of a point's answer. */
  public static final int ANSWER_LENGTH = 11;

  /** Where the layers' kinds start. Each is one of the next three. */
  public static final int KINDS = 12;

  public static final int MEDIUM_KIND = 0;
  public static final int SHEET_KIND = 1;
  public static final int MIRROR_KIND = 2;

  /** In a point: λ/d. */
  public static final int ORDER_STEP = 0;

  /** In a point: α₀. */
  public static final int TANGENTIAL = 1;

  /** In a point: γ₀² in the first medium. */
  public static final int NORMAL_SQUARED = 2;

  /** In a layer: Re and then Im of a medium's ε or of a sheet's σ̂. */
  public static final int RESPONSE = 0;

  /** In a film: k₀h. */
  public static final int THICKNESS = 2;

  /** In a sheet: Re and then Im of Qk₀². */
  public static final int NONLOCALITY = 2;

  /** In an answer: the request's serial number, as the kernel of the wavenumbers saw it. */
  public static final int SOLVED = 0;

  /** In an answer: the request's serial number, as the kernel of the recursion saw it. */
  public static final int RECURRED = 1;

  /** In an answer: Re and Im of the uniform sheet's field, e⁽⁰⁾. */
  public static final int UNIFORM = 2;

  /**
   * In an answer: Re and Im of e⁽ˡ⁾/e⁽⁰⁾ for ℓ from 1 to L, one diffraction order after another.
   */
  public static final int TERMS = 4;

  /** The tables follow room for 4,096 points between half-spaces, or 16 with 1,000 layers. */
  static final int TABLES = 1 << 16;

  private SeriesLayout() {}

  /** Returns where a layer starts within a point. */
  public static int layerOf(int layer) {
    return 3 + 4 * layer;
  }

  /** Returns where δX₁ at a point of the grid is. */
  public static int perturbationOf(int row) {
    return TABLES + row;
  }

  /** Returns where the diffraction order of a spectrum's row is. The rows are bit-reversed. */
  public static int orderOf(int row, int size) {
    return TABLES + size + row;
  }

  /** Returns where Re exp(-2πi angle/N) is, with Im after it. */
  public static int twiddleOf(int angle, int size) {
    return TABLES + 2 * size + 2 * angle;
  }
}
