package org.hopesolver.internal.optics.general;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.WavenumberScales;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.hopesolver.model.Complex;

/**
 * Cheap estimates of the wavenumbers that matter to one patterned sheet, in units of k₀. See
 * "Sizing the general path" in docs/mathematics.md. For one thread.
 */
public final class SheetScales {
  /** The directions in which a tensor is tried, and the turn from one to the next. */
  private static final int TURNS = 16;

  private static final Complex TURN = Complex.unitAtDegrees(180.0 / TURNS);

  /** A bound on the wavenumber of the sheet's plasmon; 0 if no current can cross the ribbons. */
  public double plasmon;

  /** A lower estimate of Im k/|k| for that plasmon. */
  public double damping;

  /**
   * Whether the phase of the shortest plasmon runs against its energy, as with gain or on a metal.
   */
  public boolean backward;

  /** 1 + |σ̂_xy σ̂_yx/σ̂_xx²|: how much more than its own current that plasmon can stir. */
  public double mixing;

  /**
   * For a pattern in two directions, the ratio of the two axes of the resistivity's symmetric part;
   * else 1.
   */
  public double anisotropy;

  /** Whether a metal, a hyperbolic medium or a whole sheet may guide short waves along it. */
  public boolean guided;

  /** The largest refractive index of the media that touch the sheet. */
  public double index;

  /** Whether an unpatterned sheet that conducts lies directly on it. */
  public boolean contact;

  /** Beyond this, Z has no branch point, pole or ripple that matters. */
  public double smoothBeyond;

  /** Beyond this, Z is that between two half-spaces. */
  public double opaqueBeyond;

  /** Beyond this, the sheet feels no patterned sheet in another plane. */
  public double aloneBeyond;

  private final MaterialTable points;
  private final PatternedStack.Kind[] kinds;
  private final MutableComplex along = new MutableComplex();
  private final MutableComplex across = new MutableComplex();
  private final MutableComplex ratio = new MutableComplex();
  private final MutableComplex numerator = new MutableComplex();
  private final MutableComplex weakest = new MutableComplex();

  /** The sum of √(ε ε_z) over the two media that touch the sheet. */
  private final MutableComplex surroundings = new MutableComplex();

  private final Matrix2 tensor = new Matrix2();
  private final Matrix2 contacts = new Matrix2();

  // Sums over both sides of the sheet: see survey().
  private double touchingPermittivity;
  private double largestPermittivity;
  private double screening;
  private double thinness;
  private double otherResistance;
  private double contactNonlocality;
  private boolean touchesMetal;
  private final int[] touching = new int[2];

  /** Makes the estimates for those of a table's points that have this stack. */
  public SheetScales(PatternedStack stack, MaterialTable points) {
    this.points = points;
    kinds = stack.kinds().toArray(new PatternedStack.Kind[0]);
  }

  /**
   * Sets the estimates for a patterned sheet.
   *
   * @param opaqueDepth the |k|h beyond which a film hides what lies behind it
   */
  public SheetScales at(int point, PatternedStack.Pattern pattern, double opaqueDepth) {
    int layer = pattern.layer();
    anisotropy = 1;
    guided = false;
    points.tensor(pattern, point, tensor);
    double resistance = pattern.region().isPresent() && pattern.tensor() ? turnToWeakest() : 0;
    double cross = tensor.crossSize() / 2;
    double own = weakest.set(tensor.xxRe, tensor.xxIm).abs();
    damping = own == 0 ? 1 : Math.abs(weakest.real) / own / (kinds.length > 3 ? 2 : 1);
    touchingPermittivity = 0;
    largestPermittivity = 0;
    screening = 0;
    thinness = 0;
    otherResistance = 0;
    contactNonlocality = 0;
    touchesMetal = false;
    index = 0;
    aloneBeyond = 0;
    contacts.setDiagonal(0, 0);
    surroundings.set(0, 0);
    smoothBeyond =
        Math.max(
            survey(point, layer, -1, own, opaqueDepth), survey(point, layer, 1, own, opaqueDepth));

    // That plasmon has k = iε/σ̂. Without any loss, it is as with a little.
    numerator.set(surroundings).multiply(weakest.imaginary, weakest.real);
    backward = numerator.imaginary < 0 || (numerator.imaginary == 0 && weakest.imaginary < 0);
    mixing = 1 + (cross == 0 ? 0 : cross * cross / (own * own));
    double conductance = along.set(weakest).add(contacts.xxRe, contacts.xxIm).abs();
    contact = contacts.size() > 0;
    plasmon =
        own == 0 && cross == 0
            ? 0
            : plasmonOf(Math.max(1 / conductance, contact ? 0 : resistance) + otherResistance);
    double pole = Math.max(touchesMetal ? surfacePlasmon(point) : 0, contact ? contactPole() : 0);
    if (touchesMetal || contact) {
      double singular = Tuning.Waves.SINGULARITY_CLEARANCE * pole;
      guided = true;
      smoothBeyond = Math.max(smoothBeyond, singular) + opaqueDepth * thinness;
      opaqueBeyond = smoothBeyond;
    } else {
      opaqueBeyond = smoothBeyond + opaqueDepth * thinness;
    }
    aloneBeyond += aloneBeyond > 0 ? smoothBeyond : 0;
    return this;
  }

