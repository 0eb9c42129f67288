package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hopesolver.model.Status;

/** A sweep over one range, as curves. */
final class SweepCurves implements SweepPanels {
  /** The width of the widest box in a PNG. */
  private static final int PIXELS = Canvas.DENSITY * Figure.WIDE_BOX;

  private static final List<LineStyle> LINES =
      List.of(LineStyle.SOLID, LineStyle.DASHED, LineStyle.DOTTED, LineStyle.DASH_DOTTED);

  /** Methods that agree lie on top of each other, so the later ones let the first show through. */
  private static final List<LineStyle> OVERLAID =
      List.of(
          LineStyle.SOLID,
          LineStyle.DASHED,
          LineStyle.DOTTED,
          LineStyle.DASH_DOTTED,
          LineStyle.DOTTED);

  /** What goes with each of the lines where the points are few enough to show. */
  private static final List<Marker> MARKERS =
      List.of(Marker.DOT, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND);

  private final SweepLayout layout;
  private final List<SweepQuantity> quantities;
  private final PixelBins columns;

  /** By panel, colour, dash and quantity. */
  private final ThinnedCurve[][][][] curves;

  /** By quantity. Those that share a panel share a range. */
  private final ValueRange[] ranges;

  SweepCurves(SweepLayout layout) {
    this.layout = layout;
    quantities = layout.quantities();
    columns = layout.x().bins(PIXELS);
    curves =
        new ThinnedCurve[(int) layout.panels().count()][(int) layout.colours().count()]
            [(int) layout.dashes().count()][quantities.size()];
    Arrays.stream(curves)
        .flatMap(Arrays::stream)
        .flatMap(Arrays::stream)
        .forEach(byQuantity -> Arrays.setAll(byQuantity, quantity -> new ThinnedCurve(columns)));
    ValueRange shared = new ValueRange();
    ranges = new ValueRange[quantities.size()];
    Arrays.setAll(ranges, quantity -> layout.coloursQuantities() ? shared : new ValueRange());
  }

  @Override
  public void add(long[] indices, double[] values, Status status) {
    double position = layout.x().valueAt(indices);
    int column = columns.of(position);

    ThinnedCurve[] byQuantity =
        curves[layout.panels().of(indices)][layout.colours().of(indices)][
            layout.dashes().of(indices)];
    for (int quantity = 0; quantity < byQuantity.length; quantity++) {
      double value = values[quantity];
      byQuantity[quantity].add(column, position, value, status);
      ranges[quantity].add(value, status);
    }
  }

  @Override
  public List<LinePlot> build() {
    List<LinePlot> plots = new ArrayList<>();
    List<String> headings = layout.headings();
    for (int panel = 0; panel < curves.length; panel++) {
      for (int quantity = 0; quantity < quantities.size(); quantity++) {
        if (quantity < layout.panelsEach()) {
          plots.add(new LinePlot(headings.get(panel), xAxis(), yAxis(quantity)));
        }
        addCurves(plots.get(plots.size() - 1), curves[panel], quantity);
      }
    }
    Legend legend = plots.get(layout.columns() - 1).legend;
    explainStyles(legend);
    plots.forEach(plot -> plot.marks.explainIn(legend));
    return plots;
  }

  private PlotAxis xAxis() {
    double margin = showsPoints() ? LinePlot.MARGIN : 0;
    return layout.x().plotAxis().around(columns.min(), columns.max(), margin);
  }

  private PlotAxis yAxis(int quantity) {
    boolean shared = layout.coloursQuantities() && quantities.size() > 1;
    return shared
        ? ranges[quantity].axis(quantities.get(quantity).sharedLabel(), LinePlot.MARGIN)
        : ranges[quantity].axis(quantities.get(quantity), LinePlot.MARGIN);
  }

  private void addCurves(LinePlot plot, ThinnedCurve[][][] ofPanel, int quantity) {
    for (int colour = 0; colour < ofPanel.length; colour++) {
      Style style = coloured(layout.coloursQuantities() ? quantity : colour);
      for (int dash = 0; dash < ofPanel[colour].length; dash++) {
        ofPanel[colour][dash][quantity].addTo(plot, dashed(style, dash), layout.comparesMethods());
      }
    }
  }

  /** Names each colour and each line once, rather than every pair of them. */
  private void explainStyles(Legend legend) {
    List<String> colours =
        layout.coloursQuantities()
            ? quantities.stream().map(SweepQuantity::label).toList()
            : layout.colours().captions();
    for (int colour = 0; colour < colours.size(); colour++) {
      legend.add(colours.get(colour), coloured(colour));
    }
    List<String> dashes = layout.dashes().captions();
    for (int dash = 0; dash < dashes.size(); dash++) {
      legend.add(dashes.get(dash), dashed(Style.NEUTRAL, dash));
    }
  }

  /** Returns the style of a quantity or of a swept value, whichever the colours stand for. */
  private Style coloured(int index) {
    if (layout.coloursQuantities()) {
      return Style.of(index, quantities.size());
    }
    if (layout.colours().count() == 1) {
      return Style.of(0, 1);
    }
    SweptAxis axis = layout.colours().axes().get(0);
    Style style = Style.of(axis.rank(index), (int) axis.size());
    return axis.methods() ? style.with(OVERLAID.get(index % OVERLAID.size())) : style;
  }

  private Style dashed(Style style, int dash) {
    int rank = lineOrder().indexOf(dash);
    return (rank == 0 ? style : style.with(LINES.get(rank)))
        .with(showsPoints() ? MARKERS.get(rank) : Marker.NONE);
  }

  /** Returns the dashes in the order of {@link #LINES}: the local model second, so dashed. */
  private List<Integer> lineOrder() {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, (int) layout.dashes().count()).boxed().toList());
    for (SweptAxis axis : layout.dashes().axes()) {
      if (axis.localIndex() >= 0) {
        order.add(1, order.remove(axis.localIndex()));
      }
    }
    return order;
  }

  private boolean showsPoints() {
    return layout.x().size() <= SweepLayout.FEW;
  }
}
