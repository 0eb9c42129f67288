package org.hopesolver.internal.fields;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/** Where along x a sheet conducts, whether an envelope or shapes pattern it. */
public final class SheetCover {
  private final Envelope envelope;
  private final double period;

  /** The ribbons, unless the envelope is of another kind. */
  private final @Nullable List<Strip> strips;

  /** Takes one of a structure's sheets. */
  public SheetCover(Structure structure, Sheet sheet) {
    envelope = sheet.envelope();
    Length length = structure.period().orElse(Length.micrometres(1));
    period = length.inMicrometres();
    boolean ribbons = envelope instanceof Envelope.Ribbon || !sheet.shapes().isEmpty();
    strips = ribbons ? Strip.of(sheet, length) : null;
  }

  /** Returns whether it conducts within a distance of a position, both in µm. */
  public boolean conductsNear(double x, double distance) {
    if (strips == null) {
      return DoubleStream.of(x - distance, x, x + distance)
          .map(near -> near / period)
          .anyMatch(turns -> envelope.at((turns - Math.floor(turns)) % 1) != 0);
    }
    // A strip's place counts from the centre of the cell.
    Strip near = new Strip(x / period - 0.5, 2 * distance / period, Envelope.Ribbon.Profile.STEP);
    return strips.stream().anyMatch(near::touches);
  }

  /**
   * Returns whether a position lies in a gap. A lone zero of X, where a nonlocal sheet still
   * carries current, is none.
   */
  boolean inGap(double x) {
    return !conductsNear(x, 1e-7 * period);
  }
}
