package org.hopesolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.Fixtures.GRAPHENE;
import static org.hopesolver.Fixtures.between;
import static org.hopesolver.Fixtures.by;
import static org.hopesolver.Fixtures.film;
import static org.hopesolver.Fixtures.graphene;
import static org.hopesolver.Fixtures.lit;
import static org.hopesolver.model.Constants.LIGHT_SPEED_MICROMETRE_TERAHERTZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hopesolver.NearField.Current;
import org.hopesolver.NearField.Fields;
import org.hopesolver.NearField.Vector;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Method;
import org.hopesolver.model.Mirror;
import org.hopesolver.model.Nonlocality;
import org.hopesolver.model.Polarization;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.SolverSettings;
import org.hopesolver.model.Status;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fields obey Maxwell's equations, the interface conditions, Ohm's law and Poynting's. */
class NearFieldLawsTest {
  /** The wavelength is 16 µm, so that Rayleigh anomalies fall on numbers that doubles hold. */
  private static final double TERAHERTZ = LIGHT_SPEED_MICROMETRE_TERAHERTZ / 16;

  private static final double WAVENUMBER = 2 * Math.PI / 16;
  private static final Nonlocality BGK = new Nonlocality(Nonlocality.Model.BGK, 1e7, 0.09);

  /** A solved device. Its positions are grid points, and keep clear of the ribbons' edges. */
  record Device(String name, Problem problem, NearField field) {
    List<Layer> layers() {
      return problem.structure().layers();
    }

    double period() {
      return problem.structure().period().orElseThrow().inMicrometres();
    }

    double[] positions() {
      return IntStream.of(2, 13, 16, 20, 29).mapToDouble(j -> j * period() / 32).toArray();
    }

    /** Returns the height of a layer's top. */
    double top(int layer) {
      int patterned = 0;
      while (!(layers().get(patterned) instanceof Sheet sheet && sheet.isPatterned())) {
        patterned++;
      }
      double distance =
          layers().subList(Math.min(layer, patterned), Math.max(layer, patterned)).stream()
              .mapToDouble(NearFieldLawsTest::thickness)
              .sum();
      return layer < patterned ? distance : -distance;
    }

    Complex permittivity(int layer) {
      return ((Medium) layers().get(layer)).permittivity().at(TERAHERTZ);
    }

    @Override
    public String toString() {
      return name + " in " + problem.polarization();
    }
  }

  private static final List<Device> DEVICES = new ArrayList<>();

  static List<Device> devices() {
    if (DEVICES.isEmpty()) {
      for (Polarization polarization : Polarization.values()) {
        solveAll(polarization);
      }
    }
    return DEVICES;
  }

  private static void solveAll(Polarization polarization) {
    Sheet wavy = graphene(Envelope.sinusoidal(0.2)).withNonlocality(BGK);
    SolverSettings tight = SolverSettings.defaults().withTolerance(1e-8);
    add(
        "galerkin, over a mirror",
        gated(graphene(Envelope.step(0.5))),
        polarization,
        35,
        by(Method.AUTO));
    add(
        "krylov, nonlocal",
        gated(graphene(Fixtures.UNEVEN).withNonlocality(BGK)),
        polarization,
        -50,
        tight);
    add("hope", gated(wavy), polarization, 20, by(Method.HOPE).withOrder(24));
    add("collocation", gated(wavy), polarization, 89, by(Method.COLLOCATION));
    Structure suspended =
        Structure.periodic(
            Length.micrometres(16),
            Medium.halfSpace(1),
            graphene(Envelope.elliptical(0.5)),
            Medium.halfSpace(1));
    add("galerkin, at a Rayleigh anomaly", suspended, polarization, 0, by(Method.AUTO));
    Structure prism =
        Structure.periodic(
            Length.micrometres(16),
            Medium.halfSpace(9),
            film(1, 0, 0.5),
            wavy,
            film(11.7, 0, 500),
            Medium.halfSpace(1));
    add("krylov, on a wafer at an anomaly", prism, polarization, 0, tight);
    add("krylov, past total reflection", prism, polarization, 40, tight);
  }

