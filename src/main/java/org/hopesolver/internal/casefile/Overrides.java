package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hopesolver.internal.casefile.Node.Kind;
import org.hopesolver.internal.casefile.Node.Origin;
import org.hopesolver.internal.casefile.text.Spelling;

/** Applies {@code key=value} to a case before it is read. */
final class Overrides {
  private static final int DEEPEST_PATH = 16;
  private static final Pattern SIGNED_NUMBER = Pattern.compile("-?\\d+");
  private static final Pattern SHAPE_PATH = Pattern.compile("layer\\.\\d+\\.shape");

  private final Node root;
  private final Origin origin;

  private Overrides(Node root, String override) {
    this.root = root;
    this.origin = new Origin("override " + Spelling.quote(override), 0, true);
  }

  static void apply(Node root, String override) {
    Overrides target = new Overrides(root, override);
    int equals = override.indexOf('=');
    if (equals < 1) {
      throw target.error("it lacks a key or a value; write it like light.angle=\"30 deg\"");
    }
    target.set(target.resolve(override.substring(0, equals)), override.substring(equals + 1));
  }

  /** Sets a key to a program's list, table or array. */
  static void apply(Node root, String key, Object value) {
    Overrides target = new Overrides(root, key);
    target.set(target.resolve(key), value);
  }

  /** Returns the keys from the root down, with a layer as its number. */
  private List<String> resolve(String typed) {
    String path = Spelling.fold(typed).replace('[', '.').replace("]", "").replace("\"", "");
    List<String> keys = List.of(path.split("\\.", -1));
    if (keys.contains("") || keys.size() > DEEPEST_PATH) {
      throw error("this is not a key; write one like light.angle or layer.2.fill");
    }
    boolean prefixed = keys.get(0).equals("layer");
    if (keys.size() == 1
        || (prefixed ? SIGNED_NUMBER.matcher(keys.get(1)).matches() : startsAtTop(keys))) {
      return keys;
    }
    String rest = prefixed ? path.substring("layer.".length()) : path;
    Node stack = root.children().get("layer");
    List<Node> layers = stack == null ? List.of() : stack.items();
    List<String> names = new ArrayList<>();
    for (int index = 0; index < layers.size(); index++) {
      Node name = layers.get(index).children().get("name");
      if (name != null) {
        String prefix = Spelling.fold(name.text()) + ".";
        if (rest.startsWith(prefix)) {
          return inLayer(index + 1, rest.substring(prefix.length()));
        }
        names.add(name.text());
      }
    }
    String first = keys.get(prefixed ? 1 : 0);
    if (prefixed && Keys.LAYER.contains(first)) {
      return inLayer(onlyLayerFor(first, layers), rest);
    }
    names.addAll(prefixed ? Keys.LAYER : List.of("light", "layer", "solver", "output"));
    throw error(
        Spelling.quote(first)
            + " is neither a key nor a layer's name; "
            + Keys.meantBy(first, names)
                .map(near -> "did you mean " + near + "?")
                .orElse("write a key like light.angle or layer.2.fill"));
  }

  /** A layer may be named "output", so a layer's key after that word means the layer. */
  private static boolean startsAtTop(List<String> keys) {
    return Keys.TOP.contains(keys.get(0))
        && !(keys.get(0).equals("output") && Keys.LAYER.contains(keys.get(1)));
  }

  private static List<String> inLayer(int number, String rest) {
    return List.of(("layer." + number + "." + rest).split("\\.", -1));
  }

  private int onlyLayerFor(String key, List<Node> layers) {
    List<Integer> numbers = new ArrayList<>();
    for (int index = 0; index < layers.size(); index++) {
      if (canTake(layers.get(index), key, index == 0, index == layers.size() - 1)) {
        numbers.add(index + 1);
      }
    }
    if (numbers.size() == 1) {
      return numbers.get(0);
    }
    if (numbers.isEmpty()) {
      throw error("no layer takes " + key + "; write layer.N." + key + ", counting from 1");
    }
    List<String> paths = numbers.stream().limit(8).map(n -> "layer." + n + "." + key).toList();
    throw error("several layers take " + key + "; write " + Spelling.either(paths));
  }

  private static boolean canTake(Node layer, String key, boolean first, boolean last) {
    if (Keys.ENVELOPE_SIZES.contains(key)) {
      return layer.has("envelope");
    }
    return switch (key) {
      case "name" -> true;
      case "mirror" -> last;
      case "thickness" ->
          layer.has("sheet") ? Keys.THIN_FILM.stream().anyMatch(layer::has) : !first && !last;
      case "coherent" -> !layer.has("sheet") && !first && !last;
      case "permittivity", "index" -> layer.has("permittivity") || layer.has("index");
      case "permittivity_z", "index_z" ->
          !first && !layer.has("sheet") && (layer.has("permittivity") || layer.has("index"));
      case "shape" -> layer.has("shape") || layer.has("envelope");
      default -> layer.has("sheet");
    };
  }

  /** Other drafts share the nodes below the root, so those on the way to the key are copied. */
  private void set(List<String> keys, Object value) {
    Node parent = root;
    for (String key : keys.subList(0, keys.size() - 1)) {
      if (isShapeNumber(parent, key)) {
        requireLoneShape(parent, key);
        continue;
      }
      Node child = parent.children().get(key);
      if (child == null || child.kind() == Kind.SCALAR) {
        child = Node.container(Kind.TABLE, origin, parent.pathOf(key));
        put(parent, key, child);
      } else {
        child = child.copy();
        parent.children().put(key, child);
      }
      parent = child;
    }
    String key = keys.get(keys.size() - 1);
    Node node =
        value instanceof String typed
            ? TomlText.value(typed, origin, parent.pathOf(key))
            : TomlText.convert(value, origin, parent.pathOf(key));
    if (isShapeNumber(parent, key)) {
      requireLoneShape(parent, key);
      set(keys.subList(0, keys.size() - 1), value);
    } else {
      put(parent, key, node);
    }
  }

  /** Returns whether a key counts among shapes that are not a list. One table is shape 1. */
  private static boolean isShapeNumber(Node parent, String key) {
    return parent.kind() == Kind.TABLE
        && SHAPE_PATH.matcher(parent.path()).matches()
        && key.matches("\\d+");
  }

  private void requireLoneShape(Node shape, String number) {
    if (shape.children().isEmpty() || !number.equals("1")) {
      throw error(
          "%s has no entry %s; give the whole pattern, as in %1$s=[%s]"
              .formatted(shape.path(), number, "{kind=ribbon, width=2 um}"));
    }
  }

  private void put(Node parent, String key, Node value) {
    Map<String, Node> siblings = parent.children();
    if (parent.kind() == Kind.LIST && !parent.has(key)) {
      throw error(
          "%s is a list with no entry %s; count from 1 to %d"
              .formatted(parent.path(), key, siblings.size()));
    }
    // Beside graphene with its Fermi level, an electron gas has a density of its own.
    boolean both = Keys.DOPING.contains(key) && isElectronGas(parent);
    if (!both && (!key.equals("mirror") || value.flag())) {
      siblings.keySet().removeIf(other -> Keys.replaces(key, other));
    }
    siblings.put(key, value);
  }

  private static boolean isElectronGas(Node layer) {
    Node models = layer.children().get("sheet");
    return models != null
        && models.items().stream()
            .anyMatch(model -> Spelling.fold(model.text()).equals("electron_gas"));
  }

  private InputException error(String problemAndMend) {
    return new InputException(origin + ": " + problemAndMend);
  }
}
