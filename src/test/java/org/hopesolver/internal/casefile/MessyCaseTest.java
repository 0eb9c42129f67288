package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.internal.casefile.Cases.RIBBONS;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessyCaseTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyEncodingReadsAlike(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    String text = RIBBONS.replace("8 um", "8 µm").replace("10 deg", "10°").replace("\n", "\r\n");
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    Case read = CaseReader.read(Files.write(folder.resolve("case.toml"), bytes), List.of());

    assertThat(read.resolved()).isEqualTo(Cases.ribbons().resolved());
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "8 um"      | "8um"
          "8 um"      | " 8\u00a0μm "
          "8 um"      | "0,008 mm"
          "8 um"      | "8E-6 m"
          "8 um"      | 8 um # bare
          "8 um"      | “8 um”
          0.5         | 0,5
          0.5         | .5
          0.5         | "0,5"
          "step"      | step
          "10 THz"    | 10 THz
          fermi_level | Fermi-Level
          """)
  void otherSpellingsReadAlike(String clean, String messy) {
    assertThat(Cases.read(RIBBONS.replace(clean, messy)).resolved())
        .isEqualTo(Cases.ribbons().resolved());
  }

  @Test
  void letterCaseDoesNotMatter() {
    for (String text :
        List.of(RIBBONS.toUpperCase(Locale.ROOT), RIBBONS.toLowerCase(Locale.ROOT))) {
      assertThat(Cases.read(text, "title=Ribbons").resolved())
          .isEqualTo(Cases.ribbons().resolved());
    }
  }
}
