package org.hopesolver.internal.basis.plane;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Basis;

/** Gathers the terms of a {@link PlaneBasis} as whole matrices, and then cuts them into blocks. */
public final class PlaneTables {
  private record Key(int sample, int rowPart, int columnPart, int degree) {}

  private final PlaneBasis.Setting setting;
  private final List<PlaneBasis.Member> members;
  private final boolean symmetric;
  private final Map<Key, double[]> tables = new LinkedHashMap<>();

  PlaneTables(PlaneBasis.Setting setting, List<PlaneBasis.Member> members, boolean symmetric) {
    this.setting = setting;
    this.members = members;
    this.symmetric = symmetric;
  }

  /** Returns the count of functions. */
  public int size() {
    return members.size();
  }

  /**
   * Returns a term's numbers by rows, to add to. Where the setting is complex, those of an odd
   * degree count times i.
   */
  public double[] term(int sample, int rowPart, int columnPart, int degree) {
    return tables.computeIfAbsent(
        new Key(sample, rowPart, columnPart, degree), key -> new double[size() * size()]);
  }

  /**
   * Returns the Gram matrix of two components, to add to. Without tensors both diagonal ones have
   * the same weight, and share a table.
   */
  public double[] gram(int rowPart, int columnPart) {
    return setting.tensors() ? term(Basis.GRAM, rowPart, columnPart, 0) : term(Basis.GRAM, 0, 0, 0);
  }

  /**
   * Returns the blocks between the functions of each sheet and parity, without the terms that are
   * zero there.
   */
  public List<Basis.TermBlock> blocks() {
    List<int[]> groups =
        IntStream.range(0, size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    function ->
                        2 * members.get(function).sheet() + (members.get(function).odd() ? 1 : 0),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
            .toList();
    List<Basis.TermBlock> blocks = new ArrayList<>();
    for (int row = 0; row < groups.size(); row++) {
      for (int column = symmetric ? row : 0; column < groups.size(); column++) {
        blocks.add(block(groups.get(row), groups.get(column)));
      }
    }
    return blocks;
  }

  /**
   * Order -G at -k_B gives the conjugate of order G at k_B. So with an inversion, even degrees join
   * like parities, and odd degrees unlike ones.
   */
  private Basis.TermBlock block(int[] rows, int[] columns) {
    boolean unlike = members.get(rows[0]).odd() != members.get(columns[0]).odd();
    List<Basis.Term> terms = new ArrayList<>();
    tables.forEach(
        (key, table) -> {
          boolean odd = key.degree() % 2 == 1;
          if (!setting.inversion() || odd == unlike) {
            double[] values = new double[rows.length * columns.length];
            boolean empty = true;
            for (int entry = 0; entry < values.length; entry++) {
              values[entry] =
                  table[rows[entry / columns.length] * size() + columns[entry % columns.length]];
              empty &= values[entry] == 0;
            }
            if (!empty) {
              terms.add(
                  new Basis.Term(
                      key.sample(),
                      key.rowPart(),
                      key.columnPart(),
                      key.degree(),
                      odd && setting.isComplex(),
                      values));
            }
          }
        });
    return new Basis.TermBlock(rows, columns, terms);
  }
}
