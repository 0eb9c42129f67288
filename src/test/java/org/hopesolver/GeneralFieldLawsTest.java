package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.model.Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hopesolver.NearField.Current;
import org.hopesolver.NearField.Fields;
import org.hopesolver.NearField.Vector;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Permittivity;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On the general path too, the fields obey Maxwell's equations, the interface conditions, Ohm's law
 * and Poynting's.
 */
class GeneralFieldLawsTest {
  /** The wavelength is 64 µm, so that Rayleigh anomalies fall on numbers that doubles hold. */
  private static final double TERAHERTZ = LIGHT_SPEED_MICROMETRE_TERAHERTZ / 64;

  private static final double WAVENUMBER = 2 * Math.PI / 64;

  /** A solved device, whose media are lossless. Its second layer is the sheet on z = 0. */
  record Device(String name, Problem problem, NearField field) {
    List<Layer> layers() {
      return problem.structure().layers();
    }

    double period() {
      return problem.structure().period().map(Length::inMicrometres).orElse(1.0);
    }

    /** Each sheet has a ribbon at some of these and a gap at others, and no edge near any. */
    double[] positions() {
      return DoubleStream.of(0.02, 0.2, 0.45, 0.62, 0.8).map(turns -> turns * period()).toArray();
    }

    double top(int layer) {
      return -layers().subList(0, layer).stream()
          .mapToDouble(
              one ->
                  one instanceof Medium medium
                      ? medium.thickness().map(Length::inMicrometres).orElse(0.0)
                      : 0)
          .sum();
    }

    double index() {
      return Math.sqrt(((Medium) layers().get(0)).permittivity().at(TERAHERTZ).real());
    }

    /** Returns the incident wave's flow along z, in the units of Re E × (Z₀H)*. */
    double incidentFlux() {
      return index() * Math.cos(Math.toRadians(problem.angle().inDegrees()));
    }

