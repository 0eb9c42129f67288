package org.hopesolver.internal.backend.opencl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jocl.cl_mem;

/**
 * The tables that an engine has sent to its device, so that each is sent once. They lie end to end
 * in one buffer, which lets one launch use any number of them.
 */
final class DeviceTables implements AutoCloseable {
  private static final long MOST_KEPT_BYTES = 64 << 20;

  /** What is kept of a table on the host, however small it is, is taken as this many doubles. */
  private static final int OVERHEAD = 64;

  @SuppressWarnings("ArrayRecordComponent")
  private record Table(int place, double[] values) {}

  private final Queue queue;
  private final Buffer buffer;
  private final long largestBytes;
  private final Map<Object, Table> byKey = new HashMap<>();
  private final List<Table> tables = new ArrayList<>();
  private int used;
  private int sent;

  DeviceTables(DeviceContext context, Queue queue) {
    this.queue = queue;
    buffer = new Buffer(context);
    largestBytes = context.limits().bufferBytes();
  }

  /** Returns where a table starts, in doubles. An array is a key by its identity. */
  int placeOf(Object key, Supplier<double[]> maker) {
    Table table = byKey.get(key);
    if (table == null) {
      table = new Table(used, maker.get());
      // Complex numbers must be aligned.
      used += table.values().length + table.values().length % 2;
      byKey.put(key, table);
      tables.add(table);
    }
    return table.place();
  }

  /** Forgets every table, if they are many or if so many more doubles would not fit beside them. */
  void makeRoom(long doubles) {
    long kept = ((long) used + (long) OVERHEAD * tables.size()) * Double.BYTES;
    if (kept > MOST_KEPT_BYTES || (used + doubles) * Double.BYTES > largestBytes) {
      byKey.clear();
      tables.clear();
      used = 0;
      sent = 0;
    }
  }

  /** Sends the tables that the device lacks, and returns their buffer. */
  cl_mem send() {
    long bytes = (long) used * Double.BYTES;
    sent = bytes > buffer.capacity() ? 0 : sent;
    cl_mem memory = buffer.reserve(bytes);
    for (; sent < tables.size(); sent++) {
      Table table = tables.get(sent);
      queue.write(memory, table.place(), table.values());
    }
    return memory;
  }

  @Override
  public void close() {
    buffer.close();
  }
}
