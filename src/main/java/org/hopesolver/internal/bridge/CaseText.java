package org.hopesolver.internal.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.CaseOutline;
import org.hopesolver.internal.casefile.CaseReader;
import org.hopesolver.internal.casefile.InputException;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ProblemSweeps;
import org.hopesolver.internal.sweep.Sweep;

/**
 * A case with the changes made to it so far. The caller brings the frequencies, so the case's own
 * only say where its tables were checked.
 *
 * @param checked what the text and the changes say, read for {@code band}
 */
record CaseText(String text, Path folder, List<String> changes, Case checked, Band band) {
  /** Stands in where a case has no frequency and no material table. */
  private static final Band ANY_BAND = new Band(1, 1);

  static CaseText read(String text, Path folder) {
    return read(text, folder, List.of());
  }

  private static CaseText read(String text, Path folder, List<String> changes) {
    Case checked;
    try {
      checked = CaseReader.read(text, folder, changes);
    } catch (InputException refused) {
      CaseOutline outline = CaseOutline.of(text, changes);
      if (outline.givesSpectrum()) {
        throw refused;
      }
      if (outline.readsMaterials()) {
        throw new InputException(
            "a case with a material table needs frequencies at which to check it; give [light] a"
                + " frequency, or better the ends of the band, like [\"2 THz\", \"9 THz\"]");
      }
      return readFor(ANY_BAND, text, folder, changes);
    }
    // A list in no order has these within its ends, which at worst costs a second reading.
    Axis.Numbers own = checked.sweep().frequencies();
    Band band = Band.between(own.value(0), own.value(own.size() - 1));
    return new CaseText(text, folder, changes, checked, band);
  }

  private static CaseText readFor(Band band, String text, Path folder, List<String> changes) {
    List<String> overrides = new ArrayList<>(changes);
    overrides.add(
        "light.frequency=[\"%s THz\", \"%s THz\"]".formatted(band.lowest(), band.highest()));
    return new CaseText(text, folder, changes, CaseReader.read(text, folder, overrides), band);
  }

  /**
   * Returns the case with more changes. Of those to one key, the last gives the value and the first
   * may be what a change to another key relies on. The rest go, so a long loop does not slow down.
   */
  CaseText with(List<String> more) {
    List<String> all = new ArrayList<>(changes);
    for (String change : more) {
      List<String> keys = all.stream().map(CaseText::keyOf).toList();
      int last = keys.lastIndexOf(keyOf(change));
      if (last > keys.indexOf(keyOf(change))) {
        all.remove(last);
      }
      all.add(change);
    }
    return read(text, folder, List.copyOf(all));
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
      return readFor(both, text, folder, changes);
    } catch (InputException perhapsBetweenThem) {
      return readFor(wanted, text, folder, changes);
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

  private static String keyOf(String change) {
    return Spelling.fold(change.split("=", 2)[0]);
  }
}
