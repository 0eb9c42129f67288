package org.hopesolver.internal.casefile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.EnvelopeTable;
import org.hopesolver.internal.casefile.table.LineException;
import org.hopesolver.internal.casefile.table.Material;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Envelope;

/** Opens the files that a case names as <code>{ file = "…" }</code>, and keeps their digests. */
final class TableFiles {

  private static final String KEY = "file";

  /** The letters that TOML reads after a backslash, and the characters that it makes of them. */
  private static final String ESCAPES = "btnfre";

  private static final String ESCAPED = "\b\t\n\f\r\033";

  private static final String MISSING = "missing_k";

  private record Request(String path, TableQuantity expected, Material.Loss loss) {}

  /** An envelope, and the period that its positions were divided by, if they are lengths. */
  private record ReadEnvelope(Envelope envelope, List<String> warnings, Set<Double> periods) {}

  private final Path folder;
  private final KeptTables kept;
  private final Map<String, String> digests = new LinkedHashMap<>();
  private final Map<Request, Material> materials = new HashMap<>();

  /** What has been said of each file, which several keys may name. */
  private final Set<String> warned = new HashSet<>();

  TableFiles(Path folder, KeptTables kept) {
    this.folder = folder;
    this.kept = kept;
  }

  /** Returns a value that came from a file, labelled with the file's path. */
  static <T> Choice<T> choice(Node reference, T value) {
    return new Choice<>(
        value,
        pathOf(reference),
        reference.has(MISSING)
            ? new TreeMap<>(Map.of(KEY, pathOf(reference), MISSING, 0.0))
            : Map.of(KEY, pathOf(reference)));
  }

  /** Returns " in FILE, line N", for the row nearest a frequency. */
  static String rowOf(Node reference, Material material, double terahertz) {
    return " in " + pathOf(reference) + ", line " + material.lineNearest(terahertz);
  }

  Map<String, String> digests() {
    return Collections.unmodifiableMap(digests);
  }

  /** Returns a material that is known wherever the light is. Layers of one material share it. */
  Material material(Node reference, TableQuantity expected, Context context) {
    boolean medium = expected == TableQuantity.INDEX || expected == TableQuantity.PERMITTIVITY;
    Section.requireKnownKeys(reference, medium ? List.of(KEY, MISSING) : List.of(KEY));
    Node missing = reference.children().get(MISSING);
    if (missing != null && missing.parse(Dimension.NUMBER::parse) != 0) {
      throw missing.error("only 0 can stand in for a missing k; write 0, or add rows to the file");
    }
    Light light = context.light();
    return materials.computeIfAbsent(
        new Request(
            pathOf(reference), expected, new Material.Loss(context.gainAllowed(), missing != null)),
        request ->
            read(
                reference,
                table -> {
                  Material material =
                      table.parsed(
                          request,
                          text -> Material.read(request.path(), text, expected, request.loss()));
                  material.requireKnown(light.band(), light.spectral());
                  for (String warning : material.warnings(light.band(), light.hasPointIn())) {
                    String said = request.path() + ": " + warning;
                    if (warned.add(said)) {
                      context.warnings().add(reference.place() + ": " + said);
                    }
                  }
                  return material;
                }));
  }

  Envelope envelope(Node reference, Numbers period, List<String> warnings) {
    Section.requireKnownKeys(reference, List.of(KEY));
    ReadEnvelope found =
        read(
            reference,
            table -> {
              ReadEnvelope first = table.parsed(Envelope.class, text -> envelopeIn(text, period));
              return first.periods().isEmpty() || first.periods().contains(onlyValueOf(period))
                  ? first
                  : table.parsed(onlyValueOf(period), text -> envelopeIn(text, period));
            });
    found.warnings().forEach(warning -> warnings.add(reference.place() + ": " + warning));
    return found.envelope();
  }

  private static ReadEnvelope envelopeIn(String text, Numbers period) {
    List<String> warnings = new ArrayList<>();
    Set<Double> periods = new HashSet<>();
    Envelope envelope =
        EnvelopeTable.read(
            text,
            () -> {
              periods.add(period.lowest());
              return onlyValueOf(period);
            },
            warnings::add);
    return new ReadEnvelope(envelope, warnings, periods);
  }

  private static double onlyValueOf(Numbers period) {
    if (period.lowest() != period.highest()) {
      throw new IllegalArgumentException(
          "its positions are lengths, but the period is swept; give them as x/d, from 0 to 1");
    }
    return period.lowest();
  }

  private <T> T read(Node reference, Function<TableText, T> parser) {
    String typed = pathOf(reference);
    String place = reference.place() + ": " + typed;
    try {
      TableText table =
          Objects.requireNonNull(reference.children().get(KEY))
              .given(TableText.class)
              .orElseGet(() -> kept.read(fileOf(typed)));
      digests.put(typed, table.digest());
      return parser.apply(table);
    } catch (LineException wrong) {
      throw new InputException(place + ", line " + wrong.line(), wrong);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(place, wrong);
    }
  }

  private Path fileOf(String typed) {
    Path file = folder.resolve(typed);
    // A path typed on Windows has backslashes.
    return Files.exists(file) ? file : folder.resolve(typed.replace('\\', '/'));
  }

  private static String pathOf(Node reference) {
    Node path = reference.children().get(KEY);
    if (path == null || path.text().isBlank()) {
      throw reference.error("no file is named; write { file = \"table.csv\" }");
    }
    // In "data\table.csv", TOML has taken the backslash and the t for a tab.
    String typed = path.text().stripTrailing();
    for (int escape = 0; escape < ESCAPED.length(); escape++) {
      typed = typed.replace(ESCAPED.substring(escape, escape + 1), "/" + ESCAPES.charAt(escape));
    }
    return typed.strip();
  }
}
