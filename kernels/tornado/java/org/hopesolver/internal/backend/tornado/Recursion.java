package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.SeriesLayout;
import org.hopesolver.internal.optics.MutableComplex;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * What each pass over a point's field does to a {@link ButterflyRows}. With K = ⌊log₄N⌋, a term of
 * the series takes 2K + 1 passes. The first K are the forward transform, starting with the envelope
 * product. The middle one applies each wavenumber's multiplier, between two steps of radix 2 where
 * N is no power of 4. The last K are the inverse.
 */
final class Recursion {
  final int lastTerm;
  final int passes;

  private final int slot;
  private final int size;
  private final int levels;
  private final int firstOrder;
  private final int orderCount;
  private final int answer;

  /**
   * Makes the recursion of one point.
   *
   * @param levels K
   */
  Recursion(DoubleArray request, int slot, int size, int levels) {
    this.slot = slot;
    this.size = size;
    this.levels = levels;
    passes = 2 * levels + 1;
    lastTerm = (int) request.get(SeriesLayout.LAST_TERM);
    firstOrder = (int) request.get(SeriesLayout.FIRST_ORDER);
    orderCount = (int) request.get(SeriesLayout.ORDER_COUNT);
    answer = slot * (int) request.get(SeriesLayout.ANSWER_LENGTH);
  }

  /** Returns the distance between a butterfly's rows: N/4, N/16 and so on to 1, and back again. */
  int spanOf(int pass) {
    int level = Math.min(pass, 2 * levels - pass);
    return Math.max(1, size >> (2 + 2 * level));
  }

  /** Takes a butterfly's rows through one pass of the term ℓ = {@code term} + 1. */
  void advance(
      ButterflyRows rows,
      int term,
      int pass,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers) {
    if (pass == 0) {
      rows.a.multiply(request.get(SeriesLayout.perturbationOf(rows.rowA)));
      rows.b.multiply(request.get(SeriesLayout.perturbationOf(rows.rowB)));
      rows.c.multiply(request.get(SeriesLayout.perturbationOf(rows.rowC)));
      rows.d.multiply(request.get(SeriesLayout.perturbationOf(rows.rowD)));
    }
    if (pass < levels) {
      rows.split(request);
    } else if (pass > levels) {
      rows.join(request);
    } else {
      pairIfNeeded(rows);
      respond(rows.a, rows.rowA, term, request, multipliers, answers);
      respond(rows.b, rows.rowB, term, request, multipliers, answers);
      respond(rows.c, rows.rowC, term, request, multipliers, answers);
      respond(rows.d, rows.rowD, term, request, multipliers, answers);
      pairIfNeeded(rows);
    }
  }

  /** Marks the point's answer as this launch's. */
  void stamp(DoubleArray request, DoubleArray answers) {
    answers.set(answer + SeriesLayout.RECURRED, request.get(SeriesLayout.SERIAL));
  }

  private void pairIfNeeded(ButterflyRows rows) {
    if (size != 1 << (2 * levels)) {
      rows.pair();
    }
  }

  /** Applies a wavenumber's multiplier, and keeps the term if that order is wanted. */
  private void respond(
      MutableComplex value,
      int row,
      int term,
      DoubleArray request,
      DoubleArray multipliers,
      DoubleArray answers) {
    int multiplier = 2 * size * slot + row;
    value.multiply(multipliers.get(multiplier), multipliers.get(multiplier + size));
    int wanted = (int) request.get(SeriesLayout.orderOf(row, size)) - firstOrder;
    if (wanted >= 0 && wanted < orderCount) {
      int kept = answer + SeriesLayout.TERMS + 2 * (wanted * lastTerm + term);
      answers.set(kept, value.real);
      answers.set(kept + 1, value.imaginary);
    }
  }
}
