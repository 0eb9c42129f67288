package org.hopesolver.internal.solver.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hopesolver.Fixtures;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * A seeded draw of a problem for the general path, and frequencies up to a dozen plasmon resonances
 * across its first ribbon. The seed also picks its kind, so that a few seeds in a row cover them
 * all.
 */
public record RandomPatterns(Problem problem, double[] terahertz, String description) {
  /** What lies under the first patterned sheet. */
  public enum Below {
    SUBSTRATE,
    FILM,
    UNIAXIAL,
    HYPERBOLIC,
    METAL,
    WHOLE_SHEET,
    TOUCHING_SHEET,
    PATTERNED_SHEET
  }

  /** Draws a pattern on a sheet, in place of the usual ribbons. */
  public interface Painter {
    /** Returns the shapes, of about this width. Both lengths are in µm. */
    List<Shape> paint(double period, double width);
  }

  public static RandomPatterns draw(long seed, int points) {
    return draw(seed, points, false, null);
  }

  /** Returns a draw with other patterns, and up to three resonances across them. */
  public static RandomPatterns painted(long seed, int points, Painter painter) {
    return draw(seed, points, false, painter);
  }

  /** Returns a draw in which nothing absorbs. A hyperbolic film would then guide without end. */
  public static RandomPatterns lossless(long seed, int points) {
    return draw(seed, points, true, null);
  }

  private static RandomPatterns draw(long seed, int points, boolean lossless, Painter painter) {
    Dice dice = new Dice(new SplittableRandom(seed), lossless, painter);
    double period = dice.logUniform(0.1, 30);
    double above = dice.uniform(1, 4);
    double below = dice.uniform(1, 12);
    double fill = dice.uniform(painter == null ? 0.05 : 0.3, painter == null ? 0.95 : 0.9);
    // The plasmon's wavenumber is (ε₁ + ε₂)k₀/|σ̂|, and a resonance is half its wavelength.
    double perSquaredTerahertz =
        (above + below)
            * 2
            * Math.PI
            / Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ
            * Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ
            / (4 * Constants.FINE_STRUCTURE * Dice.FERMI_LEVEL);
    double[] terahertz = new double[points];
    Arrays.setAll(
        terahertz,
        point ->
            Math.sqrt(
                Math.PI
                    * dice.logUniform(0.05, painter == null ? 12 : 3)
                    / (fill * period * perSquaredTerahertz)));

    Below kind = Below.values()[(int) (seed % Below.values().length)];
    List<Layer> layers =
        new ArrayList<>(
            List.of(Medium.halfSpace(above), dice.patterned(dice.sheet(), period, fill)));
    Length thickness =
        Length.micrometres(period * dice.logUniform(painter == null ? 0.02 : 0.005, 1));
    Medium film = Medium.film(Permittivity.of(new Complex(below, dice.loss(1e-3, 0.3))), thickness);
    layers.addAll(
        switch (kind) {
          case SUBSTRATE -> List.<Layer>of();
          case FILM -> List.of(film);
          case UNIAXIAL ->
              List.of(
                  film.withPermittivityZ(
                      Permittivity.of(new Complex(dice.uniform(1, 12), dice.loss(1e-3, 3)))));
          case HYPERBOLIC -> lossless ? List.of(film) : List.of(dice.hyperbolic(thickness));
          case METAL ->
              List.of(
                  film,
                  Medium.film(
                      Permittivity.of(new Complex(-dice.logUniform(1, 1e4), dice.loss(0.1, 100))),
                      thickness));
          case WHOLE_SHEET -> List.of(film, dice.sheet());
          case TOUCHING_SHEET -> List.of(dice.sheet());
          case PATTERNED_SHEET ->
              List.of(
                  film,
                  dice.patterned(
                      dice.sheet(), period, dice.uniform(painter == null ? 0.1 : 0.3, 0.9)));
        });
    boolean mirror = layers.get(layers.size() - 1) instanceof Medium && dice.oneIn(3);
    layers.add(
        mirror ? new Mirror() : Medium.halfSpace(layers.size() == 2 ? below : dice.uniform(1, 12)));
    double degrees = dice.oneIn(5) ? 0 : dice.uniform(-88, 88);
    Problem problem =
        Fixtures.lit(
                Structure.periodic(Length.micrometres(period), layers), Polarization.TM, degrees)
            .withAzimuthDegrees(dice.uniform(-180, 180))
            .withPolarization(dice.light());
    return new RandomPatterns(
        problem,
        terahertz,
        "seed %d: %s,%s at %.1f deg, period %.2f um, film %.3f um"
            .formatted(seed, kind, dice.told(), degrees, period, thickness.inMicrometres()));
  }

