package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.casefile.Quantities;
import org.hopesolver.internal.casefile.text.Spelling;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.jspecify.annotations.Nullable;

/** The one point of a case whose fields are mapped. */
public record FieldPoint(Case input, Problem problem, Frequency frequency) {
  /** A value for each key of the light that a case may sweep. */
  private static final Map<String, String> LIGHT_EXAMPLES =
      Map.of("angle", "30deg", "azimuth", "45deg", "polarization", "TM or RCP");

  /**
   * Returns a case's only point.
   *
   * @param source what a message calls the case
   * @param chosen the text of {@code --frequency}, which stands in for the case's spectrum
   * @throws IllegalArgumentException if there are more, with the options that would choose one
   */
  public static FieldPoint of(Case input, String source, @Nullable String chosen) {
    Sweep sweep = input.sweep();
    List<String> swept = new ArrayList<>();
    List<String> mends = new ArrayList<>();
    boolean others = false;
    for (Axis axis : sweep.axes()) {
      if (axis.size() > 1) {
        swept.add(axis.size() + " values of " + axis.name());
        String example = LIGHT_EXAMPLES.get(axis.name());
        if (example != null) {
          mends.add("--set light.%s=VALUE, such as %s".formatted(axis.name(), example));
        }
        others |= example == null;
      }
    }
    if (others) {
      mends.add(
          "--set KEY=VALUE, as in --set period=8um, or --set layer.2.permittivity=3.9 for a layer's key");
    }
    if (chosen == null && sweep.spectral().size() > 1) {
      swept.add(0, sweep.spectral().size() + " values of " + sweep.spectral().name());
      mends.add(0, "--frequency, as in --frequency 3THz");
    }
    if (!swept.isEmpty()) {
      throw new IllegalArgumentException(
          "%s: fields are mapped at one point, but this case has %s; choose one with %s"
              .formatted(source, String.join(" and ", swept), String.join(", and ", mends)));
    }
    if (!sweep.problem(0).polarizationState().isPolarized()) {
      throw new IllegalArgumentException(
          source
              + ": unpolarized light has no single field; choose a polarization, as in --set light.polarization=TM");
    }
    return new FieldPoint(
        input,
        sweep.problem(0),
        chosen == null
            ? Frequency.terahertz(sweep.frequencies().value(0))
            : Quantities.frequency("--frequency", chosen));
  }

  public List<Layer> layers() {
    return problem.structure().layers();
  }

  /** Returns the indices of the layers that are sheets. */
  public List<Integer> sheets() {
    return IntStream.range(0, layers().size())
        .filter(layer -> layers().get(layer) instanceof Sheet)
        .boxed()
        .toList();
  }

  /** Returns the indices of those that are patterned. */
  public List<Integer> patternedSheets() {
    return sheets().stream().filter(layer -> ((Sheet) layers().get(layer)).isPatterned()).toList();
  }

  /**
   * Returns the index of the sheet that {@code --sheet} names.
   *
   * @throws IllegalArgumentException if that is neither the number nor the name of just one sheet
   */
  public int sheet(String typed) {
    List<Integer> numbered =
        sheets().stream().filter(layer -> typed.equals(Integer.toString(layer + 1))).toList();
    List<Integer> named =
        numbered.isEmpty()
            ? sheets().stream()
                .filter(layer -> !typed.isEmpty() && typed.equals(nameOf(layer)))
                .toList()
            : numbered;
    if (named.size() == 1) {
      return named.get(0);
    }
    if (sheets().isEmpty()) {
      throw new IllegalArgumentException("--sheet needs a sheet, and this case has none");
    }
    List<String> choices =
        sheets().stream()
            .map(layer -> (layer + 1) + (nameOf(layer).isEmpty() ? "" : " (" + nameOf(layer) + ")"))
            .toList();
    throw new IllegalArgumentException(
        "--sheet: %s names %s sheet; use the number of its layer: %s"
            .formatted(
                Spelling.quote(typed),
                named.isEmpty() ? "no" : "more than one",
                Spelling.either(choices)));
  }

  /** Returns a layer's name in the case, or else its number. */
  public String labelOf(int layer) {
    return nameOf(layer).isEmpty() ? "layer " + (layer + 1) : nameOf(layer);
  }

  /** Returns a layer's name in the case, which may be empty. */
  public String nameOf(int layer) {
    return input.layerNames().get(layer);
  }
}
