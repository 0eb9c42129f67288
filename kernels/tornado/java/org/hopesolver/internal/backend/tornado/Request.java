package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.method.FourierGrid;
import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackLayout;
import uk.ac.manchester.tornado.api.types.arrays.DoubleArray;

/**
 * All that a launch sends to the device: a header, the layers' kinds, the points, and the grid's
 * tables. It is one array so that one serial number vouches for all of it, and it holds the counts
 * too because TornadoVM would compile a scalar argument into the kernel.
 */
final class Request {
  /** A number that no earlier launch had. */
  static final int SERIAL = 0;

  /** 1, which the device's compiler cannot know. */
  static final int ONE = 1;

  /** X₀. */
  static final int X0 = 2;

  /** L. */
  static final int LAST_TERM = 3;

  /** The first of the wanted diffraction orders. */
  static final int FIRST_ORDER = 4;

  /** The count of wanted diffraction orders. */
  static final int ORDER_COUNT = 5;

  /** 1 in TM, and 0 in TE. */
  static final int TRANSVERSE_MAGNETIC = 6;

  /** The index of the solved sheet. */
  static final int SHEET = 7;

  /** The index of the last layer. */
  static final int LAST_LAYER = 8;

  /** Where the first point's columns of the {@link PointTable} start. */
  static final int POINTS = 9;

  /** The count of columns, which lie together for each point. */
  static final int POINT_LENGTH = 10;

  /** The length of a point's part of the {@link LaunchResults}. */
  static final int ANSWER_LENGTH = 11;

  /** Where the layers' kinds start. Each is one of the next three. */
  static final int KINDS = 12;

  static final int MEDIUM_KIND = 0;
  static final int SHEET_KIND = 1;
  static final int MIRROR_KIND = 2;

  /** The tables follow room for 4,096 points between half-spaces, or 16 with 1,000 layers. */
  private static final int TABLES = 1 << 16;

  final DoubleArray array;

  private long serial;
  private int points;
  private int pointLength;

  Request(FourierGrid grid) {
    int size = grid.size();
    array = new DoubleArray(twiddleOf(size, size));
    array.set(ONE, 1);
    for (int row = 0; row < size; row++) {
      array.set(orderOf(row, size), grid.wavenumbers().offsets()[row]);
      array.set(twiddleOf(row, size), grid.twiddles()[2 * row]);
      array.set(twiddleOf(row, size) + 1, grid.twiddles()[2 * row + 1]);
    }
  }

  /** Returns where δX₁ at a point of the grid is. */
  static int perturbationOf(int row) {
    return TABLES + row;
  }

  /** Returns where the diffraction order of a spectrum's row is. */
  static int orderOf(int row, int size) {
    return TABLES + size + row;
  }

  /** Returns where Re exp(-2πi angle/N) is, with Im after it. */
  static int twiddleOf(int angle, int size) {
    return TABLES + 2 * size + 2 * angle;
  }

  /** Writes what a batch's points share. */
  void describe(HopeScheme scheme, Batch batch) {
    StackLayout layout = batch.layout();
    points = KINDS + layout.kinds().size();
    pointLength = PointTable.columnCount(layout);
    array.set(X0, scheme.x0());
    array.set(LAST_TERM, scheme.order());
    array.set(FIRST_ORDER, batch.orders().first());
    array.set(ORDER_COUNT, batch.orders().count());
    array.set(TRANSVERSE_MAGNETIC, layout.transverseMagnetic() ? 1 : 0);
    array.set(SHEET, layout.sheet());
    array.set(LAST_LAYER, layout.last());
    array.set(POINTS, points);
    array.set(POINT_LENGTH, pointLength);
    array.set(ANSWER_LENGTH, LaunchResults.lengthOf(scheme, batch));
    for (int layer = 0; layer <= layout.last(); layer++) {
      array.set(KINDS + layer, codeOf(layout.kind(layer)));
    }
    for (int row = 0; row < scheme.perturbation().length; row++) {
      array.set(perturbationOf(row), scheme.perturbation()[row]);
    }
  }

  /** Returns how many of the described batch's points it has room for. */
  int capacity() {
    return (TABLES - points) / pointLength;
  }

  /** Writes the points of {@code count} slots, and returns the new serial number. */
  long load(Batch batch, int firstSlot, int count) {
    for (int column = 0; column < pointLength; column++) {
      double[] values = batch.points().column(column);
      for (int slot = 0; slot < count; slot++) {
        array.set(points + slot * pointLength + column, values[batch.point(firstSlot + slot)]);
      }
    }
    serial++;
    array.set(SERIAL, (double) serial);
    return serial;
  }

  private static int codeOf(StackLayout.Kind kind) {
    return switch (kind) {
      case MEDIUM -> MEDIUM_KIND;
      case SHEET -> SHEET_KIND;
      case MIRROR -> MIRROR_KIND;
    };
  }
}