  /** Draws the parts of a problem, and tells which. */
  private record Dice(
      SplittableRandom random, boolean lossless, Painter painter, StringBuilder told) {
    static final double FERMI_LEVEL = 0.4;

    Dice(SplittableRandom random, boolean lossless, Painter painter) {
      this(random, lossless, painter, new StringBuilder());
    }

    double uniform(double from, double to) {
      return random.nextDouble(from, to);
    }

    double logUniform(double from, double to) {
      return from * Math.pow(to / from, random.nextDouble());
    }

    boolean oneIn(int count) {
      return random.nextInt(count) == 0;
    }

    double loss(double from, double to) {
      return lossless ? 0 : logUniform(from, to);
    }

    PolarizationState light() {
      return List.of(
              PolarizationState.TM,
              PolarizationState.TE,
              PolarizationState.RCP,
              PolarizationState.UNPOLARIZED,
              PolarizationState.linearDegrees(uniform(0, 180)))
          .get(random.nextInt(5));
    }

    Sheet sheet() {
      Energy level = new Energy(FERMI_LEVEL * logUniform(0.5, 2));
      Energy damping = new Energy(oneIn(6) ? 0 : loss(5e-5, 2e-2));
      Conductivity graphene = Conductivity.drude(level, damping);
      int kind = random.nextInt(6);
      // In two directions a singular tensor has plasmons without end, and every point is flagged.
      kind = kind == 4 && painter != null ? 0 : kind;
      told.append(
          " %s with %.1e eV"
              .formatted(
                  List.of("plain", "plain", "magnetised", "anisotropic", "singular", "metallic")
                      .get(kind),
                  damping.inElectronvolts()));
      return switch (kind) {
        case 2 -> Sheet.ofTensor(ConductivityTensor.drude(level, damping, uniform(-12, 12), 1e6));
        case 3 ->
            Sheet.ofTensor(
                ConductivityTensor.electronGas(
                        3e13, 0.1, uniform(0.1, 1), damping, oneIn(2) ? 0 : 5)
                    .rotatedDegrees(uniform(0, 180)));
        case 4 ->
            Sheet.ofTensor(
                ConductivityTensor.diagonal(graphene, Conductivity.of(Complex.ZERO))
                    .rotatedDegrees(uniform(-60, 60)));
        case 5 -> Sheet.of(Conductivity.of(new Complex(loss(1, 300), logUniform(1, 300))));
        default -> Sheet.of(graphene);
      };
    }

    Sheet patterned(Sheet sheet, double period, double fill) {
      if (painter != null) {
        told.append(" of %.2f".formatted(fill));
        return sheet.withShapes(painter.paint(period, fill * period));
      }
      int kind = random.nextInt(4);
      told.append(
          " on %s of %.2f"
              .formatted(
                  List.of("a step", "an ellipse", "a shifted ribbon", "two ribbons").get(kind),
                  fill));
      double centre = period * uniform(-1, 1);
      Shape ribbon = Shape.ribbon(Length.micrometres(fill * period)).withXMicrometres(centre);
      double room = (1 - fill) * period;
      Shape second =
          Shape.ribbon(Length.micrometres(room * uniform(0.1, 0.6)))
              .withXMicrometres(centre + period / 2 + room * uniform(-0.1, 0.1));
      return switch (kind) {
        case 0 -> sheet.withEnvelope(Envelope.step(fill));
        case 1 -> sheet.withEnvelope(Envelope.elliptical(fill));
        case 2 -> sheet.withShapes(ribbon);
        default -> sheet.withShapes(ribbon, second);
      };
    }

    Medium hyperbolic(Length thickness) {
      Permittivity negative = Permittivity.of(new Complex(-logUniform(1, 20), logUniform(0.3, 3)));
      Permittivity positive = Permittivity.of(new Complex(uniform(2, 8), logUniform(0.01, 0.3)));
      return oneIn(2)
          ? Medium.film(negative, thickness).withPermittivityZ(positive)
          : Medium.film(positive, thickness).withPermittivityZ(negative);
    }
  }
}
