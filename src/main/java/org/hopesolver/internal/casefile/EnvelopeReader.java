package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Envelope;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's {@code envelope} and the keys that shape it. */
final class EnvelopeReader {
  private enum Form {
    ELLIPTICAL,
    STEP,
    SINUSOIDAL,
    UNIFORM
  }

  private static final String KEY = "envelope";

  private final Section section;
  private final Context context;
  private final Node node;

  /** Each is a form, or an envelope read from a file. */
  private final ListedParameter<Object> choices;

  private final LongToDoubleFunction fill;
  private final @Nullable Numbers depth;

  /** The least and the largest fill anywhere in the sweep. */
  private double leastFill = 1;

  private double largestFill = 1;

  EnvelopeReader(Section section, Context context) {
    this.section = section;
    this.context = context;
    node = section.optional(KEY, "uniform");
    choices = section.choices(KEY, node, this::choice);
    if (choices.any(choice -> choice != Form.UNIFORM)) {
      context.periodFor(node);
    }
    fill = choices.any(EnvelopeReader::isRibbon) ? readFill() : combination -> 1;
    depth =
        choices.any(Form.SINUSOIDAL::equals)
            ? section.numbers("depth", Dimension.NUMBER, Limit.DEPTH)
            : null;
    context.refuseUnread(
        section, Keys.RIBBON, KEY, "only a step or elliptical envelope has a fill or a width");
    context.refuseUnread(section, List.of("depth"), KEY, "only a sinusoidal envelope has a depth");
    if (choices.any(Form.SINUSOIDAL::equals)) {
      context.path().refuseGalerkin(node, "step and elliptical ribbons, and envelopes from files");
    }
  }

  /**
   * Returns each of the swept envelopes where it is farthest from uniform, and with its widest
   * ribbon.
   */
  List<Envelope> extremes() {
    double deepest = depth == null ? 0 : depth.largest();
    return choices.values().stream()
        .flatMap(
            choice ->
                Stream.of(
                    envelopeOf(choice, leastFill, deepest),
                    envelopeOf(choice, largestFill, deepest)))
        .toList();
  }

  Envelope at(long combination) {
    return envelopeOf(
        choices.at(combination),
        fill.applyAsDouble(combination),
        depth == null ? 0 : depth.at(combination));
  }

  private static Envelope envelopeOf(Object choice, double fill, double depth) {
    if (choice instanceof Envelope sampled) {
      return sampled;
    }
    return switch ((Form) choice) {
      case ELLIPTICAL -> Envelope.elliptical(fill);
      case STEP -> Envelope.step(fill);
      case SINUSOIDAL -> Envelope.sinusoidal(depth);
      case UNIFORM -> Envelope.uniform();
    };
  }

  private static boolean isRibbon(Object choice) {
    return choice == Form.ELLIPTICAL || choice == Form.STEP;
  }

  private Choice<Object> choice(Node item) {
    if (item.kind() == Node.Kind.TABLE) {
      return TableFiles.choice(
          item, context.files().envelope(item, context.periodFor(item), context.warnings()));
    }
    Choice<Form> word = Section.word(item, List.of(Form.values()));
    return new Choice<>(word.value(), word.label());
  }

  private LongToDoubleFunction readFill() {
    if (section.oneOf(Keys.RIBBON, "0.5").equals("fill")) {
      Numbers fraction = section.numbers("fill", Dimension.NUMBER, Limit.FILL);
      requireGaps(fraction, 1);
      leastFill = fraction.lowest();
      largestFill = fraction.highest();
      return fraction::at;
    }
    Numbers width = section.numbers("width", Dimension.LENGTH, Limit.NOT_NEGATIVE);
    Numbers period = context.periodFor(node);
    if (width.highest() > period.lowest()) {
      throw width
          .node()
          .error(
              "a ribbon of %s is wider than the period of %s; narrow it, or lengthen the period"
                  .formatted(width.describe(width.highest()), period.describe(period.lowest())));
    }
    requireGaps(width, period.lowest());
    leastFill = width.lowest() / period.highest();
    largestFill = width.highest() / period.lowest();
    return combination -> width.at(combination) / period.at(combination);
  }

  private void requireGaps(Numbers size, double whole) {
    if (size.highest() == whole) {
      context
          .path()
          .refuseGalerkin(
              size.node(), "only ribbons with gaps between them, and these fill the period");
    }
  }
}
