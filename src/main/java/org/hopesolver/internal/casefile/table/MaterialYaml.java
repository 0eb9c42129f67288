package org.hopesolver.internal.casefile.table;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.casefile.text.Spectral;
import org.hopesolver.internal.casefile.text.Spelling;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Reads a refractiveindex.info file. Only its tree of nodes is composed: no tag builds an object,
 * and no alias is expanded.
 */
final class MaterialYaml {
  /** At how many wavelengths a formula is sampled, for the checks on a material. */
  private static final int FORMULA_SAMPLES = 512;

  private static final String MEND = "download it again from refractiveindex.info";

  private final Decimals decimals = new Decimals(false);
  private @Nullable Curve refraction;
  private @Nullable Curve extinction;
  private @Nullable IndexFormula formula;
  private @Nullable Curve formulaRange;

  private MaterialYaml() {}

  static Material.Parts read(String text) {
    Optional<Node> data = compose(text).flatMap(root -> child(root, "data"));
    if (!(data.orElse(null) instanceof SequenceNode entries)) {
      throw new IllegalArgumentException("it has no DATA list; " + MEND);
    }
    MaterialYaml file = new MaterialYaml();
    entries.getValue().forEach(file::readEntry);
    file.decimals.finish();
    if (file.refraction != null) {
      List<String> notes =
          file.formula == null
              ? List.of()
              : List.of(
                  "it gives n both as a formula and as a table, and the table is used; remove that entry to use the formula");
      return new Material.Parts(TableQuantity.INDEX, file.refraction, file.extinction, null, notes);
    }
    if (file.formulaRange == null) {
      throw new IllegalArgumentException("it gives no n; choose a data set that has n");
    }
    return new Material.Parts(
        TableQuantity.INDEX, file.formulaRange, file.extinction, file.formula, List.of());
  }

  private static Optional<Node> compose(String text) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    // YAML forbids tabs as indentation, and the control characters that some references hold.
    // A tab is taken as the database's own step of two spaces.
    String tidy = text.replace("\t", "  ").replaceAll("[\\p{Cc}\\p{Zs}&&[^\\n ]]", " ");
    try {
      return new Compose(settings).composeString(tidy);
    } catch (MarkedYamlEngineException broken) {
      throw new LineException(
          broken.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1),
          "this is not YAML (" + broken.getProblem() + "); mend the line, or " + MEND);
    } catch (YamlEngineException | StackOverflowError broken) {
      throw new IllegalArgumentException("it is not a material's YAML; " + MEND, broken);
    }
  }

  private void readEntry(Node entry) {
    ScalarNode typeNode = scalar(entry, "type");
    String type = Spelling.fold(typeNode.getValue()).replace("_", "");
    boolean isFormula = type.matches("formula[1-9]");
    if (!isFormula && !type.matches("tabulated(n|k|nk)")) {
      throw error(
          typeNode,
          Spelling.quote(typeNode.getValue())
              + " is unknown; use tabulated n, k or nk, or formula 1 to 9");
    }
    boolean hasN = type.contains("n");
    boolean hasK = type.endsWith("k");
    if ((isFormula && formula != null)
        || (hasN && refraction != null)
        || (hasK && extinction != null)) {
      throw error(typeNode, "an earlier entry gives this part too; keep one of them");
    }
    if (isFormula) {
      readFormula(entry, type.charAt(type.length() - 1) - '0');
      return;
    }
    int width = hasN && hasK ? 3 : 2;
    if (hasN) {
      refraction = readColumn(scalar(entry, "data"), width, 1, "n");
    }
    if (hasK) {
      extinction = readColumn(scalar(entry, "data"), width, width - 1, "k");
    }
  }

  private Curve readColumn(ScalarNode data, int width, int column, String name) {
    Samples samples = new Samples();
    Iterator<String> lines = data.getValue().lines().iterator();
    // The rows start on the line after "data: |".
    for (int line = lineOf(data) + 1; lines.hasNext(); line++) {
      Row row = new Row(line, RowSplitter.words(Spelling.plain(lines.next())), false);
      if (row.cells().isEmpty() || row.cell(0).startsWith("#")) {
        continue;
      }
      if (row.cells().size() != width) {
        throw row.error("a row here has " + width + " numbers, with spaces between; mend this one");
      }
      double wavelength = decimals.read(row, 0, "wavelength");
      samples.add(
          Curve.abscissaOf(Spectral.WAVELENGTH, wavelength, row),
          decimals.read(row, column, name),
          line);
    }
    if (samples.size() == 0) {
      throw error(data, "data has no rows; " + MEND);
    }
    return new Curve(Spectral.WAVELENGTH, samples);
  }

  private void readFormula(Node entry, int number) {
    ScalarNode coefficients = scalar(entry, "coefficients");
    // Older copies of the database call it range.
    ScalarNode rangeNode =
        scalar(entry, child(entry, "range").isPresent() ? "range" : "wavelength_range");
    double[] range = numbers(rangeNode, "wavelength_range");
    if (range.length != 2 || range[0] <= 0 || range[1] <= 0) {
      throw error(
          rangeNode, "wavelength_range needs two positive wavelengths in um, like 0.21 6.7");
    }
    formula = new IndexFormula(number, numbers(coefficients, "coefficients"), lineOf(coefficients));
    Samples samples = new Samples();
    for (int step = 0; step <= FORMULA_SAMPLES; step++) {
      double part = (double) step / FORMULA_SAMPLES;
      double wavelength = range[0] * (1 - part) + range[1] * part;
      samples.add(wavelength, 0, lineOf(coefficients));
    }
    formulaRange = new Curve(Spectral.WAVELENGTH, samples);
  }

  private double[] numbers(ScalarNode node, String name) {
    List<String> words = RowSplitter.words(Spelling.plain(node.getValue()));
    Row row = new Row(lineOf(node), words, false);
    double[] numbers = new double[words.size()];
    for (int column = 0; column < numbers.length; column++) {
      numbers[column] = decimals.read(row, column, name);
    }
    return numbers;
  }

  private static ScalarNode scalar(Node entry, String key) {
    if (child(entry, key).orElse(null) instanceof ScalarNode scalar) {
      return scalar;
    }
    throw error(entry, "this entry of DATA lacks " + key + "; " + MEND);
  }

  private static Optional<Node> child(Node parent, String key) {
    if (parent instanceof MappingNode mapping) {
      for (NodeTuple pair : mapping.getValue()) {
        if (pair.getKeyNode() instanceof ScalarNode name
            && Spelling.fold(name.getValue()).equals(key)) {
          return Optional.of(pair.getValueNode());
        }
      }
    }
    return Optional.empty();
  }

  private static int lineOf(Node node) {
    return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
  }

  private static LineException error(Node node, String problemAndMend) {
    return new LineException(lineOf(node), problemAndMend);
  }
}
