package org.hopesolver.internal.basis.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.internal.basis.plane.LatticeSum;
import org.hopesolver.internal.basis.plane.PlaneBasis;
import org.hopesolver.internal.basis.plane.PlaneSampling;
import org.hopesolver.internal.basis.plane.PlaneTables;
import org.hopesolver.internal.basis.plane.SymmetryClass;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.model.Complex;

/**
 * The general path's basis for any patterns: each one's own modes, times the phase exp(ik_B·r). The
 * whole operator of the grid is projected on them. Phases count from the centre of the cell.
 */
public final class ModeBasis extends PlaneBasis {
  private record Placed(int sheet, PatternModes.Mode mode, double level) {
    boolean isOdd(Setting setting) {
      return setting.inversion() && mode.kind().inversion() < 0;
    }
  }

  /** A cut cell, with each function's current through its faces toward +x, -x, +y and -y. */
  @SuppressWarnings("ArrayRecordComponent")
  private record CutCell(int index, double charging, float[][] flows) {}

  private final ModeResolution resolution;
  private final GridSize grid;
  private final List<Placed> all;
  private final List<TermBlock> blocks;
  private ModeSpectra spectra;

  /**
   * Finds the modes and their tables.
   *
   * @param store gives the modes of a pattern on a grid
   * @param everyOrder whether to keep the transforms beyond the exact orders, which take much
   *     memory
   */
  public static ModeBasis of(
      ModeResolution resolution,
      Function<PatternModes.Key, PatternModes> store,
      PatternModes.Kernels kernels,
      boolean everyOrder) {
    List<List<Placed>> lists = new ArrayList<>();
    for (ModeResolution.Sized pattern : resolution.patterns()) {
      lists.add(
          PatternModes.upTo(pattern.level(), pattern.region(), resolution.setting().held()).stream()
              .map(mode -> new Placed(lists.size(), mode, mode.level() / pattern.level()))
              .toList());
    }
    ModeBasis basis = new ModeBasis(resolution, interleave(lists, Placed::level), store, kernels);
    basis.spectra = everyOrder ? basis.spectra : basis.spectra.within(basis.sampling.exactReach());
    return basis;
  }

  private ModeBasis(
      ModeResolution resolution,
      List<Placed> all,
      Function<PatternModes.Key, PatternModes> store,
      PatternModes.Kernels kernels) {
    super(
        resolution.setting(),
        all.stream()
            .map(
                placed ->
                    new Member(
                        placed.sheet(),
                        placed.isOdd(resolution.setting()),
                        true,
                        true,
                        placed.level()))
            .toList());
    this.resolution = resolution;
    this.all = all;
    grid = resolution.grid();
    spectra = new ModeSpectra(grid, sampling.cell(), size(), setting.inversion());
    PlaneTables tables = newTables();
    LatticeSum sum = new LatticeSum(setting, tables);
    for (int sheet = 0; sheet < resolution.patterns().size(); sheet++) {
      ModeResolution.Sized pattern = resolution.patterns().get(sheet);
      PatternModes modes =
          store.apply(new PatternModes.Key(pattern.region(), grid, pattern.kappa()));
      int own = sheet;
      int[] places =
          IntStream.range(0, size()).filter(place -> all.get(place).sheet() == own).toArray();
      List<float[]> found =
          modes.get(
              Arrays.stream(places).mapToObj(place -> all.get(place).mode()).toList(), kernels);
      List<CutCell> cut = addSheet(modes.grid(), places, found, kernels.transform(grid), tables);
      sum.addLocal(
          cut, sampling.samples().size(), resolution.blochTerms(grid.cells()), this::chargeIn);
    }
    double corner = Math.hypot(grid.columns(), grid.rows() / grid.height()) / 2;
    sum.addOrders(
        PlaneSampling.ordersWithin(sampling.cell(), 0, 0, corner + 1).stream()
            .filter(order -> spectra.share(order) > 0)
            .toList(),
        resolution::blochTerms,
        this::wave);
    blocks = tables.blocks();
  }

  @Override
  public int blochTerms() {
    return resolution.blochTerms();
  }

  /** The cut cells take one more sample, at |k| = 1/h. */
  @Override
  public List<Sample> samples() {
    return Stream.concat(
            super.samples().stream(), Stream.of(new Polar(1 / (2 * Math.PI * grid.step()), 0)))
        .toList();
  }

  /**
   * A point takes TM along k, where the grid takes it along its own gradient. So the transforms are
   * turned from the one to the other.
   */
  @Override
  public double[][] transforms(Order order, double argument) {
    LatticeSum.Wave wave = wave(order, argument);
    Complex axis = unit(wave.wavevector());
    double[][] parts = new double[2][2 * size()];
    for (int half = 0; half < wave.parts()[0].length; half++) {
      for (int function = 0; function < size(); function++) {
        double tm = wave.parts()[0][half][function];
        double te = wave.parts()[1][half][function];
        parts[half][2 * function] = axis.real() * tm - axis.imaginary() * te;
        parts[half][2 * function + 1] = axis.imaginary() * tm + axis.real() * te;
      }
    }
    return parts;
  }

  @Override
  public List<TermBlock> blocks() {
    return blocks;
  }

  private static Complex unit(Complex vector) {
    return vector.absSquared() == 0
        ? Complex.ONE
        : vector.times(1 / Math.sqrt(vector.absSquared()));
  }

