package org.hopesolver.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A conducting sheet without thickness, such as graphene. */
public final class Sheet implements Layer {
  /** σ̂, which stands for nothing where there is a tensor. */
  private final Conductivity conductivity;

  private final @Nullable ConductivityTensor tensor;
  private final Nonlocality nonlocality;
  private final Envelope envelope;
  private final List<Shape> shapes;

  private Sheet(
      Conductivity conductivity,
      @Nullable ConductivityTensor tensor,
      Nonlocality nonlocality,
      Envelope envelope,
      List<Shape> shapes) {
    this.conductivity = Objects.requireNonNull(conductivity);
    this.tensor = tensor;
    this.nonlocality = Objects.requireNonNull(nonlocality);
    this.envelope = Objects.requireNonNull(envelope);
    this.shapes = List.copyOf(shapes);
    if (!shapes.isEmpty() && !Envelope.uniform().equals(envelope)) {
      throw new IllegalArgumentException("a sheet takes shapes or an envelope, but not both");
    }
    if (tensor != null && nonlocality.model() != Nonlocality.Model.NONE) {
      throw new IllegalArgumentException("a sheet with a conductivity tensor must be local");
    }
  }

  /** Returns a local, unpatterned sheet. */
  public static Sheet of(Conductivity conductivity) {
    return new Sheet(conductivity, null, Nonlocality.NONE, Envelope.uniform(), List.of());
  }

  /** Returns an unpatterned sheet that is anisotropic or magnetised. */
  public static Sheet ofTensor(ConductivityTensor tensor) {
    return new Sheet(
        tensor.components().get(0), tensor, Nonlocality.NONE, Envelope.uniform(), List.of());
  }

  /** Returns this sheet with a pattern. */
  public Sheet withEnvelope(Envelope pattern) {
    return new Sheet(conductivity, tensor, nonlocality, pattern, shapes);
  }

  /** Returns this sheet with a pattern of one shape or more, in place of an envelope. */
  public Sheet withShapes(Shape... pattern) {
    return withShapes(List.of(pattern));
  }

  /** Returns this sheet with a pattern of one shape or more, in place of an envelope. */
  public Sheet withShapes(List<Shape> pattern) {
    Checks.require(!pattern.isEmpty(), "the count of shapes must be positive", 0);
    return new Sheet(conductivity, tensor, nonlocality, envelope, pattern);
  }

  /** Returns this sheet with spatial dispersion. */
  public Sheet withNonlocality(Nonlocality spatialDispersion) {
    return new Sheet(conductivity, tensor, spatialDispersion, envelope, shapes);
  }

  /**
   * Returns σ̂ where the envelope is 1.
   *
   * @throws IllegalStateException if the sheet has a {@link #tensor}
   */
  public Conductivity conductivity() {
    if (tensor != null) {
      throw new IllegalStateException("this sheet has a tensor, and no single conductivity");
    }
    return conductivity;
  }

  /** Returns the tensor of a sheet that was made from one. */
  public Optional<ConductivityTensor> tensor() {
    return Optional.ofNullable(tensor);
  }

  /** Returns the shapes of its pattern. A sheet with an envelope has none. */
  public List<Shape> shapes() {
    return shapes;
  }

  /** Returns the spatial dispersion. */
  public Nonlocality nonlocality() {
    return nonlocality;
  }

  /** Returns the envelope, which is uniform where the pattern is made of {@link #shapes}. */
  public Envelope envelope() {
    return envelope;
  }

  /**
   * Returns whether its pattern has no size, as a ribbon of no width has. It then conducts nowhere.
   */
  public boolean isAbsent() {
    if (!shapes.isEmpty()) {
      return !shapes.get(0).isHole()
          && shapes.stream().allMatch(shape -> shape.isAbsent() || shape.isHole());
    }
    return envelope instanceof Envelope.Ribbon ribbon
        ? ribbon.fill() == 0
        : envelope instanceof SampledEnvelope sampled && sampled.isZero();
  }

  /** Returns false where it has no shapes, and its envelope is a built-in way to say X = 1. */
  public boolean isPatterned() {
    if (!shapes.isEmpty()) {
      return true;
    }
    if (envelope instanceof Envelope.Ribbon ribbon) {
      return ribbon.profile() != Envelope.Ribbon.Profile.STEP || ribbon.fill() < 1;
    }
    return !(envelope instanceof Envelope.Sinusoid sinusoid && sinusoid.depth() == 0);
  }
}
