package org.hopesolver;

import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.internal.fields.ChargeRow;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.fields.FieldRow;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.fields.FieldSolver;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;

/**
 * The total E and H through a stack at one frequency, and the currents in its sheets. It is
 * immutable.
 *
 * <pre>{@code
 * NearField field = NearField.of(problem, Frequency.terahertz(3), SolverSettings.defaults());
 * double enhancement = field.at(2.0, 0.05).electric().abs();
 * }</pre>
 *
 * <p>x and y count from the corner of the cell, and ribbons run along y. The cell's centre, from
 * which shapes are placed, lies at half the sum of the lattice's two vectors. z points toward the
 * light, and is 0 on the first patterned sheet, else on the first sheet, else on the first
 * interface. A point on an interface belongs to the medium above it. A method that takes no y gives
 * the values at y = 0.
 *
 * <p>The time factor is exp(-iωt). The incident wave has |E| = 1, and the tangential field that
 * {@link org.hopesolver.model.PolarizationState} gives it at x = y = 0 on the stack's surface. H
 * and currents come times Z₀, the impedance of free space, and charges over ε₀, so every value and
 * every error is over the incident E.
 */
public final class NearField {
  /**
   * A complex vector.
   *
   * @param x the component along x, across any ribbons
   * @param y the component along y
   * @param z the component toward the light
   */
  public record Vector(Complex x, Complex y, Complex z) {
    /** Returns its length. */
    public double abs() {
      return Math.sqrt(x.absSquared() + y.absSquared() + z.absSquared());
    }
  }

  /**
   * The fields at one place.
   *
   * @param electric E
   * @param magnetic Z₀H
   * @param error the estimated error of the two together; NaN at a fixed resolution
   */
  public record Fields(Vector electric, Vector magnetic, double error) {}

  /**
   * A sheet's current at one place.
   *
   * @param density Z₀J, for the current J in each unit of width
   * @param error its estimated error; NaN at a fixed resolution
   */
  public record Current(Vector density, double error) {}

  /**
   * A sheet's charge at one place.
   *
   * @param density ρ/ε₀, for the charge ρ = ∇·J/iω in each unit of area
   * @param error its estimated error; NaN at a fixed resolution
   */
  public record Charge(Complex density, double error) {}

  private final FieldSolution solution;

  private NearField(FieldSolution solution) {
    this.solution = solution;
  }

  /**
   * Solves a problem at one frequency, on the calling thread. Unless the settings fix the
   * resolution, it is raised until the fields are within their tolerance at the {@link
   * #clearanceMicrometres clearance}, or until the limits of effort stop it.
   *
   * @throws IllegalArgumentException if the light is unpolarized, the method cannot take the
   *     structure, or a material's response is unknown or not allowed at this frequency
   */
  public static NearField of(Problem problem, Frequency frequency, SolverSettings settings) {
    return new NearField(FieldSolver.of(problem, frequency).solve(settings));
  }

  /** Returns whether the fields met the tolerance, in the sense that {@link #of} gives it. */
  public Status status() {
    return solution.accuracy().status();
  }

  /**
   * Returns the distance from every patterned sheet at which {@link #status} holds. Closer in, see
   * each value's own error. It is 0 for a smooth envelope, and otherwise a hundredth of the widest
   * ribbon's width, or of the period. For patterns in two directions it is a twentieth of the
   * shorter period, or a quarter of the widest shape's width if that is less.
   */
  public double clearanceMicrometres() {
    return solution.accuracy().clearance();
  }

  /**
   * Returns the fields at one place.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public Fields at(double xMicrometres, double yMicrometres, double zMicrometres) {
    return over(new double[] {xMicrometres}, new double[] {yMicrometres}, zMicrometres).get(0);
  }

  /**
   * Returns the fields at one place with y = 0.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public Fields at(double xMicrometres, double zMicrometres) {
    return along(new double[] {xMicrometres}, zMicrometres).get(0);
  }

  /**
   * Returns the fields at several x and one z, far sooner than {@link #at} would for each.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public List<Fields> along(double[] xMicrometres, double zMicrometres) {
    return over(xMicrometres, new double[] {0}, zMicrometres);
  }

  /**
   * Returns the fields at one z, for each pair of an x and a y, with x varying fastest.
   *
   * @throws IllegalArgumentException if a coordinate is not finite
   */
  public List<Fields> over(double[] xMicrometres, double[] yMicrometres, double zMicrometres) {
    FieldRow row = solution.fields(xMicrometres, yMicrometres, zMicrometres).get(0);
    return IntStream.range(0, row.errors().length)
        .mapToObj(
            i ->
                new Fields(
                    new Vector(
                        row.get(Component.EX, i),
                        row.get(Component.EY, i),
                        row.get(Component.EZ, i)),
                    new Vector(
                        row.get(Component.HX, i),
                        row.get(Component.HY, i),
                        row.get(Component.HZ, i)),
                    row.errors()[i]))
        .toList();
  }

  /**
   * Returns a sheet's current at several x.
   *
   * @param layer the sheet's index among the structure's layers, from 0
   * @throws IllegalArgumentException if that layer is not a sheet, or a position is not finite
   */
  public List<Current> current(int layer, double... xMicrometres) {
    return current(layer, xMicrometres, new double[] {0});
  }

  /**
   * Returns a sheet's current for each pair of an x and a y, with x varying fastest.
   *
   * @param layer the sheet's index among the structure's layers, from 0
   * @throws IllegalArgumentException if that layer is not a sheet, or a position is not finite
   */
  public List<Current> current(int layer, double[] xMicrometres, double[] yMicrometres) {
    CurrentRow row = solution.current(layer, xMicrometres, yMicrometres);
    return IntStream.range(0, row.errors().length)
        .mapToObj(
            i -> new Current(new Vector(row.x()[i], row.y()[i], Complex.ZERO), row.errors()[i]))
        .toList();
  }

  /**
   * Returns a sheet's charge for each pair of an x and a y, with x varying fastest.
   *
   * @param layer the sheet's index among the structure's layers, from 0
   * @throws IllegalArgumentException if that layer is not a sheet, or a position is not finite
   */
  public List<Charge> charge(int layer, double[] xMicrometres, double[] yMicrometres) {
    ChargeRow row = solution.charge(layer, xMicrometres, yMicrometres);
    return IntStream.range(0, row.errors().length)
        .mapToObj(i -> new Charge(row.values()[i], row.errors()[i]))
        .toList();
  }
}
