package org.hopesolver.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.special.BesselJ;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Hipparchus's Bessel functions, which use another algorithm. */
class BesselTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void runsMatchOnBothSidesOfTheTurningPoint(double lambda) {
    for (double t : new double[] {0.01, 1, 7.3, 24.9, 25.1, 59, 61, 900}) {
      double[] run = Bessel.scaledRun(lambda, t, 60);
      for (int n = 0; n < 60; n += 3) {
        double expected = BesselJ.rjBesl(t, lambda % 1, 64).getVals()[n + (int) lambda];
        assertThat(run[n] * Math.pow(t, lambda)).isCloseTo(expected, within(1e-13));
      }
    }
  }
}
