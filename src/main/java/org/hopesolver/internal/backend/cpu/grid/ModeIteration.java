package org.hopesolver.internal.backend.cpu.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hopesolver.internal.backend.cpu.lanes.LaneMemory;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.optics.Cancellation;

/**
 * Solves a {@link ModeEquation} by preconditioned conjugate gradients, as often as it is asked. For
 * one thread.
 *
 * <p>Its own currents hold only the faces that carry current, with Re and Im side by side. Their
 * charges are added up where the {@link PlaneTransform} turns them into the potential.
 */
public final class ModeIteration {
  /**
   * A {@link ModeEquation.Step} on those faces.
   *
   * @param scale s, times the face's weight in the divergence
   * @param multiplier where the transform keeps it
   * @param cutCells where the cells lie whose charging is not 0, which are few
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record PackedStep(
      double[] diagonal, double[] scale, int multiplier, int[] cutCells, double[] charging) {}

  private final ModeEquation equation;
  private final LaneMemory memory;
  private final PlaneTransform transform;

  /** The faces that carry current, by their index in the equation's arrays. */
  private final int[] faces;

  /** Where the cell lies that each face's current leaves, and where the one that it enters. */
  private final int[] leaves;

  private final int[] enters;

  private final PackedStep operator;
  private final PackedStep preconditioner;
  private final double[] solution;
  private final double[] residual;
  private final double[] direction;
  private final double[] image;

  /** The potential that each cut cell owes to its own charge. */
  private final double[] ownPotentials;

  /** Takes over the kernels' memory. */
  public ModeIteration(GridKernels kernels, ModeEquation equation) {
    this.equation = equation;
    memory = kernels.memory();
    transform = new PlaneTransform(kernels, equation.columns(), equation.rows());
    faces = carryingFaces();
    leaves = new int[faces.length];
    enters = new int[faces.length];
    BitSet touched = new BitSet();
    for (int index = 0; index < faces.length; index++) {
      int cell = faces[index] % equation.cells();
      int next = cellBeyond(faces[index]);
      leaves[index] = placeOf(cell);
      enters[index] = placeOf(next);
      touched.set(cell);
      touched.set(next);
    }
    operator = pack(equation.operator(), touched);
    preconditioner = pack(equation.preconditioner(), touched);
    solution = new double[2 * faces.length];
    residual = new double[solution.length];
    direction = new double[solution.length];
    image = new double[solution.length];
    ownPotentials =
        new double[2 * Math.max(operator.cutCells.length, preconditioner.cutCells.length)];
  }

  /** Returns the equation that it solves. */
  public ModeEquation equation() {
    return equation;
  }

  /** Replaces a right-hand side by the solution, and returns the count of steps. */
  public int solve(double[] current) {
    int cells = equation.cells();
    for (int index = 0; index < faces.length; index++) {
      residual[2 * index] = current[realPartOf(faces[index])];
      residual[2 * index + 1] = current[realPartOf(faces[index]) + cells];
    }
    int steps = iterate();
    Arrays.fill(current, 0);
    for (int index = 0; index < faces.length; index++) {
      current[realPartOf(faces[index])] = solution[2 * index];
      current[realPartOf(faces[index]) + cells] = solution[2 * index + 1];
    }
    return steps;
  }

  private int iterate() {
    Arrays.fill(solution, 0);
    double size = apply(preconditioner, residual, direction);
    double enough = size * equation.tolerance() * equation.tolerance();
    int steps = 0;
    for (; steps < equation.mostSteps() && size > enough; steps++) {
      Cancellation.check();
      double length = size / apply(operator, direction, image);
      blend(solution, 1, direction, length);
      blend(residual, 1, image, -length);
      double next = apply(preconditioner, residual, image);
      blend(direction, next / size, image, 1);
      size = next;
    }
    return steps;
  }

