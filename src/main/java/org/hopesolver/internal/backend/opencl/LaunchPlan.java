package org.hopesolver.internal.backend.opencl;

import java.util.Optional;
import org.hopesolver.internal.method.general.SystemBatch;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Slots;

/**
 * How a job's points are laid on a device. It does not depend on how many there are or on what they
 * hold, and so neither do a point's bits.
 *
 * @param teamSize the work-items that share a point
 * @param teamMemory the complex numbers that they share
 * @param points the most points in a launch of this job alone; whole groups of them
 * @param steps the most steps in a launch
 */
record LaunchPlan(
    Program program, int groupSize, int teamSize, int teamMemory, int points, int steps) {
  /**
   * The operations that one launch gives to each compute unit. At the few GFLOP/s that a consumer
   * GPU's unit has in double precision, they take a fifth of a second. Windows allows two.
   */
  static final double LAUNCH_WORK = 5e8;

  /** Small teams share a group, so that they fill AMD's wavefronts. */
  private static final int SMALLEST_GROUP = 64;

  /** Most iterations end well before this, and a launch is sized as if none did. */
  private static final int STEPS_IN_GLOBAL_MEMORY = 64;

  /** The operations that take one wavenumber through one layer. */
  private static final double LAYER_WORK = 250;

  static final int COMPLEX_BYTES = 2 * Double.BYTES;

  /** Returns the plan, unless one point needs more memory or time than a launch may have. */
  static Optional<LaunchPlan> of(Job job, Slots slots, Limits limits) {
    int orders = slots.recordCount();
    int layers = 0;
    int rowLength;
    long vectors = job.memory();
    if (slots instanceof Batch batch) {
      // Such a kernel also holds its point's numbers and its orders' fields, and works out its
      // stack.
      layers = batch.layout().kinds().size();
      rowLength = PointTable.columnCount(batch.layout()) + 1;
      vectors += rowLength / 2 + 2L * orders;
    } else {
      rowLength = ((SystemBatch) slots).weightLength();
    }
    int teamSize = Math.min(limits.groupSize(), powerOfTwoFrom(job.parallelism()));
    int groupSize = Math.max(teamSize, Math.min(limits.groupSize(), SMALLEST_GROUP));
    while (teamSize < groupSize && groupBytes(groupSize, teamSize, vectors) > limits.localBytes()) {
      teamSize *= 2;
    }
    int teams = groupSize / teamSize;
    double wavenumbers = job.scheme().wavenumbers().count() + orders;
    double stackWork = LAYER_WORK * layers * wavenumbers;
    double affordableSteps = (LAUNCH_WORK / teams - stackWork) / job.stepWork();
    long groupBytes = groupBytes(groupSize, teamSize, vectors);
    boolean global = groupBytes > limits.localBytes() || affordableSteps < job.steps();
    int steps = job.steps();
    if (global) {
      steps = (int) Math.min(affordableSteps, Math.min(steps, STEPS_IN_GLOBAL_MEMORY));
    }
    long recordBytes = (long) orders * Slots.RECORD * Double.BYTES;
    long rowBytes = (long) rowLength * Double.BYTES;
    long largestShare = Math.max(global ? groupBytes : 0, teams * Math.max(recordBytes, rowBytes));
    long groupsInMemory = limits.bufferBytes() / largestShare;
    if (steps < 1 || groupsInMemory < 1 || job.tableSize() * Double.BYTES > limits.bufferBytes()) {
      return Optional.empty();
    }
    long groupsPerUnit = (long) (LAUNCH_WORK / (teams * (stackWork + steps * job.stepWork())));
    long groups = Math.min(groupsInMemory, limits.computeUnits() * Math.max(1, groupsPerUnit));
    return Optional.of(
        new LaunchPlan(
            new Program(job.kernel(), global),
            groupSize,
            teamSize,
            (int) (teamSize + vectors),
            (int) (groups * teams),
            steps));
  }

  /** Returns the count of teams, and so of points, in a group. */
  int teams() {
    return groupSize / teamSize;
  }

  /** Returns a count of points rounded up to whole groups. */
  int padded(int count) {
    return (count + teams() - 1) / teams() * teams();
  }

  /** Returns the memory in which the teams of so many points work. */
  long workspaceBytes(int count) {
    return (long) padded(count) * teamMemory * COMPLEX_BYTES;
  }

  /** Beside its vectors, a team has a number for each work-item's share of a sum. */
  static long groupBytes(int groupSize, int teamSize, long vectors) {
    return groupSize / teamSize * (teamSize + vectors) * COMPLEX_BYTES;
  }

  private static int powerOfTwoFrom(int least) {
    return Integer.highestOneBit(2 * Math.max(1, least) - 1);
  }
}
