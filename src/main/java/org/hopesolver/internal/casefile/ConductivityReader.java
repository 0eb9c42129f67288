package org.hopesolver.internal.casefile;

import java.util.function.LongFunction;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.Material;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Constants;

/** Reads the {@code conductivity} of a constant or a table sheet. */
final class ConductivityReader {
  private static final String KEY = "conductivity";
  private static final String GAIN = "the real part is negative";
  private static final String FILE_EXAMPLE = "{ file = \"sigma.csv\" }";

  private ConductivityReader() {}

  static LongFunction<Conductivity> read(
      Section section, Context context, boolean constant, boolean table) {
    if (constant && table) {
      throw section
          .required("sheet", "")
          .error("constant and table cannot share one conductivity; run them as two cases");
    }
    Node node = section.required(KEY, table ? FILE_EXAMPLE : "\"0.5+2i\"");
    if (table) {
      return section.choices(KEY, node, item -> tableOf(item, context))::at;
    }
    if (ComplexValues.areReal(node)) {
      Dimension dimension = ComplexValues.dimensionOf(node.samples().get(0));
      Numbers values = section.numbers(KEY, node, dimension, Limit.ANY);
      requirePassive(node, values.lowest(), context);
      return combination -> constant(new Complex(values.at(combination), 0), dimension);
    }
    return section.choices(KEY, node, item -> constantOf(item, context))::at;
  }

  private static Choice<Conductivity> tableOf(Node node, Context context) {
    if (node.kind() != Node.Kind.TABLE) {
      throw node.error(
          "a table sheet reads a file; write " + FILE_EXAMPLE + ", or sheet = \"constant\"");
    }
    Material material = context.files().material(node, TableQuantity.CONDUCTIVITY, context.light());
    for (double terahertz : material.corners(context.light().band())) {
      if (material.response().at(terahertz).real() < 0) {
        context.refuseGain(node, GAIN + TableFiles.rowOf(node, material, terahertz));
      }
    }
    return TableFiles.choice(node, Conductivity.from(material.response()));
  }

  private static Choice<Conductivity> constantOf(Node node, Context context) {
    if (node.has("file")) {
      throw node.error("a constant sheet takes a number; write sheet = \"table\" to read a file");
    }
    Dimension dimension = ComplexValues.dimensionOf(node);
    Complex value = node.parse(dimension::parseComplex);
    requirePassive(node, value.real(), context);
    return new Choice<>(constant(value, dimension), dimension.withUnit(Numerals.format(value)));
  }

  private static Conductivity constant(Complex value, Dimension dimension) {
    return Conductivity.of(
        dimension == Dimension.NUMBER ? value : value.times(Constants.VACUUM_IMPEDANCE_OHMS / 1e3));
  }

  private static void requirePassive(Node node, double real, Context context) {
    if (real < 0) {
      context.refuseGain(node, GAIN);
    }
  }
}
