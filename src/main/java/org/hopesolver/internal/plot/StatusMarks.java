package org.hopesolver.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.hopesolver.model.Status;
import org.jspecify.annotations.Nullable;

/** The marks on a panel's points whose results cannot be trusted. */
final class StatusMarks {
  /** The statuses that are marked, the gravest last. */
  private static final List<Status> MARKED = List.of(Status.UNCONVERGED, Status.UNPHYSICAL);

  /** A mark this near to a like one is left out, so that the data still shows. */
  private static final int SPACING = 13;

  private final List<Mark> marks = new ArrayList<>();

  private record Mark(double x, double y, Status status) {}

  /** Returns whether a status is marked, and in preference to the one so far. */
  static boolean graver(Status status, @Nullable Status soFar) {
    return MARKED.indexOf(status) > (soFar == null ? -1 : MARKED.indexOf(soFar));
  }

  /** Marks a point. One that lies off the panel is marked at its edge, and NaN at the bottom. */
  void add(double x, double y, Status status) {
    marks.add(new Mark(x, y, status));
  }

  /** Explains these marks in a legend. */
  void explainIn(Legend legend) {
    for (Status status : MARKED) {
      if (marks.stream().anyMatch(mark -> mark.status == status)) {
        legend.add(status.name().toLowerCase(Locale.ROOT), style(status));
      }
    }
  }

  void draw(Canvas canvas, PlotArea area) {
    MARKED.forEach(status -> draw(canvas, area, status));
  }

  private void draw(Canvas canvas, PlotArea area, Status status) {
    Rectangle2D box = area.box();
    int pageWidth = (int) box.getMaxX() + 2 * SPACING + 2;
    // A bit for each point of the page, row by row, set within SPACING of a mark that was drawn.
    // All is shifted right and down by SPACING, so a mark's square starts at its own position.
    BitSet covered = new BitSet();
    for (Mark mark : marks) {
      double x = area.x(mark.x);
      double y = Double.isNaN(mark.y) ? box.getMaxY() : area.y(mark.y);
      y = Math.max(box.getMinY(), Math.min(box.getMaxY(), y));
      int corner = pageWidth * (int) y + (int) x;
      if (mark.status == status && !covered.get(corner + SPACING * (pageWidth + 1))) {
        style(status).drawMarker(canvas, x, y);
        for (int row = 0; row <= 2 * SPACING; row++) {
          covered.set(corner + row * pageWidth, corner + row * pageWidth + 2 * SPACING + 1);
        }
      }
    }
  }

  private static Style style(Status status) {
    return new Style(
        Color.BLACK, LineStyle.NONE, status == Status.UNPHYSICAL ? Marker.CROSS : Marker.CIRCLE);
  }
}
