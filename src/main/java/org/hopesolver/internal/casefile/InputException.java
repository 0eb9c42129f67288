package org.hopesolver.internal.casefile;

/** Bad input. Its one message has the file, the line, the key and the mend. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one whose message is ready to be shown as it is. */
  public InputException(String message) {
    super(message);
  }

  /** Makes one that says where a lower layer's complaint applies. */
  public InputException(String place, IllegalArgumentException cause) {
    super(place + ": " + cause.getMessage(), cause);
  }
}
