package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StackWarningsTest {
  /** Local ribbons on a spacer and a wafer, which earn no warning. The wafer is layer 4. */
  private static final String WAFER =
      Cases.RIBBONS
          + """
      thickness = "300 nm"
      [[layer]]
      index = 3.4
      thickness = "500 um"
      coherent = false
      [[layer]]
      index = 1
      """;

  private static List<String> warningsOf(String text, String overrides) {
    return Cases.read(text, overrides.split("; ")).warnings();
  }

  /** The wafer's fringes are c/2nh = 0.088 THz apart, and the sweep's step is 1 THz. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      layer.4.coherent=true | layer.4.thickness | 11 of them
      layer.4.coherent=[true, false]; layer.fill=[0.2, 0.4] | layer.4.thickness | coherent = false
      layer.4.coherent=true; light.frequency.points=100 | layer.4.thickness | coherent = false
      layer.4.coherent=true; layer.4.thickness={from=1 um, to=1 mm, points=1e9} | layer.4.thickness | coherent = false
      layer.3.coherent=false | layer.3.coherent | remove this key
      layer.5.permittivity=[0.001+1i, -0.001+1i] | layer.5.permittivity | --with flux
      layer.5.index=0.5+0.1i; light.angle=60 deg | layer.5.index | --with flux
      layer.5.permittivity={infinity=2, lorentz={strength=1, resonance=4.5 THz, damping=0.1 THz}} | layer.5.permittivity | as at 5 THz
      layer.3.permittivity=[6.9, 6.9, 3.5] | layer.3.permittivity | permittivity_z
      layer.3.index=[2+1i, 3, 2+1i] | layer.3.index | index_z
      """)
  void aPitfallIsToldOnceWithItsKeyAndMend(String overrides, String key, String mend) {
    assertThat(warningsOf(WAFER, overrides)).singleElement().asString().contains(key + ": ", mend);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layer.4.coherent=false",
        "layer.4.coherent=true; light.frequency.points=1e9",
        "layer.4.coherent=true; light.frequency=3 THz",
        "layer.4.coherent=true; layer.4.index=3.4+0.5i",
        "layer.4.coherent=true; layer.5.index=3.4",
        "layer.4.coherent=true; layer.3.permittivity=-1e7+1e7i",
        "layer.4.thickness=[0 um, 500 um]",
        "layer.5.index=2+0.1i",
        "layer.5.permittivity=[-100+10i, -50+1i]",
        "layer.5.permittivity=[1+1i, -1+1i]; output.with=flux",
        "layer.3.permittivity=[2, 3, 4]",
        "layer.nonlocal=bgk"
      })
  void nothingIsSaidWhereNothingIsAmiss(String overrides) {
    assertThat(warningsOf(WAFER, overrides)).isEmpty();
  }

  @Test
  void aPatternsNearFieldIsLostInALossySubstrate() {
    assertThat(warningsOf(Cases.RIBBONS, "layer.3.permittivity=4+0.5i"))
        .singleElement()
        .asString()
        .contains("near field", "--with flux");
    assertThat(warningsOf(Cases.RIBBONS, "layer.3.permittivity=4+0.5i; layer.fill=1")).isEmpty();
  }

  /**
   * Over a mirror the plasmon's speed is √(4αE_F h c/(ħε)) = 1.2e6 m/s at h = 1 nm and ε = 4, which
   * is hardly more than v_F.
   */
  @Test
  void anAcousticPlasmonLeavesTheNonlocalExpansion() {
    String gated = Cases.RIBBONS + "thickness = '1 nm'\n[[layer]]\nmirror = true";
    assertThat(warningsOf(gated, "layer.nonlocal=[none, bgk]"))
        .singleElement()
        .asString()
        .contains("layer.2.nonlocal: ", "v_F k/omega of about 0.");
    assertThat(warningsOf(gated, "layer.nonlocal=bgk; light.polarization=TE")).isEmpty();
    assertThat(warningsOf(gated, "layer.nonlocal=bgk; layer.thickness=100 nm")).isEmpty();
  }

  @Test
  void aMediumGivenAsATensorIsPointedToItsOwnKeys() {
    for (String tensor : List.of("{xx=2, yy=2, zz=3}", "[[2, 0, 0], [0, 2, 0], [0, 0, 3]]")) {
      assertThatThrownBy(() -> Cases.ribbons("layer.3.permittivity=" + tensor))
          .hasMessageContaining("permittivity_z");
    }
  }
}
