package org.hopesolver.internal.solver.galerkin;

import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.optics.OrderRange;

/**
 * How finely Galerkin's method solves a point. Points of one geometry with equal choices make a
 * batch, so each count is rounded up to one of a few values.
 *
 * @param size the count of unknowns
 * @param exactOrders the orders on each side of α = 0 within which g may be singular
 * @param panels the count of finite panels on which g is interpolated beyond those
 * @param shift the whole number nearest α₀d/2π
 * @param orders those whose amplitudes are wanted
 */
record GalerkinChoice(
    int size, Effort effort, int exactOrders, int panels, int shift, OrderRange orders) {

  /** How much care a solve takes. */
  enum Effort {
    COARSE,
    FINE,
    PIVOTED,
    /** Pivoted, with a boundary layer too thin to resolve taken asymptotically. */
    THIN_LAYER;

    TableAccuracy accuracy() {
      return this == COARSE ? TableAccuracy.COARSE : TableAccuracy.FINE;
    }
  }
}
