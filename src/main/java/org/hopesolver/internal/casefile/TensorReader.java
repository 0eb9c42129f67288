package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;

/** Reads a conductivity given as <code>{ xx = …, xy = …, yx = …, yy = … }</code>. */
final class TensorReader {
  /**
   * One component.
   *
   * @param extremes what was typed for it: a list's items, a range's ends, or its one value
   */
  private record Component(LongFunction<Conductivity> values, List<GivenConductivity> extremes) {}

  private final Section section;
  private final Context context;
  private final boolean table;
  private final Component xx;
  private final Component xy;
  private final Component yx;
  private final Component yy;

  /** Reads the components, which in a {@code table} sheet may be files as well as numbers. */
  TensorReader(Section section, Context context, boolean table) {
    this.section = section;
    this.context = context;
    this.table = table;
    String example = table ? "{ file = \"sigma.csv\" }" : "\"0.5+2i\"";
    xx = read(TableQuantity.XX, section.required("xx", example));
    xy = read(TableQuantity.XY, section.optional("xy", "0"));
    yx = read(TableQuantity.YX, section.optional("yx", "0"));
    yy = read(TableQuantity.YY, section.required("yy", example));
    if (!context.gainAllowed()) {
      new TensorGain(xx.extremes(), xy.extremes(), yx.extremes(), yy.extremes())
          .refuse(section.table(), context);
    }
  }

  static boolean isTensor(Node node) {
    return Keys.COMPONENTS.stream().anyMatch(node::has);
  }

  ConductivityTensor at(long combination) {
    return ConductivityTensor.of(
        xx.values().apply(combination), xy.values().apply(combination),
        yx.values().apply(combination), yy.values().apply(combination));
  }

  private Component read(TableQuantity component, Node node) {
    String key = Section.wordFor(component);
    Function<Node, GivenConductivity> reader =
        item ->
            table && item.kind() == Node.Kind.TABLE
                ? GivenConductivity.ofFile(item, component, context)
                : GivenConductivity.ofNumber(item);
    LongFunction<Conductivity> values =
        ComplexValues.areReal(node)
            ? GivenConductivity.readReal(section, key, node)
            : section.choices(key, node, item -> reader.apply(item).choice())::at;
    return new Component(values, node.samples().stream().map(reader).toList());
  }
}
