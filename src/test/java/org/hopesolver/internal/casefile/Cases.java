package org.hopesolver.internal.casefile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Sheet;

/** A small valid case, and short ways to read it and its variations. */
final class Cases {
  /** The sheet is layer 2, on lines 11 to 16. */
  static final String RIBBONS =
      """
      title = "Ribbons"
      period = "8 um"

      [light]
      frequency = { from = "1 THz", to = "10 THz", points = 10 }
      angle = "10 deg"

      [[layer]]
      permittivity = 3

      [[layer]]
      sheet = "drude"
      fermi_level = "0.4 eV"
      damping = "3.7 meV"
      envelope = "step"
      fill = 0.5

      [[layer]]
      permittivity = 4
      """;

  private Cases() {}

  static Case ribbons(String... overrides) {
    return read(RIBBONS, overrides);
  }

  static Case read(String text, String... overrides) {
    return CaseReader.read(text, Path.of(""), List.of(overrides));
  }

  /** Returns the ribbons' text with other keys in the sheet, from line 12. Semicolons end lines. */
  static String withSheet(String keys) {
    String sheet = RIBBONS.substring(RIBBONS.indexOf("sheet ="), RIBBONS.lastIndexOf("\n\n"));
    return RIBBONS.replace(sheet, keys.replace("; ", "\n"));
  }

  /** Reads the ribbons with a table saved beside them. */
  static Case withTable(Path folder, String name, byte[] table, String... overrides) {
    try {
      Files.write(folder.resolve(name), table);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return CaseReader.read(RIBBONS, folder, List.of(overrides));
  }

  static Layer layer(Case read, long combination, int number) {
    return read.sweep().problem(combination).structure().layers().get(number - 1);
  }

  static Sheet sheet(Case read, long combination) {
    return (Sheet) layer(read, combination, 2);
  }

  static Permittivity substrate(Case read, long combination) {
    return ((Medium) layer(read, combination, 3)).permittivity();
  }

  static List<String> columns(Case read) {
    return read.sweep().axes().stream().map(Axis::column).toList();
  }
}
