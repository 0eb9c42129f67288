package org.hopesolver.internal.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Function;
import org.hopesolver.internal.casefile.text.TextFile;

/** The content of a table, from a file or from memory, and what has been parsed from it. */
public final class TableText {
  private final byte[] bytes;
  private final String digest;
  private final Memo parsed = new Memo();

  TableText(byte[] bytes) {
    this.bytes = bytes;
    try {
      digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }

  /** Returns a table that is read as a file with this text would be. */
  public static TableText ofText(String text) {
    return new TableText(text.getBytes(UTF_8));
  }

  /** Returns its SHA-256. */
  String digest() {
    return digest;
  }

  boolean holds(byte[] other) {
    return Arrays.equals(bytes, other);
  }

  /** Returns what a parser makes of it, which is the same for equal requests. */
  <T> T parsed(Object request, Function<String, T> parser) {
    return parsed.answer(request, () -> parser.apply(TextFile.decode(bytes).text()));
  }
}
