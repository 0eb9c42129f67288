package org.hopesolver.internal.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Uses one plan as the C library does, but through windows of four numbers. */
final class Caller implements AutoCloseable {
  private static final int WINDOW_BYTES = 32;

  /** What one solve wrote, and the code that it gave. */
  record Solved(int code, ByteBuffer reflectances, ByteBuffer errors, ByteBuffer statuses) {
    double reflectance(int point) {
      return reflectances.getDouble(point * Double.BYTES);
    }

    double error(int point) {
      return errors.getDouble(point * Double.BYTES);
    }

    int status(int point) {
      return statuses.getInt(point * Integer.BYTES);
    }
  }

  final long handle;

  Caller(String caseText, Path folder) {
    handle = Bridge.create(bytes(caseText), bytes(folder.toString()));
    // Vector code is slow until it is compiled.
    Bridge.setHardware(handle, bytes("scalar"), bytes(""), 2);
  }

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  void set(String changes) {
    Bridge.set(handle, bytes(changes));
  }

  String info(String name) {
    return new String(Bridge.info(handle, bytes(name)), UTF_8);
  }

  /** Throws what the bridge throws, unless it only flags points. */
  Solved solve(double... terahertz) throws IOException {
    ByteBuffer frequencies = memory(terahertz.length * Double.BYTES);
    frequencies.asDoubleBuffer().put(terahertz);
    ByteBuffer reflectances = memory(frequencies.capacity());
    ByteBuffer errors = memory(frequencies.capacity());
    ByteBuffer statuses = memory(terahertz.length * Integer.BYTES);
    ByteBuffer[] unwanted = {};
    int code = 0;
    try {
      Bridge.solve(
          handle,
          windows(frequencies),
          windows(reflectances),
          unwanted,
          unwanted,
          windows(errors),
          windows(statuses));
    } catch (CodedException coded) {
      if (coded.code != Code.FLAGGED_POINTS) {
        throw coded;
      }
      code = Bridge.codeOf(coded);
    }
    return new Solved(code, reflectances, errors, statuses);
  }

  /** Returns the caller's array of values, one column after another. */
  double[] solveColumns(String names, int columns, double... terahertz) throws IOException {
    ByteBuffer frequencies = memory(terahertz.length * Double.BYTES);
    frequencies.asDoubleBuffer().put(terahertz);
    ByteBuffer values = memory(columns * frequencies.capacity());
    Bridge.solveColumns(
        handle, windows(frequencies), bytes(names), columns, windows(values), new ByteBuffer[0]);
    double[] copy = new double[columns * terahertz.length];
    values.asDoubleBuffer().get(copy);
    return copy;
  }

  @Override
  public void close() {
    Bridge.free(handle);
  }

  private static ByteBuffer memory(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  private static ByteBuffer[] windows(ByteBuffer memory) {
    return IntStream.iterate(0, at -> at < memory.capacity(), at -> at + WINDOW_BYTES)
        .mapToObj(at -> memory.slice(at, Math.min(WINDOW_BYTES, memory.capacity() - at)))
        .toArray(ByteBuffer[]::new);
  }
}
