package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.internal.casefile.Cases.columns;
import static org.hopesolver.internal.casefile.Cases.ribbons;

import java.util.List;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.PolarizationState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightTest {
  @ParameterizedTest
  @CsvSource({
    "rcp,RCP",
    "LCP,LCP",
    "Unpolarised,unpolarized",
    "30 deg,30 deg",
    "-45°,-45 deg",
    "0deg,0 deg"
  })
  void lightOtherThanTmOrTeTakesTheGeneralPath(String typed, String name) {
    Sweep sweep = ribbons("light.polarization=[p, '" + typed + "']").sweep();
    assertThat(sweep.general()).isTrue();
    assertThat(sweep.axes().get(0)).isEqualTo(new Axis.Words("polarization", List.of("TM", name)));
    assertThat(sweep.problem(1).polarizationState().name()).isEqualTo(name);
  }

  @Test
  void linearPolarizationsMayBeARange() {
    Sweep sweep = ribbons("light.polarization={from=0 deg, to=90 deg, points=4}").sweep();
    assertThat(((Axis.Words) sweep.axes().get(0)).values())
        .containsExactly("0 deg", "30 deg", "60 deg", "90 deg");
    assertThat(sweep.problem(2).polarizationState()).isEqualTo(PolarizationState.linearDegrees(60));
  }

  @Test
  void anAzimuthHasAColumnOnlyWhereItIsSwept() {
    Case one = ribbons("light.azimuth=-400 deg");
    assertThat(columns(one)).containsExactly("polarization", "angle_deg");
    assertThat(one.sweep().problem(0).azimuthDegrees()).isEqualTo(-400);

    Case swept =
        ribbons(
            "period=[4 um, 8 um]",
            "layer.fill=[0.2, 0.4]",
            "light.polarization=[TM, TE]",
            "light.azimuth={from=0 deg, to=90 deg, points=3}");
    assertThat(columns(swept))
        .containsExactly("period_um", "azimuth_deg", "fill", "polarization", "angle_deg");
    Sweep sweep = swept.sweep();
    for (long combination = 0; combination < sweep.combinations(); combination++) {
      assertThat(sweep.problem(combination).azimuthDegrees())
          .isEqualTo(45.0 * sweep.indexOn(1, combination));
    }
  }
}
