package org.hopesolver.internal.solver.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.optics.Stack;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/** A seeded draw of ribbons, and frequencies up to fifty plasmon resonances across one. */
record RandomRibbons(Problem problem, double[] terahertz, String description) {
  static RandomRibbons draw(long seed, int points) {
    SplittableRandom random = new SplittableRandom(seed);
    double fill = random.nextDouble(0.03, 0.98);
    double degrees = random.nextInt(4) == 0 ? 0 : random.nextDouble(-89, 89);
    double damping = random.nextInt(5) == 0 ? 0 : logUniform(random, 1e-5, 2e-2);
    double fermiLevel = random.nextDouble(0.1, 0.8);
    double period = logUniform(random, 0.1, 20);
    double above = random.nextDouble(1, 4);
    double below = random.nextDouble(1, 12);
    Polarization polarization = random.nextInt(3) == 0 ? Polarization.TE : Polarization.TM;
    Envelope envelope = random.nextBoolean() ? Envelope.step(fill) : Envelope.elliptical(fill);
    Nonlocality.Model model = Nonlocality.Model.values()[Math.max(0, random.nextInt(-2, 3))];
    double lifetime = Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ / (2 * Math.PI * damping);
    Sheet sheet =
        Sheet.of(Conductivity.drude(new Energy(fermiLevel), new Energy(damping)))
            .withEnvelope(envelope)
            .withNonlocality(new Nonlocality(model, 1e6, lifetime));
    List<Layer> layers = new ArrayList<>(List.of(Medium.halfSpace(above), sheet));
    // One draw in four lies on a film, over a mirror or a substrate.
    double thickness = random.nextInt(4) == 0 ? period * logUniform(random, 0.01, 3) : 0;
    if (thickness == 0) {
      layers.add(Medium.halfSpace(below));
    } else {
      layers.add(Fixtures.film(below, damping, thickness));
      layers.add(random.nextBoolean() ? new Mirror() : Medium.halfSpace(random.nextDouble(1, 12)));
    }
    // The plasmon's wavenumber is (ε₁ + ε₂)k₀/|σ̂|, and a resonance is half its wavelength.
    double perSquaredTerahertz =
        (above + below)
            * 2
            * Math.PI
            / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ
            * Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ
            / (4 * Constants.FINE_STRUCTURE * fermiLevel);
    double[] terahertz = new double[points];
    for (int index = 0; index < points; index++) {
      double resonances =
          random.nextBoolean() ? random.nextDouble(50) : logUniform(random, 0.01, 50);
      terahertz[index] = Math.sqrt(Math.PI * resonances / (fill * period * perSquaredTerahertz));
    }
    return new RandomRibbons(
        Fixtures.lit(Structure.periodic(Length.micrometres(period), layers), polarization, degrees),
        terahertz,
        "seed %d: %s %s %s at %.1f deg, damping %.1e eV, period %.2f um, film %.3f um"
            .formatted(seed, polarization, envelope, model, degrees, damping, period, thickness));
  }

  /**
   * Returns whether these are nonlocal step ribbons in TE, whose current has a layer at each edge.
   */
  boolean hasEdgeLayer() {
    Geometry geometry = Geometry.of(Stack.of(problem));
    return problem.polarization() == Polarization.TE
        && !geometry.local()
        && ((Envelope.Ribbon) geometry.envelope()).profile() == Envelope.Ribbon.Profile.STEP;
  }

  private static double logUniform(SplittableRandom random, double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
