package org.hopesolver.internal.casefile;

/** What a number must satisfy. Each is an interval, so a range is judged by its ends. */
enum Limit {
  ANY(""),
  POSITIVE("give a value above 0"),
  NOT_NEGATIVE("give a value of 0 or more"),
  FILL("give the ribbon's width over the period, at least 0 and at most 1"),
  DEPTH("give a depth from -1 to 1, so that the envelope stays at or above 0"),
  MASS("give the mass over that of a free electron, such as 0.15, and not in kg"),
  ANGLE("give an angle from the normal, strictly between -90 and 90 deg");

  private final String mend;

  Limit(String mend) {
    this.mend = mend;
  }

  String mend() {
    return mend;
  }

  boolean allows(double value) {
    return switch (this) {
      case ANY -> true;
      case POSITIVE -> value > 0;
      case NOT_NEGATIVE -> value >= 0;
      case FILL -> value >= 0 && value <= 1;
      case DEPTH -> Math.abs(value) <= 1;
      case MASS -> value > 1e-20;
      case ANGLE -> Math.abs(value) < 90;
    };
  }
}
