package org.hopesolver.internal.backend.opencl;

import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** Sets a kernel's arguments, one after another. */
final class Arguments {
  private final cl_kernel kernel;
  private int next;

  Arguments(cl_kernel kernel) {
    this.kernel = kernel;
  }

  Arguments integer(int value) {
    return set(Sizeof.cl_int, Pointer.to(new int[] {value}));
  }

  Arguments real(double value) {
    return set(Sizeof.cl_double, Pointer.to(new double[] {value}));
  }

  Arguments buffer(cl_mem buffer) {
    return set(Sizeof.cl_mem, Pointer.to(buffer));
  }

  Arguments localMemory(long bytes) {
    return set(bytes, null);
  }

  private Arguments set(long bytes, @Nullable Pointer value) {
    int index = next++;
    Calls.check("set a kernel's argument", () -> CL.clSetKernelArg(kernel, index, bytes, value));
    return this;
  }
}
