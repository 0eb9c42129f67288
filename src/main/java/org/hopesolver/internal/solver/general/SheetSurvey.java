package org.hopesolver.internal.solver.general;

import java.util.List;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.SheetScales;
import org.hopesolver.internal.solver.shared.PlasmonResolution;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.Tuning;

/**
 * Gathers the {@link SheetScales} of a point's patterned sheets. Wavenumbers are in units of 2π/d.
 * For one thread.
 */
final class SheetSurvey {
  /**
   * For each sheet, the degree that edge functions need to follow every wave on its widest shape.
   */
  final double[] resolvingSizes;

  /**
   * For each sheet: its plasmon's wavenumber and damping, and the wavenumber of the light beside
   * it.
   */
  final double[] plasmons;

  final double[] dampings;
  final double[] lights;

  /** For each sheet, whether the phase of its shortest plasmon runs against its energy. */
  final boolean[] backward;

  /** The largest of the sheets' scales of those names. */
  double smoothBeyond;

  double opaqueBeyond;
  double aloneBeyond;
  double anisotropy;

  /** Whether anything but dielectrics and mirrors guides waves along a sheet. */
  boolean guides;

  /** A bit for each patterned sheet that an unpatterned one touches. */
  long contacts;

  private final PatternedStack stack;
  private final MaterialTable points;
  private final SheetScales scales;
  private final double[] widths;
  private final double[] gaps;
  private final double[] mixings;

  /** Takes each sheet's widest shape and the narrowest gap in its plane, in periods. */
  SheetSurvey(PatternedStack stack, MaterialTable points, double[] widths, double[] gaps) {
    this.stack = stack;
    this.points = points;
    this.widths = widths;
    this.gaps = gaps;
    scales = new SheetScales(stack, points);
    resolvingSizes = new double[widths.length];
    plasmons = new double[widths.length];
    dampings = new double[widths.length];
    lights = new double[widths.length];
    backward = new boolean[widths.length];
    mixings = new double[widths.length];
  }

  /** Surveys a point, for tables of some accuracy. */
  SheetSurvey at(int point, TableAccuracy accuracy) {
    double orders = 1 / points.orderStep[point];
    smoothBeyond = 0;
    opaqueBeyond = 0;
    aloneBeyond = 0;
    anisotropy = 1;
    guides = false;
    contacts = 0;
    for (int sheet = 0; sheet < widths.length; sheet++) {
      scales.at(point, stack.patterns().get(sheet), accuracy.opaqueDepth());
      smoothBeyond = Math.max(smoothBeyond, scales.smoothBeyond * orders);
      opaqueBeyond = Math.max(opaqueBeyond, scales.opaqueBeyond * orders);
      aloneBeyond = Math.max(aloneBeyond, scales.aloneBeyond * orders);
      anisotropy = Math.max(anisotropy, scales.anisotropy);
      guides |= scales.guided;
      contacts |= scales.contact ? 1L << sheet : 0;
      plasmons[sheet] = scales.plasmon * orders;
      dampings[sheet] = scales.damping;
      mixings[sheet] = scales.mixing;
      backward[sheet] = scales.backward;
      lights[sheet] = Math.max(scales.index, Math.abs(points.tangential[point])) * orders;
      double plasmon = phase(sheet, plasmons[sheet]);
      double phase =
          Math.max(
              phase(sheet, lights[sheet]),
              PlasmonResolution.degree(plasmon, plasmon * scales.damping));
      resolvingSizes[sheet] = Math.max(sizeForGap(sheet), PlasmonResolution.degreeFor(phase));
    }
    return this;
  }

  /** Returns the phase of a wave across half of a sheet's widest shape. */
  double phase(int sheet, double wavenumber) {
    return Math.PI * widths[sheet] * wavenumber;
  }

  /** Returns the least damping of the sheets' plasmons. */
  double lineWidth() {
    double least = 1;
    for (double damping : dampings) {
      least = Math.min(least, damping);
    }
    return least;
  }

  /** Returns the share of the sheets' effect that a sheet's plasmon may carry. */
  double plasmonShare(int sheet) {
    double share =
        mixings[sheet] * PlasmonResolution.share(phase(sheet, plasmons[sheet]), dampings[sheet]);
    return share < Tuning.Waves.UNKNOWN_SHARE ? share : Tuning.Waves.UNKNOWN_SHARE;
  }

  /** Returns the share of the sheets' effect that edge functions of these degrees may miss. */
  double unresolvedShare(List<Integer> sizes) {
    double share = 0;
    for (int sheet = 0; sheet < widths.length; sheet++) {
      if (!(sizes.get(sheet) >= resolvingSizes[sheet])) {
        boolean known =
            sizes.get(sheet)
                >= Math.max(
                    sizeForGap(sheet), PlasmonResolution.degreeFor(phase(sheet, lights[sheet])));
        share = Math.max(share, known ? plasmonShare(sheet) : Tuning.Waves.UNKNOWN_SHARE);
      }
    }
    return share;
  }

  private double sizeForGap(int sheet) {
    return GeneralTuning.GAP_DEGREE * Math.sqrt(widths[sheet] / gaps[sheet]);
  }
}
