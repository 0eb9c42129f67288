package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A draft must give what reading the same text and overrides afresh does. */
class CaseDraftTest {
  private static final String RIBBONS =
      """
      period = "8 um"
      light.frequency = ["2 THz", "3 THz"]
      layer = [
        { permittivity = 1 },
        { sheet = "drude", fermi_level = "0.4 eV", damping = "4 meV", envelope = "step", fill = 0.5 },
        { index = 2 },
      ]
      """;

  @TempDir Path folder;

  @Test
  void aChangeLeavesTheDraftThatItCameFromAsItWas() {
    CaseDraft draft = CaseDraft.ofText(RIBBONS, folder);
    Map<String, Object> before = draft.read().resolved();
    List<String> changes =
        List.of("layer.width=1 um", "light.frequency.2=5 THz", "layer.3.index=3");

    assertThat(draft.overridden(changes).read().resolved())
        .isEqualTo(CaseReader.read(RIBBONS, folder, changes).resolved())
        .isNotEqualTo(before);
    assertThat(draft.read().resolved()).isEqualTo(before);
  }

  @Test
  void whatIsKeptOfARangeAndOfADampingFollowsTheirChanges() {
    CaseDraft draft =
        CaseDraft.ofText(RIBBONS, folder)
            .overridden(
                List.of("light.frequency={ from = \"1 THz\", to = \"2 THz\", points = 3 }"));
    assertThat(draft.read().sweep().size()).isEqualTo(3);

    Case changed =
        draft.changed("light.frequency.points", "5").changed("layer.damping", "30 cm^-1").read();
    assertThat(changed.sweep().size()).isEqualTo(5);
    assertThat(changed.resolved().toString()).contains("30 cm^-1");
  }

  @Test
  void anArrayIsReadAsTheListOfItsTexts() {
    CaseDraft draft =
        CaseDraft.ofText(RIBBONS, folder)
            .changed("light.wavelength", new GivenNumbers(new double[] {700, 1e5 / 3, 900}, "nm"))
            .changed("layer.3.index", new GivenNumbers(new double[] {1.5, 2}, ""));
    List<String> typed =
        List.of("light.wavelength=[700 nm, " + 1e5 / 3 + " nm, 900 nm]", "layer.3.index=[1.5, 2]");
    assertThat(draft.read().resolved())
        .isEqualTo(CaseReader.read(RIBBONS, folder, typed).resolved());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> draft.changed("light.wavelength.2", "0 nm").read())
        .withMessageContaining("\"0 nm\" is out of range");
  }

  @Test
  void aTableIsParsedOnceUntilItsFileChanges() throws IOException {
    Path file = folder.resolve("n.csv");
    KeptTables tables = new KeptTables();
    TableText first = tables.read(Files.writeString(file, "1"));
    assertThat(tables.read(file)).isSameAs(first);

    // A second write within one tick of the clock, which leaves the size as it was too.
    FileTime tick = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(Files.writeString(file, "2"), tick);
    String parsed = tables.read(file).parsed("text", text -> text);
    assertThat(parsed).isEqualTo("2");

    TableText settled = tables.read(Files.setLastModifiedTime(file, FileTime.fromMillis(0)));
    assertThat(settled.<String>parsed("text", text -> "parsed again")).isEqualTo("2");
    assertThat(tables.read(Files.writeString(file, "3")).digest()).isNotEqualTo(settled.digest());
  }

  @Test
  void aCopyThatKeepsTheSizeAndTheDateOfASettledTableIsSeen() throws IOException {
    Path file = folder.resolve("n.csv");
    FileTime old = FileTime.fromMillis(0);
    KeptTables tables = new KeptTables(Clock.offset(Clock.systemUTC(), Duration.ofHours(1)));
    TableText first = tables.read(Files.setLastModifiedTime(Files.writeString(file, "1"), old));
    assertThat(tables.read(file)).isSameAs(first);

    // The file system's clock has not moved by that hour, so write until it has ticked.
    Object before = Files.getAttribute(file, "unix:ctime");
    do {
      Files.setLastModifiedTime(Files.writeString(file, "2"), old);
    } while (Files.getAttribute(file, "unix:ctime").equals(before));
    assertThat(tables.read(file).digest()).isNotEqualTo(first.digest());
  }

  @Test
  void aKeptTableIsCheckedAgainForOtherLight() {
    TableText table = TableText.ofText("frequency_THz,n,k\n1,2,0\n4,2,0\n9,2,0.5\n");
    CaseDraft draft =
        CaseDraft.ofText(RIBBONS, folder).changed("layer.1.index", Map.of("file", table));
    assertThat(draft.read().tableDigests().values()).containsExactly(table.digest());

    assertThatIllegalArgumentException()
        .isThrownBy(() -> draft.changed("light.frequency", "8 THz").read())
        .withMessageContaining("the first medium must be lossless");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> draft.changed("light.frequency", "10 THz").read())
        .withMessageContaining("never extrapolated");
  }

  @Test
  void aKeptEnvelopeInLengthsFollowsThePeriod() throws IOException {
    Files.writeString(folder.resolve("x.csv"), "x_um,X\n0,0\n1,1\n2,1\n3,0\n");
    String text = RIBBONS.replace("\"step\", fill = 0.5", "{ file = \"x.csv\" }");
    CaseDraft draft = CaseDraft.ofText(text, folder);
    for (String period : List.of("period=3 um", "period=4 um", "period=3 um")) {
      Case kept = draft.overridden(List.of(period)).read();
      Case fresh = CaseReader.read(text, folder, List.of(period));
      assertThat(envelopeOf(kept)).usingRecursiveComparison().isEqualTo(envelopeOf(fresh));
      assertThat(kept.warnings()).isEqualTo(fresh.warnings());
    }
  }

  private static Envelope envelopeOf(Case read) {
    return ((Sheet) read.sweep().problem(0).structure().layers().get(1)).envelope();
  }
}
