package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Envelope;

/** Reads a sheet's {@code envelope} and the keys that shape it. */
final class EnvelopeReader {
  private enum Shape {
    ELLIPTICAL,
    STEP,
    SINUSOIDAL,
    UNIFORM
  }

  private static final String KEY = "envelope";

  private final Section section;
  private final Context context;
  private final Node node;

  /** Each is a shape, or an envelope read from a file. */
  private final ListedParameter<Object> choices;

  private final LongToDoubleFunction fill;
  private final LongToDoubleFunction depth;

  EnvelopeReader(Section section, Context context) {
    this.section = section;
    this.context = context;
    node = section.optional(KEY, "uniform");
    choices = section.choices(KEY, node, this::choice);
    if (mayBePatterned()) {
      context.periodFor(node);
    }
    fill = choices.any(EnvelopeReader::isRibbon) ? readFill() : combination -> 1;
    depth =
        choices.any(Shape.SINUSOIDAL::equals)
            ? section.numbers("depth", Dimension.NUMBER, Limit.DEPTH)::at
            : combination -> 0;
    context.refuseUnread(
        section, Keys.RIBBON, KEY, "only a step or elliptical envelope has a fill or a width");
    context.refuseUnread(section, List.of("depth"), KEY, "only a sinusoidal envelope has a depth");
    if (choices.any(choice -> !isRibbon(choice) && choice != Shape.UNIFORM)) {
      context.refuseGalerkin(node, "step and elliptical ribbons only");
    }
  }

  boolean mayBePatterned() {
    return choices.any(choice -> choice != Shape.UNIFORM);
  }

  Envelope at(long combination) {
    Object choice = choices.at(combination);
    if (choice instanceof Envelope sampled) {
      return sampled;
    }
    return switch ((Shape) choice) {
      case ELLIPTICAL -> Envelope.elliptical(fill.applyAsDouble(combination));
      case STEP -> Envelope.step(fill.applyAsDouble(combination));
      case SINUSOIDAL -> Envelope.sinusoidal(depth.applyAsDouble(combination));
      case UNIFORM -> Envelope.uniform();
    };
  }

  private static boolean isRibbon(Object choice) {
    return choice == Shape.ELLIPTICAL || choice == Shape.STEP;
  }

  private Choice<Object> choice(Node item) {
    if (item.kind() == Node.Kind.TABLE) {
      return TableFiles.choice(
          item, context.files().envelope(item, context.periodFor(item), context.warnings()));
    }
    Choice<Shape> word = Section.word(item, List.of(Shape.values()));
    return new Choice<>(word.value(), word.label());
  }

  private LongToDoubleFunction readFill() {
    if (section.oneOf(Keys.RIBBON, "0.5").equals("fill")) {
      Numbers fraction = section.numbers("fill", Dimension.NUMBER, Limit.FILL);
      requireGaps(fraction, 1);
      return fraction::at;
    }
    Numbers width = section.numbers("width", Dimension.LENGTH, Limit.POSITIVE);
    Numbers period = context.periodFor(node);
    if (width.highest() > period.lowest()) {
      throw width
          .node()
          .error(
              "a ribbon of %s is wider than the period of %s; narrow it, or lengthen the period"
                  .formatted(width.describe(width.highest()), period.describe(period.lowest())));
    }
    requireGaps(width, period.lowest());
    return combination -> width.at(combination) / period.at(combination);
  }

  private void requireGaps(Numbers size, double whole) {
    if (size.highest() == whole) {
      context.refuseGalerkin(
          size.node(), "only ribbons with gaps between them, and these fill the period");
    }
  }
}
