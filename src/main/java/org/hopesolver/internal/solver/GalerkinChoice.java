package org.hopesolver.internal.solver;

import org.hopesolver.internal.method.TableAccuracy;

/**
 * The rung on which a point stands in Galerkin's refinement, packed into a worklist's key. From the
 * top bit down: the basis size, the effort, the exact orders, the panels, the shift and the orders.
 */
final class GalerkinChoice {
  /** The counts of unknowns, about a fifth apart. */
  private static final int[] SIZES = {
    4, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256,
    320, 384, 448, 512, 640, 768
  };

  static final int LARGEST_RUNG = SIZES.length - 1;
  static final int MOST_EXACT_ORDERS = 1 << 15;
  static final int MOST_PANELS = 15;
  static final int MOST_SHIFT = (1 << 13) - 1;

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

  private static final Effort[] EFFORTS = Effort.values();

  private GalerkinChoice() {}

  @SuppressWarnings("EnumOrdinal") // A key lives only while its block is solved.
  static long pack(int rung, Effort effort, int exactOrders, int panels, int shift, long orders) {
    long key = (long) rung << 2 | effort.ordinal();
    key = (key << 5 | exactRung(exactOrders)) << 4 | panels;
    return (key << 14 | (shift + MOST_SHIFT)) << 32 | orders;
  }

  static int rung(long key) {
    return (int) (key >>> 57);
  }

  static Effort effort(long key) {
    return EFFORTS[(int) (key >>> 55) & 3];
  }

  static int exactOrders(long key) {
    return exactOrdersOf((int) (key >>> 50) & 31);
  }

  static int panels(long key) {
    return (int) (key >>> 46) & 15;
  }

  static int shift(long key) {
    return ((int) (key >>> 32) & 0x3fff) - MOST_SHIFT;
  }

  static int size(int rung) {
    return SIZES[rung];
  }

  /** Returns the first rung with at least this many unknowns, or the largest. */
  static int rungFor(double size) {
    int rung = 0;
    while (rung < LARGEST_RUNG && SIZES[rung] < size) {
      rung++;
    }
    return rung;
  }

  /** Rounds a count of orders up to 1, 2, 3, 4, 6, 8, 12 and so on, so that tables are shared. */
  static int roundExactOrders(double orders) {
    return exactOrdersOf(exactRung(orders));
  }

  private static int exactRung(double orders) {
    int rung = 0;
    while (exactOrdersOf(rung) < orders) {
      rung++;
    }
    return rung;
  }

  private static int exactOrdersOf(int rung) {
    return rung == 0 ? 1 : ((rung % 2 == 1 ? 4 : 6) << ((rung - 1) / 2)) / 2;
  }
}