  private static Structure gated(Sheet patterned) {
    // No simple rule integrates the loss beside an edge, where |E|² grows as 1/r.
    double touchingLoss = patterned.envelope() instanceof Envelope.Ribbon ? 0 : 0.2;
    return Structure.periodic(
        Length.micrometres(1),
        Medium.halfSpace(2),
        Sheet.of(GRAPHENE),
        film(3, 0.4, 0.125),
        film(5, touchingLoss, 0.125),
        patterned,
        film(3.9, touchingLoss, 0.25),
        Sheet.of(GRAPHENE).withNonlocality(BGK),
        film(-20, 3, 0.125),
        film(2, 0, 2),
        new Mirror());
  }

  private static void add(
      String name,
      Structure structure,
      Polarization polarization,
      double degrees,
      SolverSettings settings) {
    Problem problem = lit(structure, polarization, degrees);
    NearField field = NearField.of(problem, Frequency.terahertz(TERAHERTZ), settings);
    assertThat(field.status()).as(name).isIn(Status.OK, Status.FIXED);
    DEVICES.add(new Device(name, problem, field));
  }

  /** ∇ × E = ik₀Z₀H and ∇ × Z₀H = -ik₀εE, by central differences in every medium. */
  @ParameterizedTest
  @MethodSource("devices")
  void maxwellsEquationsHold(Device device) {
    double step = 1e-5;
    double[] x = {0.3 - step, 0.3, 0.3 + step};
    for (int layer = 0; layer < device.layers().size(); layer++) {
      if (device.layers().get(layer) instanceof Medium) {
        double z = layer == 0 ? device.top(1) + 0.1 : device.top(layer) - 0.1;
        List<Fields> level = device.field.along(x, z);
        List<Fields> around =
            List.of(
                level.get(0),
                level.get(2),
                device.field.at(x[1], z - step),
                device.field.at(x[1], z + step));
        Complex ik = new Complex(0, WAVENUMBER);
        assertThat(distance(curl(around, Fields::electric, step), level.get(1).magnetic(), ik))
            .isLessThan(1e-6);
        Complex factor = ik.times(device.permittivity(layer)).times(-1);
        assertThat(distance(curl(around, Fields::magnetic, step), level.get(1).electric(), factor))
            .isLessThan(1e-6);
      }
    }
  }

  /**
   * Tangential E and normal H are continuous, and tangential H jumps by the sheet's current. Where
   * there is no sheet εE_z is continuous, and on a mirror tangential E vanishes.
   */
  @ParameterizedTest
  @MethodSource("devices")
  void theInterfaceConditionsHold(Device device) {
    double[] x = device.positions();
    for (int layer = 1; layer < device.layers().size(); layer++) {
      if (device.layers().get(layer - 1) instanceof Sheet) {
        continue;
      }
      boolean sheet = device.layers().get(layer) instanceof Sheet;
      boolean mirror = device.layers().get(layer) instanceof Mirror;
      List<Fields> above = device.field.along(x, device.top(layer));
      List<Fields> below = device.field.along(x, device.top(layer) - 1e-11);
      List<Current> current = sheet ? device.field.current(layer, x) : List.of();
      for (int i = 0; i < x.length; i++) {
        Vector electric = difference(above.get(i).electric(), below.get(i).electric());
        Vector magnetic = difference(above.get(i).magnetic(), below.get(i).magnetic());
        assertThat(new Vector(electric.x(), electric.y(), magnetic.z()).abs()).isLessThan(1e-8);
        Vector jump = new Vector(magnetic.y().times(-1), magnetic.x(), Complex.ZERO);
        if (sheet) {
          assertThat(distance(jump, current.get(i).density(), Complex.ONE)).isLessThan(1e-8);
        } else if (mirror) {
          assertThat(below.get(i).electric().abs() + below.get(i).magnetic().abs()).isZero();
        } else {
          Complex upper = above.get(i).electric().z().times(device.permittivity(layer - 1));
          Complex lower = below.get(i).electric().z().times(device.permittivity(layer));
          assertThat(jump.abs() + upper.minus(lower).abs()).isLessThan(1e-8);
        }
      }
    }
  }

