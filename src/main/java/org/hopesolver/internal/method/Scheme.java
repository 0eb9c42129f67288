package org.hopesolver.internal.method;

import org.hopesolver.internal.optics.Wavenumbers;

/** A method at one resolution, with every table that the points of a batch share. */
public interface Scheme {
  /** Returns where the scheme needs the symbol g, in the order in which it stores it. */
  Wavenumbers wavenumbers();

  /** Returns about how many numbers its own tables hold. */
  double footprint();
}
