package org.hopesolver.internal.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.casefile.text.TextFile;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.SolverSettings;

/**
 * Reads a case, and finds whatever is wrong anywhere in its sweep before a point is solved.
 *
 * <p>An override is {@code key=value}, such as {@code light.angle=30 deg} or {@code
 * layer.2.fill=[0.3, 0.5]}. Later ones win. Bad input throws {@link InputException}.
 */
public final class CaseReader {
  private static final int MAX_MEBIBYTES = 1;
  private static final String TEXT_SOURCE = "case text";
  private static final String GUESSED =
      "not Unicode, so read as Windows-1252; save it as UTF-8 if a name looks wrong";

  private final Node root;
  private final Columns columns = new Columns();
  private final List<String> warnings = new ArrayList<>();

  private CaseReader(TextFile file, String source, List<String> overrides) {
    boolean doubtful =
        file.guessed() && file.text().chars().anyMatch(c -> c > '~' && "µ°²Å".indexOf(c) < 0);
    try {
      root = TomlText.document(file.text(), source);
    } catch (InputException notToml) {
      // In other code pages, half of a character may read as a backslash.
      throw doubtful
          ? new InputException(notToml.getMessage() + ". The file is " + GUESSED)
          : notToml;
    }
    for (String override : overrides) {
      Overrides.apply(root, override);
    }
    if (doubtful) {
      warnings.add(source + ": " + GUESSED);
    }
  }

  /** Reads a case file, whose tables lie relative to it. */
  public static Case read(Path file, List<String> overrides) {
    TextFile text;
    try {
      text = TextFile.decode(TextFile.bytesOf(file, MAX_MEBIBYTES));
    } catch (IllegalArgumentException unreadable) {
      throw new InputException(file.toString(), unreadable);
    }
    return new CaseReader(text, file.toString(), overrides).readCase(file.resolveSibling(""));
  }

  /** Reads a case's text, whose tables lie relative to a folder. */
  public static Case read(String text, Path folder, List<String> overrides) {
    TextFile tidied;
    try {
      TextFile.requireWithin(text.getBytes(UTF_8).length, MAX_MEBIBYTES);
      tidied = TextFile.of(text, false);
    } catch (IllegalArgumentException unreadable) {
      throw new InputException(TEXT_SOURCE, unreadable);
    }
    return new CaseReader(tidied, TEXT_SOURCE, overrides).readCase(folder);
  }

  private Case readCase(Path folder) {
    Section top = new Section(root, Keys.TOP, columns.scope());
    Map<String, Object> resolved = top.resolved();
    String title = top.optional("title", "").text();
    resolved.put("title", title);
    LatticeReader lattice = new LatticeReader(top, warnings);
    boolean gainAllowed = top.optional("allow_gain", "false").flag();
    resolved.put("allow_gain", gainAllowed);

    Section lightSection = table("light", Keys.LIGHT);
    Section solverSection = table("solver", Keys.SOLVER);
    Section outputSection = table("output", Keys.OUTPUT);
    OutputReader output = new OutputReader(outputSection);
    Light light = Light.read(lightSection);
    SolverSettings settings = SolverReader.read(solverSection, warnings);
    columns.scope().add("azimuth", light.azimuth());
    PathChoice path = new PathChoice(solverSection, settings);
    light.choosePath(path);
    lattice.choosePath(path);
    TableFiles files = new TableFiles(folder);
    Context context = new Context(light, lattice, path, gainAllowed, files, warnings);
    StackReader stack = new StackReader(top.optional("layer", ""), context, columns);
    Sweep sweep = sweepOf(stack, light, path.settle());
    Case.Patterns patterns =
        PatternSurvey.of(stack, context, columns.ofPatterns(), sweep.general());
    stack.checkWithoutFilms(0);
    stack.checkWithoutFilms(sweep.combinations() - 1);
    boolean hasFlux =
        outputSection.resolved().get("with") instanceof List<?> words && words.contains("flux");
    warnings.addAll(StackWarnings.of(sweep, top.optional("layer", "").items(), light, hasFlux));
    SolverReader.record(settings, patterns.grid(), solverSection.resolved());
    List<ExtraColumn> extras = output.columns(sweep, stack, warnings);

    resolved.put("light", lightSection.resolved());
    resolved.put("layer", stack.resolved());
    resolved.put("solver", solverSection.resolved());
    if (!outputSection.resolved().isEmpty()) {
      resolved.put("output", outputSection.resolved());
    }
    // The order of the axes decides the order of the rows, and a map's equality ignores order.
    resolved.put("axes", sweep.axes().stream().map(Axis::column).toList());
    return new Case(
        title,
        sweep,
        settings,
        extras,
        stack.names(),
        patterns,
        resolved,
        files.digests(),
        warnings.stream().distinct().toList());
  }

  /** Returns a top-level table, which may be absent. Its values are not among the layers' axes. */
  private Section table(String key, List<String> keys) {
    Node table =
        root.children().getOrDefault(key, Node.container(Node.Kind.TABLE, root.origin(), key));
    return new Section(table, keys, new Columns().scope());
  }

  private Sweep sweepOf(StackReader stack, Light light, boolean general) {
    List<Axis> axes = columns.arrange(root, light);
    Axis.Numbers spectral = light.points().axis(light.spectral().key());
    return new Sweep(
        axes,
        light.frequenciesOf(spectral),
        spectral,
        combination -> light.on(stack.at(combination), combination),
        general);
  }
}