  private LatticeSum.Wave wave(Order order, double argument) {
    Complex wavevector = sampling.wavevector(order, argument);
    Complex gradient = grid.gradient(wavevector);
    return LatticeSum.Wave.of(
        wavevector,
        spectra.share(order),
        spectra.at(order, function -> all.get(function).isOdd(setting)),
        unit(gradient),
        Math.sqrt(grid.correction(gradient)));
  }

  /**
   * Makes a sheet's modes orthonormal, takes their transforms and Gram matrices, and returns its
   * cut cells.
   */
  private List<CutCell> addSheet(
      CutCellGrid faces,
      int[] places,
      List<float[]> found,
      Consumer<double[]> transform,
      PlaneTables tables) {
    int cells = grid.cells();
    List<CutCell> cut =
        IntStream.range(0, cells)
            .filter(cell -> faces.charging[cell] > 0)
            .mapToObj(
                cell ->
                    new CutCell(
                        cell, faces.charging[cell] * grid.step() / cells, new float[4][size()]))
            .toList();
    List<float[]> modes = new ArrayList<>();
    double[] current = new double[2 * cells];
    for (int index = 0; index < places.length; index++) {
      SymmetryClass kind = all.get(places[index]).mode().kind();
      float[] raw = found.get(index);
      List<float[]> alike =
          IntStream.range(0, index)
              .filter(other -> all.get(places[other]).mode().kind().equals(kind))
              .mapToObj(modes::get)
              .toList();
      float[] mode =
          faces.orthonormal(
              IntStream.range(0, raw.length).mapToDouble(face -> raw[face]).toArray(), alike);
      modes.add(mode);
      Arrays.fill(current, 0);
      faces.expand(kind, face -> mode[face], current, 0, cells);
      for (CutCell cell : cut) {
        cell.flows()[0][places[index]] = (float) current[cell.index()];
        cell.flows()[1][places[index]] = (float) current[grid.neighbour(cell.index(), -1, 0)];
        cell.flows()[2][places[index]] = (float) current[cells + cell.index()];
        cell.flows()[3][places[index]] =
            (float) current[cells + grid.neighbour(cell.index(), 0, -1)];
      }
      tables.gram(0, 0).add(places[index], places[index], 1);
      transform.accept(current);
      spectra.set(places[index], current, all.get(places[index]).isOdd(setting));
    }
    for (int index = 0; index < places.length && setting.tensors(); index++) {
      Arrays.fill(current, 0);
      float[] mode = modes.get(index);
      faces.expand(all.get(places[index]).mode().kind(), face -> mode[face], current, 0, cells);
      addTensorGrams(faces, places, modes, index, current, tables);
    }
    return cut;
  }

  /**
   * Adds one column of the Gram matrices that a tensor needs. The two on the diagonal add up to 1.
   * Between the axes, a face takes the mean of the four nearest j_y/√w, over its own √w.
   */
  private void addTensorGrams(
      CutCellGrid faces,
      int[] places,
      List<float[]> modes,
      int column,
      double[] current,
      PlaneTables tables) {
    int cells = grid.cells();
    IntToDoubleFunction scaled =
        cell ->
            faces.covers[cells + cell] == 0
                ? 0
                : current[cells + cell] / Math.sqrt(faces.covers[cells + cell]);
    IntToDoubleFunction alongY = face -> face < cells ? 0 : current[face];
    IntToDoubleFunction crossed =
        face ->
            face >= cells
                ? 0
                : Math.sqrt(faces.covers[face])
                    / 4
                    * (scaled.applyAsDouble(face)
                        + scaled.applyAsDouble(grid.neighbour(face, 1, 0))
                        + scaled.applyAsDouble(grid.neighbour(face, 0, -1))
                        + scaled.applyAsDouble(grid.neighbour(face, 1, -1)));
    Map<SymmetryClass, double[][]> parts = new HashMap<>();
    for (int row = 0; row < places.length; row++) {
      Cancellation.check();
      double[][] own =
          parts.computeIfAbsent(
              all.get(places[row]).mode().kind(),
              kind -> new double[][] {faces.project(kind, alongY), faces.project(kind, crossed)});
      double along = faces.product(modes.get(row), own[0]);
      double between = faces.product(modes.get(row), own[1]);
      tables.gram(1, 1).add(places[row], places[column], along);
      tables.gram(0, 0).add(places[row], places[column], -along);
      tables.gram(0, 1).add(places[row], places[column], between);
      tables.gram(1, 0).add(places[column], places[row], between);
    }
  }

  /** Returns each function's divergence in a cut cell, with the Bloch phase across half a cell. */
  private LatticeSum.Wave chargeIn(CutCell cell, double argument) {
    Complex bloch = sampling.wavevector(Order.SPECULAR, argument);
    double[][] charges = new double[2][size()];
    for (int axis = 0; axis < 2; axis++) {
      double step = axis == 0 ? grid.stepX() : grid.stepY();
      double phase = Math.PI * step * (axis == 0 ? bloch.real() : bloch.imaginary());
      double cosine = Math.cos(phase) / step;
      double sine = Math.sin(phase) / step;
      for (int function = 0; function < size(); function++) {
        double out = cell.flows()[2 * axis][function];
        double in = cell.flows()[2 * axis + 1][function];
        boolean odd = all.get(function).isOdd(setting);
        charges[0][function] += odd ? sine * (out + in) : cosine * (out - in);
        charges[1][function] += odd ? cosine * (in - out) : sine * (out + in);
      }
    }
    return new LatticeSum.Wave(bloch, cell.charging(), new double[][][] {charges});
  }
}
