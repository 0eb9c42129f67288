package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Medium;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;

/** The flux, each layer's absorption and the extinction, from a {@link Plan}. */
class DetailsTest {
  private static final Frequencies BAND = Frequencies.terahertz(2, 3, 4);

  private static final Problem RIBBONS =
      Problem.of(Fixtures.between(8, Fixtures.graphene(Envelope.step(0.5))));

  @Test
  void touchingSheetsAbsorbAsTheirConductivitiesSay() {
    Problem sheets =
        Problem.of(
            Structure.planar(
                Medium.halfSpace(1),
                Sheet.of(Conductivity.of(new Complex(0.25, 1))),
                Sheet.of(Conductivity.of(new Complex(0.75, 2))),
                Medium.halfSpace(4)));
    try (Plan plan = Plan.create()) {
      Spectrum spectrum = plan.solve(sheets, BAND, Detail.LAYERS);
      // The field is t = 2/(1 + n + Σσ) = 2/(4 + 3i). A sheet takes Re σ |t|², and the substrate n
      // |t|².
      assertThat(spectrum.absorbanceOf(1))
          .containsExactly(new double[] {0.04, 0.04, 0.04}, within(1e-12));
      assertThat(spectrum.absorbanceOf(2)[1]).isCloseTo(0.12, within(1e-12));
      assertThat(spectrum.flux()[2]).isCloseTo(0.32, within(1e-12));

      plan.fill(RIBBONS, BAND, spectrum);
      assertThat(spectrum.absorbanceOf(1)).containsExactly(spectrum.absorbance(), within(1e-6));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> spectrum.absorbanceOf(2))
          .withMessageContaining("no sheet or film");
    }
  }

  @Test
  void eachPolarizationHasItsExtinction() {
    // Fresnel: T₀ = 4 n₁ n₂/(n₁ + n₂)².
    double bare = 8 * Math.sqrt(3) / Math.pow(Math.sqrt(3) + 2, 2);
    try (Plan plan = Plan.create()) {
      List<PolarizationState> lights = List.of(PolarizationState.TM, PolarizationState.RCP);
      assertThat(plan.solve(RIBBONS, lights, BAND, Detail.EXTINCTION))
          .hasSize(2)
          .allSatisfy(
              spectrum ->
                  assertThat(spectrum.extinction()[1])
                      .isCloseTo(1 - spectrum.transmittance()[1] / bare, within(1e-12)));
    }
  }

  @Test
  void streamedPointsAgreeWithASpectrum() {
    try (Plan plan = Plan.create()) {
      Spectrum spectrum = plan.solve(RIBBONS, BAND, Detail.values());
      List<List<Double>> points = new ArrayList<>();
      plan.stream(
          RIBBONS,
          BAND,
          point -> points.add(List.of(point.flux(), point.absorbanceOf(1), point.extinction())),
          Detail.values());
      assertThat(points.get(2))
          .containsExactly(
              spectrum.flux()[2], spectrum.absorbanceOf(1)[2], spectrum.extinction()[2]);
    }
  }

  @Test
  void aDetailThatWasNotAskedForSaysHowToAsk() {
    try (Plan plan = Plan.create()) {
      assertThatIllegalStateException()
          .isThrownBy(plan.solve(RIBBONS, BAND)::flux)
          .withMessageContaining("Detail.FLUX");
      assertThatIllegalStateException()
          .isThrownBy(() -> plan.streamWithOrders(RIBBONS, BAND, Point::extinction, Detail.FLUX))
          .withMessageContaining("Detail.EXTINCTION");
    }
  }
}
