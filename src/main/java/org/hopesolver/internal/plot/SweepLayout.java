package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * The part that each of a sweep's axes plays in its picture.
 *
 * @param y the second range, which makes the picture a heat map
 * @param colours what tells curves apart by colour: one axis or none
 * @param dashes what tells curves apart by their line: one axis or none
 * @param panels what has a panel for each combination
 * @param fixed what has a single value
 */
record SweepLayout(
    SweptAxis x,
    @Nullable SweptAxis y,
    Combinations colours,
    Combinations dashes,
    Combinations panels,
    Combinations fixed,
    List<SweepQuantity> quantities) {
  /** Up to this many numbers are a curve each; more are a range. */
  static final int FEW = 10;

  private static final int MOST_COLOURS = 24;
  private static final int MOST_DASHES = 4;
  private static final int MOST_PANELS = 16;

  /** More quantities than this go on in further rows, where nothing else needs the rows. */
  private static final int WIDEST_ROW = 4;

  /** Lays out a sweep, or refuses it. With no quantities, it chooses them. */
  static SweepLayout of(Sweep sweep, List<SweepQuantity> asked) {
    List<SweptAxis> rest = new ArrayList<>(SweptAxis.of(sweep));
    SweptAxis x = horizontal(rest);
    rest.remove(x);
    Combinations fixed = new Combinations(rest.stream().filter(one -> one.size() == 1).toList());
    rest.removeAll(fixed.axes());
    List<SweepQuantity> usual = rest.isEmpty() ? SweepQuantity.POWERS : List.of(SweepQuantity.A);
    List<SweptAxis> y = takeLongest(rest, one -> one.numeric() && one.size() > FEW);
    boolean overlay = rest.stream().anyMatch(SweptAxis::methods);
    List<SweptAxis> dashes = y.isEmpty() && !overlay ? takeDashes(rest) : List.of();
    Predicate<SweptAxis> colourful =
        overlay ? SweptAxis::methods : one -> one.size() <= MOST_COLOURS;
    List<SweptAxis> colours = y.isEmpty() ? takeLongest(rest, colourful) : List.of();
    SweepLayout layout =
        new SweepLayout(
            x,
            y.isEmpty() ? null : y.get(0),
            new Combinations(colours),
            new Combinations(dashes),
            new Combinations(rest),
            fixed,
            asked.isEmpty() ? usual : asked);
    layout.checkPanels();
    return layout;
  }

  /** Returns whether the quantities share a panel: they have one unit, and the colours are free. */
  boolean coloursQuantities() {
    return y == null
        && colours.count() == 1
        && quantities.stream().map(SweepQuantity::sharedLabel).distinct().count() == 1;
  }

  /** Returns whether it overlays methods, of which a slow one may lack some of the points. */
  boolean comparesMethods() {
    return quantities.contains(SweepQuantity.ERROR);
  }

  /** Returns the count of panels for each combination of {@link #panels}. */
  int panelsEach() {
    return coloursQuantities() ? 1 : quantities.size();
  }

  /** Returns the heading of each combination of {@link #panels}, with the fixed values. */
  List<String> headings() {
    List<SweptAxis> named = new ArrayList<>(panels.axes());
    named.addAll(fixed.axes());
    return new Combinations(named).captions();
  }

  /** Returns the figure's count of columns, such that a row's or a column's panels are alike. */
  int columns() {
    if (panelsEach() > 1 && (panels.count() > 1 || panelsEach() <= WIDEST_ROW)) {
      return panelsEach();
    }
    int count = (int) panels.count() * panelsEach();
    return count <= 3 ? count : (int) Math.ceil(Math.sqrt(count));
  }

  /** The spectral axis, unless it has one value, or has few and another is a range. */
  private static SweptAxis horizontal(List<SweptAxis> all) {
    SweptAxis spectral = all.get(all.size() - 1);
    if (spectral.size() > FEW) {
      return spectral;
    }
    int least = spectral.size() == 1 ? 1 : FEW;
    return longest(all, one -> one.numeric() && one.size() > least).orElse(spectral);
  }

  /** The sheet's model, or else a pair of values where another axis can take the colours. */
  private static List<SweptAxis> takeDashes(List<SweptAxis> rest) {
    List<SweptAxis> model = takeLongest(rest, one -> one.nonlocal() && one.size() <= MOST_DASHES);
    if (!model.isEmpty() || rest.size() < 2) {
      return model;
    }
    List<SweptAxis> words = takeLongest(rest, one -> one.size() == 2 && !one.numeric());
    return words.isEmpty() ? takeLongest(rest, one -> one.size() == 2) : words;
  }

  /** Removes and returns the longest axis that fits, if any does. */
  private static List<SweptAxis> takeLongest(List<SweptAxis> rest, Predicate<SweptAxis> fits) {
    List<SweptAxis> taken = longest(rest, fits).stream().toList();
    rest.removeAll(taken);
    return taken;
  }

  private static Optional<SweptAxis> longest(List<SweptAxis> all, Predicate<SweptAxis> fits) {
    return all.stream().filter(fits).max(Comparator.comparingLong(SweptAxis::size));
  }

  private void checkPanels() {
    long count = panels.count() * panelsEach();
    if (count > MOST_PANELS) {
      boolean several = panelsEach() > 1;
      String causes =
          Stream.concat(
                  panels.axes().stream().map(one -> one.size() + " values of " + one.axis().name()),
                  several ? Stream.of(panelsEach() + " quantities") : Stream.empty())
              .collect(Collectors.joining(" × "));
      throw new IllegalArgumentException(
          "cannot plot this sweep: it needs "
              + count
              + " panels ("
              + causes
              + "), and "
              + MOST_PANELS
              + " fit; sweep fewer values"
              + (several ? ", plot one quantity," : ",")
              + " or write the results without a plot");
    }
  }
}
