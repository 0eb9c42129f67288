package org.hopesolver.internal.sweep;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.Scattering;
import org.hopesolver.internal.solver.shared.BlockResults;
import org.hopesolver.model.Method;
import org.hopesolver.model.PolarizationState;
import org.hopesolver.model.Status;

/** Consecutive points of a sweep on their way from the solver to the sink. */
@SuppressWarnings("EnumOrdinal") // The ordinals live only as long as the block.
final class Block implements Rows {
  private static final Status[] STATUSES = Status.values();

  final BlockResults results;

  /** Each row's light. */
  final PolarizationState[] polarizations;

  /** What is worked out beyond R and T. */
  final Set<PowerDetail> details;

  /** Each row's frequency. */
  final double[] terahertz;

  /** Whether each row's stack has no pattern, which leaves its method nothing to solve. */
  final boolean[] planar;

  private final byte[] statuses;
  private final OutgoingOrder order = new OutgoingOrder();
  private final int[] statusCounts = new int[STATUSES.length];
  private final int[] methodCounts = new int[Method.values().length];
  private final double[] bareTransmittances;

  /** By row and then layer. The last medium's is what it takes beyond T. */
  private double[] losses = new double[0];

  private int layers;

  private final int[] planarCounts = new int[methodCounts.length];
  private long firstPoint;
  private int count;

  Block(int capacity, boolean keepsOrders, Set<PowerDetail> details) {
    this.details = details;
    bareTransmittances = new double[details.contains(PowerDetail.BARE) ? capacity : 0];
    results = new BlockResults(capacity, keepsOrders);
    terahertz = new double[capacity];
    statuses = new byte[capacity];
    polarizations = new PolarizationState[capacity];
    planar = new boolean[capacity];
  }

  void cover(long first, int points) {
    firstPoint = first;
    count = points;
  }

  /** Sets the losses of some rows to zero. All rows of a sweep have the same count of layers. */
  void clearLosses(int layerCount, int from, int to) {
    layers = layerCount;
    losses =
        losses.length < kept() * terahertz.length ? new double[kept() * terahertz.length] : losses;
    Arrays.fill(losses, from * kept(), to * kept(), 0);
  }

  void keepLosses(int row, Scattering result) {
    for (int layer = layers - kept(); layer < layers; layer++) {
      losses[placeOf(row, layer)] = result.loss(layer, polarizations[row]) + 0.0;
    }
  }

  /** Takes T₀ from a block of the same points without their patterned sheets. */
  void keepBare(Block bare) {
    for (int row = 0; row < count; row++) {
      bareTransmittances[row] = bare.transmittance(row);
    }
  }

  /** The flux needs only the last medium's loss. */
  private int kept() {
    return details.contains(PowerDetail.LAYERS) ? layers : 1;
  }

  private int placeOf(int row, int layer) {
    return (row + 1) * kept() + layer - layers;
  }

  /** Settles each row's status once it is solved, and counts the rows. */
  void finish(boolean[] passive, double[] tolerances) {
    for (int row = 0; row < count; row++) {
      double lowestAllowed = tolerances[row] > 1e-14 ? -tolerances[row] : -1e-14;
      statuses[row] = (byte) settle(row, passive[row], lowestAllowed).ordinal();
    }
    Arrays.fill(statusCounts, 0);
    Arrays.fill(methodCounts, 0);
    Arrays.fill(planarCounts, 0);
    // By runs of rows that are alike, which are long.
    for (int row = 0, first = 0; row < count; first = row) {
      while (row < count
          && statuses[row] == statuses[first]
          && planar[row] == planar[first]
          && results.methodOrdinal(row) == results.methodOrdinal(first)) {
        row++;
      }
      statusCounts[statuses[first]] += row - first;
      methodCounts[results.methodOrdinal(first)] += row - first;
      planarCounts[results.methodOrdinal(first)] += planar[first] ? row - first : 0;
    }
  }

  private Status settle(int row, boolean passive, double lowestAllowed) {
    double absorbance = absorbance(row);
    // R, T and A add up to 1, so one above 1 means another below 0.
    boolean negative =
        reflectance(row) < lowestAllowed
            || transmittance(row) < lowestAllowed
            || absorbance < lowestAllowed;
    if (!Double.isFinite(absorbance) || (passive && negative)) {
      return Status.UNPHYSICAL;
    }
    if (!results.missed(row)) {
      return Double.isNaN(error(row)) ? Status.FIXED : Status.OK;
    }
    if (passive) {
      // The true powers lie in [0, 1] too.
      double lowest = Math.min(Math.min(reflectance(row), transmittance(row)), absorbance);
      results.boundError(row, Math.max(1, 1 - lowest));
    }
    return Status.UNCONVERGED;
  }

  @Override
  public long firstPoint() {
    return firstPoint;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int count(Status status) {
    return statusCounts[status.ordinal()];
  }

  /** Returns the count of rows that a method answered. */
  int count(Method method) {
    return methodCounts[method.ordinal()];
  }

  /** Returns how many of those have no pattern. */
  int countPlanar(Method method) {
    return planarCounts[method.ordinal()];
  }

  @Override
  public double terahertz(int row) {
    return terahertz[row];
  }

  @Override
  public double reflectance(int row) {
    return results.reflectance(row);
  }

  @Override
  public double transmittance(int row) {
    return results.transmittance(row);
  }

  @Override
  public double flux(int row) {
    return transmittance(row) + absorbed(row, layers - 1);
  }

  @Override
  public double absorbed(int row, int layer) {
    return losses[placeOf(row, layer)];
  }

  @Override
  public double bareTransmittance(int row) {
    return bareTransmittances[row];
  }

  @Override
  public double error(int row) {
    return results.error(row);
  }

  @Override
  public Status status(int row) {
    return STATUSES[statuses[row]];
  }

  @Override
  public void visitOrders(int row, Consumer<OutgoingOrder> visitor) {
    if (results.isScattered(row)) {
      visitMixed(results.scattering(row), polarizations[row], visitor);
    } else {
      visitUnmixed(row, visitor);
    }
  }

  private void visitMixed(
      Scattering waves, PolarizationState light, Consumer<OutgoingOrder> visitor) {
    for (int wave = 0; wave < waves.waveCount(); wave++) {
      order.setPlace(waves.order(wave, 0), waves.order(wave, 1), waves.transmitted(wave));
      order.tmEfficiency = waves.part(wave, 0, light, order.tm);
      order.teEfficiency = waves.part(wave, 1, light, order.te);
      if (waves.isIncoherent()) {
        waves.coherence(wave, light, order.coherence);
      }
      visitor.accept(order);
    }
  }

  private void visitUnmixed(int row, Consumer<OutgoingOrder> visitor) {
    OrderRange orders = results.orders(row);
    double[] records = results.records(row);
    for (int index = 0; index < 2 * orders.count(); index++) {
      boolean transmitted = index % 2 == 1;
      int at = index / 2 * Batch.ORDER_RECORD + (transmitted ? Batch.TRANSMITTED : Batch.REFLECTED);
      if (records[at + 2] != Batch.CLOSED) {
        order.setPlace(orders.first() + index / 2, 0, transmitted);
        visitor.accept(
            order.setUnmixed(
                polarizations[row].equals(PolarizationState.TM),
                records[at + 2],
                records[at],
                records[at + 1]));
      }
    }
  }
}
