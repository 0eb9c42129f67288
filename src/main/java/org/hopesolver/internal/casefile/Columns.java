package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;

/** Gathers a case's swept parameters, and orders and names them as the axes of its sweep. */
final class Columns {
  /**
   * Where parameters are read, which decides their columns' names.
   *
   * @param prefix always put before a key: a layer's name, a term's, or nothing
   * @param tieBreak put before that where two columns would otherwise share a name
   */
  record Scope(Columns columns, String prefix, String tieBreak) {
    void add(String key, Parameter parameter) {
      if (parameter.isSwept()) {
        columns.swept.add(new Column(prefix + key, tieBreak, parameter));
      }
    }

    Scope within(String part) {
      return new Scope(columns, prefix + part + "_", tieBreak);
    }
  }

  private record Column(String name, String tieBreak, Parameter parameter) {}

  /** A swept value, and its axis in the sweep. */
  record Swept(Parameter parameter, Axis axis) {}

  private final List<Column> swept = new ArrayList<>();
  private final List<Swept> arranged = new ArrayList<>();

  /** Returns a scope whose columns are named by their keys alone. */
  Scope scope() {
    return new Scope(this, "", "");
  }

  /** Returns how many swept parameters have been read so far. */
  int count() {
    return swept.size();
  }

  /** Returns the axes in the file's order with the light's last, and sets each one's stride. */
  List<Axis> arrange(Node root, Light light) {
    Map<Node, Integer> order = new HashMap<>();
    number(root, order);
    List<Column> columns = new ArrayList<>(swept);
    columns.sort(Comparator.comparing(column -> order.get(column.parameter().node())));
    columns.add(new Column("polarization", "", light.polarization()));
    columns.add(new Column("angle", "", light.angle()));
    long stride = 1;
    long mostCombinations = Sweep.MAX_POINTS / light.points().size();
    for (int index = columns.size() - 1; index >= 0; index--) {
      Parameter parameter = columns.get(index).parameter();
      if (parameter.size() > mostCombinations / stride) {
        throw parameter
            .node()
            .error("with this the sweep passes the limit of 1e12 points; sweep fewer values");
      }
      parameter.setStride(stride);
      stride *= parameter.size();
    }
    List<Axis> axes = named(columns);
    for (int index = 0; index < axes.size(); index++) {
      arranged.add(new Swept(columns.get(index).parameter(), axes.get(index)));
    }
    return axes;
  }

  /** Returns the values that give the sweep more than one geometry, once they are arranged. */
  List<Swept> ofPatterns() {
    return arranged.stream()
        .filter(value -> value.axis().size() > 1)
        .filter(value -> Keys.shapesPattern(value.parameter().node().path()))
        .toList();
  }

  private static List<Axis> named(List<Column> columns) {
    Map<String, Integer> uses = new HashMap<>();
    columns.forEach(column -> uses.merge(column.name(), 1, Integer::sum));
    Set<String> taken = new HashSet<>();
    List<Axis> axes = new ArrayList<>();
    for (Column column : columns) {
      String tieBreak = uses.getOrDefault(column.name(), 0) > 1 ? column.tieBreak() : "";
      Axis axis = column.parameter().axis(tieBreak + column.name());
      if (!taken.add(axis.column())) {
        throw column
            .parameter()
            .node()
            .error("two columns would be called " + axis.column() + "; rename the layer");
      }
      axes.add(axis);
    }
    return List.copyOf(axes);
  }

  private static void number(Node node, Map<Node, Integer> order) {
    order.put(node, order.size());
    if (node.given(GivenNumbers.class).isEmpty()) {
      for (Node child : node.children().values()) {
        number(child, order);
      }
    }
  }
}
