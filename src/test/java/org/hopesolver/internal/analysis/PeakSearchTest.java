package org.hopesolver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hopesolver.internal.analysis.Peak.Verdict;
import org.hopesolver.model.Status;
import org.junit.jupiter.api.Test;

/** Made-up curves from 1 to 11 THz, whose peaks are known in closed form. */
class PeakSearchTest {
  private static final double NOISE = 1e-7;
  private static final double PROMINENCE = 1e-4;

  /** A damped oscillator's loss is 1 at its centre, and its full width is exactly its damping. */
  private static double oscillator(double terahertz, double centre, double damping) {
    double detuning = (terahertz - centre * centre / terahertz) / damping;
    return 1 / (1 + detuning * detuning);
  }

  /** Returns a number from -1 to 1 that depends on the frequency alone. */
  private static double jitter(double terahertz) {
    return new SplittableRandom(Double.doubleToLongBits(terahertz)).nextDouble(-1, 1);
  }

  private static PeakSearch search(int points, DoubleUnaryOperator curve) {
    return searchSamples(
        points,
        f -> new SpectrumPoint(f, curve.applyAsDouble(f) + NOISE * jitter(f), NOISE, 2, Status.OK));
  }

  /** The grid descends, as a range of wavelengths does. */
  private static PeakSearch searchSamples(int points, DoubleFunction<SpectrumPoint> curve) {
    double[] grid =
        IntStream.range(0, points).mapToDouble(i -> 11 - 10.0 * i / (points - 1)).toArray();
    return PeakSearch.of(
        terahertz -> {
          assertThat(Arrays.stream(terahertz).allMatch(f -> f >= 1 && f <= 11))
              .as("in range")
              .isTrue();
          return Arrays.stream(terahertz).mapToObj(curve).toList();
        },
        grid,
        PROMINENCE,
        0);
  }

  private static Peak only(PeakSearch search) {
    assertThat(search.peaks()).hasSize(1);
    return search.peaks().get(0);
  }

  @Test
  void everyFrequencyAndWidthIsWithinItsError() {
    Random random = new Random(1);
    int trusted = 0;
    for (int draw = 0; draw < 300; draw++) {
      double centre = random.nextDouble(2.5, 9);
      double damping = Math.pow(10, random.nextDouble(-2, 0.2));
      double height = Math.pow(10, random.nextDouble(-1.5, 0));
      double background = random.nextBoolean() ? 0 : random.nextDouble(0.3);
      int points = (int) Math.pow(10, random.nextDouble(1.7, 3.3));
      Peak peak = only(search(points, f -> background + height * oscillator(f, centre, damping)));

      assertThat(peak.frequency()).isCloseTo(centre, within(peak.frequencyError()));
      assertThat(peak.frequencyError()).isLessThan(1e-3 * damping);
      assertThat(peak.height()).isCloseTo(background + height, within(3 * NOISE));
      assertThat(peak.width()).isCloseTo(damping, within(peak.widthError()));
      trusted += peak.verdict() == Verdict.OK && peak.widthError() < 0.05 * damping ? 1 : 0;
    }
    assertThat(trusted).isGreaterThan(290);
  }

  /** A curve that jumps by 0.01 every so often, as where a pattern's grid changes. */
  private static PeakSearch searchWithJumps(int points, double spacing, DoubleUnaryOperator curve) {
    return searchSamples(
        points,
        f -> {
          double offset = (int) (f / spacing) % 2 == 0 ? 0.005 : -0.005;
          return new SpectrumPoint(f, curve.applyAsDouble(f) + offset, 0.005, 2, Status.OK);
        });
  }

  @Test
  void jumpsWithinTheNoiseAreNoPeaks() {
    assertThat(searchWithJumps(200, 0.7, f -> 0.2).peaks()).isEmpty();
    assertThat(searchWithJumps(200, 0.7, f -> 0.2 + 0.002 * f).peaks()).isEmpty();
  }

  @Test
  void aClearPeakAmongSuchJumpsIsOneResonanceWithinItsErrors() {
    Random random = new Random(2);
    for (int draw = 0; draw < 300; draw++) {
      double centre = random.nextDouble(4, 7);
      double damping = random.nextDouble(0.1, 0.7);
      double height = random.nextDouble(0.1, 0.9);
      Peak peak =
          only(
              searchWithJumps(
                  random.nextInt(50, 500),
                  random.nextDouble(0.2, 2),
                  f -> 0.01 + height * oscillator(f, centre, damping)));
      assertThat(peak.verdict()).as("%s", peak).isEqualTo(Verdict.OK);
      assertThat(peak.frequency()).isCloseTo(centre, within(peak.frequencyError()));
      assertThat(peak.frequencyError()).isLessThan(0.5 * damping);
      assertThat(peak.width()).isCloseTo(damping, within(peak.widthError()));
    }
  }

  @Test
  void noiseOnAFineGridNeitherSplitsNorMovesAPeak() {
    Peak peak = only(search(50_001, f -> 1e-3 * oscillator(f, 5, 1)));
    assertThat(peak.frequency()).isCloseTo(5, within(peak.frequencyError()));
    assertThat(peak.frequencyError()).isLessThan(0.01);
  }

  @Test
  void noiseAloneHasNoPeakHoweverLarge() {
    PeakSearch search =
        searchSamples(500, f -> new SpectrumPoint(f, 0.01 * jitter(f), 0.01, 2, Status.OK));
    assertThat(search).isEqualTo(new PeakSearch(List.of(), false, false, false));
  }

