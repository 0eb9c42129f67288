package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.hopesolver.internal.casefile.ListedParameter.Choice;
import org.hopesolver.internal.casefile.table.Band;
import org.hopesolver.internal.casefile.table.Material;
import org.hopesolver.internal.casefile.table.TableQuantity;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.internal.casefile.text.Numerals;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Permittivity;

/** Reads a medium's permittivity or index, in the plane or along z, and checks the whole sweep. */
final class PermittivityReader {
  /** A first medium's k is dropped below this share of its n. That moves R by about its square. */
  private static final double FAINT_EXTINCTION = 1e-4;

  private final Section section;
  private final Context context;
  private final boolean first;
  private final String key;
  private int models;

  /** Whether a loss too small to matter has been found in the first medium. */
  private boolean dropsLoss;

  private PermittivityReader(Section section, Context context, boolean first, List<String> keys) {
    this.section = section;
    this.context = context;
    this.first = first;
    this.key = section.oneOf(keys, "3.9");
  }

  /** Reads a medium; the first one must be transparent. */
  static LongFunction<Permittivity> read(Section section, Context context, boolean first) {
    return new PermittivityReader(section, context, first, Keys.MATERIAL).read();
  }

  /** Reads the permittivity along z, which makes a medium uniaxial, if it is given. */
  static Optional<LongFunction<Permittivity>> readAlongZ(
      Section section, Context context, boolean first) {
    List<Node> given = section.unread(Keys.MATERIAL_Z);
    if (given.isEmpty()) {
      return Optional.empty();
    }
    if (first) {
      throw given
          .get(0)
          .error(
              "the first medium must be isotropic; remove this key, or give the medium a thickness and put an isotropic [[layer]] before it");
    }
    context.path().needGeneral(given.get(0));
    return Optional.of(new PermittivityReader(section, context, false, Keys.MATERIAL_Z).read());
  }

  private boolean isIndex() {
    return key.startsWith("index");
  }

  private LongFunction<Permittivity> read() {
    Node node = section.required(key, "");
    checkForTensor(node);
    if (ComplexValues.areReal(node)) {
      Numbers values = section.numbers(key, node, Dimension.NUMBER, Limit.ANY);
      checkConstant(node, new Complex(values.lowest(), 0));
      return combination -> Permittivity.of(permittivityOf(new Complex(values.at(combination), 0)));
    }
    ListedParameter<LongFunction<Permittivity>> choices = section.choices(key, node, this::choice);
    if (dropsLoss) {
      context
          .warnings()
          .add(
              node.place()
                  + ": the first medium must be lossless, so its k, which is below 1e-4 of its n, is taken as 0; to keep it, give the medium a thickness and put a transparent [[layer]] before it");
      return combination -> choices.at(combination).apply(combination).withoutExtinction();
    }
    return combination -> choices.at(combination).apply(combination);
  }

  /** A list is a sweep, but nobody sweeps three values of which two are the same. */
  private void checkForTensor(Node node) {
    if (node.kind() == Node.Kind.SCALAR) {
      return;
    }
    String mend =
        "for a uniaxial medium give one value as %1$s, and that across the layers as %1$s_z"
            .formatted(key.replace("_z", ""));
    List<Node> items = node.items();
    if (TensorReader.isTensor(node)
        || items.stream().anyMatch(item -> item.kind() == Node.Kind.LIST)) {
      throw node.error("a medium takes no tensor; " + mend);
    }
    if (items.size() == 3
        && items.stream().map(PermittivityReader::contentOf).distinct().count() < 3) {
      context
          .warnings()
          .add(node.place() + ": this list is a sweep over three media, and not a tensor; " + mend);
    }
  }

  private static Object contentOf(Node node) {
    return node.kind() == Node.Kind.SCALAR
        ? node.text()
        : node.children().values().stream().map(PermittivityReader::contentOf).toList();
  }

