package org.hopesolver.internal.casefile;

import java.util.List;

/**
 * What a caller who brings their own frequencies must know of a case before it can be read.
 *
 * @param givesSpectrum whether its light has a frequency, wavelength, wavenumber or energy
 * @param readsMaterials whether a layer names a table, which is known over some band only
 */
public record CaseOutline(boolean givesSpectrum, boolean readsMaterials) {
  static CaseOutline of(Node root) {
    return new CaseOutline(
        valuesOf(root, "light").stream()
            .anyMatch(light -> Keys.SPECTRAL.stream().anyMatch(light::has)),
        valuesOf(root, "layer").stream().anyMatch(CaseOutline::readsMaterial));
  }

  /** Looks into a layer, and into the components of its tensor. */
  private static boolean readsMaterial(Node table) {
    return Keys.COMPLEX.stream()
        .flatMap(key -> valuesOf(table, key).stream())
        .anyMatch(value -> value.has("file") || readsMaterial(value));
  }

  private static List<Node> valuesOf(Node table, String key) {
    Node value = table.children().get(key);
    if (value == null) {
      return List.of();
    }
    return value.kind() == Node.Kind.LIST ? value.samples() : List.of(value);
  }
}
