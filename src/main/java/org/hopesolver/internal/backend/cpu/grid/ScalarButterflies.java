package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.jspecify.annotations.Nullable;

/** The transforms' passes for one point. */
final class ScalarButterflies implements GridKernels.Butterflies {
  /** The twiddles of a transform of four, which are all 1. */
  private static final double[] UNIT = {1, 0};

  private final LaneMemory memory;

  ScalarButterflies(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void forwardTwo(
      FourierGrid grid, double @Nullable [] weights, int input, int output, int rows) {
    weigh(weights, input, output, rows);
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int stride = grid.twiddleStride(rows);
    for (int row = 0; row < rows / 2; row++) {
      int a = output + 2 * row;
      int b = a + rows;
      double gapRe = data[a] - data[b];
      double gapIm = data[a + 1] - data[b + 1];
      data[a] += data[b];
      data[a + 1] += data[b + 1];
      store(data, b, gapRe, gapIm, twiddles[row * stride], twiddles[row * stride + 1]);
    }
  }

  @Override
  public void forwardFour(
      FourierGrid grid, double @Nullable [] weights, int input, int output, int rows, int span) {
    weigh(weights, input, output, rows);
    forwardPass(memory.data, output, rows, span, grid.twiddles(), grid.twiddleStride(span));
  }

  @Override
  public void core(int input, int output, int rows, int multiplier) {
    double[] data = memory.data;
    weigh(null, input, output, rows);
    forwardPass(data, output, rows, 4, UNIT, 0);
    for (int index = 0; index < 2 * rows; index += 2) {
      int at = output + index;
      store(
          data, at, data[at], data[at + 1], data[multiplier + index], data[multiplier + index + 1]);
    }
    inversePass(data, output, rows, 4, UNIT, 0);
  }

  @Override
  public void tap(int input, int row, int multiplier, int spectrum) {
    double[] data = memory.data;
    double real = 0;
    double imaginary = 0;
    for (int index = 0; index < 4; index++) {
      int from = input + 2 * (row - row % 4 + index);
      int turn = FourierGrid.FOUR.twiddleOf(row % 4, index);
      double cosine = FourierGrid.FOUR.twiddles()[turn];
      double sine = FourierGrid.FOUR.twiddles()[turn + 1];
      real += data[from] * cosine - data[from + 1] * sine;
      imaginary += data[from] * sine + data[from + 1] * cosine;
    }
    int at = 2 * row;
    store(data, spectrum + at, real, imaginary, data[multiplier + at], data[multiplier + at + 1]);
  }

  @Override
  public void inverseFour(FourierGrid grid, int start, int rows, int span) {
    inversePass(memory.data, start, rows, span, grid.twiddles(), grid.twiddleStride(span));
  }

  @Override
  public void inverseTwo(FourierGrid grid, int start, int rows) {
    double[] data = memory.data;
    double[] twiddles = grid.twiddles();
    int stride = grid.twiddleStride(rows);
    for (int row = 0; row < rows / 2; row++) {
      int a = start + 2 * row;
      int b = a + rows;
      store(data, b, data[b], data[b + 1], twiddles[row * stride], -twiddles[row * stride + 1]);
      double turnedRe = data[b];
      double turnedIm = data[b + 1];
      data[b] = data[a] - turnedRe;
      data[b + 1] = data[a + 1] - turnedIm;
      data[a] += turnedRe;
      data[a + 1] += turnedIm;
    }
  }

  private void weigh(double @Nullable [] weights, int input, int output, int rows) {
    if (weights != null) {
      double[] data = memory.data;
      for (int index = 0; index < 2 * rows; index++) {
        data[output + index] = weights[index / 2] * data[input + index];
      }
    } else if (input != output) {
      memory.copy(input, output, rows);
    }
  }

  private static void forwardPass(
      double[] data, int start, int rows, int span, double[] twiddles, int stride) {
    int quarter = span / 2;
    for (int k = 0; k < span / 4; k++) {
      int turn = k * stride;
      for (int a = start + 2 * k; a < start + 2 * rows; a += 2 * span) {
        int b = a + quarter;
        int c = b + quarter;
        int d = c + quarter;
        double evenSumRe = data[a] + data[c];
        double evenSumIm = data[a + 1] + data[c + 1];
        double evenGapRe = data[a] - data[c];
        double evenGapIm = data[a + 1] - data[c + 1];
        double oddSumRe = data[b] + data[d];
        double oddSumIm = data[b + 1] + data[d + 1];
        double oddGapRe = data[b] - data[d];
        double oddGapIm = data[b + 1] - data[d + 1];
        data[a] = evenSumRe + oddSumRe;
        data[a + 1] = evenSumIm + oddSumIm;
        store(
            data,
            b,
            evenSumRe - oddSumRe,
            evenSumIm - oddSumIm,
            twiddles[2 * turn],
            twiddles[2 * turn + 1]);
        store(
            data,
            c,
            evenGapRe + oddGapIm,
            evenGapIm - oddGapRe,
            twiddles[turn],
            twiddles[turn + 1]);
        store(
            data,
            d,
            evenGapRe - oddGapIm,
            evenGapIm + oddGapRe,
            twiddles[3 * turn],
            twiddles[3 * turn + 1]);
      }
    }
  }

  private static void inversePass(
      double[] data, int start, int rows, int span, double[] twiddles, int stride) {
    int quarter = span / 2;
    for (int k = 0; k < span / 4; k++) {
      int turn = k * stride;
      for (int a = start + 2 * k; a < start + 2 * rows; a += 2 * span) {
        int b = a + quarter;
        int c = b + quarter;
        int d = c + quarter;
        store(data, b, data[b], data[b + 1], twiddles[2 * turn], -twiddles[2 * turn + 1]);
        store(data, c, data[c], data[c + 1], twiddles[turn], -twiddles[turn + 1]);
        store(data, d, data[d], data[d + 1], twiddles[3 * turn], -twiddles[3 * turn + 1]);
        double lowSumRe = data[a] + data[b];
        double lowSumIm = data[a + 1] + data[b + 1];
        double lowGapRe = data[a] - data[b];
        double lowGapIm = data[a + 1] - data[b + 1];
        double highSumRe = data[c] + data[d];
        double highSumIm = data[c + 1] + data[d + 1];
        double highGapRe = data[c] - data[d];
        double highGapIm = data[c + 1] - data[d + 1];
        data[a] = lowSumRe + highSumRe;
        data[a + 1] = lowSumIm + highSumIm;
        data[b] = lowGapRe - highGapIm;
        data[b + 1] = lowGapIm + highGapRe;
        data[c] = lowSumRe - highSumRe;
        data[c + 1] = lowSumIm - highSumIm;
        data[d] = lowGapRe + highGapIm;
        data[d + 1] = lowGapIm - highGapRe;
      }
    }
  }

  /** Stores the product of two complex numbers. */
  private static void store(double[] data, int at, double re, double im, double byRe, double byIm) {
    data[at] = re * byRe - im * byIm;
    data[at + 1] = re * byIm + im * byRe;
  }
}