  /** J = σ̂(1 - Q∂ₓ²)(XE), which a solve meets only if it is right at every order. */
  @ParameterizedTest
  @MethodSource("devices")
  void ohmsLawHoldsOnEverySheet(Device device) {
    double step = 1e-4;
    double[] centres = device.positions();
    double[] x =
        Arrays.stream(centres)
            .flatMap(at -> Arrays.stream(new double[] {at - step, at, at + step}))
            .toArray();
    for (int layer = 1; layer < device.layers().size(); layer++) {
      if (device.layers().get(layer) instanceof Sheet sheet) {
        List<Fields> fields = device.field.along(x, device.top(layer));
        Complex[] driven = new Complex[x.length];
        Arrays.setAll(
            driven,
            i ->
                inPlane(fields.get(i).electric())
                    .times(sheet.envelope().at(x[i] / device.period())));
        Complex q = nonlocality(sheet, device.problem.polarization());
        List<Current> currents = device.field.current(layer, centres);
        for (int i = 0; i < centres.length; i++) {
          Complex middle = driven[3 * i + 1];
          Complex curvature =
              driven[3 * i].plus(driven[3 * i + 2]).minus(middle.times(2)).times(1 / (step * step));
          Complex expected = GRAPHENE.at(TERAHERTZ).times(middle.minus(q.times(curvature)));
          assertThat(inPlane(currents.get(i).density()).minus(expected).abs())
              .as("layer %d at x = %s", layer, centres[i])
              .isLessThan(5e-6);
        }
      }
    }
  }

  /** The loss in sheets and films over the incident power is the A of a spectrum's own solve. */
  @ParameterizedTest
  @MethodSource("devices")
  void theOhmicLossIsTheAbsorbance(Device device) {
    double loss = 0;
    for (int layer = 1; layer < device.layers().size(); layer++) {
      if (device.layers().get(layer) instanceof Sheet sheet) {
        loss +=
            sheet.envelope() instanceof Envelope.Ribbon ribbon
                ? ribbonLoss(device.field, layer, ribbon, device.period(), TERAHERTZ)
                : sheetLoss(device, layer);
      } else if (device.layers().get(layer) instanceof Medium) {
        loss += filmLoss(device, layer);
      }
    }
    double incident =
        Math.sqrt(device.permittivity(0).real())
            * Math.cos(Math.toRadians(device.problem.angle().inDegrees()));
    Spectrum spectrum =
        Fixtures.solve(SolverSettings.defaults().withTolerance(1e-9), device.problem, TERAHERTZ);
    double absorbance = 1 - spectrum.reflectance()[0] - spectrum.transmittance()[0];
    assertThat(absorbance).isGreaterThan(1e-6);
    assertThat(loss / incident).isCloseTo(absorbance, within(1e-7));
  }

  /** A = 0.35097143 comes from an independent NumPy implementation. */
  @Test
  void thePapersStepRibbonsDissipateTheirKnownAbsorbance() {
    Envelope.Ribbon ribbon = (Envelope.Ribbon) Envelope.step(0.5);
    NearField field =
        NearField.of(
            Problem.of(between(8, graphene(ribbon))), Frequency.terahertz(3), by(Method.AUTO));
    assertThat(ribbonLoss(field, 1, ribbon, 8, 3) / Math.sqrt(3))
        .isCloseTo(0.35097143, within(1e-7));
  }

