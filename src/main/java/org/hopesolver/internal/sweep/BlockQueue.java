package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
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

  private final RowSink sink;
  private final RunCounts counts;
  private final int capacity;
  private final int workers;
  private final long end;
  private final Deque<Slot> inFlight = new ArrayDeque<>();
  private final Deque<Slot> free = new ArrayDeque<>();
  private long next;
  private boolean committing;
  private boolean stopped;

  BlockQueue(RowSink sink, RunCounts counts, int capacity, int workers, long from, long to) {
    this.sink = sink;
    this.counts = counts;
    this.capacity = capacity;
    this.workers = workers;
    next = from;
    end = to;
  }

  /** Returns a block of up to this many points, or null when there are no more to solve. */
  synchronized @Nullable Slot claim(int wanted) throws InterruptedException {
    while (!stopped && next < end && inFlight.size() >= 4 * workers) {
      wait();
    }
    if (stopped || next == end) {
      return null;
    }
    Slot slot =
        free.isEmpty()
            ? new Slot(new Block(capacity, sink.needsOrders()), sink.newStage())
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
      if (committing) {
        return;
      }
      committing = true;
    }
    for (Slot due = nextDue(null); due != null; due = nextDue(due)) {
      due.stage.commit(due.block);
      counts.add(due.block);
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