  private Choice<LongFunction<Permittivity>> choice(Node node) {
    if (node.kind() == Node.Kind.TABLE) {
      return node.has("file") ? measured(node) : terms(node);
    }
    Complex value = node.parse(Dimension.NUMBER::parseComplex);
    checkConstant(node, value);
    Permittivity constant = Permittivity.of(permittivityOf(value));
    return new Choice<>(combination -> constant, Numerals.format(value));
  }

  private Choice<LongFunction<Permittivity>> measured(Node node) {
    TableQuantity expected = isIndex() ? TableQuantity.INDEX : TableQuantity.PERMITTIVITY;
    Material material = context.files().material(node, expected, context);
    Permittivity permittivity =
        material.quantity() == TableQuantity.INDEX
            ? Permittivity.fromIndex(material.response())
            : Permittivity.from(material.response());
    Band band = context.light().band();
    // A table may have thousands of rows, which a loop need check only once.
    dropsLoss |=
        node.memo()
            .answer(
                List.of(material, band, first, context.gainAllowed()),
                () -> checkRows(node, material, permittivity, band));
    return TableFiles.choice(node, combination -> permittivity);
  }

  /** Returns whether a faint loss is dropped. */
  private boolean checkRows(Node node, Material material, Permittivity permittivity, Band band) {
    boolean faintLoss = false;
    for (double terahertz : material.corners(band)) {
      faintLoss |=
          check(
              node, permittivity.at(terahertz), () -> TableFiles.rowOf(node, material, terahertz));
    }
    return faintLoss;
  }

  private Choice<LongFunction<Permittivity>> terms(Node node) {
    String label = "model" + (models + 1);
    models++;
    boolean listed = section.required(key, "").kind() == Node.Kind.LIST;
    Columns.Scope scope =
        Keys.MATERIAL_Z.contains(key) ? section.scope().within(key) : section.scope();
    Section terms = new Section(node, Oscillators.KEYS, listed ? scope.within(label) : scope);
    if (isIndex()) {
      throw node.error("Drude and Lorentz terms add up to a permittivity; use that key for them");
    }
    Oscillators oscillators = new Oscillators(terms, context);
    if (first) {
      dropsLoss |= check(node, oscillators.leastTransparent(), () -> " somewhere in the sweep");
    }
    return new Choice<>(oscillators, label, terms.resolved());
  }

  private Complex permittivityOf(Complex typed) {
    return isIndex() ? typed.times(typed) : typed;
  }

  private void checkConstant(Node node, Complex typed) {
    if (isIndex() && typed.real() < 0) {
      throw node.error("a non-magnetic medium has no negative index; make its real part positive");
    }
    dropsLoss |= check(node, permittivityOf(typed), () -> "");
  }

  /**
   * Checks one permittivity; {@code where} tells a table's row, or is empty. Returns whether it has
   * a loss that is too faint to matter in the first medium.
   */
  private boolean check(Node node, Complex permittivity, Supplier<String> where) {
    if (!Double.isFinite(permittivity.abs())) {
      throw node.error("the permittivity is not finite" + where.get() + "; check the numbers");
    }
    // With ε = (n + ik)², k/n is Im ε/(|ε| + Re ε).
    boolean faint =
        Math.abs(permittivity.imaginary())
            < FAINT_EXTINCTION * (permittivity.abs() + permittivity.real());
    if (first && faint) {
      return permittivity.imaginary() != 0;
    }
    if (first && permittivity.imaginary() != 0) {
      throw node.error(
          "the first medium must be lossless, but it "
              + (permittivity.imaginary() > 0 ? "absorbs" : "amplifies")
              + where.get()
              + "; give it a real value, or give it a thickness and put a transparent [[layer]]"
              + " before it");
    }
    if (first && permittivity.real() <= 0) {
      throw node.error(
          "no light travels in a first medium whose permittivity is not positive"
              + where.get()
              + "; list the layers from the side that the light comes from");
    }
    if (permittivity.imaginary() < 0) {
      context.refuseGain(node, "the imaginary part is negative" + where.get());
    }
    return false;
  }
}
