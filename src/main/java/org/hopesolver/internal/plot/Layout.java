package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hopesolver.internal.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * The part that each of a sweep's dimensions plays in its picture.
 *
 * @param y the second range, which makes the picture a heat map
 * @param colours what tells curves apart by colour: one dimension or none
 * @param dashes what tells curves apart by their line: one dimension or none
 * @param panels what has a panel for each combination
 * @param fixed what has a single value
 */
record Layout(
    Dimension x,
    @Nullable Dimension y,
    Choices colours,
    Choices dashes,
    Choices panels,
    Choices fixed,
    List<Quantity> quantities) {
  /** Up to this many numbers are a curve each; more are a range. */
  static final int FEW = 10;

  private static final int MOST_COLOURS = 24;
  private static final int MOST_DASHES = 4;
  private static final int MOST_PANELS = 16;

  /** Lays out a sweep, or refuses it. With no quantities, it chooses them. */
  static Layout of(Sweep sweep, List<Quantity> asked) {
    List<Dimension> rest = new ArrayList<>(Dimension.of(sweep));
    Dimension x = horizontal(rest);
    rest.remove(x);
    Choices fixed = new Choices(rest.stream().filter(one -> one.size() == 1).toList());
    rest.removeAll(fixed.dimensions());
    List<Quantity> usual = rest.isEmpty() ? Quantity.POWERS : List.of(Quantity.A);
    List<Dimension> y = takeLongest(rest, one -> one.numeric() && one.size() > FEW);
    boolean overlay = rest.stream().anyMatch(Dimension::methods);
    List<Dimension> dashes = y.isEmpty() && !overlay ? takeDashes(rest) : List.of();
    Predicate<Dimension> colourful =
        overlay ? Dimension::methods : one -> one.size() <= MOST_COLOURS;
    List<Dimension> colours = y.isEmpty() ? takeLongest(rest, colourful) : List.of();
    Layout layout =
        new Layout(
            x,
            y.isEmpty() ? null : y.get(0),
            new Choices(colours),
            new Choices(dashes),
            new Choices(rest),
            fixed,
            asked.isEmpty() ? usual : asked);
    layout.checkPanels();
    return layout;
  }

  /** Returns whether the quantities share a panel, as they do where the colours are free. */
  boolean coloursQuantities() {
    return y == null && colours.count() == 1 && !comparesMethods();
  }

  /** Returns whether it overlays methods, of which a slow one may lack some of the points. */
  boolean comparesMethods() {
    return quantities.contains(Quantity.ERROR);
  }

  /** Returns the count of panels for each combination of {@link #panels}. */
  int panelsEach() {
    return coloursQuantities() ? 1 : quantities.size();
  }

  /** Returns the heading of each combination of {@link #panels}, with the fixed values. */
  List<String> headings() {
    List<Dimension> named = new ArrayList<>(panels.dimensions());
    named.addAll(fixed.dimensions());
    return new Choices(named).captions();
  }

  /** Returns the figure's count of columns, such that a row's or a column's panels are alike. */
  int columns() {
    int count = (int) panels.count();
    if (panelsEach() > 1) {
      return panelsEach();
    }
    return count <= 3 ? count : (int) Math.ceil(Math.sqrt(count));
  }

  /** The spectral axis, unless it has one value, or has few and another is a range. */
  private static Dimension horizontal(List<Dimension> all) {
    Dimension spectral = all.get(all.size() - 1);
    if (spectral.size() > FEW) {
      return spectral;
    }
    int least = spectral.size() == 1 ? 1 : FEW;
    return longest(all, one -> one.numeric() && one.size() > least).orElse(spectral);
  }

  /** The sheet's model, or else a pair of values where another dimension can take the colours. */
  private static List<Dimension> takeDashes(List<Dimension> rest) {
    List<Dimension> model = takeLongest(rest, one -> one.nonlocal() && one.size() <= MOST_DASHES);
    if (!model.isEmpty() || rest.size() < 2) {
      return model;
    }
    List<Dimension> words = takeLongest(rest, one -> one.size() == 2 && !one.numeric());
    return words.isEmpty() ? takeLongest(rest, one -> one.size() == 2) : words;
  }

  /** Removes and returns the longest dimension that fits, if any does. */
  private static List<Dimension> takeLongest(List<Dimension> rest, Predicate<Dimension> fits) {
    List<Dimension> taken = longest(rest, fits).stream().toList();
    rest.removeAll(taken);
    return taken;
  }

  private static Optional<Dimension> longest(List<Dimension> all, Predicate<Dimension> fits) {
    return all.stream().filter(fits).max(Comparator.comparingLong(Dimension::size));
  }

  private void checkPanels() {
    long count = panels.count() * panelsEach();
    if (count > MOST_PANELS) {
      String causes =
          panels.dimensions().stream()
              .map(one -> one.size() + " values of " + one.axis().name())
              .collect(Collectors.joining(" × "));
      boolean several = panelsEach() > 1;
      throw new IllegalArgumentException(
          "cannot plot this sweep: it needs "
              + count
              + " panels ("
              + causes
              + (several ? " × " + panelsEach() + " quantities" : "")
              + "), and "
              + MOST_PANELS
              + " fit; sweep fewer values"
              + (several ? ", plot one quantity," : ",")
              + " or write the results without a plot");
    }
  }
}
