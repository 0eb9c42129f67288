package org.hopesolver.internal.casefile;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Constants;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads a sheet. Where its model is swept, a key applies if any of the models takes it. */
final class SheetReader {
  private enum Model {
    DRUDE,
    KUBO,
    ELECTRON_GAS,
    CONSTANT,
    TABLE;

    boolean isGraphene() {
      return this == DRUDE || this == KUBO;
    }

    boolean isGiven() {
      return this == CONSTANT || this == TABLE;
    }

    boolean takesMagneticField() {
      return this == DRUDE || this == ELECTRON_GAS;
    }
  }

  /** Graphene's carriers, with the damping Γ in eV. */
  private record Carriers(Numbers fermiLevel, LongToDoubleFunction damping) {}

  private static final double HBAR_ELECTRONVOLT_PICOSECONDS =
      Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ / (2 * Math.PI);

  private static final String NO_FIELD =
      "only a drude or electron-gas sheet takes a magnetic field";

  private final Section section;
  private final Context context;
  private final ListedParameter<Model> models;
  private final @Nullable Carriers carriers;

  /** In tesla. It is null where there is no field in any combination. */
  private final @Nullable Numbers magneticField;

  /** Each model's sheet: local, and without its rotation and pattern. */
  private final Map<Model, LongFunction<Sheet>> materials = new EnumMap<>(Model.class);

  private final LongToDoubleFunction rotation;
  private final LongFunction<Nonlocality> nonlocality;
  private final SheetPattern pattern;
  private @Nullable Numbers fermiVelocity;

  /** Reads the sheet that has this index among the layers, from 0. */
  SheetReader(Section section, Context context, int layer) {
    this.section = section;
    this.context = context;
    Node model = section.required("sheet", "\"drude\"");
    models = section.choices("sheet", model, node -> Section.word(node, List.of(Model.values())));
    carriers = models.any(Model::isGraphene) ? readCarriers() : null;
    magneticField = readMagneticField();
    readMaterials();
    Optional<Node> tensor = tensorKey();
    tensor.ifPresent(context.path()::needGeneral);
    rotation = readRotation(tensor.isPresent());
    ListedParameter<Nonlocality.Model> formulas = readFormulas(tensor);
    nonlocality = readNonlocality(formulas);
    pattern = new SheetPattern(section, context);
    checkPattern(formulas, layer);
    refuseIdleKeys();
  }

  /** Returns the key that gives the pattern, if the sheet is patterned in any combination. */
  Optional<Node> patternKey() {
    return pattern.key();
  }

  Sheet at(long combination) {
    Sheet plain = Objects.requireNonNull(materials.get(models.at(combination))).apply(combination);
    Sheet turned =
        plain
            .tensor()
            .map(
                tensor ->
                    Sheet.ofTensor(tensor.rotatedDegrees(rotation.applyAsDouble(combination))))
            .orElse(plain);
    return pattern.on(turned.withNonlocality(nonlocality.apply(combination)), combination);
  }

  private void refuseIdleKeys() {
    refuseUnread(List.of("temperature"), "only a kubo sheet has a temperature");
    refuseUnread(List.of("conductivity"), "only a constant or table sheet takes a conductivity");
    refuseUnread(
        List.of("fermi_level", "mobility"), "only a drude or kubo sheet has graphene's carriers");
    refuseUnread(List.of("damping"), "only a drude, kubo or electron-gas sheet has a damping");
    refuseUnread(Keys.ELECTRON_GAS, "only an electron-gas sheet has a density and masses");
    refuseUnread(List.of("magnetic_field"), NO_FIELD);
    for (Node idle : section.unread(List.of("fermi_velocity", "lifetime"))) {
      context.warnIgnored(idle, "the sheet is local; set nonlocal = \"bgk\" to use it");
    }
  }

