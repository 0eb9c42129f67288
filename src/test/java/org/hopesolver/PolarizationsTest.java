package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.model.PolarizationState.LCP;
import static org.hopesolver.model.PolarizationState.RCP;
import static org.hopesolver.model.PolarizationState.TE;
import static org.hopesolver.model.PolarizationState.TM;
import static org.hopesolver.model.PolarizationState.UNPOLARIZED;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.hopesolver.model.Angle;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Hardware;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library with several polarizations at once, and with waves that have two. */
class PolarizationsTest {
  /** So many that blocks end in the middle of a spectrum. */
  private static final Frequencies BAND =
      Frequencies.linear(Frequency.terahertz(1), Frequency.terahertz(9), 701);

  private static final Problem RIBBONS =
      Problem.of(
          Fixtures.between(50, Fixtures.graphene(Envelope.step(0.5))),
          Polarization.TM,
          Angle.degrees(20));

  private final Plan plan =
      Plan.create(
          SolverSettings.defaults(),
          Hardware.defaults().withBackend(BackendChoice.SCALAR).withThreads(2));

  @AfterEach
  void close() {
    plan.close();
  }

  @Test
  void eachPolarizationGetsTheSpectrumThatItWouldAlone() {
    List<PolarizationState> lights = List.of(TE, TM, TE);
    List<Spectrum> spectra = plan.solve(RIBBONS, lights, BAND);
    for (int index = 0; index < lights.size(); index++) {
      Spectrum alone = plan.solve(RIBBONS.withPolarization(lights.get(index)), BAND);
      assertThat(spectra.get(index).absorbance()).isEqualTo(alone.absorbance());
      assertThat(spectra.get(index).count(Status.OK)).isEqualTo(BAND.size());
    }
  }

  @Test
  void circularAndUnpolarizedLightMatchTheClosedForm() {
    List<Spectrum> spectra =
        plan.solve(FreeMagnetisedSheet.problem(), List.of(RCP, LCP, UNPOLARIZED), BAND);
    for (int point = 0; point < BAND.size(); point++) {
      double right = FreeMagnetisedSheet.amplitude(BAND.terahertzAt(point), 1, true).absSquared();
      double left = FreeMagnetisedSheet.amplitude(BAND.terahertzAt(point), -1, true).absSquared();
      assertThat(spectra.get(0).transmittance()[point]).isCloseTo(right, within(1e-8));
      assertThat(spectra.get(1).transmittance()[point]).isCloseTo(left, within(1e-8));
      assertThat(spectra.get(2).transmittance()[point]).isCloseTo((right + left) / 2, within(1e-8));
    }
  }

  @Test
  void fillingAllocatesNothingForAPoint() {
    Frequencies many = Frequencies.linear(Frequency.terahertz(1), Frequency.terahertz(9), 1 << 15);
    List<Spectrum> spectra = List.of(Spectrum.ofSize(many.size()), Spectrum.ofSize(many.size()));
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Hardware thisThread = Hardware.defaults().withBackend(BackendChoice.SCALAR).withThreads(1);
    try (Plan own = Plan.create(SolverSettings.defaults(), thisThread)) {
      own.fill(FreeMagnetisedSheet.problem(), List.of(RCP, LCP), many, spectra);
      long before = thread.getCurrentThreadAllocatedBytes();
      own.fill(FreeMagnetisedSheet.problem(), List.of(RCP, LCP), many, spectra);
      // No object is smaller than 16 bytes.
      assertThat((thread.getCurrentThreadAllocatedBytes() - before) / (2 * many.size()))
          .isLessThan(16);
    }
  }

  @Test
  void spectraMustMatchThePolarizationsAndShareNothing() {
    Spectrum one = Spectrum.ofSize(BAND.size());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.solve(RIBBONS, List.of(), BAND))
        .withMessageContaining("one polarization or more");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.fill(RIBBONS, List.of(TM, TE), BAND, List.of(one)))
        .withMessageContaining("2 and 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.fill(RIBBONS, List.of(TM, TE), BAND, List.of(one, one)))
        .withMessageContaining("its own arrays");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.fill(RIBBONS, List.of(TM), BAND, List.of(Spectrum.ofSize(3))))
        .withMessageContaining("3 points");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 25, 90})
  void theSpecularWavesTurnAsTheClosedFormSays(double degrees) {
    Problem problem =
        FreeMagnetisedSheet.problem().withPolarization(PolarizationState.linearDegrees(degrees));
    plan.streamWithOrders(
        problem,
        Frequencies.terahertz(1, 3, 6),
        point -> {
          for (ScatteredWave wave :
              List.of(point.specularReflection(), point.specularTransmission())) {
            assertThat(wave.rotationDegrees())
                .isCloseTo(
                    FreeMagnetisedSheet.rotationDegrees(point.terahertz(), wave.transmitted()),
                    within(1e-6));
            assertThat(wave.ellipticityDegrees())
                .isCloseTo(
                    FreeMagnetisedSheet.ellipticityDegrees(point.terahertz(), wave.transmitted()),
                    within(1e-6));
          }
          assertThat(point.specularTransmission().efficiency())
              .isCloseTo(point.transmittance(), within(1e-14));
        });
  }

  @Test
  void wavesAreTheOrdersWhereNothingMixes() {
    plan.streamWithOrders(
        RIBBONS.withPolarization(TE),
        Frequencies.terahertz(8),
        point -> {
          assertThat(point.waves()).hasSizeGreaterThan(4).allMatch(wave -> wave.tm().abs() == 0);
          assertThat(point.waves())
              .map(
                  wave ->
                      new DiffractionOrder(
                          wave.orderX(), wave.transmitted(), wave.teEfficiency(), wave.te()))
              .isEqualTo(point.orders());
        });
  }

  @Test
  void mixedLightHasWavesButNoSingleAmplitudes() {
    plan.streamWithOrders(
        RIBBONS.withAzimuthDegrees(40),
        Frequencies.terahertz(8),
        point -> {
          assertThatIllegalStateException()
              .isThrownBy(point::orders)
              .withMessageContaining("Point.waves");
          assertThat(point.waves()).anyMatch(wave -> wave.orderX() != 0 && wave.teEfficiency() > 0);
          assertThat(point.waves().stream().mapToDouble(ScatteredWave::efficiency).sum())
              .isCloseTo(1 - point.absorbance(), within(1e-13));
        });
  }

  @Test
  void wavesComeOnlyWithOrders() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                plan.stream(
                    RIBBONS, BAND, point -> assertThat(point.specularReflection()).isNull()))
        .withMessageContaining("streamWithOrders");
  }
}
