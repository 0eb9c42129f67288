package org.hopesolver.internal.optics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.hopesolver.model.Complex;
import org.junit.jupiter.api.Test;

/** The one cure for a thin film's cancellation. */
class PlaneWaveTest {
  /** The reference is Java's own expm1, sin and cos, in a form that does not cancel either. */
  @Test
  void theRoundTripKeepsItsDigitsInFilmsOfAnyThickness() {
    Random random = new Random(1);
    for (int draw = 0; draw < 20_000; draw++) {
      double turn = draw % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(-14, 2));
      double decay = draw % 3 == 1 ? 0 : Math.pow(10, random.nextDouble(-14, 3));
      double sine = Math.sin(turn);
      Complex expected =
          new Complex(-sine, Math.cos(turn))
              .times(2 * sine * Math.exp(-2 * decay))
              .plus(new Complex(Math.expm1(-2 * decay), 0));
      Complex actual =
          PlaneWave.roundTrip(new MutableComplex().set(turn, decay), 1, new MutableComplex())
              .value();
      // The phase itself is known only to its last bit.
      assertThat(actual.minus(expected).abs())
          .as("γh = %s + %si", turn, decay)
          .isLessThan(1e-15 * (2 * expected.abs() + turn));
    }
  }
}
