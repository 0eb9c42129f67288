package org.hopesolver.internal.bridge;

/** The values of {@code hope_code} in {@code hope.h} that Java gives. They never change. */
enum Code {
  FAILED(1),
  BAD_INPUT(2),
  FLAGGED_POINTS(3),
  BAD_ARGUMENT(4),
  BAD_PLAN(5),
  BACKEND_FAILED(6),
  OUT_OF_MEMORY(7),
  JAVA_UNAVAILABLE(8);

  final int number;

  Code(int number) {
    this.number = number;
  }
}
