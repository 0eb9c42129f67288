package org.hopesolver.model;

import java.util.Objects;
import java.util.OptionalInt;

/** The method, and how accurately or at what resolution it solves. */
public final class SolverSettings {
  /** The smallest grid. */
  public static final int MIN_MODES = 8;

  /** The largest grid. */
  public static final int MAX_MODES = 65_536;

  /** The largest grid of {@link Method#COLLOCATION}. */
  public static final int MAX_COLLOCATION_MODES = 4096;

  /** The highest order of {@link Method#HOPE}'s series. */
  public static final int MAX_ORDER = 256;

  /**
   * The tolerance where none is set and a pattern needs the grid, as all but ribbons, discs and
   * ellipses do.
   */
  public static final double DEFAULT_GRID_TOLERANCE = 1e-2;

  private static final double DEFAULT_TOLERANCE = 1e-6;
  private static final int PUBLISHED_MODES = 128;
  private static final int UNSET = 0;

  private record Series(int order, double x0, double delta, Summation summation) {}

  private final Method method;
  private final double tolerance;
  private final int modes;
  private final Series series;

  private SolverSettings(Method method, double tolerance, int modes, Series series) {
    this.method = Objects.requireNonNull(method);
    this.tolerance = tolerance;
    this.modes = modes;
    this.series = series;
    Checks.require(
        method != Method.COLLOCATION || modes <= MAX_COLLOCATION_MODES,
        "modes must be at most 4096 for collocation",
        modes);
  }

  /**
   * Returns {@link Method#AUTO} at a tolerance of 1e-6, or of 1e-2 where a pattern needs the grid.
   */
  public static SolverSettings defaults() {
    return new SolverSettings(Method.AUTO, UNSET, UNSET, new Series(16, 1, 1, Summation.PADE));
  }

  /** Returns these settings with another method. */
  public SolverSettings withMethod(Method value) {
    return new SolverSettings(value, tolerance, modes, series);
  }

  /** Returns these settings with another absolute tolerance on each of R, T and A. */
  public SolverSettings withTolerance(double value) {
    Checks.require(value > 0 && value < 1, "the tolerance must lie between 0 and 1", value);
    return new SolverSettings(method, value, modes, series);
  }

  /** Returns these settings with the grid fixed at N points. {@link Method#GALERKIN} has none. */
  public SolverSettings withModes(int value) {
    Checks.require(
        value >= MIN_MODES && value <= MAX_MODES && Integer.bitCount(value) == 1,
        "modes must be a power of two from 8 to 65536",
        value);
    return new SolverSettings(method, tolerance, value, series);
  }

  /** Returns these settings with the order L of HOPE's series; the default is 16. */
  public SolverSettings withOrder(int value) {
    Checks.require(value >= 0 && value <= MAX_ORDER, "the order must be from 0 to 256", value);
    return with(new Series(value, x0(), delta(), summation()));
  }

  /** Returns these settings with the uniform envelope X₀ that HOPE perturbs; the default is 1. */
  public SolverSettings withX0(double value) {
    return with(new Series(order(), Checks.notNegative("x0", value), delta(), summation()));
  }

  /** Returns these settings with HOPE summed for the envelope X₀ + δ(X - X₀); the default is 1. */
  public SolverSettings withDelta(double value) {
    return with(new Series(order(), x0(), Checks.finite("delta", value), summation()));
  }

  /** Returns these settings with another summation of HOPE's series; the default is Padé's. */
  public SolverSettings withSummation(Summation value) {
    return with(new Series(order(), x0(), delta(), Objects.requireNonNull(value)));
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /**
   * Returns the absolute tolerance on each of R, T and A. Unless {@link #hasTolerance}, a pattern
   * that needs the grid takes {@link #DEFAULT_GRID_TOLERANCE} instead.
   */
  public double tolerance() {
    return hasTolerance() ? tolerance : DEFAULT_TOLERANCE;
  }

  /** Returns whether a tolerance was set. */
  public boolean hasTolerance() {
    return tolerance != UNSET;
  }

  /** Returns the fixed grid, or nothing where the method finds its own resolution. */
  public OptionalInt modes() {
    return switch (method) {
      case HOPE, COLLOCATION -> OptionalInt.of(modes == UNSET ? PUBLISHED_MODES : modes);
      case AUTO, KRYLOV -> modes == UNSET ? OptionalInt.empty() : OptionalInt.of(modes);
      case GALERKIN -> OptionalInt.empty();
    };
  }

  /** Returns the order L of HOPE's series. */
  public int order() {
    return series.order();
  }

  /** Returns the uniform envelope X₀ that HOPE perturbs. */
  public double x0() {
    return series.x0();
  }

  /** Returns the δ at which HOPE's series is summed. */
  public double delta() {
    return series.delta();
  }

  /** Returns how HOPE's series is summed. */
  public Summation summation() {
    return series.summation();
  }

  private SolverSettings with(Series value) {
    return new SolverSettings(method, tolerance, modes, value);
  }
}
