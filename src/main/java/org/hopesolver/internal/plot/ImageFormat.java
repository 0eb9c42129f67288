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
   * @throws IllegalArgumentException for any other extension, and for PNG on a machine with no font
   */
  public static ImageFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (ImageFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        format.checkAvailable();
        return format;
      }
    }
    throw new IllegalArgumentException(
        "cannot tell the picture format of " + file + "; end its name with .png or .svg");
  }

  /** Returns a blank page, measured in points. */
  Canvas canvas(int width, int height) {
    checkAvailable();
    return this == PNG ? new PngCanvas(width, height) : new SvgCanvas(width, height);
  }

  private void checkAvailable() {
    if (this == PNG && !Text.HAS_FONT) {
      throw new IllegalArgumentException(
          "a PNG needs a font, and Java finds none on this machine; plot to an .svg file, or install fontconfig and a font such as DejaVu Sans");
    }
  }
}
