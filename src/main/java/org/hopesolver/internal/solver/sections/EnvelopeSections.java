package org.hopesolver.internal.solver.sections;

import java.util.Map;
import java.util.function.IntFunction;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.CoherentSection;
import org.hopesolver.internal.optics.MutableComplex;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.PointRuns;
import org.hopesolver.internal.optics.PointTable;
import org.hopesolver.internal.optics.StackLayout;
import org.hopesolver.internal.optics.StackResponse;
import org.hopesolver.internal.optics.Wavenumbers;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.optics.general.Wanted;
import org.hopesolver.internal.solver.Solver;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.internal.solver.shared.Geometry;
import org.hopesolver.internal.solver.shared.SharedTables;
import org.hopesolver.internal.solver.shared.SolverContext;
import org.hopesolver.internal.solver.shared.Worklist;
import org.hopesolver.internal.tuning.PowerTuning;
import org.hopesolver.model.Method;
import org.hopesolver.model.SolverSettings;

/**
 * Solves lit sections whose pattern only the fast path knows, and gives their answers as the
 * general path would. For one thread.
 *
 * <p>The fast path finds the field on the sheet as a share of the field without it, which does not
 * depend on the side that the light comes from. And light in the order q is light in the zeroth
 * order at another angle. Only the geometry's own polarization is solved.
 */
final class EnvelopeSections {
  /** What lit sections share if they are solved together. */
  private record Group(
      Geometry whole, CoherentSection section, PatternedStack stack, boolean specular) {}

  private final SolverSettings settings;
  private final SharedTables tables;
  private final MaterialTable lit;
  private final Engine engine;
  private final Worklist<Group> work = new Worklist<>();
  private final Method[] methods;
  private final StackResponse response = new StackResponse();
  private final MutableComplex value = new MutableComplex();
  private boolean onCpu;

  EnvelopeSections(SolverSettings settings, SharedTables tables, MaterialTable lit, Engine engine) {
    this.settings = settings;
    this.tables = tables;
    this.lit = lit;
    this.engine = engine;
    methods = new Method[lit.terahertz.length];
  }

  /** Lists a point of the table, which is a section of a stack with some geometry. */
  void add(Geometry whole, CoherentSection section, PatternedStack stack, int point) {
    work.add(
        new Group(whole, section, stack, lit.lighting[point].order().equals(Order.SPECULAR)),
        point);
  }

  /** Forgets the points that are listed. */
  void clear() {
    work.takeAll();
  }

  /** Returns the method that solved a point. */
  Method method(int point) {
    return methods[point];
  }

  /** Returns whether the CPU had a part in the last solve, whatever the back end. */
  boolean onCpu() {
    return onCpu;
  }

  /** Sets the result of each point that is listed. */
  void solve(Wanted wanted, IntFunction<Scattering> results) {
    onCpu = false;
    work.takeAll().forEach((group, members) -> solve(group, members, wanted, results));
  }

  /** Asks for the far orders only where a layer can absorb them. */
  private void solve(
      Group group, PointRuns members, Wanted wanted, IntFunction<Scattering> results) {
    int first = group.section().first();
    int last = group.section().last();
    SectionWaves waves = new SectionWaves(group.stack(), lit);
    int far = settings.modes().orElse(PowerTuning.SUMMED_LOSS_ORDERS);
    Worklist<Integer> reaches = new Worklist<>();
    members.forEach(
        point -> reaches.add(wanted.losses() && waves.absorbsFarOrders(point) ? far : 0, point));
    for (Map.Entry<Integer, PointRuns> alike : reaches.takeAll().entrySet()) {
      int reach = alike.getKey();
      Geometry geometry =
          group.whole().section(first, last, group.whole().normal() && group.specular(), reach);
      for (PointRuns part :
          SolverContext.inBatches(alike.getValue(), new OrderRange(-reach, reach))) {
        solve(geometry, part, waves, wanted, results);
      }
    }
  }

