package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.method.Pade;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.model.SolverSettings;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/** What a launch brings back for each point, and the sums of its series. */
final class LaunchResults {
  /** The request's serial number, as the wavenumber kernel saw it. */
  static final int SOLVED = 0;

  /** The request's serial number, as the recursion kernel saw it. */
  static final int RECURRED = 1;

  /** Re and Im of the uniform sheet's field, e⁽⁰⁾. */
  static final int UNIFORM = 2;

  /** Re and Im of e⁽ˡ⁾/e⁽⁰⁾ for ℓ from 1 to L, one diffraction order after another. */
  static final int TERMS = 4;

  /** Room for 4,096 points with one order and L = 16. */
  private static final int USUAL_LENGTH = 4096 * (TERMS + 2 * 16);

  final DoubleArray array;

  private final Pade pade = new Pade();
  private final MutableComplex sum = new MutableComplex();
  private final double[] terms = new double[2 * SolverSettings.MAX_ORDER + 2];

  LaunchResults(int answerLength) {
    array = new DoubleArray(roomFor(answerLength));
  }

  /** Returns the length of one point's answer. */
  static int lengthOf(HopeScheme scheme, Batch batch) {
    return TERMS + 2 * batch.orders().count() * scheme.order();
  }

  /** Returns the array's length. It grows by doubling, since each new array costs a compilation. */
  static int roomFor(int answerLength) {
    int room = USUAL_LENGTH;
    while (room < answerLength) {
      room *= 2;
    }
    return room;
  }

  /** Returns whether both kernels wrote the answer at {@code start} for this very request. */
  boolean isFrom(long serial, int start) {
    return (long) array.get(start + SOLVED) == serial
        && (long) array.get(start + RECURRED) == serial;
  }

  /** Sums the series of the answer at {@code start} into a slot's fields. */
  void sumInto(Batch batch, int slot, HopeScheme scheme, int start) {
    int next = start + TERMS;
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      terms[0] = order == 0 ? 1 : 0;
      for (int index = 0; index < 2 * scheme.order(); index++) {
        terms[2 + index] = array.get(next++);
      }
      pade.sum(terms, scheme.order(), scheme.denominatorDegree(), sum);
      sum.multiply(array.get(start + UNIFORM), array.get(start + UNIFORM + 1));
      batch.setField(slot, order, sum.real, sum.imaginary, 0, 0);
    }
  }
}