  /**
   * Walks away from the sheet, adds up what lies on that side, and returns the wavenumber beyond
   * which it leaves Z smooth. Dielectrics guide only within their light cones. A metal, a
   * hyperbolic medium or a whole sheet guides far shorter waves, for as long as the films between
   * do not hide it.
   */
  private double survey(int point, int sheet, int side, double own, double opaqueDepth) {
    double smooth = 0;
    double depth = 0;
    double largest = 0;
    boolean first = true;
    touching[(side + 1) / 2] = -1;
    for (int layer = sheet + side; layer >= 0 && layer < kinds.length; layer += side) {
      PatternedStack.Kind kind = kinds[layer];
      double visible = first ? Double.POSITIVE_INFINITY : smooth + opaqueDepth / depth;
      if (kind.isMedium()) {
        double alongSize = points.permittivity(layer, point, along).abs();
        double acrossSize = points.permittivityZ(layer, point, across).abs();
        // A short TM wave varies as exp(-kz √(ε/ε_z)), and a TE wave as exp(-kz).
        ratio.set(0, 1);
        if (kind == PatternedStack.Kind.UNIAXIAL && alongSize * acrossSize > 0) {
          ratio.set(along).divide(across).multiply(-1).upperSquareRoot();
        }
        boolean guides =
            along.real <= 0
                || across.real <= 0
                || Math.abs(ratio.real) > GeneralTuning.LARGEST_RIPPLE * ratio.imaginary;
        double thickness = points.thickness(layer, point);
        double hiding = thickness * Math.min(1, ratio.imaginary);
        double permittivity = Math.sqrt(alongSize * acrossSize);
        double cone = Math.sqrt(Math.max(alongSize, acrossSize));
        double singular = Tuning.Waves.SINGULARITY_CLEARANCE * cone;
        smooth = Math.max(smooth, guides && !first ? visible : Math.min(singular, visible));
        largest =
            guides && kinds.length > 3 ? Double.POSITIVE_INFINITY : Math.max(largest, permittivity);
        guided |= guides;
        if (first) {
          touching[(side + 1) / 2] = layer;
          touchesMetal |= guides;
          touchingPermittivity += permittivity;
          // The ratio is i √(ε/ε_z).
          numerator.set(across).multiply(ratio.imaginary, -ratio.real);
          surroundings.add(numerator.real, numerator.imaginary);
          index = Math.max(index, Math.sqrt(Math.max(0, Math.max(along.real, across.real))));
          screening += thickness > 0 ? acrossSize / thickness : 0;
          thinness = Math.max(thinness, thickness > 0 ? 1 / hiding : 0);
        }
        first = false;
        depth += hiding;
      } else if (first && kind.isWholeSheet()) {
        addContact(point, layer);
      } else if (!first && kind != PatternedStack.Kind.EMPTY) {
        largest = Double.POSITIVE_INFINITY;
        if (kind != PatternedStack.Kind.MIRROR) {
          double other = points.conductivity(layer, point, along).abs();
          double most = Tuning.Waves.LARGEST_RESISTANCE_RATIO / own;
          // The acoustic plasmon of two sheets sees their resistances in series.
          otherResistance = Math.max(otherResistance, other > 0 ? Math.min(1 / other, most) : 0);
        }
        smooth = kind.isWholeSheet() ? visible : smooth;
        guided |= kind.isWholeSheet();
        if (kind == PatternedStack.Kind.PATTERNED) {
          // This wave crosses the films once, where an echo crosses them twice.
          aloneBeyond = Math.max(aloneBeyond, 2 * opaqueDepth / depth);
        }
      }
    }
    largestPermittivity += largest;
    return smooth;
  }

