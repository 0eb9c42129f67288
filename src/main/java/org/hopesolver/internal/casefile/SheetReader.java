package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.Conductivity;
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
    CONSTANT,
    TABLE;

    boolean isGraphene() {
      return this == DRUDE || this == KUBO;
    }
  }

  /** Graphene's carriers, with the damping Γ in eV. */
  private record Carriers(Numbers fermiLevel, LongToDoubleFunction damping) {}

  private static final double HBAR_ELECTRONVOLT_PICOSECONDS =
      Constants.PLANCK_ELECTRONVOLTS_PER_TERAHERTZ / (2 * Math.PI);

  private final Section section;
  private final Context context;
  private final ListedParameter<Model> models;
  private final @Nullable Carriers carriers;
  private final LongFunction<Conductivity> conductivity;
  private final LongFunction<Nonlocality> nonlocality;
  private final EnvelopeReader envelope;
  private @Nullable Numbers fermiVelocity;

  SheetReader(Section section, Context context) {
    this.section = section;
    this.context = context;
    Node model = section.required("sheet", "\"drude\"");
    models = section.choices("sheet", model, node -> Section.word(node, List.of(Model.values())));
    carriers = models.any(Model::isGraphene) ? readCarriers() : null;
    conductivity = readConductivity();
    nonlocality = readNonlocality();
    envelope = new EnvelopeReader(section, context);
    refuseUnread(List.of("temperature"), "only a kubo sheet has a temperature");
    refuseUnread(List.of("conductivity"), "only a constant or table sheet takes a conductivity");
    refuseUnread(
        List.of("fermi_level", "damping", "mobility"), "only a drude or kubo sheet has carriers");
    for (Node idle : section.unread(List.of("fermi_velocity", "lifetime"))) {
      context.warnIgnored(idle, "the sheet is local; set nonlocal = \"bgk\" to use it");
    }
  }

  boolean mayBePatterned() {
    return envelope.mayBePatterned();
  }

  Sheet at(long combination) {
    return Sheet.of(conductivity.apply(combination))
        .withNonlocality(nonlocality.apply(combination))
        .withEnvelope(envelope.at(combination));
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

  private Carriers readCarriers() {
    Numbers level = section.numbers("fermi_level", Dimension.ENERGY, Limit.ANY);
    if (section.oneOf(Keys.SCATTERING, "\"3.7 meV\"").equals("damping")) {
      refuseRate(section.required("damping", ""));
      return new Carriers(
          level, section.numbers("damping", Dimension.ENERGY, Limit.NOT_NEGATIVE)::at);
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

  private LongFunction<Conductivity> readConductivity() {
    if (carriers == null) {
      return readGiven();
    }
    LongFunction<Conductivity> graphene = readGraphene(carriers);
    if (!models.any(model -> !model.isGraphene())) {
      return graphene;
    }
    LongFunction<Conductivity> given = readGiven();
    return combination ->
        (models.at(combination).isGraphene() ? graphene : given).apply(combination);
  }

  private LongFunction<Conductivity> readGiven() {
    return ConductivityReader.read(
        section, context, models.any(Model.CONSTANT::equals), models.any(Model.TABLE::equals));
  }

  private LongFunction<Conductivity> readGraphene(Carriers graphene) {
    Numbers temperature =
        models.any(Model.KUBO::equals)
            ? section.numbers("temperature", Dimension.TEMPERATURE, Limit.NOT_NEGATIVE)
            : null;
    return combination -> {
      Energy level = new Energy(graphene.fermiLevel().at(combination));
      Energy damping = new Energy(graphene.damping().applyAsDouble(combination));
      return temperature != null && models.at(combination) == Model.KUBO
          ? Conductivity.kubo(level, damping, temperature.at(combination))
          : Conductivity.drude(level, damping);
    };
  }

  private LongFunction<Nonlocality> readNonlocality() {
    ListedParameter<Nonlocality.Model> formulas =
        section.choices(
            "nonlocal",
            section.optional("nonlocal", "none"),
            node -> Section.word(node, List.of(Nonlocality.Model.values())));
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

  /** Reads it once, though both a mobility and the nonlocal models use it. */
  private Numbers fermiVelocity() {
    if (fermiVelocity == null) {
      Node node = section.optional("fermi_velocity", "1e6 m/s");
      fermiVelocity = section.numbers("fermi_velocity", node, Dimension.VELOCITY, Limit.POSITIVE);
    }
    return fermiVelocity;
  }
}
