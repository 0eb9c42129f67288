package org.hopesolver.internal.output;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.ExtraValues;
import org.hopesolver.internal.sweep.OutgoingOrder;
import org.hopesolver.internal.sweep.RowSink;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Status;

/** Reads a table of results back, and gives its rows to a sink as if they had just been solved. */
final class StoredRows implements Rows, ExtraValues.Stored {
  private static final int BLOCK = 4096;
  private static final Status[] STATUSES = Status.values();
  private static final Charset NPY_TEXT = Charset.forName("UTF-32LE");

  // After the swept values a row has these numbers, then its status, and then any extra columns.
  private static final int FREQUENCY = 0;
  private static final int REFLECTANCE = 1;
  private static final int TRANSMITTANCE = 2;
  private static final int ERROR = 4;
  private static final int NUMBERS = 5;

  private final Sweep sweep;
  private final List<String> extras;
  private final RowSink.Stage stage;
  private final double[][] numbers = new double[NUMBERS][BLOCK];
  private final double[][] extraNumbers;
  private final Status[] statuses = new Status[BLOCK];
  private long firstPoint;
  private int count;

  /** Takes the names of the columns after the status. */
  StoredRows(Sweep sweep, List<String> extras, long firstPoint, RowSink sink) {
    this.sweep = sweep;
    this.extras = extras;
    extraNumbers = new double[extras.size()][BLOCK];
    this.firstPoint = firstPoint;
    stage = sink.newStage();
  }

  /** Reads rows from a stream that starts after the header, and leaves it open. */
  void replay(InputStream in, TableFormat format, long rows) throws IOException {
    if (format == TableFormat.CSV) {
      readCsv(in, rows);
    } else {
      readNpy(in, rows);
    }
    if (count > 0) {
      deliver();
    }
  }

  private void readCsv(InputStream in, long rows) throws IOException {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .ofCsvRecord(new InputStreamReader(in, StandardCharsets.UTF_8))
            .iterator();
    int first = sweep.axes().size();
    for (long row = 0; row < rows; row++) {
      CsvRecord cells = records.next();
      for (int i = 0; i < NUMBERS; i++) {
        numbers[i][count] = parse(cells.getField(first + i));
      }
      for (int i = 0; i < extraNumbers.length; i++) {
        extraNumbers[i][count] = parse(cells.getField(first + NUMBERS + 1 + i));
      }
      endRow(cells.getField(first + NUMBERS));
    }
  }

  private static double parse(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  private void readNpy(InputStream in, long rows) throws IOException {
    DataInputStream data = new DataInputStream(new BufferedInputStream(in));
    List<Column> columns = Contents.RESULTS.columns(sweep, List.of());
    int firstExtra = columns.stream().mapToInt(Column::bytes).sum();
    byte[] bytes = new byte[firstExtra + extras.size() * Double.BYTES];
    ByteBuffer cells = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int status = firstExtra - Contents.STATUS.bytes();
    for (long row = 0; row < rows; row++) {
      data.readFully(bytes);
      for (int i = 0; i < NUMBERS; i++) {
        numbers[i][count] = cells.getDouble(status - (NUMBERS - i) * Double.BYTES);
      }
      for (int i = 0; i < extraNumbers.length; i++) {
        extraNumbers[i][count] = cells.getDouble(firstExtra + i * Double.BYTES);
      }
      endRow(new String(bytes, status, firstExtra - status, NPY_TEXT).trim());
    }
  }

  private void endRow(String status) throws IOException {
    statuses[count++] = STATUSES[Contents.STATUSES.indexOf(status)];
    if (count == BLOCK) {
      deliver();
    }
  }

  private void deliver() throws IOException {
    stage.prepare(this);
    stage.commit(this);
    firstPoint += count;
    count = 0;
  }

  @Override
  public long firstPoint() {
    return firstPoint;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double terahertz(int row) {
    return numbers[FREQUENCY][row];
  }

  @Override
  public double reflectance(int row) {
    return numbers[REFLECTANCE][row];
  }

  @Override
  public double transmittance(int row) {
    return numbers[TRANSMITTANCE][row];
  }

  @Override
  public double error(int row) {
    return numbers[ERROR][row];
  }

  @Override
  public Status status(int row) {
    return statuses[row];
  }

  @Override
  public double extra(ExtraColumn column, int row) {
    return extraNumbers[extras.indexOf(column.name())][row];
  }

  @Override
  public void visitOrders(int row, Consumer<OutgoingOrder> visitor) {
    throw new IllegalStateException("a table of results holds no orders");
  }
}
