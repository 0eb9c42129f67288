package org.hopesolver.internal.backend;

import java.util.List;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.method.grid.Pade;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.internal.optics.Slots;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.model.SolverSettings;

/** Gets each point's series from a device, and sums them and finds the powers on the host. */
public final class SeriesEngine implements Engine {
  /** Room for 4,096 points with one order and L = 16. */
  private static final int USUAL_ANSWERS = 4096 * (SeriesLayout.TERMS + 2 * 16);

  private final SeriesDevice device;
  private final Radiation radiation = new Radiation();
  private final Pade pade = new Pade();
  private final MutableComplex sum = new MutableComplex();
  private final double[] terms = new double[2 * SolverSettings.MAX_ORDER + 2];
  private double[] request = new double[0];
  private double[] answers = new double[0];
  private long serial;

  /** Makes the engine of a device, which it closes when it is closed. */
  public SeriesEngine(SeriesDevice device) {
    this.device = device;
  }

  @Override
  public boolean fits(Scheme scheme, Slots batch) {
    return scheme instanceof HopeScheme series
        && (long) Double.BYTES * roomFor(answerLength(series, batch)) < device.largestArray();
  }

  @Override
  public void solveAll(List<Task> tasks) {
    tasks.forEach(task -> solve(task.scheme(), task.batch()));
  }

  @Override
  public void solve(Scheme scheme, Slots slots) {
    Batch batch = (Batch) slots;
    HopeScheme series = (HopeScheme) scheme;
    int size = series.grid().size();
    int answerLength = answerLength(series, batch);
    answers = answers.length < answerLength ? new double[roomFor(answerLength)] : answers;
    int start = SeriesLayout.KINDS + batch.layout().kinds().size();
    int pointLength = SeriesLayout.layerOf(batch.layout().kinds().size());
    describe(series, batch, start, pointLength);
    int capacity =
        Math.min(
            SeriesLayout.MOST_WAVENUMBERS / size,
            Math.min((SeriesLayout.TABLES - start) / pointLength, answers.length / answerLength));
    for (int first = 0; first < batch.count(); first += capacity) {
      Cancellation.check();
      int count = Math.min(capacity, batch.count() - first);
      for (int slot = 0; slot < count; slot++) {
        writePoint(batch, batch.point(first + slot), start + slot * pointLength);
      }
      request[SeriesLayout.SERIAL] = (double) ++serial;
      device.launch(size, count, request, answers);
      for (int slot = 0; slot < count; slot++) {
        sumAnswer(series, batch, first + slot, slot * answerLength);
        radiation.radiate(batch, first + slot);
      }
    }
  }

  @Override
  public Timings timings() {
    return device.timings();
  }

  @Override
  public void close() {
    device.close();
  }

  /** Writes what a batch's points share. */
  private void describe(HopeScheme scheme, Batch batch, int start, int pointLength) {
    int size = scheme.grid().size();
    int length = SeriesLayout.twiddleOf(size, size);
    request = request.length == length ? request : new double[length];
    StackLayout layout = batch.layout();
    request[SeriesLayout.ONE] = 1;
    request[SeriesLayout.X0] = scheme.x0();
    request[SeriesLayout.LAST_TERM] = scheme.order();
    request[SeriesLayout.FIRST_ORDER] = batch.orders().first();
    request[SeriesLayout.ORDER_COUNT] = batch.orders().count();
    request[SeriesLayout.TRANSVERSE_MAGNETIC] = layout.transverseMagnetic() ? 1 : 0;
    request[SeriesLayout.SHEET] = layout.sheet();
    request[SeriesLayout.LAST_LAYER] = layout.last();
    request[SeriesLayout.POINTS] = start;
    request[SeriesLayout.POINT_LENGTH] = pointLength;
    request[SeriesLayout.ANSWER_LENGTH] = answerLength(scheme, batch);
    for (int layer = 0; layer <= layout.last(); layer++) {
      request[SeriesLayout.KINDS + layer] =
          switch (layout.kind(layer)) {
            case MEDIUM -> SeriesLayout.MEDIUM_KIND;
            case SHEET -> SeriesLayout.SHEET_KIND;
            case MIRROR -> SeriesLayout.MIRROR_KIND;
          };
    }
    double[] orders = scheme.wavenumbers().offsets();
    System.arraycopy(scheme.perturbation(), 0, request, SeriesLayout.perturbationOf(0), size);
    System.arraycopy(orders, 0, request, SeriesLayout.orderOf(0, size), size);
    System.arraycopy(
        scheme.grid().twiddles(), 0, request, SeriesLayout.twiddleOf(0, size), 2 * size);
  }

  private void writePoint(Batch batch, int point, int start) {
    PointTable points = batch.points();
    request[start + SeriesLayout.ORDER_STEP] = points.column(PointTable.ORDER_STEP)[point];
    request[start + SeriesLayout.TANGENTIAL] = points.column(PointTable.TANGENTIAL)[point];
    request[start + SeriesLayout.NORMAL_SQUARED] = points.column(PointTable.NORMAL_SQUARED)[point];
    for (int layer = 0; layer <= batch.layout().last(); layer++) {
      int at = start + SeriesLayout.layerOf(layer);
      request[at + SeriesLayout.RESPONSE] = points.get(layer, PointTable.REAL, point);
      request[at + SeriesLayout.RESPONSE + 1] = points.get(layer, PointTable.IMAGINARY, point);
      if (batch.layout().kind(layer) == StackLayout.Kind.SHEET) {
        request[at + SeriesLayout.NONLOCALITY] = points.get(layer, PointTable.NONLOCAL_REAL, point);
        request[at + SeriesLayout.NONLOCALITY + 1] =
            points.get(layer, PointTable.NONLOCAL_IMAGINARY, point);
      } else {
        request[at + SeriesLayout.THICKNESS] = points.get(layer, PointTable.THICKNESS, point);
      }
    }
  }

  /** Sums the series of the answer at {@code start} into a slot's fields. */
  private void sumAnswer(HopeScheme scheme, Batch batch, int slot, int start) {
    // TornadoVM only prints an error of the driver, and goes on with the last launch's numbers.
    if ((long) answers[start + SeriesLayout.SOLVED] != serial
        || (long) answers[start + SeriesLayout.RECURRED] != serial) {
      throw device.failure("a kernel did not run on the device");
    }
    int length = 2 * scheme.order();
    int next = start + SeriesLayout.TERMS;
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      terms[0] = order == 0 ? 1 : 0;
      System.arraycopy(answers, next, terms, 2, length);
      next += length;
      pade.sum(terms, scheme.order(), scheme.denominatorDegree(), sum);
      sum.multiply(
          answers[start + SeriesLayout.UNIFORM], answers[start + SeriesLayout.UNIFORM + 1]);
      batch.setField(slot, order, sum.real, sum.imaginary, 0, 0);
    }
  }

  private static int answerLength(HopeScheme scheme, Slots batch) {
    return SeriesLayout.TERMS + 2 * batch.recordCount() * scheme.order();
  }

  /** Returns the length of the array of answers, which grows by doubling. */
  private static int roomFor(int answerLength) {
    int room = USUAL_ANSWERS;
    while (room < answerLength) {
      room *= 2;
    }
    return room;
  }
}
