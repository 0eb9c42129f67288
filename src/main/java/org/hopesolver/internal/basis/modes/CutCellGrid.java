package org.hopesolver.internal.basis.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.pattern.Covers;
import org.hopesolver.internal.optics.pattern.Region;
import org.hopesolver.internal.optics.pattern.Symmetry;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;

/**
 * A region on a grid of cells, with the current on their faces. See "The grid" in
 * docs/mathematics.md. Lengths are in periods.
 *
 * <p>A face's index is its cell's, plus the count of cells if it faces +y. A current of one {@link
 * SymmetryClass} is stored on only one of each set of faces that the symmetries map to one another.
 */
final class CutCellGrid {
  /** Cells and faces that are covered less than this carry nothing. */
  private static final double LEAST_COVER = 1e-5;

  /** A symmetry: its mirrors, and whether it moves on to the hexagonal rectangle's other cell. */
  private record Move(boolean flipX, boolean flipY, boolean shift) {
    int sign(SymmetryClass kind, int axis) {
      if (flipX == flipY) {
        return flipX ? kind.inversion() : 1;
      }
      return (flipX ? kind.mirrorX() : kind.mirrorY()) * (axis == 0 ? 1 : -1);
    }
  }

  final GridSize size;

  /** Each face's cover w. */
  final double[] covers;

  /** Each cell's h_n (1 - c)(a/c - bc): what it is charged for holding charge, over h z_TM(1/h). */
  final double[] charging;

  /** The faces on which a current is stored. */
  final int[] stored;

  /** Each stored face's weight in the mean of u²/w over the grid. */
  final double[] weights;

  private final List<Move> moves = new ArrayList<>();

  /** For each move, where it takes each stored face. */
  private final int[][] images;

  /** For each stored face, how many moves leave it in its place. */
  private final int[] repeats;

  CutCellGrid(Region region, GridSize size) {
    this.size = size;
    Symmetry symmetry = region.symmetry();
    boolean[] kept = {true, symmetry.mirrorX(), symmetry.mirrorY(), symmetry.inversion()};
    for (int move = 0; move < 4 * region.cell().cellsInRectangle(); move++) {
      if (kept[move % 4]) {
        moves.add(new Move(move % 2 == 1, move % 4 > 1, move > 3));
      }
    }
    // Each cover is taken from the first of its images, so that rounding breaks no symmetry.
    Covers exact = new Covers(region, size.columns(), size.rows());
    ReflexCorners.correct(region, size, exact);
    int cells = size.cells();
    double[] filled = new double[cells];
    Arrays.setAll(filled, cell -> Math.min(1, exact.cells[firstImage(cell, -1)]));
    covers = new double[2 * cells];
    for (int face = 0; face < covers.length; face++) {
      int axis = face / cells;
      int cell = face % cells;
      double cover = exact.faces[axis][firstImage(cell, axis)];
      boolean open =
          Math.min(filled[cell], filled[size.neighbour(cell, 1 - axis, axis)]) >= LEAST_COVER;
      covers[face] = open && cover >= LEAST_COVER ? cover : 0;
    }
    charging = new double[cells];
    Arrays.setAll(charging, cell -> chargingOf(filled, cell));
    stored =
        IntStream.range(0, covers.length)
            .filter(
                face -> covers[face] > 0 && firstImage(face % cells, face / cells) == face % cells)
            .toArray();
    images =
        moves.stream()
            .map(
                move ->
                    Arrays.stream(stored)
                        .map(face -> face / cells * cells + image(move, face % cells, face / cells))
                        .toArray())
            .toArray(int[][]::new);
    repeats = new int[stored.length];
    for (int[] moved : images) {
      Arrays.setAll(repeats, index -> repeats[index] + (moved[index] == stored[index] ? 1 : 0));
    }
    weights = new double[stored.length];
    Arrays.setAll(
        weights, index -> moves.size() / (repeats[index] * covers[stored[index]] * cells));
  }

  /** Returns the part of one class, as it is stored, of a current that is given on every face. */
  double[] project(SymmetryClass kind, IntToDoubleFunction current) {
    double[] part = new double[stored.length];
    for (int move = 0; move < images.length; move++) {
      double[] signs = signs(move, kind);
      for (int index = 0; index < part.length; index++) {
        part[index] +=
            signs[stored[index] < size.cells() ? 0 : 1]
                * current.applyAsDouble(images[move][index])
                / images.length;
      }
    }
    return part;
  }

  /**
   * Adds a stored current to the faces toward +x and toward +y, which start at two places of an
   * array.
   */
  void expand(
      SymmetryClass kind, IntToDoubleFunction part, double[] target, int startX, int startY) {
    for (int move = 0; move < images.length; move++) {
      double[] signs = signs(move, kind);
      for (int index = 0; index < stored.length; index++) {
        int face = images[move][index];
        boolean alongX = face < size.cells();
        target[alongX ? startX + face : startY + face - size.cells()] +=
            signs[alongX ? 0 : 1] * part.applyAsDouble(index) / repeats[index];
      }
    }
  }

