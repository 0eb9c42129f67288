package org.hopesolver.internal.backend.opencl;

/**
 * What the kernels may use of a device.
 *
 * @param groupSize the most work-items in a group; a power of two
 * @param localBytes the most local memory for a group
 * @param bufferBytes the largest buffer
 */
record Limits(int groupSize, long localBytes, long bufferBytes, int computeUnits) {
  /** More of either would leave a GPU with too few groups to hide its latencies. */
  private static final int MOST_WORK_ITEMS = 256;

  private static final long MOST_LOCAL_BYTES = 32 << 10;

  /** A driver may keep a kernel's arguments in local memory, or pad it. */
  private static final long DRIVERS_LOCAL_BYTES = 256;

  private static final long MOST_BUFFER_BYTES = 1 << 30;

  /** Each engine has a workspace and tables, and a display may share the card. */
  private static final int BUFFERS_IN_MEMORY = 8;

  /** Returns the limits for what a device reports. */
  static Limits of(
      long workItems, long localBytes, long largestBuffer, long globalBytes, int computeUnits) {
    return new Limits(
            MOST_WORK_ITEMS,
            Math.min(MOST_LOCAL_BYTES, localBytes - DRIVERS_LOCAL_BYTES),
            Math.min(MOST_BUFFER_BYTES, Math.min(largestBuffer, globalBytes / BUFFERS_IN_MEMORY)),
            Math.max(1, computeUnits))
        .withAtMost(workItems);
  }

  /** Returns these limits with no more than so many work-items in a group. */
  Limits withAtMost(long workItems) {
    int size = Integer.highestOneBit((int) Math.max(1, Math.min(groupSize, workItems)));
    return new Limits(size, localBytes, bufferBytes, computeUnits);
  }
}
