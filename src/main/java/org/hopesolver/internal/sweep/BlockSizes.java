package org.hopesolver.internal.sweep;

import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;

/**
 * How a run is cut into blocks. They are sized by the time they take, which keeps progress,
 * cancelling and checkpoints prompt whatever a point costs. But a block that mostly waits for a
 * device is never cut below what fills that device.
 *
 * @param workers how many the run keeps busy
 * @param first the size of each worker's first block
 * @param filling the size that fills a device, as far as the run has the points
 */
record BlockSizes(int workers, int first, int filling, int largest) {
  /** Returns the sizes for the points from {@code from} up to {@code to}. */
  static BlockSizes of(
      Backend backend, int mostWorkers, Sweep sweep, long from, long to, boolean keepsOrders) {
    // A run too short to give every worker a full block still spreads over the host's threads,
    // down to a point for each lane or compute unit.
    long least = Math.max(Tuning.Speed.SMALLEST_BLOCK, backend.computeUnits());
    long pieces = (to - from + least - 1) / least;
    int workers = (int) Math.min(mostWorkers, pieces);
    long share = Math.min(to - from, (pieces + workers - 1) / workers * least);
    int layers = sweep.problem(from / sweep.frequencies().size()).structure().layers().size();
    int fitsMemory = Tuning.Speed.LARGEST_POINT_TABLE / (4 * layers);

    int filling = Math.max(Tuning.Speed.SMALLEST_BLOCK, fillingOf(backend));
    // Many workers take smaller blocks, so that memory grows little with their count.
    int fillings = Math.max(1, Tuning.Speed.FILLINGS_OF_ALL_WORKERS / workers);
    int forDevices = keepsOrders ? 0 : Math.min(fillings, Tuning.Speed.DEVICE_FILLINGS) * filling;
    int wanted =
        Math.max(
            Math.max(Tuning.Speed.CPU_BLOCK, forDevices),
            sweep.general() ? forGeneralPath(sweep) : 0);
    int largest = (int) Math.min(share, Math.min(wanted, fitsMemory));

    filling = Math.min(filling, largest);
    long first = Math.max(filling, largest / Tuning.Speed.FIRST_BLOCK_DIVISOR);
    first = Math.min(first, Tuning.Speed.FIRST_COMBINATIONS * sweep.frequencies().size());
    return new BlockSizes(workers, (int) first, filling, largest);
  }

  /**
   * Returns a size that holds several runs of points in all their polarizations, unless even one is
   * too long. Neighbouring blocks are solved at the same time, so they could not share such points.
   */
  private static int forGeneralPath(Sweep sweep) {
    long group = sweep.polarizationCount() * sweep.polarizationStride();
    boolean shares = sweep.polarizationCount() > 1 && group <= GeneralTuning.POLARIZATIONS_BLOCK;
    return (int)
        Math.max(
            GeneralTuning.BLOCK,
            shares ? Math.min(4 * group, GeneralTuning.POLARIZATIONS_BLOCK) : 0);
  }

  /** Returns the points that fill a back end's largest device, which is 0 for the CPU. */
  static int fillingOf(Backend backend) {
    return Tuning.Speed.POINTS_TO_FILL_A_UNIT * backend.computeUnits();
  }

  /**
   * Returns the size that follows a block, from the nanoseconds that it took on the host and in
   * waiting.
   */
  int after(int size, long onHost, long waiting) {
    int next = size;
    if (onHost > Tuning.Speed.SLOW_BLOCK_NANOSECONDS && onHost > waiting) {
      next = Math.max(Tuning.Speed.SMALLEST_BLOCK, size / 2);
    } else if (onHost + waiting < Tuning.Speed.QUICK_BLOCK_NANOSECONDS
        || (size < filling && waiting > onHost)) {
      next = 2 * size;
    } else if (onHost + waiting > Tuning.Speed.SLOW_BLOCK_NANOSECONDS) {
      next = Math.max(Math.min(size, filling), size / 2);
    }
    return Math.min(largest, next);
  }
}