  private void checkPattern(ListedParameter<Nonlocality.Model> formulas, int layer) {
    pattern
        .key()
        .ifPresent(
            key ->
                context
                    .path()
                    .checkOnGeneral(
                        key, () -> pattern.checkOnGeneralPath(Nonlocality.NONE, layer)));
    for (Nonlocality.Model formula : EnumSet.copyOf(formulas.values())) {
      // Only the formula decides, so any velocity and lifetime will do.
      context
          .path()
          .checkOnGeneral(
              formulas.node(),
              () -> pattern.checkOnGeneralPath(new Nonlocality(formula, 1, 1), layer));
    }
  }

  private void refuseUnread(List<String> keys, String reason) {
    context.refuseUnread(section, keys, "sheet", reason);
  }

  /** Other codes take a time or a rate here, and differ by factors of 2 and 2π. */
  private static void refuseRate(Node damping) {
    if (damping.kind() == Node.Kind.SCALAR
        && damping.text().matches("(?i).*\\d.*(s|hz|s\\^?-1)\\s*")) {
      throw damping.error(
          "damping is the energy hbar/tau, in eV or meV; for tau = 0.1 ps write \"6.582 meV\"");
    }
  }

  private LongToDoubleFunction readDamping() {
    refuseRate(section.required("damping", "\"3.7 meV\""));
    return section.numbers("damping", Dimension.ENERGY, Limit.NOT_NEGATIVE)::at;
  }

  private Carriers readCarriers() {
    Numbers level = section.numbers("fermi_level", Dimension.ENERGY, Limit.ANY);
    if (section.oneOf(Keys.SCATTERING, "\"3.7 meV\"").equals("damping")) {
      return new Carriers(level, readDamping());
    }
    Numbers mobility = section.numbers("mobility", Dimension.MOBILITY, Limit.POSITIVE);
    if (level.includesZero()) {
      throw level
          .node()
          .error("at 0 eV a mobility gives infinite damping; leave out 0 eV, or give the damping");
    }
    Numbers velocity = fermiVelocity();
    return new Carriers(
        level,
        combination ->
            Conductivity.dampingOfMobility(
                    mobility.at(combination),
                    new Energy(level.at(combination)),
                    velocity.at(combination))
                .inElectronvolts());
  }

  private @Nullable Numbers readMagneticField() {
    if (!section.has("magnetic_field") || !models.any(Model::takesMagneticField)) {
      return null;
    }
    Numbers field = section.numbers("magnetic_field", Dimension.MAGNETIC_FIELD, Limit.ANY);
    if (field.isZero()) {
      return null;
    }
    // The other models' rows would pass for results in this field.
    if (models.any(model -> !model.takesMagneticField())) {
      throw field.node().error(NO_FIELD + "; run the other models as a case of their own");
    }
    return field;
  }

  private void readMaterials() {
    if (carriers != null) {
      readGraphene(carriers);
    }
    if (models.any(Model.ELECTRON_GAS::equals)) {
      readElectronGas();
    }
    if (models.any(Model::isGiven)) {
      LongFunction<Sheet> given =
          ConductivityReader.read(
              section,
              context,
              models.any(Model.CONSTANT::equals),
              models.any(Model.TABLE::equals));
      materials.put(Model.CONSTANT, given);
      materials.put(Model.TABLE, given);
    }
  }

  private void readGraphene(Carriers graphene) {
    LongFunction<Energy> level = combination -> new Energy(graphene.fermiLevel().at(combination));
    LongFunction<Energy> damping =
        combination -> new Energy(graphene.damping().applyAsDouble(combination));
    if (models.any(Model.KUBO::equals)) {
      Numbers temperature =
          section.numbers("temperature", Dimension.TEMPERATURE, Limit.NOT_NEGATIVE);
      materials.put(
          Model.KUBO,
          combination ->
              Sheet.of(
                  Conductivity.kubo(
                      level.apply(combination),
                      damping.apply(combination),
                      temperature.at(combination))));
    }
    if (magneticField == null) {
      materials.put(
          Model.DRUDE,
          combination ->
              Sheet.of(Conductivity.drude(level.apply(combination), damping.apply(combination))));
      return;
    }
    Numbers velocity = fermiVelocity();
    materials.put(
        Model.DRUDE,
        combination ->
            Sheet.ofTensor(
                ConductivityTensor.drude(
                    level.apply(combination),
                    damping.apply(combination),
                    teslaAt(combination),
                    velocity.at(combination))));
  }