    int[] sheets() {
      return IntStream.range(0, layers().size())
          .filter(layer -> layers().get(layer) instanceof Sheet)
          .toArray();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final List<Device> DEVICES = new ArrayList<>();

  static List<Device> devices() {
    if (!DEVICES.isEmpty()) {
      return DEVICES;
    }
    Energy damping = Energy.electronvolts(0.004);
    Sheet magnetised =
        Sheet.ofTensor(ConductivityTensor.drude(Energy.electronvolts(0.4), damping, 4, 1e6));
    Sheet phosphorene =
        Sheet.ofTensor(
            ConductivityTensor.electronGas(1e14, 0.15, 0.7, damping, 0).rotatedDegrees(30));
    Medium uniaxial = film(4, 0, 1).withPermittivityZ(Permittivity.of(new Complex(7, 0)));
    Structure stacked =
        Structure.periodic(
            Length.micrometres(4),
            Medium.halfSpace(2),
            magnetised.withShapes(ribbon(1.2, -1.2), ribbon(1, 1)),
            uniaxial,
            phosphorene.withShapes(ribbon(2.2, 0.4)),
            film(2, 0, 1),
            magnetised,
            film(3, 0, 6),
            new Mirror());
    add("two tensor patterns over a mirror", stacked, PolarizationState.RCP, 40, 35);
    Sheet conductor =
        Sheet.of(Conductivity.of(new Complex(0.5, 3))).withEnvelope(Envelope.elliptical(0.5));
    Structure suspended =
        Structure.periodic(
            Length.micrometres(64),
            Medium.halfSpace(1),
            conductor,
            film(1, 0, 8),
            Medium.halfSpace(1));
    add("at a Rayleigh anomaly", suspended, PolarizationState.linearDegrees(20), 0, 30);
    Structure planar =
        Structure.planar(
            Medium.halfSpace(4),
            phosphorene,
            film(-6, 0, 3).withPermittivityZ(Permittivity.of(new Complex(1.5, 0))),
            Sheet.of(GRAPHENE).withNonlocality(new Nonlocality(Nonlocality.Model.BGK, 1e7, 0.09)),
            film(11.7, 0, 500),
            magnetised,
            Medium.halfSpace(2).withPermittivityZ(Permittivity.of(new Complex(5, 0))));
    add("no pattern, on a hyperbolic film and a wafer", planar, PolarizationState.LCP, -50, 110);
    return DEVICES;
  }

  private static Shape ribbon(double width, double x) {
    return Shape.ribbon(Length.micrometres(width)).withXMicrometres(x);
  }

  private static void add(
      String name, Structure structure, PolarizationState light, double degrees, double azimuth) {
    Problem problem =
        lit(structure, Polarization.TM, degrees)
            .withPolarization(light)
            .withAzimuthDegrees(azimuth);
    NearField field =
        NearField.of(
            problem, Frequency.terahertz(TERAHERTZ), SolverSettings.defaults().withTolerance(1e-2));
    assertThat(field.status()).as(name).isEqualTo(Status.OK);
    DEVICES.add(new Device(name, problem, field));
  }

  /**
   * ∇ × E = ik₀Z₀H and ∇ × Z₀H = -ik₀εE, by central differences in every medium, with ∂_y = ik_y.
   */
  @ParameterizedTest
  @MethodSource("devices")
  void maxwellsEquationsHold(Device device) {
    Problem problem = device.problem();
    double along =
        WAVENUMBER
            * device.index()
            * Math.sin(Math.toRadians(problem.angle().inDegrees()))
            * Math.sin(Math.toRadians(problem.azimuthDegrees()));
    double step = 2e-5;
    double x = 0.37 * device.period();
    for (int layer = 0; layer < device.layers().size(); layer++) {
      if (device.layers().get(layer) instanceof Medium medium) {
        double z = device.top(layer) + (layer == 0 ? 0.4 : -0.4);
        List<Fields> row = device.field().along(new double[] {x - step, x, x + step}, z);
        List<Fields> stencil =
            List.of(
                row.get(0),
                row.get(1),
                row.get(2),
                device.field().at(x, z - step),
                device.field().at(x, z + step));
        Vector e = row.get(1).electric();
        Complex inPlane = medium.permittivity().at(TERAHERTZ);
        Complex normal = medium.permittivityZ().orElse(medium.permittivity()).at(TERAHERTZ);
        Vector displacement =
            new Vector(e.x().times(inPlane), e.y().times(inPlane), e.z().times(normal));
        Vector curlE = curl(stencil.stream().map(Fields::electric).toList(), step, along);
        Vector curlH = curl(stencil.stream().map(Fields::magnetic).toList(), step, along);
        assertThat(e.abs()).isGreaterThan(1e-2);
        assertThat(distance(times(curlE, new Complex(0, -1 / WAVENUMBER)), row.get(1).magnetic()))
            .isLessThan(1e-6);
        assertThat(distance(times(curlH, new Complex(0, 1 / WAVENUMBER)), displacement))
            .isLessThan(1e-6);
      }
    }
  }

  /** Tangential E is continuous, z × (H above - H below) = J, and on a local sheet J = XσE. */
  @ParameterizedTest
  @MethodSource("devices")
  void theSheetsObeyTheInterfaceConditionsAndOhmsLaw(Device device) {
    double[] x = device.positions();
    for (int layer : device.sheets()) {
      Sheet sheet = (Sheet) device.layers().get(layer);
      double z = device.top(layer);
      List<Fields> above = device.field().along(x, z);
      List<Fields> below = device.field().along(x, z - 1e-13 * (1 - z));
      List<Current> currents = device.field().current(layer, x);
      for (int i = 0; i < x.length; i++) {
        Fields upper = above.get(i);
        Fields lower = below.get(i);
        Vector current = currents.get(i).density();
        Vector jump =
            new Vector(
                lower.magnetic().y().minus(upper.magnetic().y()),
                upper.magnetic().x().minus(lower.magnetic().x()),
                Complex.ZERO);
        assertThat(distance(inPlane(upper.electric()), inPlane(lower.electric()))).isLessThan(1e-8);
        assertThat(distance(jump, current)).isLessThan(1e-8);
        double cover = cover(sheet, x[i], device.period());
        if (cover == 0) {
          assertThat(currents.get(i))
              .isEqualTo(new Current(new Vector(Complex.ZERO, Complex.ZERO, Complex.ZERO), 0));
        } else if (sheet.nonlocality().equals(Nonlocality.NONE)) {
          Vector driven = times(conducted(sheet, upper.electric()), new Complex(cover, 0));
          // No conductivity here exceeds 4.
          double error = currents.get(i).error() + 4 * upper.error();
          assertThat(distance(driven, current)).isLessThan(error);
          assertThat(error).isLessThan(0.01 * current.abs());
        }
      }
    }
  }

  /** R and T come from the spectrum's own solve, which knows nothing of near fields. */
  @ParameterizedTest
  @MethodSource("devices")
  void thePoyntingFluxGivesRAndTAndTheOhmicLossesGiveTheRest(Device device) {
    Spectrum spectrum = Fixtures.solve(SolverSettings.defaults(), device.problem(), TERAHERTZ);
    double bottom = device.top(device.layers().size() - 1);
    assertThat(downwardFlux(device, device.period() / 4))
        .isCloseTo(1 - spectrum.reflectance()[0], within(2e-6));
    assertThat(downwardFlux(device, bottom - device.period() / 4))
        .isCloseTo(spectrum.transmittance()[0], within(2e-6));
    double loss =
        Arrays.stream(device.sheets()).mapToDouble(layer -> ohmicLoss(device, layer)).sum();
    assertThat(spectrum.absorbance()[0]).isGreaterThan(0.01);
    assertThat(loss).isCloseTo(spectrum.absorbance()[0], within(1e-4 * loss));
  }

  private static double downwardFlux(Device device, double z) {
    double[] x = IntStream.range(0, 32).mapToDouble(j -> j * device.period() / 32).toArray();
    return device.field().along(x, z).stream()
            .mapToDouble(
                at ->
                    at.electric()
                        .y()
                        .times(at.magnetic().x().conjugate())
                        .minus(at.electric().x().times(at.magnetic().y().conjugate()))
                        .real())
            .average()
            .orElseThrow()
        / device.incidentFlux();
  }

  /**
   * Returns the mean of Re J*·E over a period. On a ribbon E is taken from Ohm's law, since its own
   * sum is singular at the edges.
   */
  private static double ohmicLoss(Device device, int layer) {
    Sheet sheet = (Sheet) device.layers().get(layer);
    double period = device.period();
    int count = 24;
    if (!sheet.isPatterned()) {
      double[] x = IntStream.range(0, count).mapToDouble(j -> j * period / count).toArray();
      List<Current> currents = device.field().current(layer, x);
      List<Fields> fields = device.field().along(x, device.top(layer));
      return IntStream.range(0, count)
              .mapToDouble(j -> work(currents.get(j).density(), fields.get(j).electric()))
              .sum()
          / count
          / device.incidentFlux();
    }
    List<Shape> ribbons =
        sheet.envelope() instanceof Envelope.Ribbon ribbon
            ? List.of(ribbon(ribbon.fill() * period, 0))
            : sheet.shapes();
    double[] x = new double[count * ribbons.size()];
    double[] weights = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      // Fejér's first rule, whose nodes keep clear of the edges.
      Shape ribbon = ribbons.get(j / count);
      double half = ribbon.width().inMicrometres() / 2;
      double angle = Math.PI * (j % count + 0.5) / count;
      double series =
          IntStream.rangeClosed(1, count / 2)
              .mapToDouble(m -> Math.cos(2 * m * angle) / (4.0 * m * m - 1))
              .sum();
      x[j] = period / 2 + ribbon.xMicrometres() + half * Math.cos(angle);
      weights[j] = 2 * half * (1 - 2 * series) / (count * period * cover(sheet, x[j], period));
    }
    List<Current> currents = device.field().current(layer, x);
    return IntStream.range(0, x.length)
            .mapToDouble(
                j ->
                    weights[j]
                        * work(
                            currents.get(j).density(), driving(sheet, currents.get(j).density())))
            .sum()
        / device.incidentFlux();
  }

