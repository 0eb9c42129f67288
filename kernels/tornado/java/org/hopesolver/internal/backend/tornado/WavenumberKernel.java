package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackResponse;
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
    int point = (int) request.get(Request.POINTS) + slot * (int) request.get(Request.POINT_LENGTH);
    double order = request.get(Request.orderOf(row, size));
    MutableComplex symbol = symbol(request, point, topNormalSquared(request, point, order));
    MutableComplex denominator =
        new MutableComplex().set(symbol).multiply(request.get(Request.X0)).add(1, 0);
    MutableComplex uniform = new MutableComplex().set(1, 0).divide(denominator);
    symbol.multiply(uniform).multiply(-1.0 / size);
    multipliers.set(2 * slot * size + row, symbol.real);
    multipliers.set((2 * slot + 1) * size + row, symbol.imaginary);
    if (row == 0) {
      int answer = slot * (int) request.get(Request.ANSWER_LENGTH);
      answers.set(answer + LaunchResults.SOLVED, request.get(Request.SERIAL));
      answers.set(answer + LaunchResults.UNIFORM, uniform.real);
      answers.set(answer + LaunchResults.UNIFORM + 1, uniform.imaginary);
    }
  }

  /**
   * Returns γ_p² = γ₀² - q(2α₀ + q), rounded as on the host so that both put a point on the same
   * side of a Rayleigh anomaly. A driver that fuses a multiply and an add can fuse only the 1.
   */
  private static double topNormalSquared(DoubleArray request, int point, double order) {
    double one = request.get(Request.ONE);
    double step = order * request.get(point + PointTable.ORDER_STEP) * one;
    return request.get(point + PointTable.NORMAL_SQUARED)
        - step * (2 * request.get(point + PointTable.TANGENTIAL) + step) * one;
  }

  /** Returns g = s/(Y↑ + Y↓), as {@link StackResponse} does. */
  private static MutableComplex symbol(DoubleArray request, int point, double topNormalSquared) {
    int sheet = (int) request.get(Request.SHEET);
    int last = (int) request.get(Request.LAST_LAYER);
    DeviceWave upward = new DeviceWave(point, topNormalSquared);
    upward.follow(request, 0, 1, sheet - 1);
    DeviceWave downward = new DeviceWave(point, topNormalSquared);
    downward.follow(request, last, -1, last - sheet - 1);
    MutableComplex determinant =
        new MutableComplex().set(upward.magnetic).multiply(downward.electric);
    double detuning = StackResponse.GUIDED_MODE_DETUNING * determinant.size();
    determinant.addProduct(downward.magnetic, upward.electric);
    if (determinant.size() == 0) {
      determinant.set(0, detuning);
    }
    MutableComplex impedance = upward.electric.multiply(downward.electric).divide(determinant);
    return upward.conductivity(request, sheet).multiply(impedance);
  }
}
