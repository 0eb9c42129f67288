package org.hopesolver.internal.bridge;

import org.hopesolver.model.BackendException;

/** Ends a call with a code and a message for its caller. */
final class CodedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Code code;

  CodedException(Code code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** Says what anything that was thrown means to a caller. */
  static CodedException of(Throwable thrown) {
    if (thrown instanceof CodedException coded) {
      return coded;
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof IllegalArgumentException) {
      return new CodedException(Code.BAD_INPUT, message);
    }
    if (thrown instanceof BackendException) {
      return new CodedException(Code.BACKEND_FAILED, message);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new CodedException(
          Code.OUT_OF_MEMORY, "out of memory; use fewer threads, or raise -Xmx in HOPE_JAVA_OPTS");
    }
    if (thrown instanceof NoClassDefFoundError) {
      return new CodedException(
          Code.JAVA_UNAVAILABLE, "the jars in hope/lib beside libhope.so lack " + message);
    }
    StringBuilder report = new StringBuilder("this is a fault in HOPE; please report it: ");
    report.append(thrown);
    for (StackTraceElement frame : thrown.getStackTrace()) {
      report.append("\n  at ").append(frame);
    }
    return new CodedException(Code.FAILED, report.toString());
  }
}
