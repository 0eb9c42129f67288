package org.hopesolver.internal.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final Node root;
  private final Columns columns = new Columns();
  private final List<String> warnings;

  CaseReader(Node root, List<String> warnings) {
    this.root = root;
    this.warnings = new ArrayList<>(warnings);
  }

  /** Reads a case file, whose tables lie relative to it. */
  public static Case read(Path file, List<String> overrides) {
    return CaseDraft.ofFile(file, file.toString()).overridden(overrides).read();
  }

  /** Reads a case's text, whose tables lie relative to a folder. */
  public static Case read(String text, Path folder, List<String> overrides) {
    return CaseDraft.ofText(text, folder).overridden(overrides).read();
  }

  Case readCase(TableFiles files) {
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
