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

  /** Graphene's carriers. */
  private record Carriers(LongFunction<Energy> fermiLevel, LongFunction<Energy> damping) {}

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
  private @Nullable Numbers density;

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
        Keys.THIN_FILM,
        "only a constant or table sheet takes an index or a permittivity with its thickness, in place of a conductivity");
    refuseUnread(
        List.of("fermi_level", "mobility"), "only a drude or kubo sheet has graphene's carriers");
    refuseUnread(
        List.of("damping", "scattering_time"),
        "only a drude, kubo or electron-gas sheet has a damping");
    refuseUnread(
        List.of("density"),
        carriers == null
            ? "only a drude, kubo or electron-gas sheet has a density"
            : "fermi_level is given too, and only an electron-gas sheet needs a density beside it");
    refuseUnread(Keys.MASSES, "only an electron-gas sheet has masses");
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
      if (formula != Nonlocality.Model.NONE && pattern.hasProfile()) {
        context
            .path()
            .refuseGalerkin(formulas.node(), "an envelope from a file only on a local sheet");
      }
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

  private Carriers readCarriers() {
    // With both keys, the density is an electron gas's, or else it is idle.
    boolean byDensity =
        !section.has("fermi_level") && section.oneOf(Keys.DOPING, "\"0.4 eV\"").equals("density");
    Numbers doping =
        byDensity ? density() : section.numbers("fermi_level", Dimension.ENERGY, Limit.ANY);
    LongFunction<Energy> level =
        byDensity
            ? levelOf(doping, fermiVelocity())
            : combination -> new Energy(doping.at(combination));
    String key = section.oneOf(Keys.SCATTERING, "\"3.7 meV\"");
    if (!key.equals("mobility")) {
      return new Carriers(level, Damping.read(section, key));
    }
    Numbers mobility = section.numbers(key, Dimension.MOBILITY, Limit.POSITIVE);
    if (doping.includesZero()) {
      throw doping
          .node()
          .error(
              "at %1$s a mobility gives infinite damping; leave out %1$s, or give the damping"
                  .formatted(doping.describe(0)));
    }
    Numbers velocity = fermiVelocity();
    return new Carriers(
        level,
        combination ->
            Conductivity.dampingOfMobility(
                mobility.at(combination), level.apply(combination), velocity.at(combination)));
  }

  private static LongFunction<Energy> levelOf(Numbers density, Numbers velocity) {
    return combination ->
        Conductivity.fermiLevelOfDensity(density.at(combination), velocity.at(combination));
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
    LongFunction<Energy> level = graphene.fermiLevel();
    LongFunction<Energy> damping = graphene.damping();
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
    if (section.has("mobility")
        && (carriers != null || !(section.has("damping") || section.has("scattering_time")))) {
      throw section
          .required("mobility", "")
          .error("an electron-gas sheet takes no mobility; give its damping, as in \"3.7 meV\"");
    }
    ElectronGas gas = ElectronGas.read(section, density());
    LongFunction<Energy> damping =
        carriers != null
            ? carriers.damping()
            : Damping.read(
                section, section.oneOf(List.of("damping", "scattering_time"), "\"3.7 meV\""));
    materials.put(
        Model.ELECTRON_GAS,
        combination ->
            Sheet.ofTensor(gas.at(combination, damping.apply(combination), teslaAt(combination))));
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
    LongFunction<Energy> damping = carriers.damping();
    return combination ->
        HBAR_ELECTRONVOLT_PICOSECONDS / damping.apply(combination).inElectronvolts();
  }

  /** Reads it once, though graphene and an electron gas may share it. Only graphene has holes. */
  private Numbers density() {
    if (density == null) {
      Limit limit = models.any(Model.ELECTRON_GAS::equals) ? Limit.NOT_NEGATIVE : Limit.ANY;
      density = section.numbers("density", Dimension.DENSITY, limit);
    }
    return density;
  }

  /**
   * Reads it once, though a density, a mobility, a magnetic field and the nonlocal models all use
   * it.
   */
  private Numbers fermiVelocity() {
    if (fermiVelocity == null) {
      Node node = section.optional("fermi_velocity", "1e6 m/s");
      fermiVelocity = section.numbers("fermi_velocity", node, Dimension.VELOCITY, Limit.POSITIVE);
    }
    return fermiVelocity;
  }
}
