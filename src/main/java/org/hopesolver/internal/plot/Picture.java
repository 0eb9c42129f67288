package org.hopesolver.internal.plot;

import java.io.IOException;
import java.io.OutputStream;

/** Something that can be written as an image. */
public interface Picture {
  /** Writes the image, and leaves the stream open. */
  void write(OutputStream out, ImageFormat format) throws IOException;
}
