package org.hopesolver.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** A stream of results that tells a reader's leaving, as {@code head} does, from a real failure. */
final class DataStream extends OutputStream {
  /** The reader has all that it wants, so the command ends quietly. */
  static final class ReaderLeft extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final OutputStream out;
  private final String name;
  private boolean outlivesReader;
  private boolean readerLeft;

  DataStream(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  /** Makes the stream drop its bytes once the reader has left, since files still wait for rows. */
  void outliveReader() {
    outlivesReader = true;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!readerLeft) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      readerLeft = isBrokenPipe(e);
      if (!readerLeft) {
        throw new IOException("cannot write to " + name + ": " + e.getMessage(), e);
      }
    }
    if (readerLeft && !outlivesReader) {
      throw new ReaderLeft();
    }
  }

  /** Java gives only a message, in the user's language, so break a pipe to learn its words. */
  private static boolean isBrokenPipe(IOException failure) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      sink.write(ByteBuffer.allocate(1));
      return false;
    } catch (IOException brokenPipe) {
      return Objects.equals(failure.getMessage(), brokenPipe.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
