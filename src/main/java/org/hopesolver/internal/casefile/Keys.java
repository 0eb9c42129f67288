package org.hopesolver.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.casefile.text.Spelling;

/** The keys of each part of a case. */
final class Keys {
  static final List<String> LATTICE = List.of("period", "period_y", "lattice");
  static final List<String> TOP =
      join(List.of("title"), LATTICE, List.of("allow_gain", "light", "layer", "solver", "output"));
  static final List<String> SPECTRAL = List.of("frequency", "wavelength", "wavenumber", "energy");
  static final List<String> LIGHT = join(SPECTRAL, List.of("angle", "azimuth", "polarization"));
  static final List<String> SOLVER =
      List.of("method", "tolerance", "modes", "order", "x0", "delta", "summation");
  static final List<String> OUTPUT = List.of("with");

  static final List<String> MATERIAL = List.of("permittivity", "index");
  static final List<String> MATERIAL_Z = List.of("permittivity_z", "index_z");
  static final List<String> COMPONENTS = List.of("xx", "xy", "yx", "yy");
  static final List<String> COMPLEX =
      join(MATERIAL, MATERIAL_Z, List.of("conductivity"), COMPONENTS);
  static final List<String> SCATTERING = List.of("damping", "scattering_time", "mobility");
  static final List<String> DOPING = List.of("fermi_level", "density");
  static final List<String> MASSES = List.of("mass", "mass_x", "mass_y");
  static final List<String> RIBBON = List.of("fill", "width");
  static final List<String> ENVELOPE_SIZES = join(RIBBON, List.of("depth"));
  static final List<String> ENVELOPE = join(List.of("envelope"), ENVELOPE_SIZES);

  /** The keys of a film that a sheet may take in place of its conductivity. */
  static final List<String> THIN_FILM = join(MATERIAL, List.of("thickness"));

  static final List<String> MEDIUM_ONLY = join(MATERIAL_Z, List.of("coherent"));
  static final List<String> MEDIUM = join(THIN_FILM, MEDIUM_ONLY);
  static final List<String> SHEET =
      join(
          List.of("sheet", "temperature", "conductivity"),
          DOPING,
          SCATTERING,
          ENVELOPE,
          List.of("shape", "nonlocal", "fermi_velocity", "lifetime", "magnetic_field", "rotation"),
          MASSES);
  static final List<String> LAYER = join(MEDIUM, SHEET, List.of("mirror", "name"));

  /** Keys that a shape has, and nothing else. */
  private static final List<String> SHAPE_ONLY = List.of("diameter", "inner_diameter", "hole");

  /** Keys of which a table holds one at most. */
  private static final List<List<String>> ALTERNATIVES =
      List.of(
          SPECTRAL,
          join(MATERIAL, List.of("mirror")),
          join(MATERIAL, List.of("conductivity")),
          List.of("points", "step"),
          DOPING,
          join(MATERIAL_Z, List.of("mirror")),
          SCATTERING,
          RIBBON,
          List.of("mass", "mass_x"),
          List.of("mass", "mass_y"),
          List.of("envelope", "shape"));

  /** What papers and other codes call some of our keys. */
  private static final Map<String, List<String>> OTHER_NAMES =
      Map.of(
          "fermi_level", List.of("chemical_potential", "fermi_energy", "mu_c", "muc", "e_f", "ef"),
          "density",
              List.of(
                  "carrier_density",
                  "carrier_concentration",
                  "sheet_density",
                  "concentration",
                  "doping",
                  "n_s"),
          "scattering_time", List.of("relaxation_time", "collision_time", "tau"),
          "damping",
              List.of(
                  "gamma",
                  "scattering_rate",
                  "relaxation_rate",
                  "collision_rate",
                  "broadening",
                  "linewidth"),
          "index", List.of("n", "nk", "refractive_index"),
          "permittivity", List.of("eps", "epsilon", "dielectric_constant"),
          "conductivity", List.of("sigma"),
          "coherent", List.of("incoherent", "coherence"),
          "step", List.of("by", "increment"));

  private Keys() {}

  /** Returns the one of some keys that an unknown key is another name for, or a misspelling of. */
  static Optional<String> meantBy(String unknown, List<String> keys) {
    return keys.stream()
        .filter(key -> OTHER_NAMES.getOrDefault(key, List.of()).contains(unknown))
        .findFirst()
        .or(() -> Spelling.nearest(unknown, keys));
  }

  /** Returns whether an override of one key takes the place of another in the same table. */
  static boolean replaces(String key, String other) {
    return (key.equals("shape") && ENVELOPE_SIZES.contains(other))
        || (key.equals("conductivity") && other.equals("thickness"))
        || (!key.equals(other)
            && ALTERNATIVES.stream().anyMatch(keys -> keys.contains(key) && keys.contains(other)));
  }

  /** Returns whether the value at a path, such as {@code layer.2.fill}, is part of a pattern. */
  static boolean shapesPattern(String path) {
    String key = path.replaceFirst("^layer\\.\\d+\\.", "").replaceFirst("\\..*", "");
    return LATTICE.contains(key) || ENVELOPE.contains(key) || key.equals("shape");
  }

  /** Says where a key belongs, in a file and in an override. */
  static Optional<String> home(String key, boolean override) {
    if (TOP.contains(key)) {
      return Optional.of(override ? "write " + key + " alone" : "move it above the first [table]");
    }
    if (LAYER.contains(key)) {
      return Optional.of(override ? "write layer.N." + key : "move it under a [[layer]]");
    }
    if (SHAPE_ONLY.contains(key)) {
      return Optional.of(
          override ? "write layer.N.shape.1." + key : "move it into a sheet's shape");
    }
    if (LIGHT.contains(key) || SOLVER.contains(key) || OUTPUT.contains(key)) {
      String table = LIGHT.contains(key) ? "light" : SOLVER.contains(key) ? "solver" : "output";
      return Optional.of(override ? "write " + table + "." + key : "move it under [" + table + "]");
    }
    return Optional.empty();
  }

  @SafeVarargs
  private static List<String> join(List<String>... parts) {
    List<String> all = new ArrayList<>();
    for (List<String> part : parts) {
      all.addAll(part);
    }
    return List.copyOf(all);
  }
}
