package org.hopesolver.internal.plot;

/** How the points of a series are joined. */
public enum LineStyle {
  SOLID,
  DASHED,
  DOTTED,
  DASH_DOTTED,
  /** They are not joined. */
  NONE;

  /** Returns the lengths of ink and of gap in turn; none for an unbroken line. */
  float[] dashes() {
    return switch (this) {
      case SOLID, NONE -> new float[0];
      case DASHED -> new float[] {8, 5};
      case DOTTED -> new float[] {2, 3};
      case DASH_DOTTED -> new float[] {10, 3, 2, 3};
    };
  }
}
