package org.hopesolver.internal.output;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears under its name only when it is whole. Until then it is NAME.partial, locked
 * against other runs.
 */
public final class AtomicFile implements Closeable {
  /** What to put in a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path name;
  private final Path partial;

  // Not a channel, which an interrupt would close. All access goes through this one descriptor,
  // since closing any other would drop the lock.
  private final RandomAccessFile file;
  private boolean deleteOnClose;

  private AtomicFile(Path name, Path partial) throws IOException {
    this.name = name;
    this.partial = partial;
    file = new RandomAccessFile(partial.toFile(), "rw");
  }

  /** Writes a whole file, such as a picture. If that fails, an earlier one stays as it was. */
  public static void write(Path name, Content content) throws IOException {
    if (OutputPaths.isStream(name)) {
      try (OutputStream out = new BufferedOutputStream(new FileOutputStream(name.toFile(), true))) {
        content.writeTo(out);
      }
      return;
    }
    try (AtomicFile file = open(name)) {
      file.fill(content);
      file.publish();
    }
  }

  /** Takes over NAME.partial, with whatever an earlier run left in it. */
  static AtomicFile open(Path name) throws IOException {
    Path partial = OutputPaths.partial(name);
    boolean created;
    try {
      created = partial.toFile().createNewFile();
    } catch (IOException e) {
      throw failure(name, e);
    }
    Object identity = identity(partial);
    AtomicFile opened = new AtomicFile(name, partial);
    // The lock's last holder may have published the file between our opening and locking it.
    if (!opened.lock() || !Objects.equals(identity, identity(partial))) {
      opened.close();
      throw new IOException(
          "another run is writing " + name + "; wait for it, or choose another name");
    }
    opened.deleteOnClose = created;
    return opened;
  }

  private static @Nullable Object identity(Path file) throws IOException {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    } catch (NoSuchFileException e) {
      return new Object();
    }
  }

  private boolean lock() {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  /** Replaces all the bytes, and sends them to the disk. */
  void fill(Content content) throws IOException {
    truncate(0);
    try {
      OutputStream out = new BufferedOutputStream(new FileOutputStream(file.getFD()));
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw failure(name, e);
    }
    sync();
  }

  /** Cuts the file short. From now on closing deletes it, unless {@link #keep} is called. */
  void truncate(long length) throws IOException {
    deleteOnClose = true;
    file.setLength(length);
  }

  /** Leaves the partial file for a later run. */
  void keep() {
    deleteOnClose = false;
  }

  void write(long position, byte[] bytes, int length) throws IOException {
    try {
      file.seek(position);
      file.write(bytes, 0, length);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Returns the bytes from a position on, as a stream that must not be closed. */
  InputStream readFrom(long position) throws IOException {
    file.seek(position);
    return new FileInputStream(file.getFD());
  }

  void sync() throws IOException {
    try {
      file.getFD().sync();
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Gives the file its name, and the permissions of the one that it replaces. */
  void publish() throws IOException {
    Path target = OutputPaths.followLinks(name);
    PosixFileAttributeView view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      var permissions = Files.getPosixFilePermissions(target);
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    deleteOnClose = false;
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (deleteOnClose) {
        deleteOnClose = false;
        Files.deleteIfExists(partial);
      }
    }
  }

  private static IOException failure(Path name, IOException cause) {
    return new IOException("cannot write " + name + ": " + cause.getMessage(), cause);
  }
}
