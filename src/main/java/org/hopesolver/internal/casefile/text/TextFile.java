package org.hopesolver.internal.casefile.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A text file, whatever its encoding and line ends.
 *
 * @param text the content, with no byte-order mark and with lines that end in a line feed
 * @param guessed whether the file was not Unicode, and was taken for Windows-1252
 */
public record TextFile(String text, boolean guessed) {
  /** Returns a file's bytes, or throws where it is unreadable or larger than the limit. */
  public static byte[] bytesOf(Path file, int limitMebibytes) {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException("this is a folder; name a file in it");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      requireWithin(Files.size(file), limitMebibytes);
      // A pipe has no size, so the reading is bounded too.
      byte[] bytes = stream.readNBytes((limitMebibytes << 20) + 1);
      requireWithin(bytes.length, limitMebibytes);
      return bytes;
    } catch (NoSuchFileException missing) {
      throw new IllegalArgumentException(
          "there is no such file as " + file.toAbsolutePath() + "; check the path", missing);
    } catch (AccessDeniedException denied) {
      throw new IllegalArgumentException("permission to read it is denied; grant it", denied);
    } catch (IOException failure) {
      throw new IllegalArgumentException("it cannot be read: " + failure.getMessage(), failure);
    }
  }

  /** Throws where a count of bytes is past a limit. */
  public static void requireWithin(long bytes, int limitMebibytes) {
    if (bytes > (long) limitMebibytes << 20) {
      throw new IllegalArgumentException(
          "it is larger than the limit of " + limitMebibytes + " MiB; shorten it");
    }
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a mark, and otherwise Windows-1252. */
  public static TextFile decode(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    // Malformed bytes are replaced, and so do not come back when the text is encoded.
    if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), bytes)) {
      return of(text, false);
    }
    if (!charset.equals(UTF_8)) {
      throw new IllegalArgumentException(
          "it is not text, or is broken " + charset + "; save it as UTF-8 text");
    }
    int mark = text.startsWith("\uFEFF") ? 3 : 0;
    return of(new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252")), true);
  }

  /** Tidies text that is already decoded. */
  public static TextFile of(String raw, boolean guessed) {
    String text = raw.replace("\uFEFF", "").replace("\r\r\n", "\n").replace("\r\n", "\n");
    // DOS ends a file with Ctrl-Z, and some instruments pad it with zeros.
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    if (text.lastIndexOf(0, end - 1) >= 0) {
      throw new IllegalArgumentException(
          "it is not text (a workbook or an archive?); save it as UTF-8 text");
    }
    return new TextFile(text.substring(0, end).replace('\r', '\n'), guessed);
  }

  /** Tells wide encodings by their mark, or by the zero bytes of a first character in ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    }
    String start = new String(bytes, 0, 4, ISO_8859_1);
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.endsWith("\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("þÿ") || bytes[0] == 0) {
      return UTF_16BE;
    }
    return start.startsWith("ÿþ") || bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
