package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hopesolver.internal.analysis.Peak.Verdict;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.output.Column;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** A sweep's peaks, one in each row, and what the user should know about the search. */
public final class PeakTable {
  private final Sweep sweep;
  private final PeakFinder.Target target;
  private final Table table;
  private final @Nullable PeakUnit ownUnit;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private long undefined;
  private long empty;
  private long undersampled;
  private long highestAtEnd;

  /**
   * Makes a table without rows.
   *
   * @param inOwnUnit whether to repeat the positions and widths in the unit of the sweep's spectrum
   */
  public PeakTable(Sweep sweep, PeakFinder.Target target, boolean inOwnUnit, TableFormat format) {
    this.sweep = sweep;
    this.target = target;
    List<Column> columns = new ArrayList<>(sweep.axes().stream().map(Column::of).toList());
    Stream.of("frequency_THz", "height", "width_THz", "Q", "baseline")
        .forEach(name -> columns.add(Column.number(name)));
    columns.add(Column.number("frequency_error_THz"));
    columns.add(Column.number("width_error_THz"));
    columns.add(Column.text("status", Names.ofAll(Verdict.values())));
    ownUnit =
        inOwnUnit ? new PeakUnit(Spectral.ofUnit(sweep.spectral().unit()).orElseThrow()) : null;
    if (ownUnit != null) {
      for (String name : ownUnit.columns()) {
        // A swept ribbon has a width_um too.
        boolean taken = columns.stream().anyMatch(column -> column.name().equals(name));
        columns.add(Column.number(taken ? "peak_" + name : name));
      }
    }
    table = new Table(format, columns);
  }

  /** Adds the peaks of one combination. */
  public void add(long combination, PeakSearch search) {
    undefined += search.undefined() ? 1 : 0;
    empty += search.peaks().isEmpty() && !search.undefined() ? 1 : 0;
    undersampled += search.undersampled() ? 1 : 0;
    highestAtEnd += search.highestAtEnd() ? 1 : 0;
    for (Peak peak : search.peaks()) {
      List<Object> cells = sweptValues(combination);
      cells.addAll(
          List.of(peak.frequency(), peak.height(), peak.width(), peak.quality(), peak.baseline()));
      cells.addAll(List.of(peak.frequencyError(), peak.widthError(), Names.of(peak.verdict())));
      if (ownUnit != null) {
        cells.addAll(ownUnit.cells(peak));
      }
      table.add(cells);
      verdicts.merge(peak.verdict(), 1L, Long::sum);
    }
  }

  /** Returns the rows so far. */
  public Table table() {
    return table;
  }

  /** Returns the count of peaks with each status, in words. */
  public String summary() {
    StringJoiner counts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    verdicts.forEach((verdict, count) -> counts.add(count + " " + Names.of(verdict)));
    long total = verdicts.values().stream().mapToLong(Long::longValue).sum();
    return total + " " + noun() + (total == 1 ? "" : "s") + " in " + target.quantity() + counts;
  }

  /**
   * Returns whether a peak is unconverged, which it may be although every point is within the
   * tolerance.
   */
  public boolean hasUnconverged() {
    return verdicts.containsKey(Verdict.UNCONVERGED);
  }

  /** Returns the reasons to think that the table lacks a resonance, or has a false one. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (hasUnconverged()) {
      warnings.add("some " + noun() + "s are unconverged; see their status");
    }
    if (undefined > 0) {
      String reason = target.quantity().extra().map(PeakTable::whyUndefined).orElse("");
      warnings.add(inSpectra(undefined) + ", " + target.quantity() + " has no value" + reason);
    }
    if (empty > 0) {
      warnings.add(
          "%s, no %s in %s stands out; try another range, more points, %s or a lower --prominence or --tolerance"
              .formatted(
                  inSpectra(empty),
                  noun(),
                  target.quantity(),
                  target.dips() ? "no --dips" : "--dips"));
    }
    if (highestAtEnd > 0) {
      warnings.add(
          "%s, %s is %s at an end of the range, so a %s may lie beyond it"
              .formatted(
                  inSpectra(highestAtEnd),
                  target.quantity(),
                  target.dips() ? "lowest" : "highest",
                  noun()));
    }
    if (undersampled > 0) {
      warnings.add(
          "%s, a %s is narrower than the step in frequency, so others may lie unseen; use more points"
              .formatted(inSpectra(undersampled), noun()));
    }
    return warnings;
  }

  private static String whyUndefined(ExtraColumn column) {
    return switch (column.group()) {
      case EXTINCTION -> "; the stack transmits nothing without its patterned sheets";
      case AMPLITUDES, ROTATION ->
          "; unpolarized light has no amplitudes, nor has a stack with an incoherent film, and circular light or a missing wave no rotation";
      case AXIS, FLUX, LAYERS -> "";
    };
  }

  private List<Object> sweptValues(long combination) {
    List<Object> cells = new ArrayList<>();
    for (int axis = 0; axis < sweep.axes().size(); axis++) {
      long index = sweep.indexOn(axis, combination);
      cells.add(
          sweep.axes().get(axis) instanceof Axis.Words words
              ? words.values().get((int) index)
              : ((Axis.Numbers) sweep.axes().get(axis)).value(index));
    }
    return cells;
  }

  private String noun() {
    return target.dips() ? "dip" : "peak";
  }

  private String inSpectra(long count) {
    long all = sweep.combinations();
    return all == 1 ? "in this spectrum" : "in " + count + " of " + all + " spectra";
  }
}
