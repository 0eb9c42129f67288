package org.hopesolver.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.modes.ModeEquation;

/**
 * An equation like a pattern's, and its two maps written straight from {@link ModeEquation}'s
 * formulas, with plain sums for the transforms.
 *
 * @param field a right-hand side. It is not 0 on the faces without current, where it must not
 *     count.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ModeCase(ModeEquation equation, double[] field) {
  private static final double ASPECT = 0.87;

  /**
   * Returns the case of an ellipse near a corner of the grid, which wraps round both borders, and
   * in which one face in twenty carries no current.
   */
  public static ModeCase of(int columns, int rows) {
    SplittableRandom random = new SplittableRandom(31L * columns + rows);
    int cells = columns * rows;
    ModeEquation.Step operator = emptyMap(cells);
    ModeEquation.Step preconditioner = emptyMap(cells);
    for (int cell = 0; cell < cells; cell++) {
      int column = cell % columns;
      int row = cell / columns;
      double x = Math.IEEEremainder((double) column / columns - 0.9, 1);
      double y = Math.IEEEremainder((double) row / rows - 0.1, 1);
      for (int face = cell; face < 2 * cells; face += cells) {
        if (Math.hypot(x / 0.3, y / 0.35) < 1 && random.nextInt(20) > 0) {
          operator.diagonal()[face] = random.nextDouble(1, 3);
          operator.scale()[face] = random.nextDouble(0.9, 1.1);
          preconditioner.diagonal()[face] = 1 / operator.diagonal()[face];
          preconditioner.scale()[face] = Math.sqrt(preconditioner.diagonal()[face]);
        }
      }
      // D D† has this eigenvalue. So H is close to 1 + 2|k|, and P to its inverse.
      double squared =
          4 * Math.pow(Math.sin(Math.PI * column / columns), 2)
              + 4 * Math.pow(ASPECT * Math.sin(Math.PI * row / rows), 2);
      double coulomb = cell == 0 ? 0 : 2 / Math.sqrt(squared);
      operator.multiplier()[cell] = coulomb / cells;
      preconditioner.multiplier()[cell] = -coulomb / (1 + coulomb * squared) / cells;
      operator.charging()[cell] = random.nextDouble(0.5);
      preconditioner.charging()[cell] = random.nextDouble(0.01);
    }
    return new ModeCase(
        new ModeEquation(columns, rows, ASPECT, operator, preconditioner, 1e-11, 500),
        random.doubles(4L * cells, -1, 1).toArray());
  }

  /** Returns this case with another end to its iteration. */
  public ModeCase stoppingAt(double tolerance, int mostSteps) {
    return new ModeCase(
        new ModeEquation(
            equation.columns(),
            equation.rows(),
            equation.aspect(),
            equation.operator(),
            equation.preconditioner(),
            tolerance,
            mostSteps),
        field);
  }

  /** Returns an engine's solution, and asserts that the engine found it itself. */
  public double[] solvedBy(Engine engine) {
    double[] current = field.clone();
    assertThat(engine.findCurrent(equation, current)).as("the engine takes it").isTrue();
    return current;
  }

  /** Asserts that H times an engine's solution is the field, and that no idle face has current. */
  public void assertSolvedBy(Engine engine) {
    double[] current = solvedBy(engine);
    double[] expected = field.clone();
    int cells = equation.cells();
    for (int at = 0; at < expected.length; at++) {
      if (equation.operator().diagonal()[at / (2 * cells) * cells + at % cells] == 0) {
        expected[at] = 0;
        assertThat(current[at]).isZero();
      }
    }
    assertClose(image(equation.operator(), current), expected, 100 * equation.tolerance());
  }

  /** Returns where conjugate gradients are after one step: at z r†z/z†Hz, with z = Pr. */
  public double[] firstStep() {
    double[] direction = image(equation.preconditioner(), field);
    double length = dot(field, direction) / dot(direction, image(equation.operator(), direction));
    return Arrays.stream(direction).map(value -> length * value).toArray();
  }

  /** Asserts that no two numbers differ by more than a share of the largest that is expected. */
  public static void assertClose(double[] actual, double[] expected, double share) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    double gap = 0;
    for (int at = 0; at < expected.length; at++) {
      gap = Math.max(gap, Math.abs(actual[at] - expected[at]));
    }
    assertThat(gap).isNotNaN().isLessThan(share * largest);
  }

  /** Returns Σ values(i, j) exp(sign 2πi (pi/columns + qj/rows)), with all Re before all Im. */
  public static double[] transform(double[] values, int columns, int rows, int sign) {
    return sumAlong(sumAlong(values, columns, 1, sign), rows, columns, sign);
  }

  private static double[] sumAlong(double[] values, int length, int stride, int sign) {
    int cells = values.length / 2;
    double[] cosines = new double[length];
    double[] sines = new double[length];
    Arrays.setAll(cosines, turn -> Math.cos(2 * Math.PI * turn / length));
    Arrays.setAll(sines, turn -> sign * Math.sin(2 * Math.PI * turn / length));
    double[] sums = new double[values.length];
    for (int cell = 0; cell < cells; cell++) {
      int order = cell / stride % length;
      for (int point = 0; point < length; point++) {
        int from = cell + (point - order) * stride;
        int turn = order * point % length;
        sums[cell] += values[from] * cosines[turn] - values[cells + from] * sines[turn];
        sums[cells + cell] += values[from] * sines[turn] + values[cells + from] * cosines[turn];
      }
    }
    return sums;
  }

  private double[] image(ModeEquation.Step map, double[] current) {
    int cells = equation.cells();
    double[] charge = new double[2 * cells];
    forEachFace(
        (at, face, own, next, weight) -> {
          charge[own] += weight * map.scale()[face] * current[at];
          charge[next] -= weight * map.scale()[face] * current[at];
        });
    double[] spectrum = transform(charge, equation.columns(), equation.rows(), -1);
    Arrays.setAll(spectrum, at -> map.multiplier()[at % cells] * spectrum[at]);
    double[] potential = transform(spectrum, equation.columns(), equation.rows(), 1);
    Arrays.setAll(potential, at -> potential[at] + map.charging()[at % cells] * charge[at]);
    double[] image = new double[current.length];
    forEachFace(
        (at, face, own, next, weight) ->
            image[at] =
                map.diagonal()[face] * current[at]
                    + weight * map.scale()[face] * (potential[own] - potential[next]));
    return image;
  }

  /** Takes a number of a current, its face, the cells on its two sides, and its weight in D. */
  private interface FaceVisitor {
    void visit(int at, int face, int own, int next, double weight);
  }

  private void forEachFace(FaceVisitor visitor) {
    int cells = equation.cells();
    int columns = equation.columns();
    for (int at = 0; at < 4 * cells; at++) {
      int axis = at / (2 * cells);
      int part = at / cells % 2;
      int cell = at % cells;
      int nextColumn = (cell % columns + 1 - axis) % columns;
      int nextRow = (cell / columns + axis) % equation.rows();
      visitor.visit(
          at,
          axis * cells + cell,
          part * cells + cell,
          part * cells + nextRow * columns + nextColumn,
          axis == 0 ? 1 : equation.aspect());
    }
  }

  private static double dot(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(at -> left[at] * right[at]).sum();
  }

  private static ModeEquation.Step emptyMap(int cells) {
    return new ModeEquation.Step(
        new double[2 * cells], new double[2 * cells], new double[cells], new double[cells]);
  }
}