  private static double work(Vector current, Vector field) {
    return current
        .x()
        .conjugate()
        .times(field.x())
        .plus(current.y().conjugate().times(field.y()))
        .real();
  }

  private static double cover(Sheet sheet, double x, double period) {
    if (sheet.shapes().isEmpty()) {
      return sheet.envelope().at(x / period);
    }
    return sheet.shapes().stream()
        .filter(
            shape ->
                Math.abs(x - period / 2 - shape.xMicrometres()) < shape.width().inMicrometres() / 2)
        .count();
  }

  /** Returns σE. A rotation turns the tensor from x toward y. */
  private static Vector conducted(Sheet sheet, Vector field) {
    if (sheet.tensor().isEmpty()) {
      return times(inPlane(field), sheet.conductivity().at(TERAHERTZ));
    }
    ConductivityTensor tensor = sheet.tensor().get();
    List<Complex> s = tensor.components().stream().map(entry -> entry.at(TERAHERTZ)).toList();
    Vector e = turned(field, -tensor.rotationDegrees());
    Vector current =
        new Vector(
            s.get(0).times(e.x()).plus(s.get(1).times(e.y())),
            s.get(2).times(e.x()).plus(s.get(3).times(e.y())),
            Complex.ZERO);
    return turned(current, tensor.rotationDegrees());
  }

