package org.hopesolver.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.fields.FieldRow;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.fields.LayerHeights;
import org.hopesolver.internal.output.Column;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.model.Complex;

/** The fields and currents at a window's points, and their tables. */
final class FieldMap {
  final double[] x;
  final double[] z;
  final List<FieldRow> rows;

  /** By the index of the layer. */
  final Map<Integer, CurrentRow> currents = new LinkedHashMap<>();

  private final LayerHeights heights;

  FieldMap(FieldPoint point, FieldWindow window, FieldSolution solution) {
    double[] across = window.x().positions();
    x = across;
    z = window.z().positions();
    heights = window.heights();

    rows = Arrays.stream(z).parallel().mapToObj(height -> solution.row(height, across)).toList();
    for (int sheet : point.sheets()) {
      currents.put(sheet, solution.current(sheet, x));
    }
  }

  /** Returns the height of one of the structure's sheets. */
  double heightOf(int sheet) {
    return heights.top(sheet);
  }

  /** Returns a row for each point, x varying fastest. */
  Table fieldTable(TableFormat format) {
    Table table =
        newTable(format, Arrays.stream(Component.values()).map(Component::symbol).toList());
    for (int j = 0; j < z.length; j++) {
      FieldRow row = rows.get(j);
      int layer = heights.layerAt(z[j]);
      for (int i = 0; i < x.length; i++) {
        List<Complex> values = new ArrayList<>();
        for (Component component : Component.values()) {
          values.add(row.get(component, i));
        }
        table.add(cells(x[i], z[j], layer, values, row.errors()[i]));
      }
    }
    return table;
  }

  /** Returns a row for each sheet and position. */
  Table currentTable(TableFormat format) {
    Table table = newTable(format, List.of("Jx", "Jy"));
    currents.forEach(
        (layer, current) -> {
          for (int i = 0; i < x.length; i++) {
            List<Complex> vector = List.of(current.x()[i], current.y()[i]);
            table.add(cells(x[i], heightOf(layer), layer, vector, current.errors()[i]));
          }
        });
    return table;
  }

  private static Table newTable(TableFormat format, List<String> symbols) {
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.number("x_um"), Column.number("z_um"), Column.integer("layer")));
    for (String symbol : symbols) {
      columns.add(Column.number(symbol + "_re"));
      columns.add(Column.number(symbol + "_im"));
    }
    columns.add(Column.number("error"));
    return new Table(format, columns);
  }

  private static List<Number> cells(
      double x, double z, int layer, List<Complex> values, double error) {
    List<Number> cells = new ArrayList<>(List.of(x, z, layer + 1));
    for (Complex value : values) {
      cells.add(value.real());
      cells.add(value.imaginary());
    }
    cells.add(error);
    return cells;
  }
}
