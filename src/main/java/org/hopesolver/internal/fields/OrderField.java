package org.hopesolver.internal.fields;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.PlaneWave;
import org.hopesolver.internal.optics.general.GreenFunction;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.UniformMedium;
import org.hopesolver.model.Complex;
import org.hopesolver.model.PolarizationState;

/**
 * One order's field anywhere in the stack, on the general path. The {@link GreenFunction} gives E
 * and H on a layer's faces, and inside the layer the TM and the TE wave go their own ways. For one
 * thread.
 *
 * <p>It works along the order's TM axis u and its TE axis v. In place of Z₀H it takes h = (H_v,
 * -H_u), so that Re E·h* is the power that flows up, and a wave that rises has h = YE.
 */
final class OrderField {
  /** The tangential E and h on a face. */
  private record Face(Vector2 electric, Vector2 magnetic) {
    static final Face ZERO = new Face(Vector2.ZERO, Vector2.ZERO);

    Tangential part(boolean tm) {
      return tm
          ? new Tangential(electric.x(), magnetic.x())
          : new Tangential(electric.y(), magnetic.y());
    }
  }

  /** A current along u and v, on a face. */
  private record Source(int face, Vector2 current) {}

  private final GeneralMedia media;

  private final GreenFunction green;
  private final UniformMedium film = new UniformMedium();
  private final MutableComplex scratch = new MutableComplex();

  /** The incident wave's tangential E on the stack's surface. */
  private final Vector2 incident;

  /** The patterned sheets in turn, and in the zeroth order the incident wave. */
  private final List<Source> sources = new ArrayList<>();

  private Order order = Order.SPECULAR;

  /** The layer that the last place lay in, or -1, with what all of its places share. */
  private int entered = -1;

  private Face[] enteredFaces = {};
  private UniformMedium enteredMedium = film;

  OrderField(GeneralMedia media, PolarizationState light) {
    this.media = media;

    MaterialTable points = media.points();
    green = new GreenFunction(media.stack(), points);
    double cosine = Math.sqrt(points.normalSquared[0] / points.topPermittivity(0));
    incident = new Vector2(light.tm().times(cosine), light.te());
  }

  /**
   * Chooses the order.
   *
   * @param shunt the conductance in each patterned sheet's place
   * @param currents on each of those, along x and y
   */
  OrderField at(Order chosen, double shunt, List<Vector2> currents) {
    order = chosen;
    entered = -1;
    green.atOrder(0, order.x(), order.y()).evaluate(true, shunt);
    sources.clear();
    for (PatternedStack.Pattern pattern : media.stack().patterns()) {
      Vector2 current = currents.get(sources.size());
      sources.add(new Source(pattern.layer(), current.rotated(green.cosine(), -green.sine())));
    }
    if (isSpecular()) {
      // The incident wave acts as the current -2Y₀E on the stack's surface.
      sources.add(new Source(1, incident.through(green.admittanceAbove(1)).times(-2)));
    }
    return this;
  }

  /** Returns E and Z₀H at a place in a medium, in the sequence of {@link Component}. */
  List<Complex> fields(Place place) {
    int layer = place.layer();
    if (layer != entered) {
      entered = layer;
      enteredFaces = facesOf(layer);
      enteredMedium =
          layer == 0
              ? green.top
              : layer == media.stack().last() ? green.bottom : green.enter(film, layer);
    }
    Tangential tm = wave(place, enteredFaces, enteredMedium, true);
    Tangential te = wave(place, enteredFaces, enteredMedium, false);
    Vector2 electric = alongXy(new Vector2(tm.electric(), te.electric()));
    Vector2 magnetic = alongXy(new Vector2(te.magnetic().times(-1), tm.magnetic()));
    // Z₀H = k × E and εE = -k × Z₀H, where k lies along u.
    double k = media.across(order.x()) * green.cosine() + wavenumberY() * green.sine();
    media.points().permittivityZ(layer, 0, scratch);
    Complex permittivity =
        new Complex(scratch.real == 0 ? PlaneWave.NEARLY_ZERO : scratch.real, scratch.imaginary);
    Complex normal = tm.magnetic().dividedBy(permittivity).times(-k);
    return List.of(
        electric.x(), electric.y(), normal, magnetic.x(), magnetic.y(), te.electric().times(k));
  }

  /**
   * Returns a sheet's current along x and y. A patterned sheet's part in the stack is its shunt,
   * whose current the solved one lacks.
   */
  List<Complex> current(int layer) {
    List<PatternedStack.Pattern> patterns = media.stack().patterns();
    int sheet = 0;
    while (sheet < patterns.size() && !patterns.get(sheet).layers().contains(layer)) {
      sheet++;
    }
    Vector2 current =
        sheet == patterns.size()
            ? alongXy(inStack(layer))
            : shareOf(layer, patterns.get(sheet), sources.get(sheet));
    return List.of(current.x(), current.y());
  }

