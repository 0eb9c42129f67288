package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.RecordingDevice;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/** Runs the kernels as plain Java, one work-item after another. */
public final class SequentialDevice extends RecordingDevice {
  @Override
  public void launch(int size, int points, double[] request, double[] answers) {
    DoubleArray up = new DoubleArray(request);
    DoubleArray down = new DoubleArray(answers);
    DoubleArray multipliers = new DoubleArray(new double[2 * size * points]);
    DoubleArray fields = new DoubleArray(new double[2 * size * points]);
    KernelContext item = new KernelContext();
    for (item.globalIdx = 0; item.globalIdx < points * size; item.globalIdx++) {
      WavenumberKernel.solveWavenumber(item, up, multipliers, down, size);
    }
    int levels = Integer.numberOfTrailingZeros(size) / 2;
    // The points take the two forms of the recursion in turn.
    for (item.groupIdx = 0; item.groupIdx < points; item.groupIdx++) {
      if (item.groupIdx % 2 == 0) {
        RecursionKernel.recurOnChip(item, up, multipliers, down, size, levels, 1);
      } else {
        RecursionKernel.recurOffChip(item, up, multipliers, down, size, levels, 1, fields);
      }
    }
  }
}