  private void readElectronGas() {
    if (section.has("mobility") && (carriers != null || !section.has("damping"))) {
      throw section
          .required("mobility", "")
          .error("an electron-gas sheet takes no mobility; give its damping, as in \"3.7 meV\"");
    }
    ElectronGas gas = ElectronGas.read(section);
    LongToDoubleFunction damping = carriers == null ? readDamping() : carriers.damping();
    materials.put(
        Model.ELECTRON_GAS,
        combination ->
            Sheet.ofTensor(
                gas.at(
                    combination,
                    new Energy(damping.applyAsDouble(combination)),
                    teslaAt(combination))));
  }

  private double teslaAt(long combination) {
    return magneticField == null ? 0 : magneticField.at(combination);
  }

  /** Returns the key that makes the conductivity a tensor in some combination. */
  private Optional<Node> tensorKey() {
    if (magneticField != null) {
      return Optional.of(magneticField.node());
    }
    if (models.any(Model.ELECTRON_GAS::equals)) {
      return Optional.of(models.node());
    }
    return models.any(Model::isGiven) && ConductivityReader.givesTensor(section)
        ? Optional.of(section.required("conductivity", ""))
        : Optional.empty();
  }

  private LongToDoubleFunction readRotation(boolean tensor) {
    if (!section.has("rotation")) {
      return combination -> 0;
    }
    Numbers degrees = section.numbers("rotation", Dimension.ANGLE, Limit.ANY);
    if (!tensor && !degrees.isZero()) {
      context.warnIgnored(
          degrees.node(), "the sheet is isotropic, and a rotation leaves its pattern as it is");
    }
    return degrees::at;
  }

  private ListedParameter<Nonlocality.Model> readFormulas(Optional<Node> tensor) {
    ListedParameter<Nonlocality.Model> formulas =
        section.choices(
            "nonlocal",
            section.optional("nonlocal", "none"),
            node -> Section.word(node, List.of(Nonlocality.Model.values())));
    if (tensor.isPresent() && formulas.any(formula -> formula != Nonlocality.Model.NONE)) {
      throw formulas
          .node()
          .error(
              "a sheet with a tensor must be local, and "
                  + tensor.get().path()
                  + " gives it one; remove this key, or use an isotropic sheet");
    }
    return formulas;
  }

  private LongFunction<Nonlocality> readNonlocality(ListedParameter<Nonlocality.Model> formulas) {
    if (!formulas.any(formula -> formula != Nonlocality.Model.NONE)) {
      return combination -> Nonlocality.NONE;
    }
    Numbers velocity = fermiVelocity();
    LongToDoubleFunction lifetime = readLifetime();
    return combination -> {
      Nonlocality.Model formula = formulas.at(combination);
      return formula == Nonlocality.Model.NONE
          ? Nonlocality.NONE
          : new Nonlocality(formula, velocity.at(combination), lifetime.applyAsDouble(combination));
    };
  }

  private LongToDoubleFunction readLifetime() {
    if (section.has("lifetime") || carriers == null || models.any(model -> !model.isGraphene())) {
      return section.numbers("lifetime", Dimension.TIME, Limit.POSITIVE)::at;
    }
    LongToDoubleFunction damping = carriers.damping();
    return combination -> HBAR_ELECTRONVOLT_PICOSECONDS / damping.applyAsDouble(combination);
  }

  /** Reads it once, though a mobility, a magnetic field and the nonlocal models all use it. */
  private Numbers fermiVelocity() {
    if (fermiVelocity == null) {
      Node node = section.optional("fermi_velocity", "1e6 m/s");
      fermiVelocity = section.numbers("fermi_velocity", node, Dimension.VELOCITY, Limit.POSITIVE);
    }
    return fermiVelocity;
  }
}
