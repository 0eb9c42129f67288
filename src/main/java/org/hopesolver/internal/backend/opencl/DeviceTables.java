package org.hopesolver.internal.backend.opencl;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jocl.Pointer;
import org.jocl.cl_mem;

/**
 * The shared tables that an engine has sent to its device, so that each is sent once. A key stands
 * for the table's content, and an array is a key by its identity.
 */
final class DeviceTables implements AutoCloseable {
  private static final long MOST_BYTES = 64 << 20;
  private static final int MOST_TABLES = 1024;

  private final DeviceContext context;
  private final Queue queue;
  private final Map<Object, Buffer> tables = new LinkedHashMap<>(16, 0.75f, true);
  private long heldBytes;

  DeviceTables(DeviceContext context, Queue queue) {
    this.context = context;
    this.queue = queue;
  }

  /** Returns an array that never changes. */
  cl_mem of(double[] values) {
    return reals(values, () -> values);
  }

  cl_mem reals(Object key, Supplier<double[]> maker) {
    Buffer table = tables.get(key);
    if (table == null) {
      double[] values = maker.get();
      return send(key, Pointer.to(values), (long) values.length * Double.BYTES);
    }
    return table.reserve(0);
  }

  cl_mem integers(Object key, Supplier<int[]> maker) {
    Buffer table = tables.get(key);
    if (table == null) {
      int[] values = maker.get();
      return send(key, Pointer.to(values), (long) values.length * Integer.BYTES);
    }
    return table.reserve(0);
  }

  /** Releases the least recently used beyond the budget. Not while a kernel's arguments are set. */
  void trim() {
    long budget = Math.min(MOST_BYTES, context.limits().bufferBytes());
    Iterator<Buffer> oldest = tables.values().iterator();
    while (heldBytes > budget || tables.size() > MOST_TABLES) {
      Buffer table = oldest.next();
      heldBytes -= table.capacity();
      table.close();
      oldest.remove();
    }
  }

  @Override
  public void close() {
    tables.values().forEach(Buffer::close);
    tables.clear();
    heldBytes = 0;
  }

  private cl_mem send(Object key, Pointer values, long bytes) {
    Buffer table = new Buffer(context);
    try {
      cl_mem memory = table.reserve(bytes);
      queue.write(memory, values, bytes);
      tables.put(key, table);
      heldBytes += bytes;
      return memory;
    } catch (RuntimeException failure) {
      table.close();
      throw failure;
    }
  }
}
