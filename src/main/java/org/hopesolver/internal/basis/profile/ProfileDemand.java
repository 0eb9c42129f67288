package org.hopesolver.internal.basis.profile;

import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.internal.tuning.ProfileTuning;

/**
 * What a profile's mesh must serve. Its numbers are rounded, so that many points share it.
 *
 * @param wavenumber a bound on the plasmon's where X = 1, in radians for each period
 * @param damping a lower estimate of Im k/|k| for that plasmon
 * @param decay a lower estimate of its Im k there
 * @param light a bound on the wavenumber of the light along the sheet
 * @param backward whether its phase runs against its energy, as with gain or on a metal
 * @param error the relative error that the mesh may leave in the matrix
 * @param longestTip in periods
 */
public record ProfileDemand(
    Profile profile,
    double wavenumber,
    double damping,
    double decay,
    double light,
    boolean backward,
    double error,
    double longestTip) {
  /** Returns a lower estimate of the plasmon's wavenumber. */
  double leastWavenumber() {
    return wavenumber / ProfileTuning.SCALE_STEP;
  }
}
