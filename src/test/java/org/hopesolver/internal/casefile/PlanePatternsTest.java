package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hopesolver.internal.casefile.Cases.columns;
import static org.hopesolver.internal.casefile.Cases.read;
import static org.hopesolver.internal.casefile.Cases.ribbons;
import static org.hopesolver.internal.casefile.Cases.sheet;
import static org.hopesolver.internal.casefile.Cases.withSheet;
import static org.hopesolver.model.Length.micrometres;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopesolver.internal.casefile.Case.GridUse;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Shape.Vertex;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading patterns in two directions. The period is 8 µm, and the shapes stand on line 14. */
class PlanePatternsTest {
  private static final String SHEET = "sheet = 'constant'; conductivity = 1; ";
  private static final String DISC = "{ kind = 'disc', diameter = '4 um' }";
  private static final String TRIANGLE =
      "{ kind = 'polygon', points = [['0 um', '2 um'], ['-2 um', '0 um'], ['2000 nm', '0 um']] }";

  private static String with(String shapes) {
    return withSheet(SHEET + "shape = " + shapes);
  }

  private static Structure structure(Case read, long combination) {
    return read.sweep().problem(combination).structure();
  }

  private static @Nullable Object storedTolerance(Case read) {
    return ((Map<?, ?>) Objects.requireNonNull(read.resolved().get("solver"))).get("tolerance");
  }

  @Test
  void eachKindHasItsSizesAndItsPlace() {
    String shapes =
        """
        [{ kind = 'disc', diameter = '1 um', x = '1 um', y = '-2 um' },
         { kind = 'Ring', diameter = '3 um', inner_diameter = '2 um' },
         { kind = 'ellipse', width = '1 um', length = '2 um', rotation = '30 deg' },
         { kind = 'rectangle', width = '500 nm', length = '3 um', hole = true },
         { kind = 'cross', width = '1 um', length = '5 um' },
         { kind = 'ribbon', width = '1 um', rotation = '45 deg' },
        """;
    assertThat(sheet(read(with(shapes + TRIANGLE + "]")), 0).shapes())
        .containsExactly(
            Shape.disc(micrometres(1)).withXMicrometres(1).withYMicrometres(-2),
            Shape.ring(micrometres(3), micrometres(2)),
            Shape.ellipse(micrometres(1), micrometres(2)).withRotationDegrees(30),
            Shape.rectangle(micrometres(0.5), micrometres(3)).asHole(),
            Shape.cross(micrometres(1), micrometres(5)),
            Shape.ribbon(micrometres(1)).withRotationDegrees(45),
            Shape.polygon(List.of(new Vertex(0, 2), new Vertex(-2, 0), new Vertex(2, 0))));
  }

  @Test
  void pointsOnLinesOfTheirOwnNeedNoQuotes() {
    String typed =
        "[[layer.shape]]; kind = polygon; points = [; [0um, 2 µm],; [-2 um, 0 um], [2 um, 0 um]; ]";
    assertThat(read(withSheet(SHEET + typed)).resolved())
        .isEqualTo(read(with(TRIANGLE)).resolved());
  }

  @Test
  void theLatticeAndEachNumberOfAShapeAreSwept() {
    Case read =
        read(
            with("[" + DISC + ", " + TRIANGLE + "]"),
            "period_y=[6 um, 7 um]",
            "layer.2.shape.1.diameter={from=1 um, to=2 um, points=2}",
            "layer.2.shape.2.points.1.2=[1 um, 3 um]",
            "layer.2.conductivity=[1, 2]");
    assertThat(columns(read))
        .startsWith("conductivity", "shape1_diameter_um", "shape2_point1_y_um", "period_y_um");
    assertThat(read.patterns().sweptKeys())
        .containsExactly("layer.2.shape.1.diameter", "layer.2.shape.2.points.1.2", "period_y");
    assertThat(structure(read, 1).periodY()).contains(micrometres(7));
    assertThat(sheet(read, 2).shapes().get(1).points()).startsWith(new Vertex(0, 3));
    assertThat(sheet(read, 4).shapes().get(0)).isEqualTo(Shape.disc(micrometres(2)));

    Case lattices = read(with(DISC), "lattice=[rectangular, Hexagonal]");
    assertThat(columns(lattices)).startsWith("lattice");
    assertThat(structure(lattices, 1).lattice()).isEqualTo(Lattice.HEXAGONAL);
  }

