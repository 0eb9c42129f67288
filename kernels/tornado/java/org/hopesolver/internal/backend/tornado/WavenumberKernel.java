package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.SeriesLayout;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.PlaneWave;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/** The 2x2 system of each wavenumber, solved once for all the terms of the series. */
final class WavenumberKernel {
  private WavenumberKernel() {}

  /**
   * Writes -g/(N(1 + X₀g)) for one row of one point's spectrum, and e⁽⁰⁾ = 1/(1 + X₀g₀).
   *
   * @param multipliers N real parts and then N imaginary parts, for each point
   * @param size N
   */
  static void solveWavenumber(
      KernelContext context,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers,
      int size) {
    int slot = context.globalIdx / size;
    int row = context.globalIdx & (size - 1);
    int point =
        (int) request.get(SeriesLayout.POINTS)
            + slot * (int) request.get(SeriesLayout.POINT_LENGTH);
    double order = request.get(SeriesLayout.orderOf(row, size));
    MutableComplex symbol = symbol(request, point, topNormalSquared(request, point, order));
    MutableComplex denominator =
        new MutableComplex().set(symbol).multiply(request.get(SeriesLayout.X0)).add(1, 0);
    MutableComplex uniform = new MutableComplex().set(1, 0).divide(denominator);
    symbol.multiply(uniform).multiply(-1.0 / size);
    multipliers.set(2 * slot * size + row, symbol.real);
    multipliers.set((2 * slot + 1) * size + row, symbol.imaginary);
    if (row == 0) {
      int answer = slot * (int) request.get(SeriesLayout.ANSWER_LENGTH);
      answers.set(answer + SeriesLayout.SOLVED, request.get(SeriesLayout.SERIAL));
      answers.set(answer + SeriesLayout.UNIFORM, uniform.real);
      answers.set(answer + SeriesLayout.UNIFORM + 1, uniform.imaginary);
    }
  }

  /**
   * Returns γ_p² = γ₀² - q(2α₀ + q), rounded as on the host so that both put a point on the same
   * side of a Rayleigh anomaly. A driver that fuses a multiply and an add can fuse only the 1.
   */
  private static double topNormalSquared(DoubleArray request, int point, double order) {
    double one = request.get(SeriesLayout.ONE);
    double step = order * request.get(point + SeriesLayout.ORDER_STEP) * one;
    return request.get(point + SeriesLayout.NORMAL_SQUARED)
        - step * (2 * request.get(point + SeriesLayout.TANGENTIAL) + step) * one;
  }

  /** Returns g = s/(Y↑ + Y↓). */
  private static MutableComplex symbol(DoubleArray request, int point, double topNormalSquared) {
    int sheet = (int) request.get(SeriesLayout.SHEET);
    int last = (int) request.get(SeriesLayout.LAST_LAYER);
    PlaneWave upward = start(request, point, 0, topNormalSquared);
    follow(upward, request, point, 0, 1, sheet - 1);
    PlaneWave downward = start(request, point, last, topNormalSquared);
    follow(downward, request, point, last, -1, last - sheet - 1);
    MutableComplex impedance = upward.impedance(downward, new MutableComplex());
    return conductivity(upward, request, point + SeriesLayout.layerOf(sheet)).multiply(impedance);
  }

  /** Returns the wave that leaves through the layer {@code outer}, on its surface. */
  private static PlaneWave start(
      DoubleArray request, int point, int outer, double topNormalSquared) {
    PlaneWave wave = new PlaneWave();
    wave.choose(
        request.get(SeriesLayout.TRANSVERSE_MAGNETIC) == 1,
        request.get(point + SeriesLayout.layerOf(0) + SeriesLayout.RESPONSE),
        topNormalSquared);
    int response = point + SeriesLayout.layerOf(outer) + SeriesLayout.RESPONSE;
    if (request.get(SeriesLayout.KINDS + outer) == SeriesLayout.MIRROR_KIND) {
      wave.startAtMirror();
    } else {
      wave.startInHalfSpace(request.get(response), request.get(response + 1));
    }
    return wave;
  }

  /** Follows a wave from the layer {@code outer} across {@code count} layers. */
  private static void follow(
      PlaneWave wave, DoubleArray request, int point, int outer, int inward, int count) {
    for (int crossed = 1; crossed <= count; crossed++) {
      int layer = outer + inward * crossed;
      int at = point + SeriesLayout.layerOf(layer);
      if (request.get(SeriesLayout.KINDS + layer) == SeriesLayout.SHEET_KIND) {
        wave.crossSheet(conductivity(wave, request, at));
      } else {
        wave.crossFilm(
            request.get(at + SeriesLayout.RESPONSE),
            request.get(at + SeriesLayout.RESPONSE + 1),
            request.get(at + SeriesLayout.THICKNESS));
      }
    }
  }

  private static MutableComplex conductivity(PlaneWave wave, DoubleArray request, int sheet) {
    return wave.conductivity(
        request.get(sheet + SeriesLayout.RESPONSE),
        request.get(sheet + SeriesLayout.RESPONSE + 1),
        request.get(sheet + SeriesLayout.NONLOCALITY),
        request.get(sheet + SeriesLayout.NONLOCALITY + 1),
        new MutableComplex());
  }
}
