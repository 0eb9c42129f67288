package org.hopesolver.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class TabulatedResponseTest {
  private final double[] knots = {1, 2, 4};
  private final double[] real = {10, 20, 0};
  private final double[] imaginary = {0, 1, 3};

  @Test
  void joinsCopiesOfItsSamplesWithStraightLines() {
    Permittivity table = Permittivity.tabulated(knots, real, imaginary);
    real[1] = -1;
    double[] reals = new double[4];
    double[] imaginaries = new double[4];
    table.fill(new double[] {99, 1.5, 2, 3}, 1, 4, reals, imaginaries);

    assertThat(reals).containsExactly(0, 15, 20, 10);
    assertThat(imaginaries).containsExactly(0, 0.5, 1, 2);
  }

  @Test
  void allowsRoundingAtItsEndsButNeverExtrapolates() {
    Conductivity table = Conductivity.tabulated(knots, real, imaginary);

    assertThat(table.at(Math.nextUp(4.0))).isEqualTo(new Complex(0, 3));
    assertThat(table.at(Math.nextDown(1.0))).isEqualTo(new Complex(10, 0));
    for (double outside : new double[] {1 - 1e-10, 4 + 1e-10, Double.NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> table.at(outside))
          .withMessageContaining("1.0 to 4.0 THz");
    }
  }

  @Test
  void refusesSamplesThatDoNotAscendOrMatch() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permittivity.tabulated(new double[] {1, 1, 2}, real, imaginary));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permittivity.tabulated(new double[] {1, 2}, real, imaginary));
  }
}
