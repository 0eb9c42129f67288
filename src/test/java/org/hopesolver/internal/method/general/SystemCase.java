package org.hopesolver.internal.method.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hopesolver.Fixtures;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.internal.basis.Basis;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.ribbon.RibbonBasis;
import org.hopesolver.internal.basis.ribbon.RibbonResolution;
import org.hopesolver.internal.optics.Arena;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/** Points to give an engine on the general path. The reference is LU with pivoting, by EJML. */
public record SystemCase(PatternedStack stack, MaterialTable points, SystemScheme scheme) {
  /** Returns one centred ribbon in conical light, whose matrix is symmetric. */
  public static SystemCase symmetric(int size, int count) {
    Problem problem =
        Fixtures.conical(
            Fixtures.between(8, Fixtures.graphene(Envelope.step(0.5))),
            PolarizationState.TM,
            20,
            35);
    return of(problem, size, count, 1, List.of(Order.SPECULAR), basis -> basis);
  }

  /**
   * Returns three ribbons on two sheets, one of them magnetised, with two open orders and many
   * exact ones.
   */
  public static SystemCase mixed(int size, int count) {
    return of(
        twoSheets(), size, count, 9, List.of(new Order(-1, 0), Order.SPECULAR), basis -> basis);
  }

  /** Returns the same with a made-up basis whose functions each have both components. */
  public static SystemCase ofTwoParts(int size, int count) {
    return of(twoSheets(), size, count, 2, List.of(new Order(-1, 0), Order.SPECULAR), Slanted::new);
  }

  /** Returns the weighed batch of some of the points, or of all. */
  public SystemBatch batch(int... members) {
    int[] chosen =
        members.length > 0 ? members : IntStream.range(0, points.terahertz.length).toArray();
    SystemBatch batch =
        new SystemBatch(scheme, chosen.length, SystemRadiation.hostNumbers(scheme), new Arena());
    SystemWeights weights = new SystemWeights(stack, points);
    for (int slot = 0; slot < chosen.length; slot++) {
      weights.weigh(scheme, chosen[slot], batch, slot);
    }
    return batch;
  }

  /** Returns the answers of some slots, from the first up to the last. */
  public static double[] answers(SystemBatch batch, int from, int to) {
    return Arrays.copyOfRange(
        batch.amplitudes(), batch.firstRecordOf(from), batch.firstRecordOf(to));
  }

  /**
   * Asserts that an engine gives the reference's values, and the scalar back end's estimates of
   * their error.
   */
  public void assertSolvedBy(Engine engine) {
    SystemBatch actual = batch();
    assertThat(engine.fits(scheme, actual)).isTrue();
    engine.solve(scheme, actual);
    SystemBatch scalar = batch();
    CpuBackend.scalar(1).newEngine(0).solve(scheme, scalar);
    SystemBatch pivoted = batch();
    PivotedSystem reference = new PivotedSystem(scheme, new SystemWeights(stack, points));
    IntStream.range(0, pivoted.count()).forEach(point -> reference.solve(point, pivoted, point));

    double[] got = answers(actual, 0, actual.count());
    double[] values = answers(pivoted, 0, actual.count());
    double[] estimates = answers(scalar, 0, actual.count());
    assertThat(Arrays.stream(values).max().orElseThrow()).isBetween(1e-3, 1e6);
    for (int at = 0; at < got.length; at++) {
      int part = at % SystemScheme.ANSWER;
      if (part < SystemScheme.LAST_THIRD) {
        assertThat(got[at]).isCloseTo(values[at], within(1e-11));
      } else {
        assertThat(got[at]).isCloseTo(estimates[at], within(1e-7 * estimates[at]));
      }
      // The two weigh the unknowns a little differently.
      if (part == SystemScheme.SENSITIVITY) {
        assertThat(got[at]).isBetween(0.99 * values[at], 100 * values[at]);
      }
    }
  }

  private static Problem twoSheets() {
    Sheet magnetised =
        Sheet.ofTensor(ConductivityTensor.drude(new Energy(0.4), new Energy(3.7e-3), 4, 1e6));
    Structure structure =
        Structure.periodic(
            Length.micrometres(30),
            Medium.halfSpace(1),
            magnetised.withShapes(Fixtures.ribbon(5, 3), Fixtures.ribbon(2, -8)),
            Fixtures.film(3.9, 0.1, 6),
            Fixtures.graphene(Envelope.elliptical(0.2)),
            Medium.halfSpace(11.7));
    return Fixtures.conical(structure, PolarizationState.TM, 40, 35);
  }

  private static SystemCase of(
      Problem problem,
      int size,
      int count,
      int exactOrders,
      List<Order> open,
      UnaryOperator<Basis> change) {
    PatternedStack stack = PatternedStack.of(problem);
    List<RibbonResolution.Ribbon> ribbons = new ArrayList<>();
    for (int sheet = 0; sheet < stack.patterns().size(); sheet++) {
      for (Strip strip : stack.patterns().get(sheet).strips()) {
        ribbons.add(new RibbonResolution.Ribbon(sheet, strip, false, size, size - 2));
      }
    }
    RibbonResolution resolution =
        new RibbonResolution(
            ribbons,
            exactOrders,
            0,
            exactOrders,
            12,
            true,
            stack.hasTensors(),
            TableAccuracy.ROUGH);
    SystemTables tables =
        new SystemTables(change.apply(new RibbonBasis(resolution)), stack.patterns().size());
    double[] terahertz =
        IntStream.range(0, count).mapToDouble(point -> 3 + (double) point / count).toArray();
    return new SystemCase(
        stack,
        MaterialTable.of(problem, terahertz),
        new SystemScheme(tables, Order.SPECULAR, open, 2));
  }

  /** Gives each function of a basis a share of its sheet's other component in the exact orders. */
  private record Slanted(Basis plain) implements Basis {
    @Override
    public int size() {
      return plain.size();
    }

    @Override
    public int parts() {
      return 2;
    }

    @Override
    public int component(int function) {
      return plain.component(function) / 2 * 2;
    }

    @Override
    public int leading(double share) {
      return plain.leading(share);
    }

    @Override
    public List<Order> exactOrders() {
      return plain.exactOrders();
    }

    @Override
    public boolean symmetric() {
      return plain.symmetric();
    }

    @Override
    public int blochTerms() {
      return plain.blochTerms();
    }

    @Override
    public double argument(double x, double y) {
      return 2 * x;
    }

    @Override
    public List<Sample> samples() {
      return plain.samples();
    }

    @Override
    public double[][] transforms(Order order, double argument) {
      double[][] own = plain.transforms(order, argument);
      double[][] parts = new double[2][2 * size()];
      for (int part = 0; part < 2; part++) {
        double[] values = own[part];
        Arrays.setAll(
            parts[part], entry -> values[entry / 2] * (entry % 2 == axisOf(entry / 2) ? 1 : 0.3));
      }
      return parts;
    }

    @Override
    public List<TermBlock> blocks() {
      return plain.blocks().stream()
          .map(
              block ->
                  new TermBlock(
                      block.rows(),
                      block.columns(),
                      block.terms().stream().map(term -> inParts(block, term)).toList()))
          .toList();
    }

    private Term inParts(TermBlock block, Term term) {
      return new Term(
          term.sample(),
          axisOf(block.rows()[0]),
          axisOf(block.columns()[0]),
          term.degree(),
          term.imaginary(),
          term.values());
    }

    private int axisOf(int function) {
      return plain.component(function) % 2;
    }
  }
}
