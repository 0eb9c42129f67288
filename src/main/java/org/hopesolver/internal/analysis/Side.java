package org.hopesolver.internal.analysis;

/** Towards lower frequencies, or higher. */
enum Side {
  BELOW,
  ABOVE
}
