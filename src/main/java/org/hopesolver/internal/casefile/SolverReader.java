package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Summation;

/** Reads the {@code [solver]} table. The settings themselves know their limits. */
final class SolverReader {
  private SolverReader() {}

  static SolverSettings read(Section section, List<String> warnings) {
    // The method comes first, since the limit on modes depends on it.
    Method method =
        Section.word(section.optional("method", "auto"), List.of(Method.values())).value();
    SolverSettings settings = SolverSettings.defaults().withMethod(method);
    for (Map.Entry<String, Node> entry : section.table().children().entrySet()) {
      settings = with(settings, entry.getKey(), entry.getValue());
    }
    if (method == Method.GALERKIN && section.has("modes")) {
      warnings.add(
          section.required("modes", "").place()
              + ": ignored, since galerkin has no grid and sizes its basis from the tolerance");
    }
    if (method != Method.HOPE) {
      warnOfSeriesKeys(section, settings, warnings);
    }
    return settings;
  }

  /**
   * A file's keys for hope are no slip when the method is overridden, unless δ shapes the sheet.
   */
  private static void warnOfSeriesKeys(
      Section section, SolverSettings settings, List<String> warnings) {
    boolean overridden = section.optional("method", "auto").origin().override();
    for (String key : List.of("order", "x0", "delta", "summation")) {
      Node node = section.table().children().get(key);
      boolean shapes = key.equals("delta") && settings.delta() != 1;
      if (node != null && (shapes || !overridden || node.origin().override())) {
        warnings.add(node.place() + ": ignored, since only the method hope takes it");
      }
    }
  }

  private static SolverSettings with(SolverSettings settings, String key, Node node) {
    return switch (key) {
      case "tolerance" -> real(node, settings::withTolerance);
      case "x0" -> real(node, settings::withX0);
      case "delta" -> real(node, settings::withDelta);
      case "modes" -> whole(node, settings::withModes);
      case "order" -> whole(node, settings::withOrder);
      case "summation" ->
          settings.withSummation(Section.word(node, List.of(Summation.values())).value());
      default -> settings;
    };
  }

  private static SolverSettings real(Node node, Function<Double, SolverSettings> setter) {
    return node.parse(text -> setter.apply(Dimension.NUMBER.parse(text)));
  }

  private static SolverSettings whole(Node node, Function<Integer, SolverSettings> setter) {
    long value = Section.wholeNumber(node);
    if (value != (int) value) {
      throw node.error("this is far past the limit of 65536 modes and order 256; lower it");
    }
    return node.parse(text -> setter.apply((int) value));
  }

  /**
   * Records only what the method uses. A default tolerance that differs from point to point is left
   * out, since no one number would give the same rows again.
   */
  static void record(SolverSettings settings, Case.GridUse grid, Map<String, Object> resolved) {
    resolved.put("method", Section.wordFor(settings.method()));
    if (settings.hasTolerance() || grid != Case.GridUse.IN_PART) {
      resolved.put("tolerance", grid.largestTolerance(settings));
    }
    settings.modes().ifPresent(modes -> resolved.put("modes", (long) modes));
    if (settings.method() == Method.HOPE) {
      resolved.put("order", (long) settings.order());
      resolved.put("x0", settings.x0());
      resolved.put("delta", settings.delta());
      resolved.put("summation", Section.wordFor(settings.summation()));
    }
  }
}
