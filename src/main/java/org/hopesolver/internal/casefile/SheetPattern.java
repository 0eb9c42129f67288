package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.hopesolver.internal.optics.GeneralPath;
import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Sheet;

/** A sheet's pattern, which is an envelope or shapes. */
final class SheetPattern {
  /** Stands in for the sheet where only its pattern is judged. */
  static final Sheet BLANK = Sheet.of(Conductivity.of(Complex.ONE));

  private final Node node;
  private final LongFunction<UnaryOperator<Sheet>> patterns;

  /** A patterned sheet for each kind of pattern that the sweep holds. */
  private final List<Sheet> samples;

  SheetPattern(Section section, Context context) {
    if (section.has(ShapeReader.KEY)) {
      node = section.required(ShapeReader.KEY, "");
      ShapeReader shapes = new ShapeReader(section, context);
      patterns = combination -> sheet -> sheet.withShapes(shapes.at(combination));
      samples = List.of(BLANK.withShapes(shapes.at(0)));
    } else {
      node = section.optional("envelope", "");
      EnvelopeReader envelope = new EnvelopeReader(section, context);
      patterns = combination -> sheet -> sheet.withEnvelope(envelope.at(combination));
      samples =
          envelope.extremes().stream().map(BLANK::withEnvelope).filter(Sheet::isPatterned).toList();
    }
  }

  /** Returns the key that gives the pattern, if the sheet is patterned in any combination. */
  Optional<Node> key() {
    return samples.isEmpty() ? Optional.empty() : Optional.of(node);
  }

  /** Returns whether any of the patterns is solved as a {@link Profile}, unless it is on a grid. */
  boolean hasProfile() {
    return samples.stream().anyMatch(Profile::isNeeded);
  }

  /** Returns a sheet with the pattern of a combination. */
  Sheet on(Sheet sheet, long combination) {
    return patterns.apply(combination).apply(sheet);
  }

  /**
   * Throws unless the general path takes every one of the patterns on a sheet like this.
   *
   * @param layer the sheet's index among the layers, from 0
   */
  void checkOnGeneralPath(Nonlocality nonlocality, int layer) {
    samples.forEach(sample -> GeneralPath.check(sample.withNonlocality(nonlocality), layer));
  }
}
