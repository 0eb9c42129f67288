package org.hopesolver.model;

/** How a pattern repeats in the plane, with the period d. */
public enum Lattice {
  /** By the vectors (d, 0) and (0, d_y). */
  RECTANGULAR,
  /** By the vectors (d, 0) and (d/2, √3 d/2). */
  HEXAGONAL
}
