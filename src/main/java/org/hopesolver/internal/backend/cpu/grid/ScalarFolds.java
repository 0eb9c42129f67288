package org.hopesolver.internal.backend.cpu.grid;

import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.method.grid.FourierGrid;
import org.jspecify.annotations.Nullable;

/**
 * The split-radix step for one point. The places j and q - j share a step: the outer difference x_j
 * - x_(2q-j) and the inner one x_(q-j) - x_(q+j) turn by 2πj/n into two parts, along and across,
 * and the odd orders' values there are along ± i across.
 */
final class ScalarFolds implements GridKernels.Folds {
  private final LaneMemory memory;

  ScalarFolds(LaneMemory memory) {
    this.memory = memory;
  }

  @Override
  public void split(
      FourierGrid grid, double @Nullable [] weights, int period, int input, int even, int odd) {
    double[] data = memory.data;
    int stride = grid.twiddleStride(period);
    int quarter = period / 4;
    for (int j = 0; j <= quarter / 2; j++) {
      double cosine = grid.twiddles()[j * stride];
      double sine = grid.twiddles()[j * stride + 1];
      int own = odd + 2 * j;
      int twin = odd + 2 * (-j & (quarter - 1));
      // The real parts give Re along and Re across, which wait here for the imaginary ones.
      double alongRe = 0;
      double acrossRe = 0;
      for (int part = 0; part < 2; part++) {
        double a = weighted(weights, input + part, j);
        double b = weighted(weights, input + part, 2 * quarter - j);
        double c = weighted(weights, input + part, quarter - j);
        double d = weighted(weights, input + part, quarter + j);
        data[even + 2 * j + part] = a + b;
        data[even + 2 * (quarter - j) + part] = c + d;
        double along = (a - b) * cosine - (c - d) * sine;
        double across = (c - d) * cosine + (a - b) * sine;
        if (part == 0) {
          alongRe = along;
          acrossRe = across;
        } else {
          memory.set(own, 0, alongRe - across, along + acrossRe);
          memory.set(twin, 0, alongRe + across, along - acrossRe);
        }
      }
    }
  }

  @Override
  public void merge(FourierGrid grid, int period, int even, int odd, int output) {
    double[] data = memory.data;
    int stride = grid.twiddleStride(period);
    int quarter = period / 4;
    for (int j = 0; j <= quarter / 2; j++) {
      double cosine = grid.twiddles()[j * stride];
      double sine = grid.twiddles()[j * stride + 1];
      int own = odd + 2 * j;
      int twin = odd + 2 * (-j & (quarter - 1));
      for (int part = 0; part < 2; part++) {
        double along = data[own + part] + data[twin + part];
        double across = part == 0 ? data[own + 1] - data[twin + 1] : data[twin] - data[own];
        double outer = along * cosine + across * sine;
        double inner = across * cosine - along * sine;
        double low = data[even + 2 * j + part];
        double high = data[even + 2 * (quarter - j) + part];
        data[output + 2 * j + part] = low + outer;
        data[output + 2 * (2 * quarter - j) + part] = low - outer;
        data[output + 2 * (quarter - j) + part] = high + inner;
        data[output + 2 * (quarter + j) + part] = high - inner;
      }
    }
  }

  private double weighted(double @Nullable [] weights, int start, int row) {
    double value = memory.data[start + 2 * row];
    return weights == null ? value : weights[row] * value;
  }
}
