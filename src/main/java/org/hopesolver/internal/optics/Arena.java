package org.hopesolver.internal.optics;

/**
 * Room for many short-lived runs of numbers in one array that is used again and again, so that
 * nothing is allocated for a point. For one thread.
 */
public final class Arena {
  private double[] array = new double[0];
  private int used;

  /** Returns where in {@link #array} so many numbers may be kept. Their values are arbitrary. */
  public int take(int count) {
    if (used + count > array.length) {
      // Earlier takers keep the array that they were given.
      array = new double[Math.max(count, 2 * array.length)];
      used = 0;
    }
    used += count;
    return used - count;
  }

  /** Returns the array of the room that was taken last. */
  public double[] array() {
    return array;
  }

  /** Gives back all the room. */
  public void clear() {
    used = 0;
  }
}
