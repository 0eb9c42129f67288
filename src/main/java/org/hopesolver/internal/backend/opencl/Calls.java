package org.hopesolver.internal.backend.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.hopesolver.model.BackendException;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jspecify.annotations.Nullable;

/**
 * Turns OpenCL's error codes into exceptions that name them. JOCL's own switch for that is global,
 * and belongs to the host program, so these work with it on or off.
 */
final class Calls {
  /** One of OpenCL's {@code clGet…Info} functions, with its object and its question filled in. */
  @FunctionalInterface
  interface Query {
    int ask(long bytes, @Nullable Pointer answer, long[] bytesNeeded);
  }

  private Calls() {}

  /** Makes a call, and returns its error code. */
  static int status(IntSupplier call) {
    try {
      return call.getAsInt();
    } catch (CLException failure) {
      return failure.getStatus();
    }
  }

  /** Makes a call that must succeed. The action completes "could not …". */
  static void check(String action, IntSupplier call) {
    int status = status(call);
    if (status != CL.CL_SUCCESS) {
      throw failure(action, status);
    }
  }

  /** Makes a call that returns an object, and its error code through an array. */
  static <T> T create(String action, Function<int[], T> call) {
    int[] status = new int[1];
    try {
      T created = call.apply(status);
      check(action, () -> status[0]);
      return created;
    } catch (CLException failure) {
      throw failure(action, failure.getStatus());
    }
  }

  /** Releases an object. A device that has failed may refuse, and nothing more can be done. */
  static void release(IntSupplier call) {
    status(call);
  }

  /** Returns the answer to a query for a string. */
  static String text(Query query) {
    long[] size = new long[1];
    check("answer a query", () -> query.ask(0, null, size));
    byte[] bytes = new byte[(int) size[0] + 1];
    check("answer a query", () -> query.ask(bytes.length, Pointer.to(bytes), size));
    String text = new String(bytes, StandardCharsets.UTF_8) + '\0';
    return text.substring(0, text.indexOf('\0')).strip();
  }

  /** Returns the answer to a query for an unsigned number of four bytes or eight. */
  static long number(Query query) {
    long[] size = new long[1];
    byte[] bytes = new byte[Sizeof.cl_long];
    check("answer a query", () -> query.ask(bytes.length, Pointer.to(bytes), size));
    ByteBuffer answer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    return size[0] == Sizeof.cl_int ? Integer.toUnsignedLong(answer.getInt()) : answer.getLong();
  }

  private static BackendException failure(String action, int status) {
    return new BackendException("OpenCL could not " + action + ": " + nameOf(status));
  }

  /** Returns an error's name, or its number where it is a vendor's own. */
  static String nameOf(int status) {
    String name = CL.stringFor_errorCode(status);
    return name.startsWith("CL_") ? name : "error " + status;
  }
}
