package org.hopesolver.internal.basis.profile;

import java.util.List;
import org.hopesolver.internal.basis.SymbolInterpolant;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.tuning.ProfileTuning;

/**
 * Everything that the tables for profiles depend on. Wavenumbers are in units of 2π/d.
 *
 * @param sheets one for each patterned sheet
 * @param exactOrders those on each side that a point sums one by one
 * @param panels the count of finite panels on which Z is interpolated beyond those
 * @param summedOrders those on each side that the tables sum one by one
 * @param across whether the light has a k_x
 * @param tensors whether any sheet has a tensor
 */
public record ProfileResolution(
    List<Sized> sheets,
    int exactOrders,
    int panels,
    int summedOrders,
    boolean across,
    boolean tensors) {
  /** A profile, and its count of functions across, which is even. */
  public record Sized(ProfileDemand demand, int sizeX) {
    /** Returns the count along, which is even too. */
    public int sizeY() {
      return 2 * (int) Math.ceil(ProfileTuning.ALONG_SHARE * sizeX / 2);
    }
  }

  /** Returns the count of unknowns. */
  public int size() {
    return sheets.stream().mapToInt(sheet -> sheet.sizeX() + sheet.sizeY()).sum();
  }

  /** Returns about how many numbers the tables hold. */
  public double footprint() {
    return (double) size()
        * ((bothParities() ? 2 : 1.5) * size() * (interpolant().count() + 1) + 4 * exactOrders + 2);
  }

  /** Returns whether Z lacks a symmetry between the orders p and -p. */
  boolean bothParities() {
    return across || tensors;
  }

  SymbolInterpolant interpolant() {
    return new SymbolInterpolant(exactOrders + 0.5, panels, TableAccuracy.ROUGH, false, 1e-3);
  }
}
