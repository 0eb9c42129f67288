package org.hopesolver.internal.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A caller's array, with 64-bit indices. Threads may use different elements at once. */
final class NativeArray {
  private final ByteBuffer[] windows;
  private final int windowBits;
  private final long windowMask;
  private final long bytes;

  /** The byte at which its first element lies. */
  private final long start;

  /** Takes consecutive windows on the array. All but the last have one size, a power of two. */
  NativeArray(ByteBuffer[] windows) {
    this(windows, 0);
  }

  /** Takes the part of such an array that follows so many doubles. */
  NativeArray(ByteBuffer[] windows, long skipped) {
    this.windows = windows;
    start = skipped * Double.BYTES;
    windowBits = windows.length > 1 ? Integer.numberOfTrailingZeros(windows[0].capacity()) : 31;
    windowMask = (1L << windowBits) - 1;
    long total = 0;
    for (ByteBuffer window : windows) {
      total += window.order(ByteOrder.nativeOrder()).capacity();
    }
    bytes = total - start;
  }

  /** Returns whether there is no element, as for a null pointer. */
  boolean isEmpty() {
    return bytes == 0;
  }

  long doubleCount() {
    return bytes / Double.BYTES;
  }

  double getDouble(long index) {
    long at = start + index * Double.BYTES;
    return windowAt(at).getDouble(offsetOf(at));
  }

  void putDouble(long index, double value) {
    long at = start + index * Double.BYTES;
    windowAt(at).putDouble(offsetOf(at), value);
  }

  void putInt(long index, int value) {
    long at = start + index * Integer.BYTES;
    windowAt(at).putInt(offsetOf(at), value);
  }

  private ByteBuffer windowAt(long at) {
    return windows[(int) (at >>> windowBits)];
  }

  private int offsetOf(long at) {
    return (int) (at & windowMask);
  }
}
