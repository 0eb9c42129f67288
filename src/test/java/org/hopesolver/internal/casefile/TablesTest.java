package org.hopesolver.internal.casefile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String MEDIUM = "layer.3.permittivity.file=t.csv";
  private static final String ENVELOPE = "layer.envelope={file=t.csv}";

  @TempDir Path folder;

  private Case read(String table, String... overrides) {
    return Cases.withTable(folder, "t.csv", table.replace('~', '\n').getBytes(UTF_8), overrides);
  }

  private static Complex substrateOf(Case read) {
    return Cases.substrate(read, 0).at(read.sweep().frequencies().value(0));
  }

  /** Each gives n + ik = 2 + 0.5i midway between 1.5 and 2.5 µm, and so ε = 3.75 + 2i. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wavelength_um,n,k~1.5,1.5,0.25~2.5,2.5,0.75~4,1,0",
        "wl,n~1.5,1.5~2.5,2.5~~wl,k~1,0~3,1",
        "wl,n,wl,k~1.5,1.5,1,0~2.5,2.5,3,1~4,1,,",
        "Silica, 20 C~Run,7~~Wavelength (µm);N;K~1,5;1,5;0,25~;;~2,5;2,5;0,75~End of data",
        "\"Wavelength, μm\"\tn\tk~2.5\t2.5\t0.75~1.5\t1.5\t0.25",
        "# lambda [nm]  n  k~ 2500 2.5 .75~ 4000 1 0~# 2000 9 9~ 1.5E+3 1.5 .25~",
        "wavelength_um,n,k~um,-,-~1.5,1.5,0.25~2.5,2.5,0.75",
        "k,n,WAVELENGTH/NM,note~0.25,1.5,1500,a~0.75,2.5,2500~0.75,2.5,2500",
        "sep=,~Wavelength,n,k~nm,,~\"1500\",\"1,5\",\"0,25\",~\"2500\",\"2,5\",\"0,75\",",
        ",wavelength_m,n,k\r~0, 1.5e-6, 1.5, 0.25\r~1, 2.5e-6, 2.5, 0.75\r~",
        "λ (um),Re(ε),Im(ε)~1,3.5,1~3,4,3",
        "Frequency (GHz),eps',eps''~0,3.5,1~299792.458,4,3",
        "wavenumber (cm-1) | eps1 | eps2~4000 | 3.5 | 1~6000 | 4 | 3",
        "wavenumber_per_cm,real,imag~4000,3.5,1~6000,4,3"
      })
  void tablesAsPeopleSaveThemReadAlike(String table) {
    Complex permittivity = substrateOf(read(table, MEDIUM, "light.wavelength=2 um"));
    assertThat(permittivity.minus(new Complex(3.75, 2)).abs()).isLessThan(1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wavelength,n,k~1,2,0~3,2,0           | t.csv, line 1 | with its unit
          wavelength_THz,n~1,2~300,2           | t.csv, line 1 | with its unit
          wavenumber (cm),n~1e-4,2~3e-4,2      | t.csv, line 1 | with its unit
          1,2,0~3,2,0                          | t.csv, line 1 | no header
          wl,n,kk~1,2,1~3,2,1                  | t.csv, line 1 | "kk" is unknown
          wl,n,n~1,2,1~3,2,1                   | t.csv, line 1 | repeats
          wl,k~1,2~3,2                         | t.csv         | a column is missing
          wl,n,k                               | t.csv         | no rows
          wl,n,k~1,2,0~3,2                     | t.csv, line 3 | k: the cell is empty
          wl,n,k~1,2,0~3,NaN,0                 | t.csv, line 3 | "NaN" is not a number
          wl,n,k~1,2,0~n/a,n/a,n/a~3,2,0       | t.csv, line 3 | neither a header nor numbers
          wl,n~1,2~#DIV/0!,2~3,2               | t.csv, line 3 | "#DIV/0!" is not a number
          wl,n~1,5,2,5~3,5,2,5                 | t.csv, line 2 | semicolons
          nm,n~900,1.5~"3,000",1.5             | t.csv, line 3 | decimals or thousands
          nm;n~900;1,5~3.000;1,5               | t.csv, line 3 | decimals or thousands
          wl,n~1,2~1,2.9~3,2                   | t.csv, line 3 | line 2 has the same wavelength
          wl,n~-1,2~3,2                        | t.csv, line 2 | positive
          wl,n,k~1,2,0~2,2,-0.1~3,2,0          | t.csv, line 3 | sign convention
          wl,n~2.5,2~7,2                       | t.csv         | covers 2.5 to 7 um, but the case asks for 1.5 to 2.5 um
          """)
  void aBadTableGetsItsLineAndMend(String table, String place, String mend) {
    assertThatThrownBy(() -> read(table, MEDIUM, "light.wavelength=[1.5 um, 2.5 um]"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("layer.3.permittivity", place, mend);
  }

  @Test
  void faultsOutsideTheSweepDoNoHarm() {
    Case read = read("wl,n,k~1,2,0~3,2,0~4,2,-1~5,2,0~5,3,0", MEDIUM, "light.wavelength=1 um");
    assertThat(substrateOf(read)).isEqualTo(new Complex(4, 0));
  }

  @Test
  void aFirstMediumThatAbsorbsBetweenTheEndsIsRefused() {
    assertThatThrownBy(() -> read("THz,n,k~1,2,0~5,2,0.1~10,2,0", "layer.1.index.file=t.csv"))
        .hasMessageContainingAll("must be lossless", "t.csv, line 3");
  }

  @Test
  void aConductivityTableTakesItsUnitFromTheHeader() {
    String[] sheet = {"layer.sheet=table", "layer.conductivity={file=t.csv}"};
    String rows = "~1,1,2~11,3,-2";
    assertThat(Cases.sheet(read("f_THz,sigma_re,sigma_im" + rows, sheet), 0).conductivity().at(6))
        .isEqualTo(new Complex(2, 0));
    // Z₀ = 376.730313412 Ω (CODATA 2022).
    Case siemens = read("f (THz),Re σ (mS),Im σ (mS)" + rows, sheet);
    assertThat(Cases.sheet(siemens, 0).conductivity().at(1).imaginary())
        .isCloseTo(2 * 0.376730313412, within(1e-15));
    assertThatThrownBy(() -> read("THz,sigma_re,sigma_im~1,0,0~5,-1,0~10,0,0", sheet))
        .hasMessageContainingAll("line 3", "allow_gain");
    assertThatThrownBy(() -> read("THz,Re σ (S/m),Im σ (S/m)" + rows, sheet))
        .hasMessageContaining("sigma_re_mS");
  }

  /** Each rises from 0 at x/d = 0 to 1 at 0.5, and there drops back to 0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x/d,X~0,0~0.5,1~0.5,0~1,0",
        "1 0~0.5 0~0.5 1~0 0",
        "My profile~x (nm);envelope~0;0~4000;1~4000;0",
        "id,x_um,error,envelope,note~# measured~1,0,9,0,a~2,4,9,1~3,4,9,0",
        "Ribbon of 4 um~0 0~0.5 1~0.5 0",
        "envelope,position~0,-0.5~0,0~1,0.5"
      })
  void envelopesReadAlike(String table) {
    Envelope envelope = Cases.sheet(read(table, ENVELOPE), 0).envelope();
    assertThat(List.of(envelope.at(0.125), envelope.at(0.375), envelope.at(0.625)))
        .containsExactly(0.25, 0.75, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,X~0,1~4,1                  | outside one period
          x,X~0,1~0.5,-1               | never negative
          x,X~0.5,1~0,0~0.5,0~1,0      | sort the rows
          x,X~0,5,1,0~0,7,1,0          | semicolons
          x,left,right~0,1,2~1,1,2     | no one column
          x,X~NaN,1~0.5,1~1,0          | "NaN" is not a number
          x_um,X~0,1~4,1               | the period is swept
          """)
  void aBadEnvelopeIsRefused(String table, String mend) {
    assertThatThrownBy(() -> read(table, ENVELOPE, "period=[8 um, 9 um]"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.csv", mend);
  }

  @Test
  void anEnvelopeInAnUnlikelyUnitGetsAWarning() {
    assertThat(read("x_nm,X~0,0~2,1~8,0", ENVELOPE).warnings())
        .anyMatch(warning -> warning.contains("0.001 of the period"));
    assertThat(read("x_um,X~0,0~2,1~8,0", ENVELOPE).warnings())
        .noneMatch(warning -> warning.contains("period"));
  }

  @Test
  void aTableIsSharedAndItsDigestFollowsItsBytes() {
    String table = "THz,n\n1,2\n10,3\n";
    Case utf8 = read(table, MEDIUM, "layer.fill=[0.1, 0.2]");
    Case utf16 = Cases.withTable(folder, "t.csv", table.getBytes(UTF_16), MEDIUM);

    assertThat(Cases.substrate(utf8, 0)).isSameAs(Cases.substrate(utf8, 1));
    assertThat(substrateOf(utf16)).isEqualTo(substrateOf(utf8));
    assertThat(utf8.tableDigests().get("t.csv"))
        .matches("[0-9a-f]{64}")
        .isNotEqualTo(utf16.tableDigests().get("t.csv"));
  }

  @Test
  void aTablePastTheLimitIsNotRead() throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("t.csv").toFile(), "rw")) {
      sparse.setLength((64 << 20) + 1);
    }
    assertThatThrownBy(() -> CaseReader.read(Cases.RIBBONS, folder, List.of(MEDIUM)))
        .hasMessageContaining("limit of 64 MiB");
  }
}
