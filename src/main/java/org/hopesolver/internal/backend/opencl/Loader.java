package org.hopesolver.internal.backend.opencl;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jocl.CL;

/** Loads JOCL and the system's OpenCL loader, once and in silence. */
final class Loader {
  /**
   * Makes JOCL unpack its native library under a name of its own. Under the one fixed name, ranks
   * that start together would load each other's half-written file.
   */
  private static final String UNIQUE_NAMES = "uniqueLibraryNames";

  /** How the lines of JOCL's log start that come after it unpacks and before it looks. */
  private static final String UNPACKED = "Tracking library file ";

  private static final String LOOKING = "Trying library";

  private static final Optional<String> OBSTACLE = load();

  private Loader() {}

  /** Returns why OpenCL cannot be called at all, and the mend. */
  static Optional<String> obstacle() {
    return OBSTACLE;
  }

  /**
   * JOCL's native code prints on standard output when it finds no loader, from the initialiser of
   * the very class that could silence it. That initialiser logs a line just before it looks, so a
   * filter on its logger is the one place from which to silence it in time.
   */
  private static Optional<String> load() {
    Logger logger = Logger.getLogger("org.jocl.LibTracker");
    Level level = logger.getLevel();
    Filter filter = logger.getFilter();
    boolean namesChosen = System.getProperty(UNIQUE_NAMES) != null;
    logger.setLevel(Level.FINE);
    List<File> unpacked = new ArrayList<>();
    logger.setFilter(line -> follow(String.valueOf(line.getMessage()), unpacked));
    if (!namesChosen) {
      System.setProperty(UNIQUE_NAMES, "true");
    }
    try {
      Class.forName(CL.class.getName());
      return Optional.empty();
    } catch (ClassNotFoundException | LinkageError failure) {
      return Optional.of(explain(failure));
    } finally {
      // JOCL deletes its copy only when the JVM ends in good order, which a C program's never does.
      unpacked.forEach(File::delete);
      logger.setLevel(level);
      logger.setFilter(filter);
      if (!namesChosen) {
        System.clearProperty(UNIQUE_NAMES);
      }
    }
  }

  private static boolean follow(String line, List<File> unpacked) {
    if (line.startsWith(UNPACKED)) {
      unpacked.add(new File(line.substring(UNPACKED.length())));
    } else if (line.startsWith(LOOKING)) {
      CL.setLogLevel(CL.LogLevel.LOG_QUIET);
    }
    return false;
  }

  private static String explain(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("Implementation library")) {
      return "no OpenCL loader (libOpenCL) was found; install your GPU's driver, and on Debian"
          + " ocl-icd-libopencl1";
    }
    if (failure instanceof UnsatisfiedLinkError) {
      return "JOCL's native library does not load on %s %s from %s; java.io.tmpdir must name a"
              .formatted(
                  System.getProperty("os.name"),
                  System.getProperty("os.arch"),
                  System.getProperty("java.io.tmpdir"))
          + " folder where files can be written and executed";
    }
    return "JOCL does not load: " + failure;
  }
}
