package org.hopesolver.internal.plot;

import java.nio.file.Path;
import java.util.Locale;

/** The kind of file that a picture is written as. */
public enum ImageFormat {
  PNG,
  SVG;

  /**
   * Returns the format that a file's extension names, in either letter case.
   *
   * @throws IllegalArgumentException for any other extension
   */
  public static ImageFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (ImageFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "cannot tell the picture format of " + file + "; end its name with .png or .svg");
  }
}
