package org.hopesolver.internal.backend.cpu.lanes;

import java.util.Arrays;
import org.hopesolver.internal.optics.MutableComplex;

/**
 * One array that holds all of an engine's working rows, so that a kernel takes plain offsets.
 *
 * <p>A real row has one double for each lane. A complex row is a real row of real parts followed by
 * one of imaginary parts.
 */
public final class LaneMemory {
  /**
   * With an array's 16-byte header, this starts rows on a cache line if the array starts on one, as
   * it does under {@code -XX:ObjectAlignmentInBytes=64}.
   */
  private static final int FIRST_OFFSET = 6;

  /** Keeps regions from lying a multiple of 4 KiB apart, where they would share cache sets. */
  private static final int STAGGER = 24;

  public final int lanes;

  /** The length of a complex row. */
  public final int row;

  /** Replaced when it grows, so read it after the last {@link #reserve}. */
  public double[] data = new double[0];

  private int used = FIRST_OFFSET;

  public LaneMemory(int lanes) {
    this.lanes = lanes;
    row = 2 * lanes;
  }

  /** Gives back every region. */
  public void clear() {
    used = FIRST_OFFSET;
  }

  /** Returns the offset of this many complex rows, whose content is arbitrary. */
  public int reserve(int rows) {
    int offset = used;
    used += (rows * row + 7) / 8 * 8 + STAGGER;
    if (used > data.length) {
      data = Arrays.copyOf(data, used + Math.min(used, 1 << 16));
    }
    return offset;
  }

  public double real(int offset, int lane) {
    return data[offset + lane];
  }

  public double imaginary(int offset, int lane) {
    return data[offset + lanes + lane];
  }

  public MutableComplex get(int offset, int lane, MutableComplex into) {
    return into.set(real(offset, lane), imaginary(offset, lane));
  }

  public void set(int offset, int lane, double real, double imaginary) {
    data[offset + lane] = real;
    data[offset + lanes + lane] = imaginary;
  }

  public void copy(int from, int to, int rows) {
    System.arraycopy(data, from, data, to, rows * row);
  }
}
