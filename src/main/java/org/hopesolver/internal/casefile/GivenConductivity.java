package org.hopesolver.internal.casefile;

import java.util.function.LongFunction;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.table.Material;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Constants;
import org.jspecify.annotations.Nullable;

/**
 * One conductivity that a case gives outright, as a number or as a file. It may have gain.
 *
 * @param choice the conductivity, and how the results and the resolved case show it
 * @param table what the file holds; null for a number
 */
record GivenConductivity(Node node, Choice<Conductivity> choice, @Nullable Material table) {
  static GivenConductivity ofNumber(Node node) {
    if (node.has("file")) {
      throw node.error("a constant sheet takes a number; write sheet = \"table\" to read a file");
    }
    Dimension dimension = ComplexValues.dimensionOf(node);
    Complex value = node.parse(dimension::parseComplex);
    String label = dimension.withUnit(Numerals.format(value));
    return new GivenConductivity(node, new Choice<>(constant(value, dimension), label), null);
  }

  static GivenConductivity ofFile(Node node, TableQuantity quantity, Context context) {
    Material table = context.files().material(node, quantity, context);
    return new GivenConductivity(
        node, TableFiles.choice(node, Conductivity.from(table.response())), table);
  }

  /** Reads a key whose values are {@linkplain ComplexValues#areReal real}, as a number axis. */
  static LongFunction<Conductivity> readReal(Section section, String key, Node node) {
    Dimension dimension = ComplexValues.dimensionOf(node.samples().get(0));
    Numbers values = section.numbers(key, node, dimension, Limit.ANY);
    return combination -> constant(new Complex(values.at(combination), 0), dimension);
  }

  Complex at(double terahertz) {
    return choice.value().at(terahertz);
  }

  /** Returns the frequencies in a band among which its extremes lie. */
  double[] corners(Band band) {
    return table == null ? new double[] {band.lowest()} : table.corners(band);
  }

  /** Returns " in FILE, line N" for the row nearest a frequency, or nothing for a number. */
  String rowAt(double terahertz) {
    return table == null ? "" : TableFiles.rowOf(node, table, terahertz);
  }

  private static Conductivity constant(Complex value, Dimension dimension) {
    return Conductivity.of(
        dimension == Dimension.NUMBER ? value : value.times(Constants.VACUUM_IMPEDANCE_OHMS / 1e3));
  }
}