  @Test
  void whateverChangesAPatternChangesTheStoredCase() {
    assertThat(
            List.of(
                    "title=Ribbons",
                    "period_y=7 um",
                    "lattice=hexagonal",
                    "layer.2.shape.y=1 um",
                    "layer.2.shape.rotation=1 deg",
                    "layer.2.shape.points.3.1=1 um")
                .stream()
                .map(change -> read(with(TRIANGLE), change).resolved()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          disk', diameter = '1 um'                                        | shape.kind           | did you mean disc?
          disc', radius = '1 um'                                          | shape.radius         | takes no radius; give its diameter
          rectangle', diameter = '1 um'                                   | shape.diameter       | give its width and length
          ellipse', width = '1 um'                                        | shape                | length is missing
          disc', diameter = ['1 um', '-1 um']                             | shape.diameter       | 0 or more
          disc', diameter = '1e-9 um'                                     | shape                | no area
          disc', diameter = '4 mm'                                        | shape                | too many cells
          disc', diameter = '1 um', y = '1 m'                             | shape.y              | 1000 periods
          ring', diameter = ['4 um', '2 um'], inner_diameter = '2 um'     | shape.inner_diameter | leaves nothing of a ring with a diameter of 2 um
          cross', width = ['1 um', '5 um'], length = '4 um'               | shape.width          | tip to tip
          ribbon', width = '1 um', rotation = ['0 deg', '10 deg', '45 deg'] | shape              | at shape_rotation_deg = 10.0, in layer 2, a turned ribbon must run along a row
          polygon', points = [['0 um', '0 um'], ['1 um', '1 um']]         | shape.points         | three points or more
          polygon', points = ['0 um', '1 um', '2 um']                     | shape.points.1       | its x and y
          polygon', points = [['0 um', '0 um'], ['1 um', 1], ['2 um', '0 um']]      | shape.points.2.2 | needs a unit
          polygon', points = [['0 um', '0 um'], ['1 um', '1 um'], ['2 um', '2 um']] | shape.points     | must have an area
          polygon', points = [['0 um', '0 um'], ['1 um', ['1 um', '0 um', '2 um']], ['2 um', '0 um']] | shape.points | one line (at shape_point2_y_um = 0.0)
          polygon', points = [['0 um', '0 um'], ['2 um', '2 um'], ['2 um', '0 um'], ['0 um', '2 um']] | shape.points | does at x = 1.0 um, y = 1.0 um
          """)
  void aBadShapeGetsItsLineKeyAndMend(String shape, String key, String mend) {
    assertThatThrownBy(() -> read(with("{ kind = '" + shape + " }")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 14: layer.2." + key + ": ", mend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          period = '8 um'; period_y = '1 um'; lattice = 'hexagonal' | line 3: period_y | has one period
          period = '8 um'; period_y = ['8 um', '8 mm']              | line 3: period_y | at period_y_um = 8000.0, the periods
          period = '8 um'; period_y = '0 um'                        | line 3: period_y | above 0
          period = '8 um'; lattice = 'hexagon'                      | line 3: lattice  | did you mean hexagonal?
          period = '8 um'; diameter = '1 um'                        | line 3: diameter | move it into a sheet's shape
          period_y = '8 um'                                         | line 2: period_y | needs its period along x
          """)
  void aBadLatticeGetsItsLineKeyAndMend(String top, String place, String mend) {
    assertThatThrownBy(() -> read(with(DISC).replace("period = \"8 um\"", top.replace("; ", "\n"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, mend);
  }

  @Test
  void theShapeOrSheetAtFaultIsNamed() {
    String askew = "{ kind = 'ribbon', width = '1 um', rotation = '10 deg' }";
    assertThatThrownBy(() -> read(with("[" + DISC + ", " + askew + "]")))
        .hasMessageContainingAll("layer.2.shape.2: ", "a turned ribbon");

    String beside = "{ kind = 'disc', diameter = '1 um', x = ['4 um', '2 um', '3 um'] }";
    assertThatThrownBy(() -> read(with(DISC + "; [[layer]]; " + SHEET + "shape = " + beside)))
        .hasMessageContainingAll("layer.3.shape: at shape_x_um = 2.0", "one plane and touch");

    String film = "; [[layer]]; permittivity = 2; thickness = '1 um'; [[layer]]; ";
    assertThatThrownBy(
            () ->
                read(
                    withSheet(
                        SHEET
                            + "envelope = 'elliptical'; fill = 0.5"
                            + film
                            + SHEET
                            + "shape = "
                            + DISC)))
        .hasMessageContainingAll("layer.4.shape", "layer 2's elliptical envelope");
    assertThatThrownBy(() -> ribbons("lattice=hexagonal", "layer.2.envelope=elliptical"))
        .hasMessageContainingAll("layer.2.envelope", "use a step envelope");
  }

  @Test
  void theEndOfAVastRangeIsRefusedAtOnce() {
    assertThatThrownBy(
            () ->
                read(with(DISC), "layer.2.shape.diameter={from=1 um, to=1 mm, points=1000000000}"))
        .hasMessageContainingAll("at shape_diameter_um = 1000.0", "too many cells");
  }

  @Test
  void aPolygonMayHaveTenThousandPoints() {
    assertThat(sheet(read(with(parabola(10_000))), 0).shapes().get(0).points()).hasSize(10_000);
    assertThatThrownBy(() -> read(with(parabola(10_001))))
        .hasMessageContainingAll("layer.2.shape.points", "limit of 10000 points");
  }

  private static String parabola(int points) {
    return IntStream.range(0, points)
        .mapToObj(i -> "['%se-4 um', '%se-8 um']".formatted(i, i * i))
        .collect(Collectors.joining(",", "{ kind = 'polygon', points = [", "] }"));
  }

  @Test
  void aPatternThatIsNoneGetsOneWarning() {
    // Discs cover a square lattice once their diameter passes its diagonal of 11.3 µm.
    String growing = "layer.2.shape.diameter=[4 um, 12 um, 13 um, 5 um]";
    assertThat(read(with(DISC), growing).warnings())
        .singleElement()
        .asString()
        .contains("line 14: layer.2.shape: at shape_diameter_um = 12.0", "cover everything");
    assertThat(read(with(DISC), growing, "layer.2.shape.hole=true").warnings())
        .singleElement()
        .asString()
        .contains("at shape_diameter_um = 12.0", "solved without this sheet");
    assertThat(read(with(DISC + "; [[layer]]; " + SHEET + "shape = " + DISC)).warnings()).isEmpty();
  }

  @Test
  void anIdlePeriodAlongYGetsAWarning() {
    assertThat(ribbons("period_y=3 um").warnings())
        .singleElement()
        .asString()
        .contains("period_y: ignored", "no pattern varies along y");
    Case overridden = read("period_y = '3 um'\n" + with(DISC), "lattice=hexagonal");
    assertThat(overridden.warnings()).singleElement().asString().contains("period_y: ignored");
    assertThat(structure(overridden, 0).lattice()).isEqualTo(Lattice.HEXAGONAL);
  }

  /** Discs need the grid once they touch, at the period of 8 µm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [4 um, 7.9 um] | NOWHERE    | 1e-6
          [8 um, 9 um]   | EVERYWHERE | 1e-2
          [4 um, 9 um]   | IN_PART    |
          """)
  void theStoredToleranceIsOneThatGivesTheSameRows(
      String diameters, GridUse grid, @Nullable Double stored) {
    String growing = "layer.2.shape.diameter=" + diameters;
    Case read = read(with(DISC), growing);
    assertThat(read.patterns().grid()).isEqualTo(grid);
    assertThat(read.settings().hasTolerance()).isFalse();
    assertThat(storedTolerance(read)).isEqualTo(stored);
    assertThat(storedTolerance(read(with(DISC), growing, "solver.tolerance=1e-6"))).isEqualTo(1e-6);
  }

  @Test
  void geometriesThatWereNotTriedMayNeedTheGrid() {
    Case read = read(with(DISC), "layer.2.shape.diameter={from=1 um, to=2 um, points=1000000}");
    assertThat(read.patterns().grid()).isEqualTo(GridUse.IN_PART);
  }
}
