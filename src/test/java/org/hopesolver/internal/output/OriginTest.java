package org.hopesolver.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares a resolved case with what a later version might make of it, in both directions. */
class OriginTest {
  private static final String RELEASED =
      "{period: '8 um', light: {angle: '0 deg'}, layer: [{index: 1}, {index: 2}],"
          + " solver: {tolerance: 1e-6}}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          period   | lattice: 'rectangular', period
          angle    | azimuth: '0 deg', angle
          index: 2 | coherent: true, index: 2
          solver   | output: {with: []}, solver
          """)
  void aLaterDefaultIsNoDifference(String old, String replacement) throws IOException {
    Origin released = origin("0.1.0", RELEASED);
    Origin later = origin("9.0.0", RELEASED.replace(old, replacement));
    assertThat(later.resolved()).isNotEqualTo(released.resolved());
    assertThat(later.differenceFrom(released)).isEmpty();
    assertThat(released.differenceFrom(later)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          period   | lattice: 'hexagonal', period     | lattice
          angle    | azimuth: '10 deg', angle         | light.azimuth
          angle    | azimuth: ['0 deg'], angle        | light.azimuth
          index: 2 | coherent: false, index: 2        | layer.2.coherent
          solver   | output: {with: ['flux']}, solver | output.with
          period   | coherent: true, period           | coherent
          period   | period_y: '8 um', period         | period_y
          1e-6     | 1e-7                             | solver.tolerance
          """)
  void anyOtherKeyOrValueIsOne(String old, String replacement, String key) throws IOException {
    Origin released = origin("0.1.0", RELEASED);
    Origin later = origin("9.0.0", RELEASED.replace(old, replacement));
    assertThat(later.differenceFrom(released).orElse("")).startsWith(key + " is ");
    assertThat(released.differenceFrom(later).orElse("")).startsWith(key + " is ");
  }

  /** Takes JSON with bare keys and single quotation marks. */
  private static Origin origin(String version, String resolved) throws IOException {
    String json = ("{case: " + resolved + "}").replaceAll("(\\w+):", "'$1':").replace('\'', '"');
    Map<String, Object> tree = Json.parse(json.getBytes(UTF_8)).map("case");
    return new Origin(version, "/" + version + "/case.toml", List.of(), tree, Map.of(), 1, false);
  }
}
