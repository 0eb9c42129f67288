package org.hopesolver.internal.backend.cpu.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.modes.ModeEquation;
import org.hopesolver.internal.optics.Cancellation;

/** Solves a {@link ModeEquation} by preconditioned conjugate gradients. For one thread. */
public final class ModeIteration {
  private final ModeEquation equation;
  private final PlaneTransform transform;
  private final int cells;
  private final int columns;

  /**
   * The runs of faces that carry current, as pairs of a first index and an end. A run lies within
   * one row of one axis. The pointwise work skips all other faces, which are most.
   */
  private final int[] runs;

  private final double[] charge;
  private final double[] potential;

  /** Takes over the kernels' memory. */
  public ModeIteration(GridKernels kernels, ModeEquation equation) {
    this.equation = equation;
    cells = equation.cells();
    columns = equation.columns();
    transform = new PlaneTransform(kernels, columns, equation.rows());
    charge = new double[2 * cells];
    potential = new double[2 * cells];
    double[] diagonal = equation.operator().diagonal();
    IntStream.Builder ends = IntStream.builder();
    for (int face = 0; face < 2 * cells; face++) {
      if (diagonal[face] != 0 && (face % columns == 0 || diagonal[face - 1] == 0)) {
        ends.add(face);
      }
      if (diagonal[face] != 0 && ((face + 1) % columns == 0 || diagonal[face + 1] == 0)) {
        ends.add(face + 1);
      }
    }
    runs = ends.build().toArray();
  }

  /** Replaces a right-hand side by the solution, and returns the count of steps. */
  public int solve(double[] current) {
    int forward = transform.load(equation.operator().multiplier());
    int backward = transform.load(equation.preconditioner().multiplier());
    double[] residual = current.clone();
    double[] direction = new double[current.length];
    double[] image = new double[current.length];
    Arrays.fill(current, 0);
    double size = apply(equation.preconditioner(), backward, residual, direction);
    double enough = size * equation.tolerance() * equation.tolerance();
    int steps = 0;
    for (; steps < equation.mostSteps() && size > enough; steps++) {
      Cancellation.check();
      double length = size / apply(equation.operator(), forward, direction, image);
      blend(current, 1, direction, length);
      blend(residual, 1, image, -length);
      double next = apply(equation.preconditioner(), backward, residual, image);
      blend(direction, next / size, image, 1);
      size = next;
    }
    return steps;
  }

  /** Writes a step's image of a current, and returns the product of the two. */
  private double apply(ModeEquation.Step step, int multiplier, double[] current, double[] image) {
    Arrays.fill(charge, 0);
    for (int run = 0; run < 2 * runs.length; run += 2) {
      addDivergence(
          step.scale(),
          current,
          runs[run % runs.length],
          runs[run % runs.length + 1],
          run / runs.length);
    }
    System.arraycopy(charge, 0, potential, 0, charge.length);
    transform.filter(potential, multiplier);
    double product = 0;
    for (int run = 0; run < 2 * runs.length; run += 2) {
      product +=
          setImage(
              step,
              current,
              image,
              runs[run % runs.length],
              runs[run % runs.length + 1],
              run / runs.length);
    }
    return product;
  }

  /** A face's current leaves its own cell, and enters the next. */
  private void addDivergence(double[] scale, double[] current, int first, int end, int part) {
    int axis = first / cells;
    double factor = axis == 0 ? 1 : equation.aspect();
    int plane = (axis + part) * cells;
    int own = (part - axis) * cells;
    int next = own + toNext(first);
    int last = own + toNext(end - 1);
    for (int face = first; face < end; face++) {
      double flow = factor * scale[face] * current[face + plane];
      charge[face + own] += flow;
      charge[face + (face == end - 1 ? last : next)] -= flow;
    }
  }

  private double setImage(
      ModeEquation.Step step, double[] current, double[] image, int first, int end, int part) {
    int axis = first / cells;
    double factor = axis == 0 ? 1 : equation.aspect();
    int plane = (axis + part) * cells;
    int start = part * cells;
    int next = toNext(first);
    int last = toNext(end - 1);
    double[] charging = step.charging();
    double[] diagonal = step.diagonal();
    double[] scale = step.scale();
    double product = 0;
    for (int face = first; face < end; face++) {
      int from = face - axis * cells;
      int to = from + (face == end - 1 ? last : next);
      double drop =
          potential[start + from]
              + charging[from] * charge[start + from]
              - potential[start + to]
              - charging[to] * charge[start + to];
      double value = diagonal[face] * current[face + plane] + factor * scale[face] * drop;
      image[face + plane] = value;
      product += value * current[face + plane];
    }
    return product;
  }

  /** Returns the step in index from a face's own cell to that on its other side. */
  private int toNext(int face) {
    if (face < cells) {
      return (face + 1) % columns == 0 ? 1 - columns : 1;
    }
    return face + columns >= 2 * cells ? columns - cells : columns;
  }

  /** Sets target = kept · target + factor · source. */
  private void blend(double[] target, double kept, double[] source, double factor) {
    for (int run = 0; run < 2 * runs.length; run += 2) {
      int first = runs[run % runs.length];
      int plane = (first / cells + run / runs.length) * cells;
      int end = runs[run % runs.length + 1] + plane;
      for (int at = first + plane; at < end; at++) {
        target[at] = kept * target[at] + factor * source[at];
      }
    }
  }
}