  /** Returns σ⁻¹J, by Cramer's rule. */
  private static Vector driving(Sheet sheet, Vector current) {
    Vector first = conducted(sheet, new Vector(Complex.ONE, Complex.ZERO, Complex.ZERO));
    Vector second = conducted(sheet, new Vector(Complex.ZERO, Complex.ONE, Complex.ZERO));
    return times(
        new Vector(cross(current, second), cross(first, current), Complex.ZERO),
        Complex.ONE.dividedBy(cross(first, second)));
  }

  private static Complex cross(Vector a, Vector b) {
    return a.x().times(b.y()).minus(a.y().times(b.x()));
  }

  private static Vector turned(Vector v, double degrees) {
    Complex turn = Complex.unitAtDegrees(degrees);
    return new Vector(
        v.x().times(turn.real()).minus(v.y().times(turn.imaginary())),
        v.x().times(turn.imaginary()).plus(v.y().times(turn.real())),
        v.z());
  }

  /** Takes the values to the left, in the middle, to the right, below and above. */
  private static Vector curl(List<Vector> stencil, double step, double along) {
    Vector dx = times(minus(stencil.get(2), stencil.get(0)), new Complex(0.5 / step, 0));
    Vector dy = times(stencil.get(1), new Complex(0, along));
    Vector dz = times(minus(stencil.get(4), stencil.get(3)), new Complex(0.5 / step, 0));
    return new Vector(dy.z().minus(dz.y()), dz.x().minus(dx.z()), dx.y().minus(dy.x()));
  }

  private static Vector inPlane(Vector v) {
    return new Vector(v.x(), v.y(), Complex.ZERO);
  }

  private static Vector times(Vector v, Complex factor) {
    return new Vector(v.x().times(factor), v.y().times(factor), v.z().times(factor));
  }

  private static Vector minus(Vector a, Vector b) {
    return new Vector(a.x().minus(b.x()), a.y().minus(b.y()), a.z().minus(b.z()));
  }

  static double distance(Vector a, Vector b) {
    return minus(a, b).abs();
  }
}