  /** Re(1/σ̂)|J|²/X over a period, by Gauss's rule in θ with u = cos θ. */
  private static double ribbonLoss(
      NearField field, int layer, Envelope.Ribbon ribbon, double period, double terahertz) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(120, 0, Math.PI);
    double[] x = new double[rule.getNumberOfPoints()];
    Arrays.setAll(x, i -> period / 2 * (1 + ribbon.fill() * Math.cos(rule.getPoint(i))));
    List<Current> currents = field.current(layer, x);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double weight = rule.getWeight(i) * Math.sin(rule.getPoint(i)) * ribbon.fill() / 2;
      sum += weight * Math.pow(currents.get(i).density().abs(), 2) / ribbon.at(x[i] / period);
    }
    return sum * Complex.ONE.dividedBy(GRAPHENE.at(terahertz)).real();
  }

  /** Re J·E* over a period, by the trapezoidal rule. */
  private static double sheetLoss(Device device, int layer) {
    double[] x = evenly(device, 128);
    List<Fields> fields = device.field.along(x, device.top(layer));
    List<Current> currents = device.field.current(layer, x);
    return IntStream.range(0, x.length)
        .mapToDouble(
            i ->
                inPlane(currents.get(i).density())
                    .times(inPlane(fields.get(i).electric()).conjugate())
                    .real())
        .average()
        .orElseThrow();
  }

  /** k₀ Im ε |E|² over a film, by Gauss's rule in z and the trapezoidal rule in x. */
  private static double filmLoss(Device device, int layer) {
    double thickness = thickness(device.layers().get(layer));
    double lossiness = device.permittivity(layer).imaginary();
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(12, 0, 1);
    double[] x = evenly(device, 128);
    double sum = 0;
    for (int node = 0; node < rule.getNumberOfPoints() && lossiness > 0; node++) {
      double z = device.top(layer) - thickness * rule.getPoint(node);
      double mean =
          device.field.along(x, z).stream()
              .mapToDouble(fields -> Math.pow(fields.electric().abs(), 2))
              .average()
              .orElseThrow();
      sum += rule.getWeight(node) * thickness * mean;
    }
    return WAVENUMBER * lossiness * sum;
  }

  private static double[] evenly(Device device, int count) {
    return IntStream.range(0, count).mapToDouble(i -> i * device.period() / count).toArray();
  }

  /** Q in µm²: v_F²(3ω + 2i/τ)/(4ω(ω + i/τ)²) in TM, and v_F²/(4(ω + i/τ)²) in TE. */
  private static Complex nonlocality(Sheet sheet, Polarization polarization) {
    if (sheet.nonlocality().model() == Nonlocality.Model.NONE) {
      return Complex.ZERO;
    }
    double omega = 2 * Math.PI * TERAHERTZ;
    double rate = 1 / BGK.lifetimePicoseconds();
    double speed = BGK.fermiVelocityMetresPerSecond() / 1e6;
    Complex damped = new Complex(omega, rate);
    Complex numerator =
        polarization == Polarization.TM ? new Complex(3, 2 * rate / omega) : Complex.ONE;
    return numerator.times(speed * speed / 4).dividedBy(damped.times(damped));
  }

  private static double thickness(Layer layer) {
    return layer instanceof Medium medium
        ? medium.thickness().map(Length::inMicrometres).orElse(0.0)
        : 0;
  }

  /** From the fields a step to the left, to the right, below and above. */
  private static Vector curl(List<Fields> around, Function<Fields, Vector> field, double step) {
    Vector alongX = difference(field.apply(around.get(1)), field.apply(around.get(0)));
    Vector alongZ = difference(field.apply(around.get(3)), field.apply(around.get(2)));
    double scale = 1 / (2 * step);
    return new Vector(
        alongZ.y().times(-scale),
        alongZ.x().minus(alongX.z()).times(scale),
        alongX.y().times(scale));
  }

  private static Complex inPlane(Vector vector) {
    return vector.x().plus(vector.y());
  }

  static Vector difference(Vector a, Vector b) {
    return new Vector(a.x().minus(b.x()), a.y().minus(b.y()), a.z().minus(b.z()));
  }

  /** Returns |a - factor·b|. */
  private static double distance(Vector a, Vector b, Complex factor) {
    return difference(a, new Vector(b.x().times(factor), b.y().times(factor), b.z().times(factor)))
        .abs();
  }
}
