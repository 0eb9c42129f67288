package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OutgoingWave;
import org.hopesolver.internal.optics.PointTable;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * {@link OutgoingWave} on the device: (E, H) of a wave that leaves the stack, followed back to the
 * sheet. It reads the flat request, and leaves out what only the radiated powers need.
 */
final class DeviceWave {
  final MutableComplex electric = new MutableComplex();
  final MutableComplex magnetic = new MutableComplex();

  private final int point;
  private final double topNormalSquared;

  /**
   * Makes the wave of one wavenumber.
   *
   * @param point where the point's columns start in the request
   * @param topNormalSquared γ² in the first medium
   */
  DeviceWave(int point, double topNormalSquared) {
    this.point = point;
    this.topNormalSquared = topNormalSquared;
  }

  /** Follows the wave from the layer {@code outer} across {@code count} layers. */
  void follow(DoubleArray request, int outer, int inward, int count) {
    start(request, outer);
    for (int crossed = 1; crossed <= count; crossed++) {
      int layer = outer + inward * crossed;
      if (request.get(Request.KINDS + layer) == Request.SHEET_KIND) {
        magnetic.addProduct(conductivity(request, layer), electric);
      } else {
        crossFilm(request, layer);
      }
      double scale = 1 / (electric.size() + magnetic.size());
      electric.multiply(scale);
      magnetic.multiply(scale);
    }
  }

  /** Returns a sheet's s = σ̂(1 + Qα²). */
  MutableComplex conductivity(DoubleArray request, int layer) {
    double tangentialSquared = column(request, 0, PointTable.REAL) - topNormalSquared;
    return new MutableComplex()
        .set(
            1 + column(request, layer, PointTable.NONLOCAL_REAL) * tangentialSquared,
            column(request, layer, PointTable.NONLOCAL_IMAGINARY) * tangentialSquared)
        .multiply(material(request, layer));
  }

  private void start(DoubleArray request, int outer) {
    if (request.get(Request.KINDS + outer) == Request.MIRROR_KIND) {
      electric.set(0, 0);
      magnetic.set(1, 0);
    } else if (request.get(Request.TRANSVERSE_MAGNETIC) == 1) {
      electric.set(normalWavenumber(request, outer));
      magnetic.set(material(request, outer));
    } else {
      electric.set(1, 0);
      magnetic.set(normalWavenumber(request, outer));
    }
  }

  /** (E, H) becomes (cE + sH/Y, cH + sYE), with s = (1 - φ²)/2 and c = 1 - s. */
  private void crossFilm(DoubleArray request, int layer) {
    MutableComplex normal = normalWavenumber(request, layer);
    double thickness = column(request, layer, PointTable.THICKNESS);
    MutableComplex mixing = mixing(normal.real * thickness, normal.imaginary * thickness);
    MutableComplex admittance = new MutableComplex().set(normal);
    if (request.get(Request.TRANSVERSE_MAGNETIC) == 1) {
      admittance.set(material(request, layer));
      admittance.real = admittance.real == 0 ? OutgoingWave.NEARLY_ZERO : admittance.real;
      admittance.divide(normal);
    }
    MutableComplex fromMagnetic = new MutableComplex().set(mixing).divide(admittance);
    MutableComplex fromElectric = admittance.multiply(mixing).multiply(electric);
    electric.multiply(1 - mixing.real, -mixing.imaginary).addProduct(fromMagnetic, magnetic);
    magnetic.multiply(1 - mixing.real, -mixing.imaginary);
    magnetic.add(fromElectric.real, fromElectric.imaginary);
  }

  /**
   * Returns s = (1 - φ²)/2 for φ = exp(i turn - decay). With m = exp(-decay) that is (1 - m²)/2 +
   * m² sin(turn) (sin(turn) - i cos(turn)), and (1 - m²)/2 = tanh(decay) (1 + m²)/2, so nothing
   * cancels in a thin film.
   */
  private static MutableComplex mixing(double turn, double decay) {
    double damping = Math.exp(-2 * decay);
    double sine = Math.sin(turn);
    return new MutableComplex()
        .set(sine, -Math.cos(turn))
        .multiply(damping * sine)
        .add(Math.tanh(decay) * (1 + damping) / 2, 0);
  }

  /** Returns a medium's γ, on the branch of {@link OutgoingWave#normalWavenumber}. */
  private MutableComplex normalWavenumber(DoubleArray request, int layer) {
    MutableComplex permittivity = material(request, layer);
    double real =
        OutgoingWave.normalSquared(
            topNormalSquared, column(request, 0, PointTable.REAL), permittivity.real);
    double gainSign = permittivity.imaginary < 0 ? -1 : 1;
    double propagatingSign = real > 0 ? gainSign : 1;
    double sign = column(request, layer, PointTable.THICKNESS) == 0 ? propagatingSign : 1;
    return new MutableComplex()
        .set(real == 0 ? OutgoingWave.NEARLY_ZERO : real, permittivity.imaginary)
        .upperSquareRoot()
        .multiply(sign);
  }

  /** Returns a medium's ε, or a sheet's σ̂. */
  private MutableComplex material(DoubleArray request, int layer) {
    return new MutableComplex()
        .set(column(request, layer, PointTable.REAL), column(request, layer, PointTable.IMAGINARY));
  }

  private double column(DoubleArray request, int layer, int part) {
    return request.get(point + PointTable.columnOf(layer, part));
  }
}
