package org.hopesolver.internal.basis.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.Taper;
import org.hopesolver.internal.basis.plane.LatticeSum;
import org.hopesolver.internal.basis.plane.PlaneBasis;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.basis.plane.PlaneTables;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.model.Complex;

/**
 * The general path's basis for discs and ellipses that touch nothing, on any sheets. Phases count
 * from the centre of the cell.
 */
public final class DiscBasis extends PlaneBasis {
  private record Placed(DiscResolution.Disc disc, DiscFunction function) {
    Member member(Setting setting) {
      return new Member(
          disc.sheet(),
          setting.inversion() && function.isOdd(),
          function.hasTm(),
          function.hasTe(disc.ellipse()),
          function.level());
    }
  }

  private final DiscResolution resolution;

  private final List<MappedDisc> shapes = new ArrayList<>();

  /** Makes the functions. */
  public DiscBasis(DiscResolution resolution) {
    this(
        resolution,
        interleave(
            resolution.discs().stream()
                .map(
                    disc ->
                        disc.functions(resolution.setting()).stream()
                            .map(function -> new Placed(disc, function))
                            .toList())
                .toList(),
            placed -> placed.function().level()));
  }

  private DiscBasis(DiscResolution resolution, List<Placed> all) {
    super(
        resolution.setting(),
        all.stream().map(placed -> placed.member(resolution.setting())).toList());
    this.resolution = resolution;

    // Equal ellipses on several sheets see one another in the furthest orders too.
    IntStream.range(0, all.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                place -> all.get(place).disc().ellipse(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (ellipse, places) ->
                shapes.add(
                    new MappedDisc(
                        ellipse,
                        places.stream().map(place -> all.get(place).function()).toList(),
                        places.stream().mapToInt(Integer::intValue).toArray(),
                        places.stream().mapToInt(place -> all.get(place).disc().sheet()).toArray(),
                        setting)));
  }

  @Override
  public int blochTerms() {
    return resolution.blochTerms();
  }

  @Override
  public double[][] transforms(Order order, double argument) {
    return transforms(sampling.wavevector(order, argument), sampling.wavevector(order, 0));
  }

  private double[][] transforms(Complex wavevector, Complex lattice) {
    double[][] parts = new double[2][2 * size()];
    shapes.forEach(shape -> shape.transform(wavevector, lattice, parts));
    return parts;
  }

  @Override
  public List<TermBlock> blocks() {
    PlaneTables tables = newTables();
    for (MappedDisc shape : shapes) {
      shape.addGram(tables);
      shape.addTail(tables, resolution);
    }
    Taper handover = resolution.handover(1);
    new LatticeSum(setting, tables)
        .addOrders(
            PlaneSampling.ordersWithin(sampling.cell(), 0, 0, handover.end() + sampling.span()),
            resolution::blochTerms,
            (order, argument) -> {
              Complex wavevector = sampling.wavevector(order, argument);
              double length = wavevector.abs();
              // Where all shapes have one centre, its phase cancels in every product.
              double[][] parts =
                  setting.inversion()
                      ? Arrays.copyOf(transforms(wavevector, Complex.ZERO), 1)
                      : transforms(wavevector, sampling.wavevector(order, 0));
              return LatticeSum.Wave.of(
                  wavevector, handover.remaining(length), parts, wavevector.times(1 / length), 1);
            });
    return tables.blocks();
  }
}
