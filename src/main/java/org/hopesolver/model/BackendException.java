package org.hopesolver.model;

/** A back end or a device that was asked for is missing, or has failed. */
public final class BackendException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message says what failed and, where known, the mend. */
  public BackendException(String message) {
    super(message);
  }

  /** Makes an exception that keeps the driver's own. */
  public BackendException(String message, Throwable cause) {
    super(message, cause);
  }
}
