package org.hopesolver.internal.basis.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.optics.pattern.Region;
import org.jspecify.annotations.Nullable;

/**
 * The modes of one region on one grid, as many as have been asked for so far. See "The modes" in
 * docs/mathematics.md.
 *
 * <p>Each {@link Seed} starts a chain u, H⁻¹(u/w) and so on, which is kept orthonormal. One solve
 * takes a step in two chains of every symmetry class, as its Re and Im. Which chains share a solve
 * is fixed, so a mode's bits do not depend on what was asked for before.
 */
public final class PatternModes {
  /**
   * What the modes depend on.
   *
   * @param kappa about the largest plasmon wavenumber that they serve, times the period
   */
  public record Key(Region region, GridSize size, double kappa) {}

  /** The work that modes leave to a back end. */
  public interface Kernels {
    /**
     * Replaces a right-hand side by its solution, which is the next after so many of those planned.
     */
    void solve(ModeEquation equation, double[] current, int done, int planned);

    /**
     * Returns what replaces the values on a grid's cells, Re and then Im, by their unscaled
     * transform.
     */
    Consumer<double[]> transform(GridSize size);
  }

  /** A mode: so many steps down the chain of one seed, in one of the region's classes. */
  record Mode(SymmetryClass kind, int seed, int step, double level) {}

  private final Key key;
  private final Map<SymmetryClass, List<List<float[]>>> chains = new HashMap<>();
  private @Nullable CutCellGrid grid;
  private final AtomicLong bytes = new AtomicLong();

  /** Starts with no modes. */
  public PatternModes(Key key) {
    this.key = key;
  }

  /** Returns a region's modes of one class up to a level, by level. Their count is even. */
  static List<Mode> upTo(int level, Region region, SymmetryClass held) {
    List<Mode> all = new ArrayList<>();
    for (SymmetryClass kind : SymmetryClass.of(region.symmetry())) {
      List<Seed> seeds =
          held.holds(kind)
              ? Seed.of(region, kind).takeWhile(seed -> seed.level(0) <= level + 1).toList()
              : List.of();
      for (int seed = 0; seed < seeds.size(); seed++) {
        for (int step = 0; seeds.get(seed).level(step) <= level + 1; step++) {
          all.add(new Mode(kind, seed, step, seeds.get(seed).level(step)));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Mode::level));
    int count = (int) all.stream().filter(mode -> mode.level() <= level).count();
    return all.subList(0, count + count % 2);
  }

  /** Returns about how much memory it holds. */
  public long bytes() {
    return bytes.get();
  }

  /** Returns the grid. */
  synchronized CutCellGrid grid() {
    if (grid == null) {
      grid = new CutCellGrid(key.region(), key.size());
      bytes.addAndGet(5L * Double.BYTES * key.size().cells());
    }
    return grid;
  }

  /** Returns some modes as the grid stores them, and first finds those that are new. */
  synchronized List<float[]> get(List<Mode> modes, Kernels kernels) {
    Map<Integer, Integer> depths = new TreeMap<>();
    modes.forEach(mode -> depths.merge(mode.seed() / 2, mode.step() + 1, Math::max));
    int planned =
        depths.entrySet().stream()
            .mapToInt(pair -> Math.max(0, pair.getValue() - depthOf(pair.getKey())))
            .sum();
    if (planned > 0) {
      ModeEquation equation = grid().equation(key.kappa());
      int done = 0;
      for (Map.Entry<Integer, Integer> pair : depths.entrySet()) {
        while (depthOf(pair.getKey()) < pair.getValue()) {
          double[] current = sources(pair.getKey());
          kernels.solve(equation, current, done++, planned);
          keep(pair.getKey(), current);
        }
      }
    }
    return modes.stream().map(mode -> chain(mode.kind(), mode.seed()).get(mode.step())).toList();
  }

  private List<SymmetryClass> kinds() {
    return SymmetryClass.of(key.region().symmetry());
  }

  private int depthOf(int pair) {
    return chain(kinds().get(0), 2 * pair).size();
  }

  private List<float[]> chain(SymmetryClass kind, int seed) {
    List<List<float[]>> own = chains.computeIfAbsent(kind, unused -> new ArrayList<>());
    while (own.size() <= seed) {
      own.add(new ArrayList<>());
    }
    return own.get(seed);
  }

  /** Returns the right-hand side for the next step of a pair of chains, in every class. */
  private double[] sources(int pair) {
    CutCellGrid faces = grid();
    int cells = key.size().cells();
    double[] current = new double[4 * cells];
    for (SymmetryClass kind : kinds()) {
      for (int part = 0; part < 2; part++) {
        List<float[]> chain = chain(kind, 2 * pair + part);
        float[] last =
            chain.isEmpty() ? seedCurrent(kind, 2 * pair + part) : chain.get(chain.size() - 1);
        faces.expand(
            kind,
            index -> last[index] / faces.covers[faces.stored[index]],
            current,
            part * cells,
            (2 + part) * cells);
      }
    }
    return current;
  }

  /** Returns w times a seed's field. */
  private float[] seedCurrent(SymmetryClass kind, int index) {
    Seed seed = Seed.of(key.region(), kind).skip(index).findFirst().orElseThrow();
    GridSize size = key.size();
    CutCellGrid faces = grid();
    double[] current =
        faces.project(
            kind,
            face -> {
              int axis = face / size.cells();
              int cell = face % size.cells();
              int row = cell / size.columns();
              double x = (cell % size.columns() + 1 - axis / 2.0) * size.stepX();
              return faces.covers[face] * seed.at(axis, x, (row + 0.5 + axis / 2.0) * size.stepY());
            });
    return faces.orthonormal(current, List.of());
  }

  /** Nothing is kept until all is known, so that an interruption leaves the chains in step. */
  private void keep(int pair, double[] current) {
    int cells = key.size().cells();
    List<SymmetryClass> kinds = kinds();
    List<float[]> found =
        IntStream.range(0, 2 * kinds.size())
            .mapToObj(
                strand -> {
                  SymmetryClass kind = kinds.get(strand / 2);
                  int start = strand % 2 * cells;
                  double[] own =
                      grid()
                          .project(
                              kind, face -> current[start + face + (face < cells ? 0 : cells)]);
                  return grid().orthonormal(own, chain(kind, 2 * pair + strand % 2));
                })
            .toList();
    for (int strand = 0; strand < found.size(); strand++) {
      chain(kinds.get(strand / 2), 2 * pair + strand % 2).add(found.get(strand));
    }
    bytes.addAndGet((long) Float.BYTES * found.size() * grid().stored.length);
  }
}
