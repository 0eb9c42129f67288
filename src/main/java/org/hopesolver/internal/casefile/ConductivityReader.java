package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Length;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Sheet;

/**
 * Reads the {@code conductivity} of a constant or a table sheet: scalars, tensors or both, or the
 * thin film that stands for it.
 */
final class ConductivityReader {
  private static final String KEY = "conductivity";
  private static final String FILE_EXAMPLE = "{ file = \"sigma.csv\" }";

  /** What braces may hold here, unless they are a range. */
  private static final List<String> KEYS =
      Stream.concat(Stream.of("file"), Keys.COMPONENTS.stream()).toList();

  private final Section section;
  private final Context context;
  private final boolean table;
  private int tensors;

  private ConductivityReader(Section section, Context context, boolean table) {
    this.section = section;
    this.context = context;
    this.table = table;
  }

  /** Returns the sheet of each combination, local and without its pattern. */
  static LongFunction<Sheet> read(
      Section section, Context context, boolean constant, boolean table) {
    if (!section.has(KEY) && Keys.THIN_FILM.stream().anyMatch(section::has)) {
      return readThinFilm(section, context);
    }
    if (constant && table) {
      throw section
          .required("sheet", "")
          .error("constant and table cannot share one conductivity; run them as two cases");
    }
    return new ConductivityReader(section, context, table).read();
  }

  private static LongFunction<Sheet> readThinFilm(Section section, Context context) {
    LongFunction<Permittivity> permittivity = PermittivityReader.read(section, context, false);
    Node node =
        section.required("thickness", "\"6.5 angstrom\", the one with which n and k were fitted");
    Numbers thickness = section.numbers("thickness", node, Dimension.LENGTH, Limit.NOT_NEGATIVE);
    return combination ->
        Sheet.of(
            Conductivity.ofThinFilm(
                permittivity.apply(combination), new Length(thickness.at(combination))));
  }

  /** Returns whether any of a sheet's conductivities is a tensor. */
  static boolean givesTensor(Section section) {
    return section.optional(KEY, "").items().stream().anyMatch(TensorReader::isTensor);
  }

  private LongFunction<Sheet> read() {
    Node node = section.required(KEY, table ? FILE_EXAMPLE : "\"0.5+2i\"");
    if (!table && ComplexValues.areReal(node)) {
      LongFunction<Conductivity> values = GivenConductivity.readReal(section, KEY, node);
      node.samples().forEach(sample -> requirePassive(GivenConductivity.ofNumber(sample)));
      return combination -> Sheet.of(values.apply(combination));
    }
    ListedParameter<LongFunction<Sheet>> choices =
        section.choices(
            KEY, node, item -> TensorReader.isTensor(item) ? tensor(item) : scalar(item));
    return combination -> choices.at(combination).apply(combination);
  }

  private Choice<LongFunction<Sheet>> scalar(Node node) {
    if (node.kind() == Node.Kind.TABLE) {
      Section.requireKnownKeys(node, KEYS);
    } else if (table) {
      throw node.error(
          "a table sheet reads a file; write " + FILE_EXAMPLE + ", or sheet = \"constant\"");
    }
    GivenConductivity given =
        table
            ? GivenConductivity.ofFile(node, TableQuantity.CONDUCTIVITY, context)
            : GivenConductivity.ofNumber(node);
    requirePassive(given);
    Sheet sheet = Sheet.of(given.choice().value());
    return new Choice<>(combination -> sheet, given.choice().label(), given.choice().resolved());
  }

  private Choice<LongFunction<Sheet>> tensor(Node node) {
    tensors++;
    String label = "tensor" + tensors;
    boolean listed = section.required(KEY, "").kind() == Node.Kind.LIST;
    Section components =
        new Section(node, Keys.COMPONENTS, section.scope().within(listed ? label : KEY));
    TensorReader tensor = new TensorReader(components, context, table);
    return new Choice<>(
        combination -> Sheet.ofTensor(tensor.at(combination)), label, components.resolved());
  }

  private void requirePassive(GivenConductivity given) {
    context.checkOnce(given.node(), List.of(given), () -> requirePassiveRows(given));
  }

  private void requirePassiveRows(GivenConductivity given) {
    for (double terahertz : given.corners(context.light().band())) {
      if (given.at(terahertz).real() < 0) {
        context.refuseGain(given.node(), "the real part is negative" + given.rowAt(terahertz));
      }
    }
  }
}
