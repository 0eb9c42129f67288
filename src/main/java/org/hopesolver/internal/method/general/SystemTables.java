package org.hopesolver.internal.method.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.Chebyshev;
import org.hopesolver.internal.optics.general.Order;

/**
 * The real tables of any {@link Basis}, laid out for the kernels. With a point's weights they give
 *
 * <p>M = Σ_t w_t Table_t + Σ_k B(k)† Z(k) B(k),
 *
 * <p>where the last sum takes the exact orders. A point's weights are complex numbers, in this
 * sequence: the Bloch argument; for each sheet its resistivity, and the sizes of that one's
 * diagonal; Z at each sample; and then what {@link SystemScheme} adds. Each Z has a row and a
 * column for each component of the current.
 *
 * <p>M lies in a larger array of complex cells, by rows. After its own columns come one for each of
 * the two sources, and one for the size of the numbers that make up each diagonal entry.
 */
public final class SystemTables {
  /** The entries of a table lie in groups of this many, which a kernel adds up side by side. */
  public static final int GROUP = 4;

  /** The count of weights for each sheet. */
  static final int SHEET_WEIGHTS = 6;

  /**
   * Entries of the matrix that have the same terms.
   *
   * @param rowComponent the first component of their rows' functions, before any is mirrored
   * @param firstEntry where their cells are listed in {@link #targets}
   * @param entries their count, in whole groups
   * @param firstTerm where their terms are listed in {@link #termWeights}
   * @param firstValue where they start in {@link #values}: by group, then term, then entry
   */
  public record Patch(
      int rowComponent, int firstEntry, int entries, int firstTerm, int terms, int firstValue) {}

  /** The basis. */
  public final Basis basis;

  /** The count of unknowns, which is even. */
  public final int size;

  /** The count of components of the current: two for each patterned sheet. */
  public final int components;

  /**
   * Whether M equals its transpose. The tables then fill only the cells on and above its diagonal.
   */
  public final boolean symmetric;

  /** Each function's first component. */
  public final int[] firstComponents;

  /** The first function of the last third of the basis. */
  public final int lastThird;

  /** The first function of the last third of those before it. */
  public final int earlierThird;

  /** The orders that are summed one by one, counted from the one nearest k = 0. */
  public final List<Order> orders;

  /** The samples of Z. */
  public final List<Basis.Sample> samples;

  /** The entries that the tables fill. All others are zero. */
  public final List<Patch> patches = new ArrayList<>();

  /** The cell of each entry of the patches. */
  public final int[] targets;

  /** Which of the point's weights each term takes. */
  public final int[] termWeights;

  /** Which polynomial multiplies that weight: T_l is number l, and i T_l comes after all those. */
  public final int[] termPolynomials;

  /** The numbers of all patches. */
  public final double[] values;

  /** How many of those polynomials a transform takes: only the real ones, if all B are real. */
  public final int transformTerms;

  /** The Chebyshev coefficients of B: by order, then group, then term, then function and part. */
  public final double[] transforms;

  /** Computes the tables for a stack with so many patterned sheets. */
  public SystemTables(Basis basis, int sheets) {
    this.basis = basis;
    size = basis.size();
    components = 2 * sheets;
    symmetric = basis.symmetric();
    firstComponents = IntStream.range(0, size).map(basis::component).toArray();
    lastThird = basis.leading(2.0 / 3);
    earlierThird = basis.leading(4.0 / 9);
    orders = basis.exactOrders();
    samples = basis.samples();

    List<Basis.TermBlock> blocks = new ArrayList<>(basis.blocks());
    blocks.addAll(blocks.stream().map(this::diagonalSizes).toList());
    blocks.removeIf(block -> block.terms().isEmpty());
    targets = new int[blocks.stream().mapToInt(this::entriesOf).sum()];
    termWeights = new int[blocks.stream().mapToInt(block -> block.terms().size()).sum()];
    termPolynomials = new int[termWeights.length];
    values =
        new double
            [blocks.stream().mapToInt(block -> entriesOf(block) * block.terms().size()).sum()];
    Patch last = new Patch(0, 0, 0, 0, 0, 0);
    for (Basis.TermBlock block : blocks) {
      last =
          new Patch(
              firstComponents[block.rows()[0]],
              last.firstEntry() + last.entries(),
              entriesOf(block),
              last.firstTerm() + last.terms(),
              block.terms().size(),
              last.firstValue() + last.entries() * last.terms());
      patches.add(last);
      fill(last, block);
    }

    List<double[][]> series = orders.stream().map(this::fitTransforms).toList();
    boolean real = series.stream().allMatch(terms -> terms.length == basis.blochTerms());
    transformTerms = (real ? 1 : 2) * basis.blochTerms();
    transforms = new double[orders.size() * transformEntries() * transformTerms];
    for (int order = 0; order < orders.size(); order++) {
      for (int term = 0; term < series.get(order).length; term++) {
        interleave(
            series.get(order)[term], term, transformTerms, transforms, firstTransformOf(order));
      }
    }
  }

  /**
   * Returns where the numbers of one entry and term lie, from the start of their patch or order.
   */
  public static int placeOf(int entry, int term, int terms) {
    return (entry / GROUP * terms + term) * GROUP + entry % GROUP;
  }

  /** Returns the count of cells from one row of M to the next. It is odd, which suits a cache. */
  public int rowStep() {
    return size + 3;
  }

