package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.model.Status;
import org.jspecify.annotations.Nullable;

/** A sweep over two ranges, as heat maps. A quantity has the same colours in every panel. */
final class SweepMaps implements SweepPanels {
  private final SweepLayout layout;
  private final SweptAxis y;
  private final PixelBins columns;
  private final PixelBins rowBins;

  /** By panel and quantity. */
  private final ThinnedGrid[][] cells;

  /** The gravest status, by panel and cell. */
  private final @Nullable Status[][] statuses;

  private final ValueRange[] ranges;

  SweepMaps(SweepLayout layout, SweptAxis y) {
    this.layout = layout;
    this.y = y;
    columns = layout.x().bins(ThinnedGrid.COLUMNS);
    rowBins = y.bins(ThinnedGrid.ROWS);
    cells = new ThinnedGrid[(int) layout.panels().count()][layout.quantities().size()];
    for (ThinnedGrid[] byQuantity : cells) {
      Arrays.setAll(byQuantity, quantity -> new ThinnedGrid(columns, rowBins));
    }
    statuses = new Status[cells.length][columns.count() * rowBins.count()];
    ranges =
        Stream.generate(ValueRange::new)
            .limit(layout.quantities().size())
            .toArray(ValueRange[]::new);
  }

  @Override
  public void add(long[] indices, double[] values, Status status) {
    int panel = layout.panels().of(indices);
    int cell =
        cells[panel][0].index(
            columns.of(layout.x().valueAt(indices)), rowBins.of(y.valueAt(indices)));

    if (StatusMarks.graver(status, statuses[panel][cell])) {
      statuses[panel][cell] = status;
    }
    for (int quantity = 0; quantity < ranges.length; quantity++) {
      double value = values[quantity];
      cells[panel][quantity].add(cell, value);
      ranges[quantity].add(value, status);
    }
  }

  @Override
  public List<HeatMap> build() {
    List<HeatMap> maps = new ArrayList<>();
    List<String> headings = layout.headings();
    for (int panel = 0; panel < cells.length; panel++) {
      for (int quantity = 0; quantity < ranges.length; quantity++) {
        SweepQuantity shown = layout.quantities().get(quantity);
        HeatMap map =
            new HeatMap(
                headings.get(panel), layout.x().plotAxis(), y.plotAxis(), cells[panel][quantity]);
        mark(map, panel);
        maps.add(
            shown.isSigned()
                ? map.colours(ranges[quantity].centredAxis(shown.label()), ColourMap.DIVERGING)
                : map.colours(ranges[quantity].axis(shown, 0), ColourMap.SEQUENTIAL));
      }
    }
    maps.forEach(map -> map.marks.explainIn(maps.get(layout.columns() - 1).legend));
    return maps;
  }

  private void mark(HeatMap map, int panel) {
    for (int cell = 0; cell < statuses[panel].length; cell++) {
      Status status = statuses[panel][cell];
      if (status != null) {
        map.marks.add(
            columns.middle(cell % columns.count()), rowBins.middle(cell / columns.count()), status);
      }
    }
  }
}
