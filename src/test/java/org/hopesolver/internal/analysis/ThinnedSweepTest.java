package org.hopesolver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinnedSweepTest {
  private static final Sweep WHOLE =
      CaseReader.read(
              Path.of("examples/ribbons.toml"),
              List.of(
                  "light.frequency.points=1000000007",
                  "light.polarization=[TM, TE]",
                  "light.angle={ from = \"0 deg\", to = \"60 deg\", points = 61 }"))
          .sweep();

  @ParameterizedTest
  @ValueSource(ints = {64, 1000, 5000})
  void eachPointIsOneOfTheWholeSweepsFromItsFirstToItsLast(int most) {
    ThinnedSweep thinned = new ThinnedSweep(WHOLE, most);
    Sweep part = thinned.sweep();
    assertThat(part.size()).isBetween(most / 2L, (long) most);
    assertThat(thinned.wholePoint(0)).isZero();
    assertThat(thinned.wholePoint(part.size() - 1)).isEqualTo(WHOLE.size() - 1);
    for (long point = 1; point < part.size(); point++) {
      long whole = thinned.wholePoint(point);
      assertThat(whole).isGreaterThan(thinned.wholePoint(point - 1));
      assertThat(describe(part, point)).isEqualTo(describe(WHOLE, whole));
    }
  }

  private static List<Object> describe(Sweep sweep, long point) {
    long combination = point / sweep.frequencies().size();
    return List.of(
        sweep.frequencies().value(point % sweep.frequencies().size()),
        ((Axis.Numbers) sweep.axes().get(2)).value(sweep.indexOn(2, combination)),
        sweep.problem(combination).angle(),
        sweep.problem(combination).polarization(),
        sweep.problem(combination).structure().period());
  }
}
