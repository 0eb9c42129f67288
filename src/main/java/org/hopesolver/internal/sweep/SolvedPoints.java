package org.hopesolver.internal.sweep;

import java.util.Arrays;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.tuning.GeneralTuning;

/**
 * Keeps what the general path has solved for the rows that differ from it in their polarization
 * alone. Those lie a fixed count of points further on in the sweep, often in another thread's
 * block.
 *
 * <p>It only saves time. A point that is not here, or not yet, is solved again to the same bits.
 */
final class SolvedPoints {
  private static final long NONE = -1;

  private long[] keys = new long[0];
  private int[] lengths = new int[0];
  private double[] numbers = new double[0];

  /** The room for one point, and the count of points after which the places start again. */
  private int room;

  private long cycle = 1;
  private long stride = 1;
  private long polarizations = 1;

  /** Forgets every point, and prepares for a sweep. */
  synchronized void start(Sweep sweep) {
    stride = sweep.polarizationStride();
    polarizations = sweep.polarizationCount();
    room = 0;
  }

  /**
   * Keeps a point's result, if there is a place for it. One that no sweep has started keeps
   * nothing.
   */
  synchronized void put(long point, Scattering result) {
    if (polarizations == 1) {
      return;
    }
    if (result.length() > room) {
      makeRoom(result.length());
    }
    long place = keyOf(point) % cycle;
    if (place < keys.length) {
      keys[(int) place] = keyOf(point);
      lengths[(int) place] = result.length();
      result.store(numbers, (int) place * room);
    }
  }

  /** Reads the result of a point in any of its polarizations, and returns whether there is one. */
  synchronized boolean get(long point, Scattering into) {
    long place = keyOf(point) % cycle;
    boolean found = room > 0 && place < keys.length && keys[(int) place] == keyOf(point);
    if (found) {
      into.load(numbers, (int) place * room, lengths[(int) place]);
    }
    return found;
  }

  /** Numbers the points as a sweep with one polarization would. */
  private long keyOf(long point) {
    return point / (stride * polarizations) * stride + point % stride;
  }

  /**
   * Blocks that are solved together may straddle two runs of points, so there is room for two if it
   * fits.
   */
  private void makeRoom(int length) {
    int before = room;
    room = room == 0 ? length : Math.max(length, 2 * room);
    long affordable =
        Math.min(
            GeneralTuning.MOST_SHARED_NUMBERS,
            Runtime.getRuntime().maxMemory() / (8 * Double.BYTES));
    int places = (int) Math.min(2 * stride, affordable / room);
    cycle = places == 2 * stride ? places : stride;
    if (before == 0) {
      keys = keys.length == places ? keys : new long[places];
      Arrays.fill(keys, NONE);
    } else {
      keys = Arrays.copyOf(keys, places);
    }
    lengths = lengths.length < places ? new int[places] : lengths;
    numbers = numbers.length < places * room ? Arrays.copyOf(numbers, places * room) : numbers;
    // What is kept moves apart, the last first.
    for (int place = places - 1; place > 0 && before > 0; place--) {
      System.arraycopy(numbers, place * before, numbers, place * room, before);
    }
  }
}
