package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Hands out a sweep's points in blocks, and takes the solved blocks to the sink in order. A few
 * blocks are in flight for each worker, so memory does not grow with the sweep.
 */
final class BlockQueue {
  /** A block, and the stage that formats it. */
  static final class Slot {
    final Block block;
    final RowSink.Stage stage;
    private boolean ready;

    private Slot(Block block, RowSink.Stage stage) {
      this.block = block;
      this.stage = stage;
    }
  }

  /** Is told how fast the points are being solved. */
  @FunctionalInterface
  interface Pace {
    /**
     * Takes the points that were solved since the last call, the time that they took, and the count
     * of those that have yet to be handed out. Returns whether to go on handing them out.
     */
    boolean goOn(long points, long nanoseconds, long remaining);
  }

  private final RowSink sink;
  private final Consumer<Block> counter;
  private final BlockSizes sizes;
  private final int mostInFlight;
  private final Pace pace;
  private final LongSupplier clock;
  private final Deque<Slot> inFlight = new ArrayDeque<>();
  private final Deque<Slot> free = new ArrayDeque<>();
  private long next;
  private long end;
  private long windowStart;
  private long windowPoints;
  private int windowBlocks;
  private boolean committing;
  private boolean stopped;

  BlockQueue(
      RowSink sink,
      Consumer<Block> counter,
      BlockSizes sizes,
      int mostInFlight,
      long from,
      long to,
      Pace pace,
      LongSupplier clock) {
    this.pace = pace;
    this.clock = clock;
    windowStart = clock.getAsLong();
    this.sink = sink;
    this.counter = counter;
    this.sizes = sizes;
    this.mostInFlight = mostInFlight;
    next = from;
    end = to;
  }

  /** Returns a block of up to this many points, or null when there are no more to solve. */
  synchronized @Nullable Slot claim(int wanted) throws InterruptedException {
    while (!stopped && next < end && inFlight.size() >= mostInFlight) {
      wait();
    }
    if (stopped || next == end) {
      return null;
    }
    Slot slot =
        free.isEmpty()
            ? new Slot(
                new Block(sizes.largest(), sink.needsOrders(), sink.details()), sink.newStage())
            : free.pop();
    int count = (int) Math.min(wanted, end - next);
    slot.block.cover(next, count);
    slot.ready = false;
    next += count;
    inFlight.addLast(slot);
    return slot;
  }

  /**
   * Takes a prepared block. The caller commits every block that is due, unless another is at it.
   */
  void deliver(Slot solved) throws IOException {
    synchronized (this) {
      solved.ready = true;
      measure(solved.block.count());
      if (committing) {
        return;
      }
      committing = true;
    }
    for (Slot due = nextDue(null); due != null; due = nextDue(due)) {
      due.stage.commit(due.block);
      counter.accept(due.block);
    }
  }

  /** Hands out and commits nothing more. */
  synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  /** Returns the first point that the sink has not had. The workers must have ended. */
  synchronized long committedEnd() {
    return inFlight.isEmpty() ? next : inFlight.getFirst().block.firstPoint();
  }

  private void measure(int points) {
    windowPoints += points;
    windowBlocks++;
    long elapsed = clock.getAsLong() - windowStart;
    if (next < end
        && elapsed >= Tuning.Devices.WINDOW_NANOSECONDS
        && windowBlocks >= Tuning.Devices.WINDOW_BLOCKS * sizes.workers()) {
      if (!pace.goOn(windowPoints, elapsed, end - next)) {
        end = next;
        notifyAll();
      }
      windowStart += elapsed;
      windowPoints = 0;
      windowBlocks = 0;
    }
  }

  private synchronized @Nullable Slot nextDue(@Nullable Slot committed) {
    if (committed != null) {
      free.push(inFlight.removeFirst());
      notifyAll();
    }
    Slot first = inFlight.peekFirst();
    committing = !stopped && first != null && first.ready;
    return committing ? first : null;
  }
}
