package org.hopesolver.internal.casefile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of each part of a case. */
final class Keys {
  static final List<String> TOP =
      List.of("title", "period", "allow_gain", "light", "layer", "solver");
  static final List<String> SPECTRAL = List.of("frequency", "wavelength", "wavenumber", "energy");
  static final List<String> LIGHT = join(SPECTRAL, List.of("angle", "polarization"));
  static final List<String> SOLVER =
      List.of("method", "tolerance", "modes", "order", "x0", "delta", "summation");

  static final List<String> MATERIAL = List.of("permittivity", "index");
  static final List<String> COMPLEX = join(MATERIAL, List.of("conductivity"));
  static final List<String> SCATTERING = List.of("damping", "mobility");
  static final List<String> RIBBON = List.of("fill", "width");
  static final List<String> SHAPE = join(RIBBON, List.of("depth"));
  static final List<String> MEDIUM = join(MATERIAL, List.of("thickness"));
  static final List<String> SHEET =
      join(
          List.of("sheet", "fermi_level", "temperature", "conductivity", "envelope"),
          join(join(SCATTERING, SHAPE), List.of("nonlocal", "fermi_velocity", "lifetime")));
  static final List<String> LAYER = join(join(MEDIUM, SHEET), List.of("mirror", "name"));

  /** Keys of which a table holds one at most. */
  static final List<List<String>> ALTERNATIVES =
      List.of(SPECTRAL, join(MATERIAL, List.of("mirror")), SCATTERING, RIBBON);

  private Keys() {}

  /** Says where a key belongs, in a file and in an override. */
  static Optional<String> home(String key, boolean override) {
    if (TOP.contains(key)) {
      return Optional.of(override ? "write " + key + " alone" : "move it above the first [table]");
    }
    if (LAYER.contains(key)) {
      return Optional.of(override ? "write layer.N." + key : "move it under a [[layer]]");
    }
    if (LIGHT.contains(key) || SOLVER.contains(key)) {
      String table = LIGHT.contains(key) ? "light" : "solver";
      return Optional.of(override ? "write " + table + "." + key : "move it under [" + table + "]");
    }
    return Optional.empty();
  }

  private static List<String> join(List<String> one, List<String> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
