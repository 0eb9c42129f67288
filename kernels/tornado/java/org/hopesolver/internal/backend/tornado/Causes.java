package org.hopesolver.internal.backend.tornado;

/** Reads what TornadoVM throws, which may be an error, deeply wrapped, or in colour. */
final class Causes {
  private Causes() {}

  static Throwable firstOf(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }

  static String wordsOf(Throwable failure) {
    Throwable cause = firstOf(failure);
    String message = cause.getMessage();
    return message == null ? cause.toString() : message.replaceAll("\033\\[[0-9;]*m", "").strip();
  }
}