  private void solve(
      Geometry geometry,
      PointRuns members,
      SectionWaves waves,
      Wanted wanted,
      IntFunction<Scattering> results) {
    int[] sources = new int[members.count()];
    members.forEach(point -> sources[members.indexOf(point)] = point);
    PointTable points = PointTable.blank(geometry.layout(), sources.length);
    for (int point = 0; point < sources.length; point++) {
      copy(geometry.layout(), sources[point], points, point);
    }
    BlockResults fields = new BlockResults(sources.length, true);
    new Solver(
            new SolverContext(
                settings,
                tables,
                points,
                engine,
                (batch, slot) -> judge(batch, slot, wanted.toleranceShare())))
        .solve(Map.of(geometry, PointRuns.range(0, sources.length)), fields);
    onCpu |= fields.countOnCpu() > 0;
    for (int point = 0; point < sources.length; point++) {
      Cancellation.check();
      Scattering result = results.apply(sources[point]);
      methods[sources[point]] = fields.method(point);
      SectionWaves.SheetField field =
          new SectionWaves.SheetField(
              geometry.layout(), fields.orders(point), fields.records(point));
      waves.radiate(sources[point], field, result);
      double tail = wanted.losses() ? waves.addLosses(sources[point], field, result) : 0;
      double error =
          wanted.toleranceShare() * fields.error(point)
              + (geometry.reach() > 0 ? PowerTuning.LOSS_TAIL_MARGIN * tail : 0);
      if (settings.modes().isPresent()) {
        error = fields.missed(point) ? Double.POSITIVE_INFINITY : 0;
      }
      result.addError(error, error, 0);
    }
  }

  /** Writes a lit section into the fast path's table, with the order that is lit as its zeroth. */
  private void copy(StackLayout layout, int source, PointTable points, int point) {
    double shift = lit.lighting[source].order().x() * lit.orderStep[source];
    points.terahertz()[point] = lit.terahertz[source];
    points.column(PointTable.ORDER_STEP)[point] = lit.orderStep[source];
    points.column(PointTable.TANGENTIAL)[point] = lit.tangential[source] + shift;
    points.column(PointTable.NORMAL_SQUARED)[point] =
        lit.normalSquared[source] - shift * (2 * lit.tangential[source] + shift);
    for (int layer = 0; layer <= layout.last(); layer++) {
      if (layout.kind(layer) == StackLayout.Kind.MEDIUM) {
        store(
            lit.permittivity(layer, source, value),
            points,
            PointTable.columnOf(layer, PointTable.REAL),
            point);
        points.column(PointTable.columnOf(layer, PointTable.THICKNESS))[point] =
            lit.thickness(layer, source);
      } else if (layout.kind(layer) == StackLayout.Kind.SHEET && !layout.absent().contains(layer)) {
        store(
            lit.conductivity(layer, source, value),
            points,
            PointTable.columnOf(layer, PointTable.REAL),
            point);
        store(
            lit.nonlocality(layer, layout.transverseMagnetic(), source, value),
            points,
            PointTable.columnOf(layer, PointTable.NONLOCAL_REAL),
            point);
      }
    }
  }

  private static void store(MutableComplex number, PointTable points, int column, int point) {
    points.column(column)[point] = number.real;
    points.column(column + 1)[point] = number.imaginary;
  }

  /**
   * Bounds what the errors of a slot's fields can do to any power, from whichever side it is lit. A
   * field E on the sheet sends the power Re(1/z)|E|² into the stack, and by reciprocity a unit
   * power makes a field of at most 2|z|√Re(1/z). An error δ among amplitudes whose powers add up to
   * 1 changes those by δ(2 + δ).
   */
  private void judge(Batch batch, int slot, double share) {
    double[] records = batch.amplitudes();
    int point = batch.point(slot);
    double entry = 0;
    double truncation = 0;
    double noise = 0;
    for (int order = batch.orders().first(); order <= batch.orders().last(); order++) {
      response.evaluate(
          batch.layout(),
          batch.points(),
          point,
          Wavenumbers.topNormalSquaredOfOrder(order, batch.points(), point));
      double resistance = Math.abs(response.impedance.real);
      double escape = resistance == 0 ? 0 : resistance / response.impedance.absSquared();
      int at = batch.recordOf(slot, order);
      entry = order == 0 ? 4 * resistance : entry;
      truncation += escape * Math.pow(records[at + Batch.FIELD_TRUNCATION], 2);
      noise += escape * Math.pow(records[at + Batch.FIELD_NOISE], 2);
    }
    int at = batch.recordOf(slot);
    batch.powers()[at + Batch.REFLECTANCE] = 0;
    batch.powers()[at + Batch.TRANSMITTANCE] = 0;
    batch.powers()[at + Batch.TRUNCATION] =
        (2 * Math.sqrt(entry * truncation) + entry * truncation) / share;
    batch.powers()[at + Batch.NOISE] = (2 * Math.sqrt(entry * noise) + entry * noise) / share;
  }
}
