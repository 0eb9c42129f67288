package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.distance;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.solve;
import static org.hopesolver.Fixtures.solveTo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A pattern of no size is no sheet. */
class AbsentPatternTest {
  /** Fresnel's ((2 - 1)/(2 + 1))², for the bare surface. */
  private static final double BARE = 1.0 / 9;

  private static final Length NOTHING = Length.micrometres(0);
  private static final Length SOME = Length.micrometres(1);
  private static final Sheet WHOLE = Sheet.of(Fixtures.GRAPHENE);

  @ParameterizedTest
  @EnumSource(Method.class)
  void anEnvelopeOfNoSizeLeavesTheBareSurface(Method method) {
    for (Envelope envelope :
        List.of(
            Envelope.step(0),
            Envelope.elliptical(0),
            Envelope.sampled(new double[] {0, 0.5}, new double[2]))) {
      assertThat(solve(by(method), on(graphene(envelope)), 7).reflectance()[0])
          .isCloseTo(BARE, within(1e-12));
      assertThat(solveTo(1e-9, on(graphene(envelope)).withAzimuthDegrees(30), 7).reflectance()[0])
          .isCloseTo(BARE, within(1e-12));
    }
  }

  @Test
  void aShapeOfNoSizeAddsNothingAndCutsNothingOut() {
    Spectrum whole = solveTo(1e-9, on(WHOLE), 7);
    Spectrum discs = solveTo(1e-4, on(WHOLE.withShapes(Shape.disc(SOME))), 7);
    for (Shape shape :
        List.of(
            Shape.ribbon(NOTHING),
            Shape.disc(NOTHING),
            Shape.ellipse(SOME, NOTHING),
            Shape.rectangle(NOTHING, SOME),
            Shape.cross(NOTHING, SOME))) {
      assertThat(solveTo(1e-9, on(WHOLE.withShapes(shape)), 7).reflectance()[0])
          .isCloseTo(BARE, within(1e-12));
      assertThat(distance(solveTo(1e-9, on(WHOLE.withShapes(shape.asHole())), 7), whole))
          .isLessThan(1e-12);
      assertThat(
              distance(
                  solveTo(
                      1e-4,
                      on(WHOLE.withShapes(shape, Shape.ring(SOME, NOTHING), shape.asHole())),
                      7),
                  discs))
          .isLessThan(1e-12);
    }
  }

  @Test
  void aRangeOfWidthsMayStartFromZero(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("widths.toml"),
            """
        period = "2 um"
        light = { frequency = "7 THz" }
        [[layer]]
        permittivity = 1
        [[layer]]
        sheet = "drude"
        fermi_level = "0.4 eV"
        damping = "3.7 meV"
        envelope = "step"
        width = { from = "0 um", to = "1 um", points = 3 }
        [[layer]]
        permittivity = 4
        """);
    Sweep sweep = CaseReader.read(file, List.of()).sweep();
    assertThat(solveTo(1e-6, sweep.problem(0), 7).reflectance()[0]).isCloseTo(BARE, within(1e-12));
    assertThat(solveTo(1e-6, sweep.problem(2), 7).absorbance()[0]).isGreaterThan(0.1);
  }

  private static Problem on(Sheet sheet) {
    return Problem.of(
        Structure.periodic(Length.micrometres(2), Medium.halfSpace(1), sheet, Medium.halfSpace(4)));
  }
}
