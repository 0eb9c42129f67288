package org.hopesolver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each wave is built from its ellipse: the Jones vector (cos χ, i sin χ), turned through ψ. */
class PolarizationEllipseTest {
  @ParameterizedTest
  @CsvSource({
    "20, 10, 0, 20",
    "-70, -30, 0, -70",
    "20, 0, 30, -10",
    "80, 5, -30, -70",
    "-60, 44, 90, 30"
  })
  void theAxisAndTheEllipticityComeBack(
      double axis, double ellipticity, double incident, double turn) {
    PolarizationEllipse ellipse = new PolarizationEllipse().set(wave(axis, ellipticity));
    assertThat(ellipse.degreesFrom(of(PolarizationState.linearDegrees(incident))))
        .isCloseTo(turn, within(1e-11));
    assertThat(ellipse.ellipticityDegrees()).isCloseTo(ellipticity, within(1e-11));
  }

  @Test
  void aRightAngleIsPositiveAndNoTurnIsPlainZero() {
    PolarizationEllipse tm = of(PolarizationState.TM);
    PolarizationEllipse te = of(PolarizationState.TE);
    assertThat(
            List.of(tm.degreesFrom(te), te.degreesFrom(tm), te.degreesFrom(te), tm.degreesFrom(tm)))
        .containsExactly(90.0, 90.0, 0.0, 0.0);
  }

  @Test
  void aCircleHasAnEllipticityButNoAxis() {
    PolarizationEllipse circle = new PolarizationEllipse().set(wave(10, -45));
    assertThat(circle.degreesFrom(of(PolarizationState.TM))).isNaN();
    assertThat(of(PolarizationState.TM).degreesFrom(of(PolarizationState.RCP))).isNaN();
    assertThat(circle.ellipticityDegrees()).isCloseTo(-45, within(1e-11));
    assertThat(of(PolarizationState.RCP).ellipticityDegrees()).isEqualTo(45);
  }

  @Test
  void unpolarizedLightAndMissingWavesHaveNoEllipse() {
    assertThat(of(PolarizationState.UNPOLARIZED).ellipticityDegrees()).isNaN();
    OutgoingOrder faint = new OutgoingOrder().setUnmixed(true, 1e-34, 1e-17, 0);
    assertThat(new PolarizationEllipse().set(faint).ellipticityDegrees()).isNaN();
    // Behind a thick absorber so faint a wave is no rounding.
    assertThat(new PolarizationEllipse().set(faint.setPlace(0, 0, true)).ellipticityDegrees())
        .isZero();
    assertThat(new PolarizationEllipse().set(faint.setUnmixed(true, 0, 0, 0)).ellipticityDegrees())
        .isNaN();
  }

  private static PolarizationEllipse of(PolarizationState light) {
    return new PolarizationEllipse().set(light);
  }

  /** Its amplitudes share an arbitrary phase, and the TM one is foreshortened as at an angle. */
  private static OutgoingOrder wave(double axisDegrees, double ellipticityDegrees) {
    Complex axis = Complex.unitAtDegrees(axisDegrees);
    Complex shape = Complex.unitAtDegrees(ellipticityDegrees);
    OutgoingOrder order = new OutgoingOrder();
    order.tm.set(axis.real() * shape.real(), -axis.imaginary() * shape.imaginary());
    order.te.set(axis.imaginary() * shape.real(), axis.real() * shape.imaginary());
    order.tmEfficiency = 0.3 * order.tm.absSquared();
    order.teEfficiency = 0.3 * order.te.absSquared();
    order.tm.multiply(0.6, -0.8).multiply(0.4);
    order.te.multiply(0.6, -0.8);
    return order;
  }
}