  /** Returns a sheet's charge over ε₀, which is k·Z₀J/k₀. */
  Complex charge(int layer) {
    List<Complex> current = current(layer);
    return current.get(0).times(media.across(order.x())).plus(current.get(1).times(wavenumberY()));
  }

  /** Returns k_y over k₀. */
  private double wavenumberY() {
    return media.points().blochY(0)
        + media.stack().cell().wavenumberY(order.x(), order.y()) * media.points().orderStep[0];
  }

  private boolean isSpecular() {
    return order.x() == 0 && order.y() == 0;
  }

  private Vector2 inStack(int layer) {
    return facesOf(layer)[0].electric().through(green.conductivity(layer));
  }

  /**
   * Sheets with the same pattern have the same field, so each carries σ̂ (Σσ̂)⁻¹ of their current.
   */
  private Vector2 shareOf(int layer, PatternedStack.Pattern pattern, Source source) {
    Vector2 whole = alongXy(inStack(pattern.layer()).plus(source.current()));
    if (pattern.layers().size() == 1) {
      return whole;
    }
    Matrix2 resistivity = media.points().tensor(pattern, 0, new Matrix2()).invert();
    return whole.through(
        resistivity.setProduct(media.points().tensor(layer, 0, new Matrix2()), resistivity));
  }

  private Vector2 alongXy(Vector2 vector) {
    return vector.rotated(green.cosine(), green.sine());
  }

  /**
   * Returns the fields just inside a layer's upper and lower face. A half-space has its one face
   * twice. A source's wave goes away from it, so its h follows from the admittance ahead of it.
   */
  private Face[] facesOf(int layer) {
    Face[] faces = {Face.ZERO, Face.ZERO};
    for (Source source : sources) {
      Matrix2[] impedances = green.impedances(source.face());
      for (int side = 0; side < 2; side++) {
        int face = Math.max(1, Math.min(layer + side, media.stack().last()));
        Vector2 electric = source.current().through(impedances[face]).times(-1);
        Vector2 magnetic =
            source.face() > layer
                ? electric.through(green.admittanceAbove(face))
                : electric.through(green.admittanceBelow(face)).times(-1);
        faces[side] =
            new Face(faces[side].electric().plus(electric), faces[side].magnetic().plus(magnetic));
      }
    }
    return faces;
  }

  /** Returns the TM or the TE part at a place, from its values on the layer's faces. */
  private Tangential wave(Place place, Face[] faces, UniformMedium medium, boolean tm) {
    MutableComplex normal = tm ? medium.normalTm : medium.normalTe;
    Complex admittance = (tm ? medium.admittanceTm : medium.normalTe).value();
    Tangential upper = faces[0].part(tm);
    Tangential lower = faces[1].part(tm);
    if (place.layer() == media.stack().last()) {
      return upper.times(phase(normal, place.belowTop()));
    }
    Complex rise = phase(normal, place.aboveBottom());
    if (place.layer() == 0) {
      Complex arriving = !isSpecular() ? Complex.ZERO : tm ? incident.x() : incident.y();
      Complex leaving = lower.electric().minus(arriving);
      return standing(leaving.times(rise), arriving.times(rise.conjugate()), admittance);
    }
    if (normal.abs() * media.points().thickness(place.layer(), 0) < 1) {
      // As γ falls to 0 the two waves below grow without bound, and cancel. So carry E and h up
      // by cos γz = (1 + t)/φ and i sin γz = t/φ, with φ = exp(iγz) and t = (φ² - 1)/2.
      double distance = media.wavenumber() * place.aboveBottom();
      Complex t = PlaneWave.roundTrip(normal, distance, scratch).value().times(0.5);
      Tangential swapped =
          new Tangential(
              lower.magnetic().dividedBy(admittance), lower.electric().times(admittance));
      return lower
          .times(t.plus(Complex.ONE))
          .plus(swapped.times(t))
          .times(Complex.ONE.dividedBy(rise));
    }
    // Each wave is taken from the face where it starts, so that it can only decay.
    Complex rising = lower.electric().plus(lower.magnetic().dividedBy(admittance)).times(0.5);
    Complex falling = upper.electric().minus(upper.magnetic().dividedBy(admittance)).times(0.5);
    return standing(rising.times(rise), falling.times(phase(normal, place.belowTop())), admittance);
  }

  /** Returns the sum of two waves, given the E of each. */
  private static Tangential standing(Complex rising, Complex falling, Complex admittance) {
    return new Tangential(rising.plus(falling), rising.minus(falling).times(admittance));
  }

  private Complex phase(MutableComplex normal, double micrometres) {
    return UniformMedium.phase(normal, media.wavenumber() * micrometres, scratch).value();
  }
}
