package org.hopesolver.internal.basis.plane;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Basis;

/**
 * Gathers the terms of a {@link PlaneBasis}. Its functions fall into groups by their sheet, parity
 * and parts, and a term keeps only those blocks between two groups that are not zero.
 */
public final class PlaneTables {
  private record Key(int sample, int rowPart, int columnPart, int degree) {}

  /** One term's matrix. Where the setting is complex, that of an odd degree counts times i. */
  public final class Table {
    private final Key key;

    /** By the group of the rows, and within that by the group of the columns. */
    private final double[][] blocks = new double[groups.length * groups.length][];

    private final boolean[] kept = new boolean[blocks.length];

    /**
     * Order -G at -k_B gives the conjugate of order G at k_B. So with an inversion, even degrees
     * join like parities, and odd degrees unlike ones.
     */
    private Table(Key key) {
      this.key = key;
      for (int block = 0; block < kept.length; block++) {
        PlaneBasis.Member left = members.get(groups[block / groups.length][0]);
        PlaneBasis.Member right = members.get(groups[block % groups.length][0]);
        kept[block] =
            (!symmetric || block / groups.length <= block % groups.length)
                && (!setting.inversion() || (key.degree() % 2 == 1) == (left.odd() != right.odd()))
                && (key.sample() == Basis.GRAM
                    || (left.has(key.rowPart()) && right.has(key.columnPart())));
      }
    }

    /** Adds to the entry between two functions. */
    public void add(int row, int column, double value) {
      int block = groupOf[row] * groups.length + groupOf[column];
      if (kept[block] && value != 0) {
        int columns = groups[groupOf[column]].length;
        double[] values = blocks[block];
        if (values == null) {
          values = new double[groups[groupOf[row]].length * columns];
          blocks[block] = values;
        }
        values[placeOf[row] * columns + placeOf[column]] += value;
      }
    }
  }

  private final PlaneBasis.Setting setting;
  private final List<PlaneBasis.Member> members;
  private final boolean symmetric;
  private final Map<Key, Table> tables = new LinkedHashMap<>();

  /** Each group's functions, and each function's group and its place within that. */
  private final int[][] groups;

  private final int[] groupOf;
  private final int[] placeOf;

  PlaneTables(PlaneBasis.Setting setting, List<PlaneBasis.Member> members, boolean symmetric) {
    this.setting = setting;
    this.members = members;
    this.symmetric = symmetric;
    groups =
        IntStream.range(0, members.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    function -> members.get(function).kind(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    groupOf = new int[members.size()];
    placeOf = new int[members.size()];
    for (int group = 0; group < groups.length; group++) {
      for (int place = 0; place < groups[group].length; place++) {
        groupOf[groups[group][place]] = group;
        placeOf[groups[group][place]] = place;
      }
    }
  }

  /** Returns the functions that have a part along TM, which is 0, or along TE. */
  int[] functionsWith(int part) {
    return IntStream.range(0, members.size())
        .filter(function -> members.get(function).has(part))
        .toArray();
  }

  /** Returns a term's matrix. */
  public Table term(int sample, int rowPart, int columnPart, int degree) {
    return tables.computeIfAbsent(new Key(sample, rowPart, columnPart, degree), Table::new);
  }

  /**
   * Returns the Gram matrix of two components. Without tensors both diagonal ones have the same
   * weight, and share a table.
   */
  public Table gram(int rowPart, int columnPart) {
    return setting.tensors() ? term(Basis.GRAM, rowPart, columnPart, 0) : term(Basis.GRAM, 0, 0, 0);
  }

  /** Returns the blocks. */
  public List<Basis.TermBlock> blocks() {
    List<Basis.TermBlock> blocks = new ArrayList<>();
    for (int block = 0; block < groups.length * groups.length; block++) {
      List<Basis.Term> terms = new ArrayList<>();
      for (Table table : tables.values()) {
        Key key = table.key;
        double[] values = table.blocks[block];
        if (values != null) {
          terms.add(
              new Basis.Term(
                  key.sample(),
                  key.rowPart(),
                  key.columnPart(),
                  key.degree(),
                  key.degree() % 2 == 1 && setting.isComplex(),
                  values));
        }
      }
      blocks.add(
          new Basis.TermBlock(groups[block / groups.length], groups[block % groups.length], terms));
    }
    return blocks;
  }
}
