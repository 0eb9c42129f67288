package org.hopesolver.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.internal.casefile.Cases.RIBBONS;
import static org.hopesolver.internal.casefile.Cases.columns;
import static org.hopesolver.internal.casefile.Cases.read;
import static org.hopesolver.internal.casefile.Cases.ribbons;
import static org.hopesolver.internal.casefile.Cases.sheet;
import static org.hopesolver.internal.casefile.Cases.substrate;

import java.util.List;
import java.util.stream.LongStream;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Problem;
import org.junit.jupiter.api.Test;

class SweepingTest {
  private static double[] values(Axis axis) {
    return LongStream.range(0, axis.size()).mapToDouble(((Axis.Numbers) axis)::value).toArray();
  }

  @Test
  void aRibbonKeepsItsWidthWhereOnlyThePeriodIsSwept() {
    Case read = Cases.ribbons("layer.width=1 um", "period=[2 um, 4 um]");
    assertThat(sheet(read, 0).envelope()).isEqualTo(Envelope.step(1.0 / 2));
    assertThat(sheet(read, 1).envelope()).isEqualTo(Envelope.step(1.0 / 4));
  }

  @Test
  void axesFollowTheFileAndEachProblemMatchesItsColumns() {
    Case read =
        read(
            RIBBONS
                .replace("fill = 0.5", "")
                .replace("sheet =", "width = ['1 um', '500 nm']\nsheet ="),
            "light.angle=[0 deg, 20 deg]",
            "light.polarization=[p, s]",
            "layer.fermi_level={from=0.1 eV, to=0.3 eV, points=3}",
            "period=[2 um, 4 um]");
    Sweep sweep = read.sweep();

    assertThat(columns(read))
        .containsExactly("period_um", "width_um", "fermi_level_eV", "polarization", "angle_deg");
    assertThat(sweep.size()).isEqualTo(2 * 2 * 3 * 2 * 2 * 10);
    for (long combination = 0; combination < sweep.combinations(); combination++) {
      double[] at = new double[5];
      for (int axis : new int[] {0, 1, 2, 4}) {
        at[axis] = values(sweep.axes().get(axis))[(int) sweep.indexOn(axis, combination)];
      }
      Problem problem = sweep.problem(combination);
      assertThat(problem.structure().period().orElseThrow().inMicrometres()).isEqualTo(at[0]);
      assertThat(sheet(read, combination).envelope()).isEqualTo(Envelope.step(at[1] / at[0]));
      assertThat(sheet(read, combination).conductivity())
          .isEqualTo(Conductivity.drude(new Energy(at[2]), new Energy(0.0037)));
      assertThat(problem.polarization().name())
          .isEqualTo(List.of("TM", "TE").get((int) sweep.indexOn(3, combination)));
      assertThat(problem.angle().inDegrees()).isEqualTo(at[4]);
    }
  }

  @Test
  void roundStepsGiveRoundValues() {
    assertThat(values(ribbons("layer.fill={from=0.7, to=0.1, points=7}").sweep().axes().get(0)))
        .containsExactly(0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1);
    Axis.Numbers decades =
        ribbons("light.frequency={from=1 GHz, to=100 THz, points=6, spacing=log}")
            .sweep()
            .spectral();
    assertThat(values(decades)).containsExactly(0.001, 0.01, 0.1, 1, 10, 100);
    assertThat(decades.logarithmic()).isTrue();
  }

  @Test
  void theLargestSweepIsNeverStored() {
    Sweep sweep = ribbons("light.frequency.points=1e12").sweep();

    assertThat(sweep.size()).isEqualTo(Sweep.MAX_POINTS);
    assertThat(sweep.frequencies().value(sweep.size() - 1)).isEqualTo(10);
    assertThat(sweep.frequencies().value(sweep.size() / 2)).isCloseTo(5.5, within(1e-11));
  }

  @Test
  void otherSpectralMeasuresKeepTheirOwnAxis() {
    // c = 299792458 m/s exactly, and 1 eV is 241.798924 THz (CODATA 2022).
    Sweep sweep = ribbons("light.wavelength=[10 um, 299792.458 nm]").sweep();
    assertThat(sweep.spectral().column()).isEqualTo("wavelength_um");
    assertThat(values(sweep.frequencies()))
        .containsExactly(new double[] {29.9792458, 1}, within(1e-13));
    assertThat(ribbons("light.wavenumber=1000 cm⁻¹").sweep().frequencies().value(0))
        .isCloseTo(29.9792458, within(1e-13));
    assertThat(ribbons("light.energy=1000 meV").sweep().frequencies().value(0))
        .isCloseTo(241.798924, within(1e-6));
    assertThat(Quantities.frequency("--at", "10 µm").inTerahertz())
        .isCloseTo(29.9792458, within(1e-13));
    assertThat(Quantities.micrometres("--z", "-700nm")).isEqualTo(-0.7);
  }

  @Test
  void layersColumnsAreToldApart() {
    String[] both = {"layer.1.permittivity=[1, 2]", "layer[3].permittivity=[3, '4+1j']"};
    Case unnamed = ribbons(both);
    assertThat(columns(unnamed)).startsWith("layer1_permittivity", "layer3_permittivity");
    assertThat(((Axis.Words) unnamed.sweep().axes().get(1)).values()).containsExactly("3", "4+1i");

    Case named = read(RIBBONS + "name = 'oxide'", both);
    assertThat(columns(named)).startsWith("permittivity", "oxide_permittivity");
    assertThat(named.layerNames()).containsExactly("", "", "oxide");
  }

