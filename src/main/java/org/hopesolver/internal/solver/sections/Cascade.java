package org.hopesolver.internal.solver.sections;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.CoherentSection;
import org.hopesolver.internal.optics.general.Matrix2;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.tuning.PowerTuning;
import org.hopesolver.model.PolarizationState;
import org.jspecify.annotations.Nullable;

/**
 * Adds up, as powers, all passes of the light through one point's incoherent layers. See
 * "Incoherent layers" in docs/mathematics.md. For one thread.
 *
 * <p>Each order in such a layer has a state of {@link Scattering#FORM} numbers in each direction. A
 * section takes the states that arrive to those that leave by a real matrix, so the passes are
 * geometric series of matrices. Every state is kept as a matrix on the incident light's, which
 * serves all polarizations at once.
 */
final class Cascade {
  private static final int FORM = Scattering.FORM;

  /** The form of a wave's power. */
  private static final double[] POWER = {1, 1, 0, 0};

  /**
   * What a section does to one wave.
   *
   * @param order the wave's index among the thick layers' orders
   */
  record Response(int section, int order, boolean fromBelow, Scattering scattering) {}

  /** A wave that leaves the whole stack. */
  private record Exit(Order order, boolean transmitted) {}

  private static final Comparator<Exit> ASCENDING =
      Comparator.<Exit>comparingInt(exit -> exit.order().x())
          .thenComparingInt(exit -> exit.order().y())
          .thenComparing(Exit::transmitted);

  private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(0);

  /** The index of each of the thick layers' orders but the zeroth. */
  private final Map<Order, Integer> places = new HashMap<>();

  private final Map<Exit, double[]> exits = new TreeMap<>(ASCENDING);

  // A section's matrices, from the states that arrive at it to those that arrive at its neighbours.
  private final DMatrixRMaj topToTop = new DMatrixRMaj();
  private final DMatrixRMaj topToBottom = new DMatrixRMaj();
  private final DMatrixRMaj bottomToTop = new DMatrixRMaj();
  private final DMatrixRMaj bottomToBottom = new DMatrixRMaj();
  private final DMatrixRMaj product = new DMatrixRMaj();

  /**
   * For each section: from what arrives from above to what arrives at the next one, and back at the
   * one before.
   */
  private DMatrixRMaj[] onward = new DMatrixRMaj[0];

  private DMatrixRMaj[] back = new DMatrixRMaj[0];

  /** For each section, what arrives there from above and then from below. */
  private DMatrixRMaj[] arrivals = new DMatrixRMaj[0];

  private final Matrix2 jones = new Matrix2();
  private final double[] mueller = new double[FORM * FORM];
  private final double[] own = new double[FORM];
  private final double[] form = new double[FORM];

