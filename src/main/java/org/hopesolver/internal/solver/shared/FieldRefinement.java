package org.hopesolver.internal.solver.shared;

import java.util.List;
import java.util.Optional;
import org.hopesolver.model.Method;

/**
 * Ever finer solves of one point, for its near field. Each gives every order, and not only those
 * that carry power.
 */
public interface FieldRefinement {

  /** Returns the method that solves. */
  Method method();

  /** Returns whether the amplitudes fall faster than any power of the order. */
  boolean smooth();

  /**
   * Returns the multiples of the last change between solves, and of any earlier ones, the largest
   * of which covers the error that is left.
   */
  List<Double> margins();

  /** Solves at about twice the last resolution, unless that was the finest. */
  Optional<SheetField> next();
}
