package org.hopesolver.internal.casefile;

import org.hopesolver.internal.sweep.Axis;

/** A value of a case that may be swept, and that knows its own value in each combination. */
abstract class Parameter {
  private final Node node;
  private final long size;

  /** Set once, before the sweep is handed out. */
  private long stride = 1;

  Parameter(Node node, long size) {
    this.node = node;
    this.size = size;
  }

  /** Returns the values as a column of the results. */
  abstract Axis axis(String name);

  final Node node() {
    return node;
  }

  final long size() {
    return size;
  }

  /** Returns whether it was typed as a list or a range, even of one value. */
  final boolean isSwept() {
    return node.kind() == Node.Kind.LIST || node.isRange();
  }

  /** Sets how many combinations pass before the value changes. */
  final void setStride(long combinations) {
    stride = combinations;
  }

  /** Returns how far a combination with one of its values lies from that with its first. */
  final long offsetOf(long index) {
    return index * stride;
  }

  final long indexIn(long combination) {
    return size == 1 ? 0 : combination / stride % size;
  }
}
