package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.model.Status;
import org.jspecify.annotations.Nullable;

/** A sweep over two ranges, as heat maps. A quantity has the same colours in every panel. */
final class SweepMaps implements Collector {
  private final Layout layout;
  private final Dimension y;
  private final Bins columns;
  private final Bins rowBins;

  /** By panel and quantity. */
  private final Cells[][] cells;

  /** The gravest status, by panel and cell. */
  private final @Nullable Status[][] statuses;

  private final Span[] spans;

  SweepMaps(Layout layout, Dimension y) {
    this.layout = layout;
    this.y = y;
    columns = layout.x().bins(Cells.COLUMNS);
    rowBins = y.bins(Cells.ROWS);
    cells = new Cells[(int) layout.panels().count()][layout.quantities().size()];
    for (Cells[] byQuantity : cells) {
      Arrays.setAll(byQuantity, quantity -> new Cells(columns, rowBins));
    }
    statuses = new Status[cells.length][columns.count() * rowBins.count()];
    spans = Stream.generate(Span::new).limit(layout.quantities().size()).toArray(Span[]::new);
  }

  @Override
  public void add(long[] indices, Rows rows, int row) {
    int panel = layout.panels().of(indices);
    int cell =
        cells[panel][0].index(
            columns.of(layout.x().valueAt(indices)), rowBins.of(y.valueAt(indices)));
    Status status = rows.status(row);
    if (Flags.graver(status, statuses[panel][cell])) {
      statuses[panel][cell] = status;
    }
    for (int quantity = 0; quantity < spans.length; quantity++) {
      double value = layout.quantities().get(quantity).of(rows, row);
      cells[panel][quantity].add(cell, value);
      spans[quantity].add(value, status);
    }
  }

  @Override
  public List<HeatMap> panels() {
    List<HeatMap> maps = new ArrayList<>();
    List<String> headings = layout.headings();
    for (int panel = 0; panel < cells.length; panel++) {
      for (int quantity = 0; quantity < spans.length; quantity++) {
        PlotAxis values = spans[quantity].axis(layout.quantities().get(quantity), 0);
        HeatMap map =
            new HeatMap(
                headings.get(panel), layout.x().plotAxis(), y.plotAxis(), cells[panel][quantity]);
        flag(map, panel);
        maps.add(map.colours(values, ColourMap.SEQUENTIAL));
      }
    }
    maps.forEach(map -> map.flags.explainIn(maps.get(layout.columns() - 1).legend));
    return maps;
  }

  private void flag(HeatMap map, int panel) {
    for (int cell = 0; cell < statuses[panel].length; cell++) {
      Status status = statuses[panel][cell];
      if (status != null) {
        map.flags.add(
            columns.middle(cell % columns.count()), rowBins.middle(cell / columns.count()), status);
      }
    }
  }
}
