package org.hopesolver.internal.backend.opencl;

import java.util.Optional;

/**
 * How a grid of cells is laid on a device for {@code modes.cl}. It depends on the grid's size and
 * the device's limits alone.
 *
 * @param groupSize the work-items in a group of any of the kernels
 * @param rows how the groups take the grid's rows
 * @param columns how they take its columns
 */
record ModePlan(int groupSize, Lines rows, Lines columns) {
  /** The numbers by which a row of the half-transformed grid is longer than the grid is wide. */
  static final int ROW_PADDING = 4;

  /** The doubles that follow each array of one number for each cell. */
  static final int PLANE_PADDING = 24;

  /**
   * A launch in which each team takes one line.
   *
   * @param localBytes the memory of a group
   */
  record Lines(int teamSize, long workItems, long localBytes) {
    /** A work-item takes four numbers, or fewer where lines are few or local memory is short. */
    static Lines of(int count, int length, Limits limits) {
      int group = limits.groupSize();
      int team = Math.min(group, Math.max(length / 4, group / count));
      while (team < group && LaunchPlan.groupBytes(group, team, length) > limits.localBytes()) {
        team *= 2;
      }
      return new Lines(team, (long) count * team, LaunchPlan.groupBytes(group, team, length));
    }
  }

  /** Returns the plan, unless a line exceeds the local memory or the arrays exceed a buffer. */
  static Optional<ModePlan> of(int columns, int rows, Limits limits) {
    ModePlan plan =
        new ModePlan(
            limits.groupSize(), Lines.of(rows, columns, limits), Lines.of(columns, rows, limits));
    boolean fits =
        Math.max(plan.rows.localBytes, plan.columns.localBytes) <= limits.localBytes()
            && Math.max(tableBytes(columns, rows), vectorBytes(columns, rows))
                <= limits.bufferBytes();
    return fits ? Optional.of(plan) : Optional.empty();
  }

  /** Returns the launch of the pointwise kernel, in which a whole group is one team. */
  Lines cells() {
    return new Lines(groupSize, rows.workItems, LaunchPlan.groupBytes(groupSize, groupSize, 0));
  }

  /** Returns the room for both axes' twiddles, and for two maps of six numbers a cell. */
  static long tableBytes(int columns, int rows) {
    return (2L * (columns + rows) + 12L * (columns * rows + PLANE_PADDING)) * Double.BYTES;
  }

  /** Returns the room for three currents, the potential, the spectrum and each row's product. */
  static long vectorBytes(int columns, int rows) {
    long planes = 14L * (columns * rows + PLANE_PADDING);
    return (planes + 2L * (columns + ROW_PADDING) * rows + rows) * Double.BYTES;
  }
}
