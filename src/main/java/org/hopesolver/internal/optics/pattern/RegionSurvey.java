package org.hopesolver.internal.optics.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.tuning.PlaneTuning;
import org.hopesolver.model.Complex;

/**
 * What a region's covers on one fixed grid tell of it.
 *
 * @param fill the share of the plane that it covers
 * @param extent the share of the cell's rectangle that it spans, along the side on which that is
 *     larger
 * @param waves the lattice's waves that vary most usefully across it, from G = 0 on, and one of
 *     each pair ±G
 */
public record RegionSurvey(Symmetry symmetry, double fill, double extent, List<Wave> waves) {
  private static final int CELLS = 128;

  /** The waves are chosen from those up to this many steps of the lattice. */
  private static final int REACH = 12;

  /** More waves than the largest basis takes. */
  private static final int WAVES = 200;

  /**
   * A wave of the lattice.
   *
   * @param wavevector G, as k_x + ik_y in units of 2π/d
   * @param shell the |G| that a wave of its rank has on a square lattice
   */
  public record Wave(Complex wavevector, double shell) {}

  static RegionSurvey of(Region region) {
    Covers covers = new Covers(region, CELLS, CELLS);
    double extent = covers.extent();
    return new RegionSurvey(
        covers.symmetry(),
        Arrays.stream(covers.cells).average().orElseThrow(),
        extent,
        waves(region.cell(), covers, extent));
  }

  /**
   * Over a small shape the longest waves are all but alike, so it takes only every so many. And a
   * pattern that repeats within its cell scatters into only some waves, so the others come much
   * later.
   */
  private static List<Wave> waves(UnitCell cell, Covers covers, double extent) {
    int stride = (int) Math.max(1, PlaneTuning.SEED_EXTENT / extent);
    Map<Complex, Double> strengths = new LinkedHashMap<>();
    int rows = (int) (REACH * Math.max(1, Math.min(4, cell.height())));
    for (int p = 0; p <= REACH * Math.max(1, Math.min(4, 1 / cell.height())); p++) {
      Complex[] lines = alongRows(covers, stride * p);
      for (int q = p == 0 ? 0 : -rows; q <= rows; q++) {
        Complex wave =
            new Complex(p, cell.wavenumberY(p, q + (int) (p * cell.skew()))).times(stride);
        Complex step =
            Complex.unitAtDegrees(360 * wave.imaginary() * cell.rectangleHeight() / CELLS);
        // An edge's transform falls as 1/|G|.
        strengths.put(
            wave,
            Stream.of(lines).reduce(Complex.ZERO, (sum, line) -> sum.times(step).plus(line)).abs()
                * wave.abs());
      }
    }
    double weak = PlaneTuning.WEAK_WAVE * Collections.max(strengths.values());
    double delay = PlaneTuning.WEAK_WAVE_DELAY * shortest(strengths, weak) / shortest(strengths, 0);
    // As floats, waves of one length tie.
    Map<Float, List<Complex>> shells =
        strengths.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    wave ->
                        (float)
                            (wave.abs() * (strengths.getOrDefault(wave, 0.0) < weak ? delay : 1)),
                    TreeMap::new,
                    Collectors.toList()));
    List<Wave> waves = new ArrayList<>();
    for (List<Complex> shell : shells.values()) {
      double length = Math.sqrt((waves.size() + shell.size() - 1) / 2.0);
      shell.forEach(wave -> waves.add(new Wave(wave, length == 0 ? 0 : Math.max(1, length))));
    }
    return List.copyOf(waves.subList(0, WAVES));
  }

  private static double shortest(Map<Complex, Double> strengths, double least) {
    return strengths.entrySet().stream()
        .filter(wave -> wave.getValue() >= least)
        .mapToDouble(wave -> wave.getKey().abs())
        .filter(length -> length > 0)
        .min()
        .orElse(1);
  }

  /** Returns the transform of each row of cells, in one order along x. */
  private static Complex[] alongRows(Covers covers, int order) {
    Complex step = Complex.unitAtDegrees(360.0 * order / CELLS);
    Complex[] lines = new Complex[CELLS];
    for (int row = 0; row < CELLS; row++) {
      MutableComplex sum = new MutableComplex();
      for (int column = 0; column < CELLS; column++) {
        sum.multiply(step.real(), step.imaginary()).add(covers.cells[row * CELLS + column], 0);
      }
      lines[row] = sum.value();
    }
    return lines;
  }
}