  @Test
  void aCurveRougherThanItAdmitsEndsUnconverged() {
    assertThat(search(20, f -> 0.01 * jitter(f)).peaks())
        .isNotEmpty()
        .allMatch(peak -> peak.verdict() == Verdict.UNCONVERGED);
  }

  @Test
  void twoPeaksWithinOneStepAreToldApart() {
    PeakSearch search = search(11, f -> oscillator(f, 5.3, 0.01) + oscillator(f, 5.6, 0.02));
    assertThat(search.peaks()).hasSize(2).allMatch(peak -> peak.verdict() == Verdict.OK);
    assertThat(search.peaks().get(0).quality()).isCloseTo(530, within(2.0));
    assertThat(search.peaks().get(1).quality()).isCloseTo(280, within(2.0));
    assertThat(search.undersampled()).isTrue();
    assertThat(search(101, f -> oscillator(f, 5.3, 0.2)).undersampled()).isFalse();
  }

  @Test
  void overlappingPeaksAreFlaggedAndTakeTheWidthOfTheirFreeSide() {
    List<Peak> peaks = search(200, f -> oscillator(f, 5, 0.5) + oscillator(f, 5.6, 0.5)).peaks();
    assertThat(peaks).hasSize(2);
    for (Peak peak : peaks) {
      assertThat(peak.verdict()).isEqualTo(Verdict.OVERLAPPING);
      assertThat(peak.width()).isCloseTo(0.5, within(0.07));
      assertThat(peak.widthError()).isNaN();
    }
  }

  @Test
  void anOverlappedPeakIsNotCalledCutBecauseItIsTheHighest() {
    assertThat(search(200, f -> oscillator(f, 5, 0.5) + 0.9 * oscillator(f, 5.6, 0.5)).peaks())
        .extracting(Peak::verdict)
        .containsExactly(Verdict.OVERLAPPING, Verdict.OVERLAPPING);
  }

  @Test
  void aMergedPairASpikeOnAHumpAndAFanoLineAreIrregular() {
    List<DoubleUnaryOperator> curves =
        List.of(
            f -> oscillator(f, 5, 0.5) + oscillator(f, 5.28, 0.5),
            f -> 0.6 * oscillator(f, 5, 2) + 0.4 * oscillator(f, 5, 0.05),
            f -> Math.pow(1.5 + 10 * (f - 5), 2) / (1 + 100 * (f - 5) * (f - 5)));
    for (DoubleUnaryOperator curve : curves) {
      assertThat(only(search(200, curve)).verdict()).isEqualTo(Verdict.IRREGULAR);
    }
  }

  @Test
  void aPeakInTheLastStepIsFoundAndCut() {
    Peak peak = only(search(11, f -> oscillator(f, 10.8, 1)));
    assertThat(peak.verdict()).isEqualTo(Verdict.CUT);
    assertThat(peak.frequency()).isCloseTo(10.8, within(1e-4));
    assertThat(peak.width()).isCloseTo(1, within(0.05));
  }

  @Test
  void aRangeTooShortToShowTheBaselineCutsItsPeak() {
    assertThat(only(search(50, f -> Math.exp(-Math.pow((f - 6) / 4, 2)))).verdict())
        .isEqualTo(Verdict.CUT);
  }

  @Test
  void aSlopeToTheEndOfTheRangeIsNoPeak() {
    assertThat(search(50, f -> oscillator(f, 11.2, 1)))
        .isEqualTo(new PeakSearch(List.of(), false, true, false));
  }

  @Test
  void aCornerIsPlacedWithinItsError() {
    Random random = new Random(2);
    for (int draw = 0; draw < 100; draw++) {
      double knot = random.nextDouble(4, 8);
      double steepness = Math.pow(10, random.nextDouble(-1.5, 1.5));
      Peak peak = only(search(40, f -> Math.exp(f < knot ? f - knot : steepness * (knot - f))));
      assertThat(peak.frequency()).isCloseTo(knot, within(peak.frequencyError()));
      assertThat(peak.frequencyError()).isLessThan(1e-4);
    }
  }

  @Test
  void aCuspWhereAnOrderOpensHasNoWidth() {
    Peak peak =
        only(
            searchSamples(
                30,
                f ->
                    new SpectrumPoint(
                        f,
                        Math.exp(-Math.sqrt(Math.abs(f - 4.321))),
                        NOISE,
                        f < 4.321 ? 2 : 4,
                        Status.OK)));
    assertThat(peak.verdict()).isEqualTo(Verdict.CUSP);
    assertThat(peak.frequency()).isCloseTo(4.321, within(1e-9));
    assertThat(peak.quality()).isNaN();
  }

  @Test
  void aDoubtfulPointTaintsOnlyItsOwnPeak() {
    PeakSearch search =
        searchSamples(
            101,
            f -> {
              double value = oscillator(f, 4, 0.2) + oscillator(f, 8, 0.2);
              if (Math.abs(f - 6) < 0.05) {
                return new SpectrumPoint(f, Double.NaN, 1, 2, Status.UNPHYSICAL);
              }
              return Math.abs(f - 8.05) < 0.02
                  ? new SpectrumPoint(f, value, 1e-3, 2, Status.UNCONVERGED)
                  : new SpectrumPoint(f, value, NOISE, 2, Status.OK);
            });
    assertThat(search.peaks())
        .extracting(Peak::verdict)
        .containsExactly(Verdict.OK, Verdict.UNCONVERGED);
  }
}