  /**
   * Sets a point's result.
   *
   * @param responses one for each wave that can arrive at a section, by section
   */
  void add(
      List<CoherentSection> sections,
      ThickLayers thick,
      List<Response> responses,
      Wanted wanted,
      Scattering result) {
    reserve(sections.size());
    places.clear();
    for (int place = 1; place < thick.orders.size(); place++) {
      places.put(thick.orders.get(place), place);
    }
    findArrivals(sections.size(), thick, responses);
    result.clear();
    exits.clear();
    boolean converges = thick.complete;
    for (Response response : responses) {
      converges &= addExits(response, sections.size(), wanted.waves(), result);
    }
    exits.forEach(
        (exit, forms) -> result.addIncoherentWave(exit.order(), exit.transmitted(), forms));
    // With gain, a misplaced power is amplified like any other.
    double amplification =
        Math.max(
            1,
            result.reflectance(PolarizationState.UNPOLARIZED)
                + result.transmittance(PolarizationState.UNPOLARIZED));
    for (Response response : responses) {
      addError(response, amplification, sections.size() > 1, result);
    }
    if (!converges) {
      result.addError(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }
    if (wanted.losses()) {
      result.startLosses(sections.get(sections.size() - 1).last() + 1);
      responses.forEach(response -> addLosses(sections, thick, response, result));
    }
  }

  private void reserve(int sections) {
    if (onward.length < sections) {
      onward = Stream.generate(DMatrixRMaj::new).limit(sections).toArray(DMatrixRMaj[]::new);
      back = Stream.generate(DMatrixRMaj::new).limit(sections).toArray(DMatrixRMaj[]::new);
      arrivals = Stream.generate(DMatrixRMaj::new).limit(2L * sections).toArray(DMatrixRMaj[]::new);
    }
  }

  /** Folds the sections into one reflection from the bottom up, and then follows the light down. */
  private void findArrivals(int sections, ThickLayers thick, List<Response> responses) {
    int size = FORM * thick.orders.size();
    int next = responses.size() - 1;
    for (int section = sections - 1; section >= 0 && sections > 1; section--) {
      Cancellation.check();
      int lit = section == 0 ? FORM : size;
      blank(topToTop, size, lit);
      blank(topToBottom, size, lit);
      blank(bottomToTop, size, size);
      blank(bottomToBottom, size, size);
      for (; next >= 0 && responses.get(next).section() == section; next--) {
        enter(responses.get(next), sections, thick);
      }
      back[section].setTo(topToTop);
      if (section < sections - 1) {
        CommonOps_DDRM.mult(-1, bottomToBottom, back[section + 1], product);
        for (int row = 0; row < size; row++) {
          product.add(row, row, 1 + PowerTuning.ROUND_TRIP_LOSS);
        }
        onward[section].reshape(size, lit);
        if (solver.setA(product)) {
          solver.solve(topToBottom, onward[section]);
        } else {
          onward[section].fill(Double.NaN);
        }
        if (section > 0) {
          CommonOps_DDRM.mult(back[section + 1], onward[section], product);
          CommonOps_DDRM.multAdd(bottomToTop, product, back[section]);
        }
      }
    }
    arrivals[0].reshape(FORM, FORM);
    CommonOps_DDRM.setIdentity(arrivals[0]);
    for (int section = 0; section < sections - 1; section++) {
      if (section == 0) {
        arrivals[2].setTo(onward[0]);
      } else {
        CommonOps_DDRM.mult(onward[section], arrivals[2 * section], arrivals[2 * section + 2]);
      }
      CommonOps_DDRM.mult(back[section + 1], arrivals[2 * section + 2], arrivals[2 * section + 1]);
    }
  }

  private static void blank(DMatrixRMaj matrix, int rows, int columns) {
    matrix.reshape(rows, columns);
    matrix.zero();
  }

  /** Fills the columns of one response, with the waves that it sends across a thick layer. */
  private void enter(Response response, int sections, ThickLayers thick) {
    Scattering waves = response.scattering();
    for (int wave = 0; wave < waves.waveCount(); wave++) {
      Matrix2 crossing = crossingOf(response, wave, sections, thick);
      if (crossing != null) {
        DMatrixRMaj matrix =
            waves.transmitted(wave)
                ? (response.fromBelow() ? bottomToBottom : topToBottom)
                : (response.fromBelow() ? bottomToTop : topToTop);
        int corner = matrix.getIndex(FORM * placeOf(waves, wave), FORM * response.order());
        jones
            .setProduct(crossing, waves.scaledJones(wave, jones))
            .storeMueller(matrix.data, corner, matrix.numCols);
      }
    }
  }

  /**
   * Returns what takes a wave across the thick layer that it enters, or null if it crosses none.
   */
  private @Nullable Matrix2 crossingOf(
      Response response, int wave, int sections, ThickLayers thick) {
    int layer = thickLayerOf(response, wave, sections);
    int place = layer < 0 ? -1 : placeOf(response.scattering(), wave);
    return place < 0 ? null : thick.crossing(layer, place);
  }

  /** Returns the thick layer that a wave enters, or -1 if it leaves the whole stack. */
  private static int thickLayerOf(Response response, int wave, int sections) {
    int layer = response.section() - (response.scattering().transmitted(wave) ? 0 : 1);
    return layer < sections - 1 ? layer : -1;
  }

  private int placeOf(Scattering waves, int wave) {
    int x = waves.order(wave, 0);
    int y = waves.order(wave, 1);
    return x == 0 && y == 0 ? 0 : places.getOrDefault(new Order(x, y), -1);
  }

  /**
   * Adds what a response sends out of the stack. Returns false if gain has made the passes diverge,
   * which leaves a negative power.
   */
  private boolean addExits(Response response, int sections, boolean keepsWaves, Scattering result) {
    Scattering waves = response.scattering();
    for (int wave = 0; wave < waves.waveCount(); wave++) {
      if (thickLayerOf(response, wave, sections) < 0) {
        result.addPower(
            waves.transmitted(wave), lit(response, powerAfter(waves.scaledJones(wave, jones))));
        if (keepsWaves) {
          double[] forms =
              exits.computeIfAbsent(
                  new Exit(
                      new Order(waves.order(wave, 0), waves.order(wave, 1)),
                      waves.transmitted(wave)),
                  exit -> new double[FORM * FORM]);
          for (int part = 0; part < FORM; part++) {
            System.arraycopy(mueller, FORM * part, own, 0, FORM);
            double[] added = lit(response, own);
            for (int entry = 0; entry < FORM; entry++) {
              forms[FORM * part + entry] += added[entry];
            }
          }
        }
      }
    }
    double[] power = lit(response, POWER);
    return power[0] > PowerTuning.LEAST_POWER && power[1] > PowerTuning.LEAST_POWER;
  }

  /**
   * Whatever power a solve misplaces ends as R, T or A, so its error counts in proportion to the
   * power that arrives.
   */
  private void addError(Response response, double amplification, boolean trips, Scattering result) {
    double error =
        amplification * response.scattering().largestError()
            + (trips ? PowerTuning.ROUND_TRIP_LOSS : 0);
    double[] power = lit(response, POWER);
    if (power[0] != 0 || power[1] != 0) {
      double cross = 2 * Math.sqrt(power[2] * power[2] + power[3] * power[3]);
      result.addError(error * Math.abs(power[0]), error * Math.abs(power[1]), error * cross);
    }
  }

  /**
   * A thick layer loses what its two sections leave in it near its faces, and what the waves lose
   * on their way across.
   */
  private void addLosses(
      List<CoherentSection> sections, ThickLayers thick, Response response, Scattering result) {
    CoherentSection section = sections.get(response.section());
    Scattering waves = response.scattering();
    for (int layer = section.first(); layer <= section.last(); layer++) {
      result.addLoss(layer, lit(response, waves.lossForm(layer - section.first(), own)));
    }
    for (int wave = 0; wave < waves.waveCount(); wave++) {
      if (thickLayerOf(response, wave, sections.size()) >= 0) {
        Matrix2 crossing = crossingOf(response, wave, sections.size(), thick);
        double[] lost = powerAfter(waves.scaledJones(wave, jones)).clone();
        if (crossing != null) {
          double[] kept = powerAfter(jones.setProduct(crossing, jones));
          Arrays.setAll(lost, entry -> lost[entry] - kept[entry]);
        }
        result.addLoss(
            waves.transmitted(wave) ? section.last() : section.first(), lit(response, lost));
      }
    }
  }

  /**
   * Returns the form of the power that a Jones matrix lets out, and leaves its whole action on a
   * state in {@link #mueller}. The next call overwrites both.
   */
  private double[] powerAfter(Matrix2 matrix) {
    matrix.storeMueller(mueller, 0, FORM);
    for (int entry = 0; entry < FORM; entry++) {
      own[entry] = mueller[entry] + mueller[FORM + entry];
    }
    return own;
  }

  /**
   * Turns a form of the state that arrives for a response into one of the incident light's. The
   * next call overwrites it.
   */
  private double[] lit(Response response, double[] ofArrival) {
    double[] state = arrivals[2 * response.section() + (response.fromBelow() ? 1 : 0)].data;
    int at = FORM * FORM * response.order();
    for (int entry = 0; entry < FORM; entry++) {
      form[entry] = 0;
      for (int part = 0; part < FORM; part++) {
        form[entry] += ofArrival[part] * state[at + FORM * part + entry];
      }
    }
    return form;
  }
}
