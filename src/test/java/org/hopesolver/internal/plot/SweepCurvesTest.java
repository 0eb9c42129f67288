package org.hopesolver.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.internal.plot.Synthetic.frequencies;
import static org.hopesolver.internal.plot.Synthetic.plot;
import static org.hopesolver.internal.plot.Synthetic.range;
import static org.hopesolver.internal.plot.Synthetic.sweep;
import static org.hopesolver.internal.plot.Synthetic.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ColumnCatalog;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class SweepCurvesTest {
  private static final Axis PERIODS = Axis.Numbers.of("period", "um", 1, 2, 4, 8);
  private static final Axis MODELS = words("nonlocal", "none", "bgk");
  private static final Axis POLARIZATIONS = words("polarization", "TM", "TE");

  @Test
  void drawsLocalDashedAndNonlocalSolidInThePeriodsColour() throws Exception {
    Drawn drawn =
        Drawn.of(plot(sweep(frequencies(50), PERIODS, MODELS), "", point -> point / 50 / 7.0));

    assertThat(drawn.texts())
        .contains(
            "Graphene ribbons",
            "Frequency (THz)",
            "Absorbance A",
            "period = 8 µm",
            "local",
            "nonlocal (bgk)");
    List<Element> curves = drawn.curves();
    assertThat(curves).hasSize(8);
    assertThat(curves.stream().map(curve -> curve.getAttribute("stroke")).distinct()).hasSize(4);
    for (int combination = 0; combination < 8; combination++) {
      Element curve = curves.get(combination);
      assertThat(drawn.reading(Drawn.corners(curve).get(0)[1], "y", "0.0", "1.0"))
          .isCloseTo(combination / 7.0, within(1e-3));
      assertThat(curve.hasAttribute("stroke-dasharray")).isEqualTo(combination % 2 == 0);
      assertThat(curve.getAttribute("stroke"))
          .isEqualTo(curves.get(combination ^ 1).getAttribute("stroke"));
    }
  }

  @Test
  void dashesTheLocalModelWhereverItIsListed() throws Exception {
    Sweep sweep = sweep(frequencies(20), words("top_nonlocal", "bgk", "bgk-paper", "none"));

    assertThat(Drawn.of(plot(sweep, "", point -> 0.1)).curves())
        .extracting(curve -> curve.getAttribute("stroke-dasharray"))
        .containsExactly("", "2.0, 3.0", "8.0, 5.0");
  }

  @Test
  void dashesASecondAxisOfTwoValues() throws Exception {
    Drawn drawn = Drawn.of(plot(sweep(frequencies(20), PERIODS, POLARIZATIONS), "", point -> 0.1));

    assertThat(drawn.curves())
        .filteredOn(curve -> curve.hasAttribute("stroke-dasharray"))
        .hasSize(4);
    assertThat(drawn.texts()).contains("TM", "TE");
  }

  @Test
  void coloursAnUnsortedListByValue() throws Exception {
    Sweep sweep = sweep(frequencies(20), Axis.Numbers.of("fill", "", 0.7, 0.2));

    assertThat(Drawn.of(plot(sweep, "", point -> 0.1)).curves())
        .extracting(curve -> curve.getAttribute("stroke"))
        .containsExactly(Drawn.VERMILION, Drawn.BLUE);
  }

  @Test
  void givesFurtherAxesAndQuantitiesTheirOwnPanels() throws Exception {
    Drawn drawn =
        Drawn.of(
            plot(sweep(frequencies(20), PERIODS, MODELS, POLARIZATIONS), "r, A", point -> 0.1));

    assertThat(drawn.curves()).hasSize(4 * 2 * 2 * 2);
    assertThat(drawn.texts())
        .filteredOn(text -> text.matches("T[EM]|.*ance .*"))
        .containsExactly(
            "TM",
            "Reflectance R",
            "TM",
            "Absorbance A",
            "TE",
            "Reflectance R",
            "TE",
            "Absorbance A");
  }

  @Test
  void showsAllThreeQuantitiesOfASingleCurve() throws Exception {
    Drawn drawn =
        Drawn.of(
            plot(sweep(frequencies(20), Axis.Numbers.of("angle", "deg", 30)), "", point -> 0.25));

    assertThat(drawn.texts())
        .contains("Reflectance R", "Transmittance T", "Absorbance A", "angle = 30°");
    assertThat(
            drawn.curves().stream()
                .mapToDouble(
                    curve -> drawn.reading(Drawn.corners(curve).get(0)[1], "y", "0.2", "0.6"))
                .toArray())
        .containsExactly(new double[] {0.75, 0, 0.25}, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void runsAlongTheRangeWhereTheFrequenciesAreFew(int count) throws Exception {
    Axis.Numbers few =
        Axis.Numbers.of("frequency", "THz", Arrays.copyOf(new double[] {3, 4}, count));
    Sweep sweep = sweep(few, range("fermi_level", "eV", 0.1, 0.5, 30));

    assertThat(Drawn.of(plot(sweep, "A", point -> 0.1)).texts())
        .contains("Fermi level (eV)", "frequency = 3 THz");
  }

  @Test
  void joinsAnUnsortedListInAscendingOrder() throws Exception {
    double[] wavelengths = {30, 10, 50, 20};
    Drawn drawn =
        Drawn.of(
            plot(
                sweep(Axis.Numbers.of("wavelength", "um", wavelengths)),
                "A",
                point -> wavelengths[(int) point] / 100));

    List<double[]> corners = Drawn.corners(drawn.curves().get(0));
    assertThat(corners.stream().mapToDouble(at -> drawn.reading(at[0], "x", "10", "50")).toArray())
        .containsExactly(new double[] {10, 20, 30, 50}, within(0.01));
    assertThat(
            corners.stream().mapToDouble(at -> drawn.reading(at[1], "y", "0.1", "0.5")).toArray())
        .containsExactly(new double[] {0.1, 0.2, 0.3, 0.5}, within(1e-3));
  }

  @Test
  void spacesALogarithmicRangeEvenly() throws Exception {
    Axis.Numbers descending =
        new Axis.Numbers("energy", "meV", 31, i -> Math.pow(10, 3 - i / 10.0), true);

    List<double[]> corners =
        Drawn.corners(Drawn.of(plot(sweep(descending), "A", point -> 0.1)).curves().get(0));

    assertThat(corners.get(15)[0])
        .isCloseTo((corners.get(0)[0] + corners.get(30)[0]) / 2, within(0.02));
  }

  @Test
  void keepsAPeakAndADipOfOnePointInTenMillion() throws Exception {
    Drawn drawn =
        Drawn.of(
            plot(
                sweep(frequencies(10_000_001)),
                "A",
                point -> point == 2_345_678 ? 1 : point == 7_654_321 ? 0 : 0.5));

    List<double[]> corners = new ArrayList<>(Drawn.corners(drawn.curves().get(0)));
    corners.sort(Comparator.comparingDouble(at -> at[1]));
    assertThat(corners).hasSizeLessThan(3000);
    double[] peak = corners.get(0);
    double[] dip = corners.get(corners.size() - 1);
    assertThat(drawn.reading(peak[0], "x", "0", "10")).isCloseTo(2.345678, within(1e-3));
    assertThat(drawn.reading(peak[1], "y", "0.0", "1.0")).isCloseTo(1, within(1e-3));
    assertThat(drawn.reading(dip[0], "x", "0", "10")).isCloseTo(7.654321, within(1e-3));
    assertThat(drawn.reading(dip[1], "y", "0.0", "1.0")).isCloseTo(0, within(1e-3));
  }

  @Test
  void placesAShardOfTheLargestSweep() throws Exception {
    SweepPlot plot =
        SweepPlot.of(new ColumnCatalog(sweep(frequencies(Sweep.MAX_POINTS)), List.of()), "", "A");
    plot.newStage()
        .commit(
            new Synthetic.Block(
                Sweep.MAX_POINTS / 4 * 3, 100, point -> point % 2, point -> Status.OK));

    Drawn drawn = Drawn.of(plot);
    assertThat(Drawn.corners(drawn.curves().get(0)))
        .hasSize(2)
        .allSatisfy(
            at -> assertThat(drawn.reading(at[0], "x", "0", "10")).isCloseTo(7.5, within(1e-3)));
  }

  @Test
  void showsASinglePoint() throws Exception {
    SweepPlot plot = plot(sweep(Axis.Numbers.of("frequency", "THz", 3)), "A", point -> 0.4);

    assertThat(Drawn.of(plot).elements("path"))
        .filteredOn(path -> path.getAttribute("fill").equals(Drawn.BLUE))
        .hasSize(1);
  }

  @Test
  void leavesAGapAtNanAndMarksWhatCannotBeTrusted() throws Exception {
    Map<Long, Status> statuses =
        Map.of(5L, Status.UNCONVERGED, 10L, Status.UNPHYSICAL, 15L, Status.UNPHYSICAL);
    Drawn drawn =
        Drawn.of(
            plot(
                sweep(frequencies(21)),
                "A",
                point -> point == 10 ? Double.NaN : point == 15 ? 1e300 : point / 20.0,
                point -> statuses.getOrDefault(point, Status.FIXED)));

    assertThat(drawn.curves().get(0).getAttribute("d").split("M")).hasSize(3);
    assertThat(drawn.texts()).contains("unconverged", "unphysical", "1.0");
    // The marks are the only black strokes of this width; the legend has two more.
    assertThat(drawn.elements("path"))
        .filteredOn(path -> path.getAttribute("stroke-width").equals("1.6"))
        .hasSize(3 + 2);
  }

  @Test
  void drawsEmptyAxesBeforeAnyRow() throws Exception {
    Drawn drawn =
        Drawn.of(SweepPlot.of(new ColumnCatalog(sweep(frequencies(20)), List.of()), "", "A"));

    assertThat(drawn.texts()).contains("0.0", "1.0").doesNotContain("unconverged", "unphysical");
    assertThat(Drawn.corners(drawn.curves().get(0))).isEmpty();
  }

  @Test
  void refusesAnUnknownQuantity() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> SweepPlot.of(new ColumnCatalog(sweep(frequencies(20)), List.of()), "", "R,Q"))
        .withMessageContainingAll("\"Q\"", "R, T and A");
  }
}
