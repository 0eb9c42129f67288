package org.hopesolver.internal.casefile;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;

/**
 * Rough optics of one problem at some frequencies, for {@link StackWarnings}. A point is an index
 * among those frequencies, and wavenumbers are in units of k₀.
 */
final class SampledStack {
  /** Each round about halves the error in the logarithm of a plasmon's wavenumber. */
  private static final int PLASMON_ROUNDS = 12;

  private final Problem problem;
  private final List<Layer> layers;
  private final double[] terahertz;
  private final double sineSquared;

  /** The real and the imaginary parts of each permittivity that has been asked for. */
  private final IdentityHashMap<Permittivity, double[][]> values = new IdentityHashMap<>();

  SampledStack(Problem problem, double[] terahertz) {
    this.problem = problem;
    this.terahertz = terahertz;
    layers = problem.structure().layers();
    sineSquared = Math.pow(Math.sin(Math.toRadians(problem.angle().inDegrees())), 2);
  }

  List<Layer> layers() {
    return layers;
  }

  int last() {
    return layers.size() - 1;
  }

  Complex permittivity(int layer, int point) {
    return valueOf(medium(layer).permittivity(), point);
  }

  /** Returns whether a medium's Re ε is negative at every point. */
  boolean isMetal(int layer) {
    return IntStream.range(0, terahertz.length)
        .allMatch(point -> permittivity(layer, point).real() < 0);
  }

  /** Returns whether a medium is isotropic, and its Im ε nowhere above a share of |Re ε|. */
  boolean isClear(int layer, double share) {
    double[][] parts = partsOf(medium(layer).permittivity());
    for (int point = 0; point < terahertz.length; point++) {
      if (parts[1][point] > share * Math.abs(parts[0][point])) {
        return false;
      }
    }
    return medium(layer).permittivityZ().isEmpty();
  }

  /** Returns γ² of the specular order in a medium: ε - α², or ε(1 - α²/ε_z) in TM. */
  Complex normalSquared(int layer, int point) {
    Complex along = permittivity(layer, point);
    Complex ratio =
        medium(layer)
            .permittivityZ()
            .filter(unused -> !isTransverseElectric())
            .map(across -> along.dividedBy(valueOf(across, point)))
            .orElse(Complex.ONE);
    return along.minus(ratio.times(permittivity(0, point).real() * sineSquared));
  }

  /** Returns a medium's k₀h, which is 0 for a half-space. */
  double depth(int layer, int point) {
    return 2
        * Math.PI
        * micrometres(layer)
        * terahertz[point]
        / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;
  }

  /** Returns γk₀h, the phase and the decay of the specular order across a film. */
  Complex phase(int film, int point) {
    Complex squared = normalSquared(film, point);
    return new MutableComplex()
        .set(squared.real(), squared.imaginary())
        .upperSquareRoot()
        .multiply(depth(film, point))
        .value();
  }

  /** Returns the exponent by which the specular amplitude decays on its way down to a layer. */
  double decayAbove(int layer, int point) {
    return IntStream.range(1, layer)
        .filter(above -> layers.get(above) instanceof Medium)
        .mapToDouble(above -> phase(above, point).imaginary())
        .sum();
  }

  /** Returns whether anything above a film differs from it, and anything below it too. */
  boolean reflectsOnBothSides(int film, int point) {
    IntPredicate differs =
        layer ->
            !(layers.get(layer) instanceof Medium medium)
                || (!medium.isAbsent()
                    && !normalSquared(layer, point).equals(normalSquared(film, point)));
    return IntStream.range(0, film).anyMatch(differs)
        && IntStream.rangeClosed(film + 1, last()).anyMatch(differs);
  }

  /** Returns whether a pattern lies within half a period of the last layer. */
  boolean nearFieldReachesLast() {
    double reach = problem.structure().period().map(Length::inMicrometres).orElse(0.0) / 2;
    for (int layer = last() - 1; layer > 0 && reach > 0; layer--) {
      if (layers.get(layer) instanceof Sheet sheet && sheet.isPatterned()) {
        return true;
      }
      reach -= micrometres(layer);
    }
    return false;
  }

  /** Returns whether there is a pattern, and light with a field across its edges. */
  boolean excitesPlasmons() {
    boolean alongRibbons =
        isTransverseElectric()
            && problem.azimuthDegrees() == 0
            && !PatternedStack.variesAlongY(problem.structure());
    return !alongRibbons
        && layers.stream().anyMatch(layer -> layer instanceof Sheet sheet && sheet.isPatterned());
  }

  /**
   * Returns the wavenumber of a sheet's plasmon, which solves k|σ̂| = ε↑(k) + ε↓(k) in
   * electrostatics. A sheet that is not inductive has none, and gets 0.
   */
  double plasmon(int sheet, Complex conductivity, int point) {
    if (!(conductivity.imaginary() > 0)) {
      return 0;
    }
    double wavenumber = 1 / conductivity.abs();
    for (int round = 0; round < PLASMON_ROUNDS; round++) {
      double sum =
          screening(0, sheet, wavenumber, point) + screening(last(), sheet, wavenumber, point);
      // A sheet on a mirror is shorted.
      if (!Double.isFinite(sum)) {
        return 0;
      }
      wavenumber = Math.sqrt(wavenumber * sum / conductivity.abs());
    }
    return wavenumber;
  }

  /**
   * Returns the |ε| that a sheet feels from the layers between it and one end. A film turns the e
   * behind it into ε(e + ε tanh kh)/(ε + e tanh kh). Other sheets are left out.
   */
  private double screening(int end, int sheet, double wavenumber, int point) {
    // The inverse of e, which is 0 for a mirror.
    double inverse = layers.get(end) instanceof Medium ? 1 / permittivity(end, point).abs() : 0;
    int side = end < sheet ? 1 : -1;
    for (int layer = end + side; layer != sheet; layer += side) {
      if (layers.get(layer) instanceof Medium) {
        double own = permittivity(layer, point).abs();
        double tanh = Math.tanh(wavenumber * depth(layer, point));
        inverse = (inverse + tanh / own) / (1 + inverse * own * tanh);
      }
    }
    return 1 / inverse;
  }

  private boolean isTransverseElectric() {
    return problem.polarizationState().equals(PolarizationState.TE);
  }

  private Medium medium(int layer) {
    return (Medium) layers.get(layer);
  }

  private double micrometres(int layer) {
    return layers.get(layer) instanceof Medium medium
        ? medium.thickness().map(Length::inMicrometres).orElse(0.0)
        : 0;
  }

  private Complex valueOf(Permittivity permittivity, int point) {
    double[][] parts = partsOf(permittivity);
    return new Complex(parts[0][point], parts[1][point]);
  }

  private double[][] partsOf(Permittivity permittivity) {
    return values.computeIfAbsent(
        permittivity,
        unused -> {
          double[][] filled = new double[2][terahertz.length];
          permittivity.fill(terahertz, 0, terahertz.length, filled[0], filled[1]);
          return filled;
        });
  }
}
