package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.internal.casefile.Cases.columns;
import static org.hopesolver.internal.casefile.Cases.read;
import static org.hopesolver.internal.casefile.Cases.ribbons;
import static org.hopesolver.internal.casefile.Cases.sheet;
import static org.hopesolver.internal.casefile.Cases.withSheet;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  private static final String SHEET = "name = 'gate'; sheet = 'constant'; conductivity = 1; ";
  private static final String RIBBON = "{ kind = 'ribbon', width = '3 um' }";
  private static final String ONE = withSheet(SHEET + "shape = " + RIBBON);
  private static final String TWO =
      withSheet(
          SHEET
              + "shape = ["
              + RIBBON
              + ", { kind = 'Ribbon', width = '500 nm', x = '-1 um', y = '2 um', hole = true }]");

  private static List<String> shapes(Case read, long combination) {
    return sheet(read, combination).shapes().stream()
        .map(
            shape ->
                shape.width().inMicrometres()
                    + (shape.isHole() ? " cut at " : " at ")
                    + shape.xMicrometres())
        .toList();
  }

  @Test
  void aListIsOnePattern() {
    Case read = read(TWO);
    assertThat(read.sweep().combinations()).isEqualTo(1);
    assertThat(shapes(read, 0)).containsExactly("3.0 at 0.0", "0.5 cut at -1.0");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void oneTableIsTheSameCaseAsAListOfIt() {
    assertThat(read(ONE).resolved())
        .isEqualTo(
            read(withSheet(
                    SHEET + "[[layer.shape]]; kind = 'ribbon'; width = '3000 nm'; hole = false"))
                .resolved())
        .isNotEqualTo(read(ONE, "gate.shape.hole=true").resolved());
  }

  @Test
  void eachNumberIsSweptUnderItsOwnColumn() {
    Case read =
        read(
            TWO,
            "layer.2.shape.1.width=[1 um, 2 um]",
            "gate.shape.2.x={from=0 um, to=2 um, points=3}",
            "layer.shape[2].hole=[false, true]",
            "layer.gate.shape.2.y=[1 um]");
    assertThat(columns(read))
        .startsWith(
            "gate_shape1_width_um", "gate_shape2_x_um", "gate_shape2_y_um", "gate_shape2_hole");
    assertThat(shapes(read, 2)).containsExactly("1.0 at 0.0", "0.5 at 1.0");
    assertThat(shapes(read, 11)).containsExactly("2.0 at 0.0", "0.5 cut at 2.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layer.2.shape.1.width=[1 um]",
        "gate.shape.width=[1 um]",
        "layer.shape.1={kind=ribbon, width=[1 um]}"
      })
  void oneTableIsShapeOne(String override) {
    Case read = read(ONE, override);
    assertThat(columns(read)).startsWith("gate_shape_width_um");
    assertThat(shapes(read, 0)).containsExactly("1.0 at 0.0");
  }

  @Test
  void anOverrideOfOnePatternReplacesTheOther() {
    assertThat(shapes(ribbons("layer.shape=" + RIBBON), 0)).containsExactly("3.0 at 0.0");
    assertThat(sheet(read(TWO, "layer.2.envelope=uniform"), 0).isPatterned()).isFalse();
  }

  @Test
  void halfTurnsLeaveARibbonAsItIs() {
    Case read = read(ONE, "gate.shape.rotation={from=-180 deg, to=360 deg, points=4}");
    assertThat(shapes(read, 3)).containsExactly("3.0 at 0.0");
  }

  @Test
  void aRibbonWiderThanThePeriodGetsAWarning() {
    assertThat(read(ONE, "period=80 nm").warnings())
        .first()
        .asString()
        .contains("shape.width", "covers all of it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'ribbon'        | 'ribon'                                        | line 15: layer.2.shape.kind     | did you mean ribbon?
          kind = 'ribbon',| ``                                             | line 15: layer.2.shape          | a table with a kind
          width           | widht                                          | line 15: layer.2.shape.widht    | did you mean width?
          width           | x                                              | line 15: layer.2.shape          | width is missing
          '3 um'          | '-1 um'                                        | line 15: layer.2.shape.width    | 0 or more
          '3 um'          | '3 um', x = 1                                  | line 15: layer.2.shape.x        | needs a unit
          '3 um'          | '3 um', y = '1 K'                              | line 15: layer.2.shape.y        | not a unit of length
          '3 um'          | '3 um', x = ['0 m', '-1 m']                    | line 15: layer.2.shape.x        | 1000 periods
          '3 um'          | '3 um', hole = 'maybe'                         | line 15: layer.2.shape.hole     | true or false
          shape =         | envelope = 'uniform'; shape =                  | line 15: layer.2.envelope       | shape is given too
          shape =         | fill = 0.5; shape =                            | line 15: layer.2.fill           | shape is given too
          shape =         | shape = [] #                                   | line 15: layer.2.shape          | empty
          shape =         | shape = 'ribbon' #                             | line 15: layer.2.shape          | a table with a kind
          shape =         | nonlocal = 'bgk'; lifetime = '1 ps'; shape =   | line 15: layer.2.nonlocal       | make that sheet local
          period = "8 um" | ``                                             | line 15: layer.2.shape          | needs a period
          """)
  void aMistakeGetsItsLineKeyAndMend(String good, String bad, String place, String mend) {
    assertThatThrownBy(() -> read(ONE.replace(good, bad.replace("; ", "\n"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, mend);
  }

  @Test
  void anOverrideOfAShapeThatIsNotThereIsRefused() {
    assertThatThrownBy(() -> read(TWO, "gate.shape.3.x=1 um"))
        .hasMessageContaining("count from 1 to 2");
    assertThatThrownBy(() -> read(ONE, "gate.shape.2.x=1 um"))
        .hasMessageContaining("has no entry 2");
    assertThatThrownBy(() -> ribbons("layer.2.shape.1.x=1 um"))
        .hasMessageContaining("give the whole pattern");
  }

  @Test
  void aCaseMayHaveAThousandShapesInAll() {
    String sheet = "sheet = 'constant'; conductivity = 1; shape = [%s]";
    String first = sheet.formatted((RIBBON + ",").repeat(999)) + "; [[layer]]; ";
    assertThat(shapes(read(withSheet(first + sheet.formatted(RIBBON))), 0)).hasSize(999);
    assertThatThrownBy(() -> read(withSheet(first + sheet.formatted(RIBBON + "," + RIBBON))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("layer.3.shape", "limit of 1000 shapes");
  }
}
