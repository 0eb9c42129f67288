package org.hopesolver.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.hopesolver.internal.fields.Accuracy;
import org.hopesolver.internal.fields.ChargeRow;
import org.hopesolver.internal.fields.Component;
import org.hopesolver.internal.fields.CurrentRow;
import org.hopesolver.internal.fields.FieldRow;
import org.hopesolver.internal.fields.FieldSolution;
import org.hopesolver.internal.output.Column;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.output.Table;
import org.hopesolver.internal.output.TableFormat;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Frequency;

/**
 * The fields, currents and charges at a window's points, and their tables. A sheet's values are
 * found when they are first wanted.
 */
public final class FieldMap {
  public final FieldWindow window;
  public final double[] x;
  public final double[] y;
  public final double[] z;

  /** One for each height. */
  public final List<FieldRow> rows;

  /** Those that were wanted, by the index of the layer. */
  public final Map<Integer, CurrentRow> currents = new TreeMap<>();

  public final Map<Integer, ChargeRow> charges = new TreeMap<>();

  private final FieldSolution solution;

  /** Maps a window's evenly spaced places. */
  public FieldMap(FieldWindow window, FieldSolution solution) {
    this(window, solution, window.x().positions(), window.y().positions(), window.z().positions());
  }

  /** Maps any places within a window, given in µm. */
  public FieldMap(FieldWindow window, FieldSolution solution, double[] x, double[] y, double[] z) {
    this.window = window;
    this.solution = solution;
    this.x = x;
    this.y = y;
    this.z = z;
    rows = solution.fields(x, y, z);
  }

  /** Returns the current on a sheet, by its layer's index. */
  public CurrentRow current(int sheet) {
    return currents.computeIfAbsent(sheet, layer -> solution.current(layer, x, y));
  }

  /** Returns the charge on a sheet, by its layer's index. */
  public ChargeRow charge(int sheet) {
    return charges.computeIfAbsent(sheet, layer -> solution.charge(layer, x, y));
  }

  /** Returns the height of one of the structure's sheets. */
  public double heightOf(int sheet) {
    return window.heights().top(sheet);
  }

  /** Returns what the JSON file beside a table adds to the origin. */
  public Map<String, Object> facts(Frequency frequency) {
    Accuracy accuracy = solution.accuracy();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("contents", "fields");
    facts.put("frequency_THz", frequency.inTerahertz());
    facts.put("x_points", x.length);
    if (window.namesY()) {
      facts.put("y_points", y.length);
    }
    facts.put("z_points", z.length);
    facts.put("R", solution.powers().reflectance());
    facts.put("T", solution.powers().transmittance());
    facts.put("A", solution.powers().absorbance());
    facts.put("method", Names.of(accuracy.method()));
    facts.put("status", Names.of(accuracy.status()));
    facts.put("clearance_um", accuracy.clearance());
    if (Double.isFinite(accuracy.error())) {
      facts.put("error", accuracy.error());
    }
    facts.put("backend", "scalar");
    facts.put("device", "CPU");
    return facts;
  }

  /** Returns a row for each point, x varying fastest and z slowest. */
  public Table fieldTable(TableFormat format) {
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
  public Table currentTable(TableFormat format) {
    Table table = newTable(format, List.of("Jx", "Jy"));
    for (int sheet : window.sheets()) {
      CurrentRow row = current(sheet);
      addPlane(
          table, heightOf(sheet), sheet, at -> List.of(row.x()[at], row.y()[at]), row.errors());
    }
    return table;
  }

  /** Returns a row for each sheet and position. */
  public Table chargeTable(TableFormat format) {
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
