package org.hopesolver.internal.backend.opencl;

import org.jocl.CL;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Device memory that is kept from one launch to the next. It grows but never shrinks. */
final class Buffer implements AutoCloseable {
  private final DeviceContext context;
  private @Nullable cl_mem memory;
  private long capacity;

  Buffer(DeviceContext context) {
    this.context = context;
  }

  /** Returns room for at least so many bytes. What it held is lost if it has to grow. */
  cl_mem reserve(long bytes) {
    if (memory == null || capacity < bytes) {
      long grown = Math.max(bytes, Math.min(2 * capacity, context.limits().bufferBytes()));
      close();
      memory = context.newBuffer(grown);
      capacity = grown;
    }
    return memory;
  }

  long capacity() {
    return capacity;
  }

  @Override
  public void close() {
    cl_mem released = memory;
    if (released != null) {
      memory = null;
      capacity = 0;
      Calls.release(() -> CL.clReleaseMemObject(released));
    }
  }
}
