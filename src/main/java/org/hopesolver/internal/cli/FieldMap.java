package org.hopesolver.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.hopesolver.internal.fields.ChargeRow;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.fields.FieldRow;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.output.Column;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.model.Complex;

/**
 * The fields, currents and charges at a window's points, and their tables. A sheet's values are
 * found when they are first wanted.
 */
final class FieldMap {
  final FieldWindow window;
  final double[] x;
  final double[] y;
  final double[] z;

  /** One for each height. */
  final List<FieldRow> rows;

  /** Those that were wanted, by the index of the layer. */
  final Map<Integer, CurrentRow> currents = new TreeMap<>();

  final Map<Integer, ChargeRow> charges = new TreeMap<>();

  private final FieldSolution solution;

  FieldMap(FieldWindow window, FieldSolution solution) {
    this.window = window;
    this.solution = solution;
    x = window.x().positions();
    y = window.y().positions();
    z = window.z().positions();
    rows = solution.fields(x, y, z);
  }

  CurrentRow current(int sheet) {
    return currents.computeIfAbsent(sheet, layer -> solution.current(layer, x, y));
  }

  ChargeRow charge(int sheet) {
    return charges.computeIfAbsent(sheet, layer -> solution.charge(layer, x, y));
  }

  /** Returns the height of one of the structure's sheets. */
  double heightOf(int sheet) {
    return window.heights().top(sheet);
  }

  /** Returns a row for each point, x varying fastest and z slowest. */
  Table fieldTable(TableFormat format) {
    List<Component> all = List.of(Component.values());
    Table table = newTable(format, all.stream().map(Component::symbol).toList());
    for (int level = 0; level < z.length; level++) {
      FieldRow row = rows.get(level);
      addPlane(
          table,
          z[level],
          window.heights().layerAt(z[level]),
          at -> all.stream().map(component -> row.get(component, at)).toList(),
          row.errors());
    }
    return table;
  }

  /** Returns a row for each sheet and position. */
  Table currentTable(TableFormat format) {
    Table table = newTable(format, List.of("Jx", "Jy"));
    for (int sheet : window.sheets()) {
      CurrentRow row = current(sheet);
      addPlane(
          table, heightOf(sheet), sheet, at -> List.of(row.x()[at], row.y()[at]), row.errors());
    }
    return table;
  }

  /** Returns a row for each sheet and position. */
  Table chargeTable(TableFormat format) {
    Table table = newTable(format, List.of("rho"));
    for (int sheet : window.sheets()) {
      ChargeRow row = charge(sheet);
      addPlane(table, heightOf(sheet), sheet, at -> List.of(row.values()[at]), row.errors());
    }
    return table;
  }

  private Table newTable(TableFormat format, List<String> symbols) {
    List<Column> columns = new ArrayList<>(List.of(Column.number("x_um")));
    if (window.namesY()) {
      columns.add(Column.number("y_um"));
    }
    columns.addAll(List.of(Column.number("z_um"), Column.integer("layer")));
    for (String symbol : symbols) {
      columns.add(Column.number(symbol + "_re"));
      columns.add(Column.number(symbol + "_im"));
    }
    columns.add(Column.number("error"));
    return new Table(format, columns);
  }

  private void addPlane(
      Table table, double height, int layer, IntFunction<List<Complex>> values, double[] errors) {
    for (int at = 0; at < errors.length; at++) {
      List<Number> cells = new ArrayList<>(List.of(x[at % x.length]));
      if (window.namesY()) {
        cells.add(y[at / x.length]);
      }
      cells.add(height);
      cells.add(layer + 1);
      for (Complex value : values.apply(at)) {
        cells.add(value.real());
        cells.add(value.imaginary());
      }
      cells.add(errors[at]);
      table.add(cells);
    }
  }
}