  /**
   * Turns the tensor so that x is about the direction in which it conducts least, since edges run
   * every way. It returns the size of the resistivity, which the edge modes in a magnetic field
   * see.
   */
  private double turnToWeakest() {
    double determinant = along.set(tensor.determinantRe(), tensor.determinantIm()).abs();
    double size = tensor.size();
    // The symmetric part has the eigenvalues (σ_xx + σ_yy ± √numerator)/2.
    across.set(tensor.xyRe + tensor.yxRe, tensor.xyIm + tensor.yxIm);
    ratio.set(tensor.xxRe - tensor.yyRe, tensor.xxIm - tensor.yyIm);
    numerator.set(ratio).multiply(ratio).addProduct(across, across);
    double largest =
        along.set(tensor.xxRe + tensor.yyRe, tensor.xxIm + tensor.yyIm).abs()
            + Math.sqrt(numerator.abs());
    double product = numerator.multiply(-1).addProduct(along, along).abs();
    anisotropy = largest == 0 ? 1 : largest * largest / product;
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int turn = 0; turn < TURNS; turn++) {
      double own = along.set(tensor.xxRe, tensor.xxIm).absSquared();
      best = own < least ? turn : best;
      least = Math.min(least, own);
      tensor.rotate(TURN.real(), TURN.imaginary());
    }
    Complex back = Complex.unitAtDegrees(180.0 * best / TURNS);
    tensor.rotate(back.real(), back.imaginary());
    return size == 0 ? 0 : size / 2 / determinant;
  }

  private void addContact(int point, int layer) {
    if (kinds[layer] == PatternedStack.Kind.TENSOR_SHEET) {
      contacts.add(1, points.tensor(layer, point, tensor));
    } else if (points.conductivity(layer, point, along).size() > 0) {
      contacts.add(1, tensor.setDiagonal(along, along));
      double nonlocality = points.nonlocality(layer, false, point, across).abs();
      contactNonlocality = Math.max(contactNonlocality, nonlocality > 0 ? 1 / nonlocality : 0);
    }
  }

  private double plasmonOf(double resistance) {
    return WavenumberScales.plasmon(
        resistance, touchingPermittivity, screening, largestPermittivity);
  }

  /** Bounds the roots of det(Y↑ + Y↓ + σ̂) for the whole sheets in the plane, and of 1 + Qk². */
  private double contactPole() {
    double conductance = along.set(contacts.xxRe, contacts.xxIm).abs();
    double determinant = along.set(contacts.determinantRe(), contacts.determinantIm()).abs();
    double transverse = (determinant / 2 + index * contacts.crossSize()) / conductance;
    return conductance == 0
        ? Double.POSITIVE_INFINITY
        : plasmonOf(1 / conductance) + transverse + Math.sqrt(contactNonlocality);
  }

  /**
   * Returns the |k| at which ε ε_z/(k² - ε_z) is the same for the two media that touch the sheet.
   */
  private double surfacePlasmon(int point) {
    if (touching[1] < 0) {
      return 0;
    }
    points.permittivity(touching[0], point, along);
    points.permittivity(touching[1], point, ratio);
    numerator.set(along).add(-ratio.real, -ratio.imaginary);
    numerator.multiply(points.permittivityZ(touching[0], point, across));
    along.multiply(across);
    numerator.multiply(points.permittivityZ(touching[1], point, across));
    along.addProduct(ratio.multiply(-1), across);
    return numerator.size() == 0 ? 0 : Math.sqrt(numerator.abs() / along.abs());
  }
}
