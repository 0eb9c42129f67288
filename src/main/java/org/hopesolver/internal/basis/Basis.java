package org.hopesolver.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.hopesolver.internal.optics.general.Order;

/**
 * Functions for the current on all patterned sheets of a stack, with the sums over orders that
 * belong to them. This is all that the general path knows of a pattern. See "The general path" in
 * docs/mathematics.md.
 *
 * <p>The current has two components on each sheet, and component 2s + a is that along axis a on
 * sheet s. A function has one or two neighbouring components, its parts. The functions are
 * sequenced so that the first ones make a smaller basis, and in pairs with the same components.
 *
 * <p>The tables follow the incident wavevector as Chebyshev series in one number from -1 to 1, the
 * Bloch argument.
 */
public interface Basis {
  /**
   * The sample of a {@link Term} that is a Gram matrix, whose weight is the sheet's resistivity.
   */
  int GRAM = -1;

  /**
   * A real table. It adds to the matrix with the weight Z T_degree(argument), and times i if it is
   * imaginary.
   *
   * @param sample which sample of Z that is, or {@link #GRAM}
   * @param rowPart the part of the rows' functions, which with the columns' picks Z's component
   * @param values by row, and within it by column
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Term(
      int sample, int rowPart, int columnPart, int degree, boolean imaginary, double[] values) {
    /** Returns the conjugate transpose of a term with so many rows. */
    public Term adjoint(int rows) {
      double[] flipped = new double[values.length];
      int columns = values.length / rows;
      Arrays.setAll(
          flipped, entry -> (imaginary ? -1 : 1) * values[entry % rows * columns + entry / rows]);
      return new Term(
          sample, /* rowPart= */ columnPart, /* columnPart= */ rowPart, degree, imaginary, flipped);
    }
  }

  /**
   * All terms between two sets of functions. Each set has the same components throughout, and no
   * two blocks overlap.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record TermBlock(int[] rows, int[] columns, List<Term> terms) {}

  /**
   * Where Z is sampled to stand for all orders beyond the exact ones. Wavenumbers are in units of
   * 2π/d.
   */
  sealed interface Sample {}

  /**
   * A sample at ±k_x, with the light's k_y. Its Z is along x and y.
   *
   * @param parity 1 for the half sum of Z at k_x and -k_x, -1 for the half difference, or 0 for Z
   *     at k_x alone
   * @param moving whether ±k_x count from the order nearest k_x = 0, and so follow the light
   */
  record Across(double wavenumber, int parity, boolean moving) implements Sample {
    /** Returns where Z is evaluated for it at a Bloch argument: on the side that its parity has. */
    public double wavenumberAt(double argument) {
      return (parity < 0 ? -wavenumber : wavenumber) + (moving ? argument / 2 : 0);
    }
  }

  /**
   * A sample at one wavevector. Its Z is along that wave's TM and TE axes, and so are the parts of
   * its terms.
   */
  record Polar(double x, double y) implements Sample {}

  /** Returns the count of functions. */
  int size();

  /** Returns how many components a function has: 1 or 2. */
  int parts();

  /** Returns a function's first component. */
  int component(int function);

  /** Returns how many of the first functions make a basis that is this share as fine. */
  int leading(double share);

  /** Returns the orders that a point sums one by one, counted from the one nearest k = 0. */
  List<Order> exactOrders();

  /** Returns whether M equals its transpose. Then only one of two mirrored blocks is given. */
  boolean symmetric();

  /** Returns the count of terms in each Chebyshev series. */
  int blochTerms();

  /**
   * Returns the Bloch argument where the tables' zeroth order has this wavevector, in units of
   * 2π/d.
   */
  double argument(double x, double y);

  /** Returns the samples of Z. */
  List<Sample> samples();

  /**
   * Returns Re and Im of each function's transform in an exact order, part by part. They carry the
   * root of the share of that order that is not in the tables.
   */
  double[][] transforms(Order order, double argument);

  /** Returns the same in any order, and at their full share. */
  default double[][] wholeTransforms(Order order, double argument) {
    return transforms(order, argument);
  }

  /** Computes the Gram matrices, and the sums over all the other orders. */
  List<TermBlock> blocks();
}