  /** Returns the mean of uv/w over the grid, for two stored currents of one class. */
  double product(float[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < stored.length; index++) {
      sum += weights[index] * first[index] * second[index];
    }
    return sum;
  }

  /**
   * Returns a current without its parts along some orthonormal ones, and of unit size. It is zero
   * if they leave nothing of it.
   */
  float[] orthonormal(double[] current, List<float[]> others) {
    double before = norm(current);
    for (int pass = 0; pass < 2; pass++) {
      for (float[] other : others) {
        Cancellation.check();
        double part = product(other, current);
        for (int index = 0; index < current.length; index++) {
          current[index] -= part * other[index];
        }
      }
    }
    double after = norm(current);
    float[] unit = new float[current.length];
    for (int index = 0; index < unit.length && after > 1e-6 * before; index++) {
      unit[index] = (float) (current[index] / after);
    }
    return unit;
  }

  /** Returns H, with ρ = 1, k_B = 0, z_TE = 0 and z_TM = |k|/κ, and its preconditioner. */
  ModeEquation equation(double kappa) {
    int cells = size.cells();
    double aspect = size.stepX() / size.stepY();
    double[] forward = new double[cells];
    double[] backward = new double[cells];
    double mean = 0;
    for (int order = 1; order < cells; order++) {
      int row = order / size.columns();
      Complex wavevector =
          new Complex(
              Math.IEEEremainder(order % size.columns(), size.columns()),
              Math.IEEEremainder(row, size.rows()) / size.height());
      Complex gradient = size.gradient(wavevector).times(size.stepX());
      double impedance =
          2
              * Math.PI
              * wavevector.abs()
              / kappa
              * size.correction(gradient.times(1 / size.stepX()));
      forward[order] = impedance / gradient.absSquared() / cells;
      // Z has rank one, so 1/(1 + Z) = 1 - Z/(1 + z).
      backward[order] = -forward[order] / (1 + impedance);
      mean += impedance / (2 * cells);
    }
    double[] charged =
        Arrays.stream(charging)
            .map(value -> value / (kappa * size.stepX() * size.stepX()))
            .toArray();
    double[] resistance = new double[2 * cells];
    double[] open = new double[2 * cells];
    double[] squared = new double[2 * cells];
    for (int face = 0; face < 2 * cells; face++) {
      if (covers[face] > 0) {
        int axis = face / cells;
        double own =
            (charged[face % cells] + charged[size.neighbour(face % cells, 1 - axis, axis)])
                * (axis == 0 ? 1 : aspect * aspect);
        resistance[face] = 1 / covers[face];
        open[face] = 1;
        squared[face] = (1 + mean) / (resistance[face] + mean + own);
      }
    }
    return new ModeEquation(
        size.columns(),
        size.rows(),
        aspect,
        new ModeEquation.Step(resistance, open, forward, charged),
        new ModeEquation.Step(
            squared, Arrays.stream(squared).map(Math::sqrt).toArray(), backward, new double[cells]),
        PlaneTuning.MODE_TOLERANCE,
        PlaneTuning.MOST_MODE_STEPS);
  }

  private double norm(double[] current) {
    double sum = 0;
    for (int index = 0; index < stored.length; index++) {
      sum += weights[index] * current[index] * current[index];
    }
    return Math.sqrt(sum);
  }

  private double[] signs(int move, SymmetryClass kind) {
    return new double[] {moves.get(move).sign(kind, 0), moves.get(move).sign(kind, 1)};
  }

  /** The fit holds for the step across the edge, h_n, which lies between those along x and y. */
  private double chargingOf(double[] filled, int cell) {
    double cover = filled[cell];
    if (cover < LEAST_COVER || cover > 1 - 1e-7) {
      return 0;
    }
    double slopeX =
        (filled[size.neighbour(cell, 1, 0)] - filled[size.neighbour(cell, -1, 0)]) / size.stepX();
    double slopeY =
        (filled[size.neighbour(cell, 0, 1)] - filled[size.neighbour(cell, 0, -1)]) / size.stepY();
    double slope = Math.hypot(slopeX, slopeY);
    double step =
        slope == 0 ? size.step() : Math.hypot(slopeX * size.stepX(), slopeY * size.stepY()) / slope;
    return step
        * (1 - cover)
        * (PlaneTuning.CUT_CHARGING / cover - PlaneTuning.FILLED_CHARGING * cover);
  }

  private int firstImage(int cell, int axis) {
    int first = cell;
    for (Move move : moves) {
      first = Math.min(first, image(move, cell, axis));
    }
    return first;
  }

  /**
   * Returns where a move takes a cell's face along an axis, or with the axis -1 the cell itself.
   */
  private int image(Move move, int cell, int axis) {
    int column = cell % size.columns();
    int row = cell / size.columns();
    column = move.flipX() ? (axis == 0 ? -2 : -1) - column : column;
    row = move.flipY() ? (axis == 1 ? -2 : -1) - row : row;
    return size.neighbour(
        0,
        column + (move.shift() ? size.columns() / 2 : 0),
        row + (move.shift() ? size.rows() / 2 : 0));
  }
}