  @Test
  void overridesFindLayersAndReplaceWhatTheyExclude() {
    String named = RIBBONS + "name = 'Gate oxide'";
    for (String key : List.of("layer.3", "layer[3]", "layer.Gate oxide", "gate oxide")) {
      assertThat(substrate(read(named, key + ".index=2+1i"), 0).at(1)).isEqualTo(new Complex(3, 4));
    }
    assertThat(sheet(ribbons("layer.width=2um"), 0).envelope()).isEqualTo(Envelope.step(0.25));
    assertThat(Cases.layer(ribbons("layer.mirror=true"), 0, 3)).isEqualTo(new Mirror());
    assertThat(ribbons("title=a = b # c").title()).isEqualTo("a = b # c");
  }

  @Test
  void complexValuesMayFormARange() {
    Case read = ribbons("layer.3.permittivity={from=2, to=4+0.2i, points=3}");
    assertThat(substrate(read, 1).at(1)).isEqualTo(new Complex(3, 0.1));
  }

  @Test
  void sweptModelsUseTheKeysThatEachTakes() {
    Case read =
        ribbons(
            "layer.sheet=[drude, kubo]",
            "layer.temperature=77 K",
            "layer.envelope=[elliptical, sinusoidal]",
            "layer.depth=0.3");
    Energy level = new Energy(0.4);
    Energy damping = new Energy(0.0037);

    assertThat(sheet(read, 0).conductivity()).isEqualTo(Conductivity.drude(level, damping));
    assertThat(sheet(read, 2).conductivity().at(9))
        .isEqualTo(Conductivity.kubo(level, damping, 77).at(9));
    assertThat(sheet(read, 2).envelope()).isEqualTo(Envelope.elliptical(0.5));
    assertThat(sheet(read, 3).envelope()).isEqualTo(Envelope.sinusoidal(0.3));
  }

  @Test
  void theLifetimeFollowsTheDampingOrTheMobility() {
    Case damped = ribbons("layer.nonlocal=bgk-paper", "layer.damping=[1 meV, 0 meV]");
    // ħ = 0.6582119569 meV ps (CODATA 2022).
    assertThat(sheet(damped, 0).nonlocality().lifetimePicoseconds())
        .isCloseTo(0.6582119569, within(1e-10));
    assertThat(sheet(damped, 1).nonlocality())
        .isEqualTo(new Nonlocality(Nonlocality.Model.BGK_PAPER, 1e6, Double.POSITIVE_INFINITY));
    // τ = µE_F/(ev_F²) = 1 m²/Vs × 0.4 V / (1e6 m/s)².
    Case mobile = ribbons("layer.nonlocal=bgk", "layer.mobility=10000 cm²/(V·s)");
    assertThat(sheet(mobile, 0).nonlocality().lifetimePicoseconds()).isCloseTo(0.4, within(1e-15));
  }

  @Test
  void aConstantSheetTakesSiemens() {
    Case read = ribbons("layer.sheet=constant", "layer.conductivity=['0.5+2i', '1-2i mS']");
    assertThat(sheet(read, 0).conductivity().at(1)).isEqualTo(new Complex(0.5, 2));
    // Z₀ = 376.730313412 Ω (CODATA 2022).
    assertThat(sheet(read, 1).conductivity().at(1).imaginary())
        .isCloseTo(-2 * 0.376730313412, within(1e-15));
    assertThat(read.warnings()).hasSize(2).allMatch(warning -> warning.contains("ignored"));
  }

  @Test
  void termsAddUpAndMayBeSwept() {
    Case read =
        ribbons(
            "layer.3.permittivity={infinity=2, drude={plasma=3 THz, damping=1 THz}, lorentz=["
                + "{strength=[0, 5], resonance=2 THz, damping=1000 GHz}]}");
    assertThat(columns(read)).startsWith("lorentz_strength");
    // At 1 THz: 2 - 9/(1 + i) + 5·4/(3 - i) = 3.5 + 6.5i.
    assertThat(substrate(read, 1).at(1).minus(new Complex(3.5, 6.5)).abs()).isLessThan(1e-14);
  }

  @Test
  void aPlainStackNeedsNoPeriodOrSheet() {
    Case read = read("light.wavelength = '1 um'\nlayer = [{index = 1}, {index = '0.2+3i'}]");
    assertThat(read.sweep().problem(0).structure().period()).isEmpty();
    assertThat(read.sweep().size()).isOne();
  }

  @Test
  void theResolvedCaseTellsResultsApartButNotSpellings() {
    assertThat(ribbons("period=8000 nm", "layer.nonlocal=NONE", "solver.order=4").resolved())
        .isEqualTo(ribbons().resolved());
    for (String change : List.of("layer.fill=0.51", "solver.tolerance=1e-7", "light.angle=0 deg")) {
      assertThat(ribbons(change).resolved()).isNotEqualTo(ribbons().resolved());
    }
  }

  @Test
  void idleKeysGetAWarning() {
    assertThat(ribbons("solver.method=galerkin", "solver.modes=64").warnings())
        .singleElement()
        .asString()
        .contains("solver.modes", "ignored");
    assertThat(read(RIBBONS.replace("fill", "lifetime = '1 ps'\nfill")).warnings())
        .singleElement()
        .asString()
        .contains("line 16", "lifetime", "nonlocal");
  }
}