  /** Writes a step's image of a current, and returns the product of the two. */
  private double apply(PackedStep step, double[] current, double[] result) {
    double[] data = memory.data;
    transform.clear();
    addCharges(step.scale, current);
    for (int index = 0; index < step.cutCells.length; index++) {
      int cell = step.cutCells[index];
      ownPotentials[2 * index] = step.charging[index] * data[cell];
      ownPotentials[2 * index + 1] = step.charging[index] * data[cell + memory.lanes];
    }
    transform.filter(step.multiplier);
    for (int index = 0; index < step.cutCells.length; index++) {
      int cell = step.cutCells[index];
      data[cell] += ownPotentials[2 * index];
      data[cell + memory.lanes] += ownPotentials[2 * index + 1];
    }
    return setImage(step.diagonal, step.scale, current, result);
  }

  private void addCharges(double[] scale, double[] current) {
    double[] data = memory.data;
    int lanes = memory.lanes;
    for (int index = 0; index < scale.length; index++) {
      int from = leaves[index];
      int to = enters[index];
      double flowRe = scale[index] * current[2 * index];
      double flowIm = scale[index] * current[2 * index + 1];
      data[from] += flowRe;
      data[from + lanes] += flowIm;
      data[to] -= flowRe;
      data[to + lanes] -= flowIm;
    }
  }

  /** Adds the potential's drop across each face to the diagonal's term. */
  private double setImage(double[] diagonal, double[] scale, double[] current, double[] result) {
    double[] data = memory.data;
    int lanes = memory.lanes;
    double product = 0;
    for (int index = 0; index < scale.length; index++) {
      int from = leaves[index];
      int to = enters[index];
      double re = current[2 * index];
      double im = current[2 * index + 1];
      double imageRe = diagonal[index] * re + scale[index] * (data[from] - data[to]);
      double imageIm =
          diagonal[index] * im + scale[index] * (data[from + lanes] - data[to + lanes]);
      result[2 * index] = imageRe;
      result[2 * index + 1] = imageIm;
      product += re * imageRe + im * imageIm;
    }
    return product;
  }

  /** Sets target = kept · target + factor · source. */
  private static void blend(double[] target, double kept, double[] source, double factor) {
    for (int at = 0; at < target.length; at++) {
      target[at] = kept * target[at] + factor * source[at];
    }
  }

  /** Lists them in the order in which their cells lie in memory, which is strip by strip. */
  private int[] carryingFaces() {
    double[] diagonal = equation.operator().diagonal();
    int cells = equation.cells();
    IntStream.Builder list = IntStream.builder();
    for (int strip = 0; strip < equation.columns(); strip += memory.lanes) {
      for (int first = strip; first < cells; first += equation.columns()) {
        for (int axis = 0; axis < 2; axis++) {
          for (int lane = 0; lane < memory.lanes; lane++) {
            if (diagonal[axis * cells + first + lane] != 0) {
              list.add(axis * cells + first + lane);
            }
          }
        }
      }
    }
    return list.build().toArray();
  }

  private PackedStep pack(ModeEquation.Step step, BitSet touched) {
    double[] diagonal = new double[faces.length];
    double[] scale = new double[faces.length];
    for (int index = 0; index < faces.length; index++) {
      int face = faces[index];
      diagonal[index] = step.diagonal()[face];
      scale[index] = step.scale()[face] * (face < equation.cells() ? 1 : equation.aspect());
    }
    int[] cut = touched.stream().filter(cell -> step.charging()[cell] != 0).toArray();
    return new PackedStep(
        diagonal,
        scale,
        transform.load(step.multiplier()),
        Arrays.stream(cut).map(this::placeOf).toArray(),
        Arrays.stream(cut).mapToDouble(cell -> step.charging()[cell]).toArray());
  }

  /** Returns the cell on the far side of a face, round the border if need be. */
  private int cellBeyond(int face) {
    int columns = equation.columns();
    return face < equation.cells()
        ? face - face % columns + (face + 1) % columns
        : (face + columns) % equation.cells();
  }

  private int placeOf(int cell) {
    return transform.use(cell % equation.columns(), cell / equation.columns());
  }

  /** Returns where the four planes of a caller's current hold a face's real part. */
  private int realPartOf(int face) {
    return face < equation.cells() ? face : face + equation.cells();
  }
}
