package org.hopesolver.internal.cli;

import java.io.FileDescriptor;
import java.lang.reflect.Field;

/**
 * The {@code hope} command under TornadoVM, whose native library prints its errors on descriptor 1.
 * The launcher joins that to standard error, and passes the real standard output as another one.
 */
final class TornadoMain {
  private static final int DATA_DESCRIPTOR = 29;

  /** A name of standard output, alone or joined to its option. */
  private static final String STANDARD_OUTPUT =
      "^(-o=?|--[a-z]+=)?/(dev/stdout|dev/fd/1|proc/self/fd/1)$";

  private TornadoMain() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    // Java has no way to name an inherited descriptor, and reopening it would lose its position.
    Field number = FileDescriptor.class.getDeclaredField("fd");
    number.setAccessible(true);
    number.setInt(FileDescriptor.out, DATA_DESCRIPTOR);
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] =
          arguments[index].replaceFirst(STANDARD_OUTPUT, "$1/dev/fd/" + DATA_DESCRIPTOR);
    }
    Main.main(arguments);
  }
}
