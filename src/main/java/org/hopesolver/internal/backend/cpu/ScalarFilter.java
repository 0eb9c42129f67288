package org.hopesolver.internal.backend.cpu;

import org.hopesolver.internal.method.FourierGrid;

/** The filter of one point, in radix-4 passes with a radix-2 one where N needs it. */
final class ScalarFilter implements Kernels.Filter {
  private final LaneMemory memory;

  ScalarFilter(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void apply(
      FourierGrid grid,
      double[] weights,
      int input,
      int multiplier,
      int output,
      int spectrum,
      boolean[] tapped) {
    double[] data = memory.data;
    int size = grid.size();
    for (int index = 0; index < 2 * size; index++) {
      data[output + index] = weights[index / 2] * data[input + index];
    }
    int span = size;
    for (; span >= 4; span /= 4) {
      forwardPass(data, output, size, span, grid.twiddles());
    }
    if (span == 2) {
      pairPass(data, output, size);
    }
    for (int index = 0; index < 2 * size; index += 2) {
      int at = output + index;
      store(
          data, at, data[at], data[at + 1], data[multiplier + index], data[multiplier + index + 1]);
    }
    for (int block = 0; block < size / TAP_ROWS; block++) {
      if (tapped[block]) {
        memory.copy(output + 2 * TAP_ROWS * block, spectrum + 2 * TAP_ROWS * block, TAP_ROWS);
      }
    }
    if (span == 2) {
      pairPass(data, output, size);
    }
    for (span *= 4; span <= size; span *= 4) {
      inversePass(data, output, size, span, grid.twiddles());
    }
  }

  private static void forwardPass(double[] data, int start, int size, int span, double[] twiddles) {
    int quarter = span / 2;
    for (int k = 0; k < span / 4; k++) {
      int turn = 2 * k * (size / span);
      for (int a = start + 2 * k; a < start + 2 * size; a += 2 * span) {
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

  private static void inversePass(double[] data, int start, int size, int span, double[] twiddles) {
    int quarter = span / 2;
    for (int k = 0; k < span / 4; k++) {
      int turn = 2 * k * (size / span);
      for (int a = start + 2 * k; a < start + 2 * size; a += 2 * span) {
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

  /** The transform of size 2, which is its own inverse. */
  private static void pairPass(double[] data, int start, int size) {
    for (int at = start; at < start + 2 * size; at += 4) {
      double real = data[at + 2];
      double imaginary = data[at + 3];
      data[at + 2] = data[at] - real;
      data[at + 3] = data[at + 1] - imaginary;
      data[at] += real;
      data[at + 1] += imaginary;
    }
  }

  /** Stores the product of two complex numbers. */
  private static void store(double[] data, int at, double re, double im, double byRe, double byIm) {
    data[at] = re * byRe - im * byIm;
    data[at + 1] = re * byIm + im * byRe;
  }
}