  /** Returns the column of the sizes of the diagonal. */
  public int sizeColumn() {
    return size + 2;
  }

  /** Returns the count of functions times parts, in whole groups. */
  public int transformEntries() {
    return wholeGroups(size * basis.parts());
  }

  /** Returns where an order's coefficients start in {@link #transforms}. */
  public int firstTransformOf(int order) {
    return order * transformEntries() * transformTerms;
  }

  /** Returns the first weight of a sheet. */
  static int weightOfSheet(int sheet) {
    return 1 + SHEET_WEIGHTS * sheet;
  }

  /** Returns the first weight of a sample. The exact orders follow the samples, as further ones. */
  public int weightOfSample(int sample) {
    return weightOfSheet(components / 2) + sample * components * components;
  }

  private static int wholeGroups(int count) {
    return (count + GROUP - 1) / GROUP * GROUP;
  }

  private int entriesOf(Basis.TermBlock block) {
    int rows = block.rows().length;
    return wholeGroups(isHalved(block) ? rows * (rows + 1) / 2 : rows * block.columns().length);
  }

  /** Returns whether a block is its own mirror image, so that only its upper half is kept. */
  private boolean isHalved(Basis.TermBlock block) {
    return symmetric && Arrays.equals(block.rows(), block.columns());
  }

  /** Returns those of a block's entries that are not the mirror image of another. */
  private int[] keptEntries(Basis.TermBlock block) {
    int columns = block.columns().length;
    boolean halved = isHalved(block);
    return IntStream.range(0, block.rows().length * columns)
        .filter(entry -> !halved || entry / columns <= entry % columns)
        .toArray();
  }

  private static void interleave(double[] table, int term, int terms, double[] target, int start) {
    for (int entry = 0; entry < table.length; entry++) {
      // Products of values this small would be slow subnormals, and could change nothing.
      target[start + placeOf(entry, term, terms)] =
          Math.abs(table[entry]) < 1e-40 ? 0 : table[entry];
    }
  }

  /** Returns the diagonal of a block's Gram matrices, as a block in the column of the sizes. */
  private Basis.TermBlock diagonalSizes(Basis.TermBlock block) {
    int count = block.rows().length;
    List<Basis.Term> terms = new ArrayList<>();
    for (Basis.Term term : block.terms()) {
      if (term.sample() == Basis.GRAM
          && term.rowPart() == term.columnPart()
          && Arrays.equals(block.rows(), block.columns())) {
        double[] diagonal = new double[count];
        Arrays.setAll(diagonal, row -> term.values()[row * (count + 1)]);
        terms.add(new Basis.Term(Basis.GRAM, term.rowPart(), 0, 0, false, diagonal));
      }
    }
    return new Basis.TermBlock(block.rows(), new int[] {sizeColumn()}, terms);
  }

  private void fill(Patch patch, Basis.TermBlock block) {
    int[] columns = block.columns();
    int[] kept = keptEntries(block);
    Arrays.fill(targets, patch.firstEntry(), patch.firstEntry() + patch.entries(), unusedCell());
    for (int entry = 0; entry < kept.length; entry++) {
      int row = block.rows()[kept[entry] / columns.length];
      int column = columns[kept[entry] % columns.length];
      targets[patch.firstEntry() + entry] =
          symmetric && column < row ? column * rowStep() + row : row * rowStep() + column;
    }
    double[] table = new double[kept.length];
    for (int index = 0; index < patch.terms(); index++) {
      Basis.Term term = block.terms().get(index);
      termWeights[patch.firstTerm() + index] = weightOf(term, block.rows()[0], columns[0]);
      termPolynomials[patch.firstTerm() + index] =
          term.degree() + (term.imaginary() ? basis.blochTerms() : 0);
      for (int entry = 0; entry < kept.length; entry++) {
        table[entry] = term.values()[kept[entry]];
      }
      interleave(table, index, patch.terms(), values, patch.firstValue());
    }
  }

  /** Returns the cell that takes the entries which only fill up a group. Nothing reads it. */
  public int unusedCell() {
    return size * rowStep() + sizeColumn();
  }

  private int weightOf(Basis.Term term, int rowFunction, int columnFunction) {
    int row = firstComponents[rowFunction] + term.rowPart();
    if (columnFunction == sizeColumn()) {
      return weightOfSheet(row / 2) + 4 + row % 2;
    }
    int column = firstComponents[columnFunction] + term.columnPart();
    return term.sample() == Basis.GRAM
        ? weightOfSheet(row / 2) + 2 * (row % 2) + column % 2
        : weightOfSample(term.sample()) + row * components + column;
  }

  /**
   * Returns the coefficients of each T_l in an order's B, and then of each i T_l unless B is real.
   */
  private double[][] fitTransforms(Order order) {
    int terms = basis.blochTerms();
    double[][] series = new double[2 * terms][size * basis.parts()];
    boolean real = true;
    for (int node = 0; node < terms; node++) {
      double[][] parts = basis.transforms(order, Chebyshev.node(node, terms));
      real &= Arrays.stream(parts[1]).allMatch(value -> value == 0);
      for (int term = 0; term < 2 * terms; term++) {
        double share = Chebyshev.share(node, term % terms, terms);
        double[] part = parts[term / terms];
        for (int entry = 0; entry < part.length; entry++) {
          series[term][entry] += share * part[entry];
        }
      }
    }
    return real ? Arrays.copyOf(series, terms) : series;
  }
}
