package org.hopesolver;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hopesolver.internal.sweep.PowerDetail;

/**
 * A result beyond R, T and A. Each costs time, so a {@link Point} or a {@link Spectrum} has only
 * those that were asked for.
 */
public enum Detail {
  /** {@link Point#flux}. */
  FLUX,
  /** {@link Point#absorbanceOf} each sheet and film, and the flux too. */
  LAYERS,
  /** {@link Point#extinction}. */
  EXTINCTION;

  /** Returns some details with those that come with them. */
  static Set<Detail> setOf(Detail... details) {
    Set<Detail> all = EnumSet.noneOf(Detail.class);
    all.addAll(List.of(details));
    if (all.contains(LAYERS)) {
      all.add(FLUX);
    }
    return all;
  }

  /** Returns what the solver must work out for some details. */
  static Set<PowerDetail> powersFor(Collection<Detail> details) {
    return details.stream().map(Detail::power).collect(Collectors.toSet());
  }

  /** Throws unless it is among those that were asked for. */
  void requireAmong(Set<Detail> asked) {
    if (!asked.contains(this)) {
      throw new IllegalStateException(
          "this result was not asked for; pass Detail."
              + this
              + " to Plan.solve, Plan.stream or Spectrum.ofSize");
    }
  }

  /** Throws unless an index is that of a sheet or a film, in a stack of so many layers. */
  static void requireInner(int layer, int layers) {
    if (layer < 1 || layer > layers - 2) {
      throw new IllegalArgumentException(
          "index %d is no sheet or film of these %d layers, which count from 0; what enters the last one is the flux"
              .formatted(layer, layers));
    }
  }

  private PowerDetail power() {
    return switch (this) {
      case FLUX -> PowerDetail.FLUX;
      case LAYERS -> PowerDetail.LAYERS;
      case EXTINCTION -> PowerDetail.BARE;
    };
  }
}
