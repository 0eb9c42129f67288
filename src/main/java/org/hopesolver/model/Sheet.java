package org.hopesolver.model;

import java.util.Objects;

/** A conducting sheet without thickness, such as graphene. */
public final class Sheet implements Layer {
  private final Conductivity conductivity;
  private final Nonlocality nonlocality;
  private final Envelope envelope;

  private Sheet(Conductivity conductivity, Nonlocality nonlocality, Envelope envelope) {
    this.conductivity = Objects.requireNonNull(conductivity);
    this.nonlocality = Objects.requireNonNull(nonlocality);
    this.envelope = Objects.requireNonNull(envelope);
  }

  /** Returns a local, unpatterned sheet. */
  public static Sheet of(Conductivity conductivity) {
    return new Sheet(conductivity, Nonlocality.NONE, Envelope.uniform());
  }

  /** Returns this sheet with a pattern. */
  public Sheet withEnvelope(Envelope pattern) {
    return new Sheet(conductivity, nonlocality, pattern);
  }

  /** Returns this sheet with spatial dispersion. */
  public Sheet withNonlocality(Nonlocality spatialDispersion) {
    return new Sheet(conductivity, spatialDispersion, envelope);
  }

  /** Returns σ̂ where the envelope is 1. */
  public Conductivity conductivity() {
    return conductivity;
  }

  /** Returns the spatial dispersion. */
  public Nonlocality nonlocality() {
    return nonlocality;
  }

  /** Returns the pattern. */
  public Envelope envelope() {
    return envelope;
  }

  /** Returns false where the envelope is one of the built-in ways to say X = 1. */
  public boolean isPatterned() {
    if (envelope instanceof Envelope.Ribbon ribbon) {
      return ribbon.profile() != Envelope.Ribbon.Profile.STEP || ribbon.fill() < 1;
    }
    return !(envelope instanceof Envelope.Sinusoid sinusoid && sinusoid.depth() == 0);
  }
}
