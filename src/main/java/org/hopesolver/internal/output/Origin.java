package org.hopesolver.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What was solved, and by which program.
 *
 * @param programVersion of the program that read the case; earlier ones may have written rows too
 * @param caseFile the case file's absolute path
 * @param overrides the text of each {@code --set}
 * @param resolved the case with overrides and defaults filled in
 * @param tableDigests the SHA-256 of each file that the case reads
 * @param points the count of points in the whole sweep
 * @param fixedResolution whether the user chose the grid
 */
public record Origin(
    String programVersion,
    String caseFile,
    List<String> overrides,
    Map<String, ?> resolved,
    Map<String, ?> tableDigests,
    long points,
    boolean fixedResolution) {
  /** The version of the files' layout. It rises when a reader would have to change. */
  static final int FORMAT_VERSION = 1;

  /** Says that a file is of a later format, which is no reason to call it damaged. */
  static final class LaterFormatException extends IOException {
    private static final long serialVersionUID = 1;

    LaterFormatException(long format) {
      super(
          "it has format %s, and this program reads up to format %s; use a later version of hope"
              .formatted(format, FORMAT_VERSION));
    }
  }

  /** Returns the case file and its tables, which no output may overwrite. */
  public List<Path> inputs() {
    Path file = Path.of(caseFile);
    List<Path> inputs = new ArrayList<>(List.of(file));
    for (String table : tableDigests.keySet()) {
      inputs.add(file.resolveSibling(table));
    }
    return inputs;
  }

  Map<String, Object> toJson() {
    return Json.object(
        "format_version", FORMAT_VERSION,
        "program_version", programVersion,
        "case_file", caseFile,
        "overrides", overrides,
        "case", resolved,
        "table_sha256", new TreeMap<>(tableDigests),
        "sweep_points", points,
        "fixed_resolution", fixedResolution);
  }

  static Origin fromJson(Json json) throws IOException {
    long format = json.number("format_version");
    if (format > FORMAT_VERSION) {
      throw new LaterFormatException(format);
    }
    if (format < 1) {
      throw new IOException("there is no format " + format);
    }
    return new Origin(
        json.text("program_version"),
        json.text("case_file"),
        json.texts("overrides"),
        json.map("case"),
        json.map("table_sha256"),
        json.number("sweep_points"),
        json.get("fixed_resolution").as(Boolean.class));
  }

  /**
   * Says why this may give other rows than an origin that was read from a file, if it may. The
   * program's version, the {@link LaterDefaults} that it fills in, where the case file lies and how
   * it is laid out do not matter.
   */
  public Optional<String> differenceFrom(Origin stored) throws IOException {
    // Through text and back, so that equal numbers have equal types.
    Origin own = fromJson(Json.parse(new Json(toJson()).toBytes()));
    return difference(
            "", LaterDefaults.removeFrom(stored.resolved), LaterDefaults.removeFrom(own.resolved))
        .or(() -> difference("the SHA-256 of ", stored.tableDigests, own.tableDigests))
        .or(() -> difference("the count of points", stored.points, own.points));
  }

  private static Optional<String> difference(
      String path, @Nullable Object old, @Nullable Object now) {
    if (Objects.equals(old, now)) {
      return Optional.empty();
    }
    // A table that only one of them has differs in its first key.
    if (Objects.requireNonNullElse(old, Map.of()) instanceof Map<?, ?> before
        && Objects.requireNonNullElse(now, Map.of()) instanceof Map<?, ?> after
        && !before.equals(after)) {
      Set<Object> keys = new LinkedHashSet<>(before.keySet());
      keys.addAll(after.keySet());
      String prefix = path.isEmpty() || path.endsWith(" ") ? path : path + ".";
      return keys.stream()
          .flatMap(key -> difference(prefix + key, before.get(key), after.get(key)).stream())
          .findFirst();
    }
    if (old instanceof List<?> before
        && now instanceof List<?> after
        && before.size() == after.size()) {
      int i = 0;
      while (before.get(i).equals(after.get(i))) {
        i++;
      }
      return difference(path + "." + (i + 1), before.get(i), after.get(i));
    }
    return Optional.of(path + " is " + brief(now) + ", not " + brief(old));
  }

  private static String brief(@Nullable Object value) {
    String text = Objects.toString(value, "unset");
    return text.length() > 64 ? text.substring(0, 64) + "..." : text;
  }
}
