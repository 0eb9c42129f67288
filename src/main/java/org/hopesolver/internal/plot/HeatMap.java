package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Values over a plane as colours, with a colour bar. A cell with no value is grey. */
public final class HeatMap extends Panel {
  private static final Color NO_VALUE = new Color(0xBBBBBB);
  private static final int BAR_GAP = 16;
  private static final int BAR_WIDTH = 20;

  private final ThinnedGrid cells;
  private final double[] values;
  private final Overlays overlays = new Overlays();
  private PlotAxis valueAxis = PlotAxis.linear("");
  private ColourMap colourMap = ColourMap.SEQUENTIAL;

  HeatMap(String title, PlotAxis xAxis, PlotAxis yAxis, ThinnedGrid cells) {
    super(title, xAxis, yAxis);
    this.cells = cells;
    this.values = cells.values();
  }

  /**
   * Returns the map that has {@code values[j][i]} at {@code x[i]} and {@code y[j]}. The positions
   * may be uneven and in any order. Where several share a pixel, the extreme one shows.
   */
  public static HeatMap of(
      String title, PlotAxis xAxis, double[] x, PlotAxis yAxis, double[] y, double[][] values) {
    if (values.length != y.length
        || Arrays.stream(values).anyMatch(row -> row.length != x.length)) {
      throw new IllegalArgumentException(
          "the map needs " + y.length + " rows of " + x.length + " values");
    }
    PixelBins columns = new PixelBins(x.length, i -> x[(int) i], xAxis, ThinnedGrid.COLUMNS);
    PixelBins rows = new PixelBins(y.length, j -> y[(int) j], yAxis, ThinnedGrid.ROWS);
    ThinnedGrid cells = new ThinnedGrid(columns, rows);
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < x.length; i++) {
        cells.add(cells.index(columns.of(x[i]), rows.of(y[j])), values[j][i]);
      }
    }
    return new HeatMap(title, xAxis, yAxis, cells);
  }

  /** Sets the colour bar. Diverging colours that fit the data are centred on zero. */
  public HeatMap colours(PlotAxis axis, ColourMap map) {
    valueAxis = axis;
    colourMap = map;
    return this;
  }

  /** Returns the lines and labels that are drawn over the map, to add to. */
  public Overlays overlays() {
    return overlays;
  }

  @Override
  Scale across() {
    return xAxis.scale(DoubleStream.of(cells.columns.min(), cells.columns.max()), 0);
  }

  @Override
  Scale up() {
    return yAxis.scale(DoubleStream.of(cells.rows.min(), cells.rows.max()), 0);
  }

  @Override
  double colourBarRoom(double height) {
    return BAR_GAP + BAR_WIDTH + PlotArea.sideRoom(valueAxis, valueScale(), height);
  }

  @Override
  void drawData(Canvas canvas, PlotArea area) {
    Scale scale = valueScale();
    canvas.image(raster(area, scale), area.box());
    overlays.draw(canvas, area);
    drawBar(canvas, area.box(), scale);
  }

  private Scale valueScale() {
    DoubleStream shown = Arrays.stream(values);
    if (colourMap == ColourMap.DIVERGING) {
      shown = DoubleStream.concat(shown, Arrays.stream(values).map(value -> -value));
    }
    return valueAxis.scale(shown, 0);
  }

  private BufferedImage raster(PlotArea area, Scale scale) {
    int width = (int) (area.box().getWidth() * Canvas.DENSITY);
    int height = (int) (area.box().getHeight() * Canvas.DENSITY);
    int[] colours =
        Arrays.stream(values).mapToInt(value -> colour(scale, value).getRGB()).toArray();
    int[] columns = new int[width];
    Arrays.setAll(columns, x -> cells.columns.nearest(area.across(), (x + 0.5) / width));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      int row = cells.rows.nearest(area.up(), 1 - (y + 0.5) / height);
      for (int x = 0; x < width; x++) {
        boolean outside = row < 0 || columns[x] < 0;
        image.setRGB(x, y, outside ? NO_VALUE.getRGB() : colours[cells.index(columns[x], row)]);
      }
    }
    return image;
  }

  private Color colour(Scale scale, double value) {
    double fraction = scale.fraction(value);
    return Double.isNaN(fraction) ? NO_VALUE : colourMap.at(fraction);
  }

  private void drawBar(Canvas canvas, Rectangle2D map, Scale scale) {
    BufferedImage ramp = new BufferedImage(1, 256, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < ramp.getHeight(); y++) {
      ramp.setRGB(0, y, colourMap.at(1 - (y + 0.5) / ramp.getHeight()).getRGB());
    }
    Rectangle2D box =
        new Rectangle2D.Double(map.getMaxX() + BAR_GAP, map.getY(), BAR_WIDTH, map.getHeight());
    canvas.image(ramp, box);
    PlotArea bar = new PlotArea(box, valueAxis, scale, valueAxis, scale);
    bar.drawOutline(canvas);
    bar.drawSide(canvas, false);
  }
}
