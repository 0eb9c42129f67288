package org.hopesolver.internal.casefile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.EnvelopeTable;
import org.hopesolver.internal.casefile.table.LineException;
import org.hopesolver.internal.casefile.table.Material;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.internal.casefile.text.TextFile;
import org.hopesolver.model.Envelope;

/** Opens the files that a case names as <code>{ file = "…" }</code>, and keeps their digests. */
final class TableFiles {
  private static final int MAX_MEBIBYTES = 64;
  private static final String KEY = "file";

  private record Request(String path, TableQuantity expected) {}

  private final Path folder;
  private final Map<String, String> digests = new LinkedHashMap<>();
  private final Map<Request, Material> materials = new HashMap<>();

  TableFiles(Path folder) {
    this.folder = folder;
  }

  /** Returns a value that came from a file, labelled with the file's path. */
  static <T> Choice<T> choice(Node reference, T value) {
    return new Choice<>(value, pathOf(reference), Map.of(KEY, pathOf(reference)));
  }

  /** Returns " in FILE, line N", for the row nearest a frequency. */
  static String rowOf(Node reference, Material material, double terahertz) {
    return " in " + pathOf(reference) + ", line " + material.lineNearest(terahertz);
  }

  Map<String, String> digests() {
    return Collections.unmodifiableMap(digests);
  }

  /** Returns a material that is known wherever the light is. Layers of one material share it. */
  Material material(Node reference, TableQuantity expected, Light light) {
    return materials.computeIfAbsent(
        new Request(pathOf(reference), expected),
        request ->
            read(
                reference,
                text -> {
                  Material material = Material.read(request.path(), text, expected);
                  material.requireKnown(light.band(), light.spectral());
                  return material;
                }));
  }

  Envelope envelope(Node reference, Numbers period, List<String> warnings) {
    return read(
        reference,
        text ->
            EnvelopeTable.read(
                text,
                () -> onlyValueOf(period),
                warning -> warnings.add(reference.place() + ": " + warning)));
  }

  private static double onlyValueOf(Numbers period) {
    if (period.lowest() != period.highest()) {
      throw new IllegalArgumentException(
          "its positions are lengths, but the period is swept; give them as x/d, from 0 to 1");
    }
    return period.lowest();
  }

  private <T> T read(Node reference, Function<String, T> parser) {
    String typed = pathOf(reference);
    String place = reference.place() + ": " + typed;
    try {
      return parser.apply(textOf(typed));
    } catch (LineException wrong) {
      throw new InputException(place + ", line " + wrong.line(), wrong);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(place, wrong);
    }
  }

  private String textOf(String typed) {
    Path file = folder.resolve(typed);
    // A path typed on Windows has backslashes.
    Path found = Files.exists(file) ? file : folder.resolve(typed.replace('\\', '/'));
    byte[] bytes = TextFile.bytesOf(found, MAX_MEBIBYTES);
    try {
      digests.put(
          typed, HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
    return TextFile.decode(bytes).text();
  }

  private static String pathOf(Node reference) {
    Section.requireKnownKeys(reference, List.of(KEY));
    Node path = reference.children().get(KEY);
    if (path == null || path.text().isBlank()) {
      throw reference.error("no file is named; write { file = \"table.csv\" }");
    }
    return path.text().strip();
  }
}
