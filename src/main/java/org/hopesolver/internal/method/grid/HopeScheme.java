package org.hopesolver.internal.method.grid;

import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Summation;

/**
 * High-Order Perturbation of Envelopes, for X = X₀ + δX₁.
 *
 * <p>The paper's 2x2 system for each wavenumber is the same at every order ℓ. Solved once, it
 * leaves e⁽⁰⁾ = δ_p0/(1 + X₀g₀) and e⁽ˡ⁾_p = -g_p/(1 + X₀g_p) · (X₁ e⁽ˡ⁻¹⁾)_p.
 *
 * <p>See "The perturbation series" in docs/mathematics.md.
 *
 * @param perturbation δX₁ at the grid's points, so that the terms come with their δˡ
 * @param order L, the last term
 * @param denominatorDegree that of the Padé approximant; 0 is Taylor's sum
 * @param even whether the envelope is its own mirror image
 */
@SuppressWarnings("ArrayRecordComponent")
public record HopeScheme(
    FourierGrid grid,
    double x0,
    double[] perturbation,
    int order,
    int denominatorDegree,
    boolean even)
    implements Scheme {
  /** Returns the scheme that the settings describe. */
  public static HopeScheme of(Envelope envelope, SolverSettings settings) {
    FourierGrid grid = FourierGrid.of(settings.modes().orElseThrow());
    double[] perturbation = grid.sample(envelope);
    boolean even = FourierGrid.isEven(perturbation);
    for (int index = 0; index < perturbation.length; index++) {
      perturbation[index] = settings.delta() * (perturbation[index] - settings.x0());
    }
    int degree = settings.summation() == Summation.PADE ? settings.order() / 2 : 0;
    return new HopeScheme(grid, settings.x0(), perturbation, settings.order(), degree, even);
  }

  @Override
  public Wavenumbers wavenumbers() {
    return grid.wavenumbers();
  }

  @Override
  public double footprint() {
    return perturbation.length;
  }
}
