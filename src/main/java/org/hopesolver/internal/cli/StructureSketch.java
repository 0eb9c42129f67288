package org.hopesolver.internal.cli;

import java.awt.Color;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.internal.fields.LayerHeights;
import org.hopesolver.internal.fields.SheetCover;
import org.hopesolver.internal.plot.LinePlot;
import org.hopesolver.internal.plot.LineStyle;
import org.hopesolver.internal.plot.Marker;
import org.hopesolver.internal.plot.Overlays;
import org.hopesolver.internal.plot.Style;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Sheet;

/** Draws the structure into a picture of its fields. */
record StructureSketch(FieldPoint point, FieldWindow window) {
  /** A sheet is looked for at this many places across the picture: about one to a pixel. */
  private static final int SAMPLES = 1440;

  /** More labels than this would hide the field. */
  private static final int MOST_LABELS = 10;

  /** Draws each interface as a line, each sheet as a bar where it conducts, and each name. */
  void drawOn(Overlays map) {
    LayerHeights heights = window.heights();
    int highest = heights.layerAt(window.z().to());
    int lowest = heights.layerAt(window.z().from());
    for (int index = 0; index < point.layers().size(); index++) {
      Layer layer = point.layers().get(index);
      if (layer instanceof Sheet sheet) {
        drawSheet(map, sheet, heights.top(index));
        continue;
      }
      if (index > 0 && shows(heights.top(index))) {
        map.addLevel(heights.top(index));
      }
      double top = Math.min(heights.top(index), window.z().to());
      double bottom = Math.max(heights.bottom(index), window.z().from());
      boolean outermost = index == highest || index == lowest;
      if (top > bottom && (outermost || lowest - highest < MOST_LABELS)) {
        map.addLabel((top + bottom) / 2, labelOf(index));
      }
    }
  }

  /** Draws each interface across a cut along z. */
  void drawOn(LinePlot cut, double least, double greatest) {
    String name = "interface";
    for (int index = 1; index < point.layers().size(); index++) {
      double z = window.heights().top(index);
      if (shows(z) && !(point.layers().get(index) instanceof Sheet)) {
        cut.add(
            name,
            new double[] {z, z},
            new double[] {least, greatest},
            new Style(Color.GRAY, LineStyle.DOTTED, Marker.NONE));
        name = "";
      }
    }
  }

  private boolean shows(double z) {
    return z >= window.z().from() && z <= window.z().to();
  }

  private void drawSheet(Overlays map, Sheet sheet, double z) {
    SheetCover cover = new SheetCover(point.problem().structure(), sheet);
    double from = window.x().from();
    double step = (window.x().to() - from) / SAMPLES;
    int start = 0;
    for (int sample = 0; sample <= SAMPLES && shows(z); sample++) {
      if (sample == SAMPLES || !cover.conductsNear(from + (sample + 0.5) * step, step / 2)) {
        if (sample > start) {
          map.addSegment(from + start * step, from + sample * step, z);
        }
        start = sample + 1;
      }
    }
  }

  private String labelOf(int index) {
    if (!point.nameOf(index).isEmpty()) {
      return point.nameOf(index);
    }
    if (!(point.layers().get(index) instanceof Medium medium)) {
      return "mirror";
    }
    return "ε = "
        + valueOf(medium.permittivity())
        + medium.permittivityZ().map(alongZ -> ", εz = " + valueOf(alongZ)).orElse("");
  }

  private String valueOf(Permittivity permittivity) {
    Complex value = permittivity.at(point.frequency().inTerahertz());
    return Numerals.format(new Complex(threeDigits(value.real()), threeDigits(value.imaginary())));
  }

  private static double threeDigits(double value) {
    return Double.parseDouble(Summary.rounded(value, 3));
  }
}
