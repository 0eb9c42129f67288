package org.hopesolver.internal.bridge;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseDraft;
import org.hopesolver.internal.casefile.CaseOutline;
import org.hopesolver.internal.casefile.GivenNumbers;
import org.hopesolver.internal.casefile.InputException;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ProblemSweeps;
import org.hopesolver.internal.sweep.Sweep;

/**
 * A case with the changes made to it so far. The caller brings the frequencies, so the case's own
 * only say where its tables were checked.
 *
 * @param checked what the draft says, read for {@code band}
 */
record CaseText(CaseDraft draft, Case checked, Band band) {
  /** Stands in where a case has no frequency and no material table. */
  private static final Band ANY_BAND = new Band(1, 1);

  static CaseText read(String text, Path folder) {
    return read(CaseDraft.ofText(text, folder));
  }

  private static CaseText read(CaseDraft draft) {
    CaseOutline outline = draft.outline();
    if (!outline.givesSpectrum()) {
      if (outline.readsMaterials()) {
        throw new InputException(
            "a case with a material table needs frequencies at which to check it; give [light] a"
                + " frequency, or better the ends of the band, like [\"2 THz\", \"9 THz\"]");
      }
      return readFor(ANY_BAND, draft);
    }
    Case checked = draft.read();
    // A list in no order has these within its ends, which at worst costs a second reading.
    Axis.Numbers own = checked.sweep().frequencies();
    Band band = Band.between(own.value(0), own.value(own.size() - 1));
    return new CaseText(draft, checked, band);
  }

  private static CaseText readFor(Band band, CaseDraft draft) {
    GivenNumbers ends = new GivenNumbers(new double[] {band.lowest(), band.highest()}, "THz");
    return new CaseText(draft, draft.changed("light.frequency", ends).read(), band);
  }

  /** Returns the case with more changes. */
  CaseText with(List<String> changes) {
    return read(draft.overridden(changes));
  }

  /** Returns the case with its tables checked over a band, as a run of that band would have. */
  CaseText covering(Band wanted) {
    Band both =
        new Band(
            Math.min(band.lowest(), wanted.lowest()), Math.max(band.highest(), wanted.highest()));
    if (both.equals(band) || checked.tableDigests().isEmpty()) {
      return this;
    }
    try {
      return readFor(both, draft);
    } catch (InputException perhapsBetweenThem) {
      return readFor(wanted, draft);
    }
  }

  /**
   * Returns the case's one problem at some frequencies, and refuses a case that still sweeps a
   * value.
   */
  Sweep spectrum(Axis.Numbers frequencies) {
    if (checked.sweep().combinations() > 1) {
      Stream<Axis> swept = checked.sweep().axes().stream().filter(axis -> axis.size() > 1);
      throw new InputException(
          "the case sweeps "
              + String.join(" and ", swept.map(Axis::name).toList())
              + ", but a plan solves one spectrum at a time; set one value with hope_plan_set");
    }
    return ProblemSweeps.ofCombination(checked.sweep(), 0, frequencies);
  }
}
