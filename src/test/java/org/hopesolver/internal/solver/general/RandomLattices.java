package org.hopesolver.internal.solver.general;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hopesolver.Fixtures;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Layer;
import org.hopesolver.model.Length;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * A seeded draw of a pattern in two directions, on the stacks of {@link RandomPatterns}, with
 * another way to the same answers.
 *
 * @param reference the same structure and light, drawn so that it is solved otherwise
 */
record RandomLattices(Problem problem, Problem reference, double[] terahertz, String description) {
  /** What is solved, and what it is held against. */
  enum Kind {
    /** Edge functions, against more of them in finer tables. */
    DISCS,
    /** Discs and ellipses on the grid, against their edge functions. */
    DISCS_ON_THE_GRID,
    /** Ribbons along a square cell's diagonal, against plain ones. */
    TURNED_RIBBONS,
    /**
     * Polygons, crosses, rings and holes, against the shifted pattern, which meets the grid
     * elsewhere.
     */
    SHAPES
  }

  static RandomLattices draw(Kind kind, long seed, int points) {
    SplittableRandom random = new SplittableRandom(~seed);
    int lattice = kind == Kind.TURNED_RIBBONS ? 0 : random.nextInt(3);
    double height = lattice == 1 ? random.nextDouble(1, 1.6) : 1;
    StringBuilder told =
        new StringBuilder(List.of(", square", ", rectangular", ", hexagonal").get(lattice));
    List<List<Shape>> drawn = new ArrayList<>();
    RandomPatterns draw =
        RandomPatterns.painted(
            seed,
            points,
            (period, width) -> {
              boolean again = !drawn.isEmpty() && random.nextBoolean();
              drawn.add(
                  again
                      ? drawn.get(0)
                      : switch (kind) {
                        case DISCS, DISCS_ON_THE_GRID -> ellipses(random, period, width, told);
                        case TURNED_RIBBONS ->
                            List.of(Fixtures.ribbon(width, period * random.nextDouble(-1, 1)));
                        case SHAPES -> shapes(random, width, told);
                      });
              return drawn.get(drawn.size() - 1);
            });
    double period = draw.problem().structure().period().orElseThrow().inMicrometres();
    UnaryOperator<Structure> repeat =
        structure ->
            lattice == 2
                ? structure.withLattice(Lattice.HEXAGONAL)
                : structure.withPeriodY(Length.micrometres(height * period));
    Problem plain = changed(draw.problem(), 1, 0, Stream::of, repeat);
    Problem other =
        switch (kind) {
          case DISCS, SHAPES ->
              changed(
                  plain,
                  1,
                  0,
                  shape ->
                      Stream.of(
                          shape
                              .withXMicrometres(shape.xMicrometres() + 0.137 * period)
                              .withYMicrometres(shape.yMicrometres() - 0.291 * period)),
                  repeat);
          case DISCS_ON_THE_GRID ->
              changed(plain, 1, 0, RandomLattices::withoutEdgeFunctions, repeat);
          case TURNED_RIBBONS ->
              changed(
                  plain,
                  Math.sqrt(2),
                  45,
                  shape ->
                      Stream.of(
                          shape
                              .withRotationDegrees(45)
                              .withXMicrometres(shape.xMicrometres() * Math.sqrt(2))),
                  structure -> structure);
        };
    boolean shifted = kind == Kind.DISCS || kind == Kind.SHAPES;
    return new RandomLattices(
        shifted ? plain : other,
        shifted ? other : plain,
        draw.terahertz(),
        draw.description() + told);
  }

  /** A second shape within an ellipse adds nothing to the pattern, but sends it to the grid. */
  static Stream<Shape> withoutEdgeFunctions(Shape shape) {
    Length small =
        Length.micrometres(
            Math.min(shape.width().inMicrometres(), shape.length().orElseThrow().inMicrometres())
                / 2);
    return Stream.of(
        shape,
        Shape.disc(small)
            .withXMicrometres(shape.xMicrometres())
            .withYMicrometres(shape.yMicrometres()));
  }

  /** Returns a problem with other shapes and another lattice, and its tensors and light turned. */
  private static Problem changed(
      Problem problem,
      double stretch,
      double degrees,
      Function<Shape, Stream<Shape>> change,
      UnaryOperator<Structure> repeat) {
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : problem.structure().layers()) {
      if (layer instanceof Sheet sheet) {
        Sheet turned =
            sheet
                .tensor()
                .map(tensor -> Sheet.ofTensor(tensor.rotatedDegrees(degrees)))
                .orElseGet(() -> Sheet.of(sheet.conductivity()));
        layers.add(
            sheet.isPatterned()
                ? turned.withShapes(sheet.shapes().stream().flatMap(change).toList())
                : turned);
      } else {
        layers.add(layer);
      }
    }
    Length period =
        Length.micrometres(stretch * problem.structure().period().orElseThrow().inMicrometres());
    return Fixtures.conical(
        repeat.apply(Structure.periodic(period, layers)),
        problem.polarizationState(),
        problem.angle().inDegrees(),
        problem.azimuthDegrees() + degrees);
  }

  private static List<Shape> ellipses(
      SplittableRandom random, double period, double width, StringBuilder told) {
    int form = random.nextInt(4);
    told.append(List.of(", a disc", ", an ellipse", ", a shifted disc", ", two discs").get(form));
    Shape disc = Shape.disc(Length.micrometres(width));
    return switch (form) {
      case 0 -> List.of(disc);
      case 1 ->
          List.of(
              Shape.ellipse(
                      Length.micrometres(width),
                      Length.micrometres(width * random.nextDouble(0.25, 1)))
                  .withRotationDegrees(random.nextBoolean() ? 0 : random.nextDouble(180)));
      case 2 ->
          List.of(
              disc.withXMicrometres(period * random.nextDouble())
                  .withYMicrometres(period * random.nextDouble()));
      default ->
          List.of(
              Shape.disc(Length.micrometres(0.55 * width)),
              Shape.disc(Length.micrometres(0.4 * width)).withXMicrometres(0.57 * width));
    };
  }

  private static List<Shape> shapes(SplittableRandom random, double width, StringBuilder told) {
    int form = random.nextInt(5);
    boolean hole = random.nextInt(3) == 0;
    told.append(
            List.of(", a rectangle", ", a cross", ", a ring", ", a polygon", ", a disc and a bar")
                .get(form))
        .append(hole ? " cut out" : "");
    Length outer = Length.micrometres(0.9 * width);
    Length inner = Length.micrometres(0.9 * width * random.nextDouble(0.2, 0.7));
    int corners = random.nextInt(3, 8);
    List<Shape> shapes =
        switch (form) {
          case 0 -> List.of(Shape.rectangle(outer, inner));
          case 1 -> List.of(Shape.cross(inner, outer));
          case 2 -> List.of(Shape.ring(outer, inner));
          case 3 ->
              List.of(
                  Shape.polygon(
                      IntStream.range(0, corners)
                          .mapToObj(
                              corner ->
                                  Complex.unitAtDegrees(360.0 * corner / corners)
                                      .times(width * random.nextDouble(0.2, 0.5)))
                          .map(point -> new Shape.Vertex(point.real(), point.imaginary()))
                          .toList()));
          default ->
              List.of(
                  Shape.disc(inner),
                  Shape.rectangle(outer, Length.micrometres(inner.inMicrometres() / 2)));
        };
    double degrees = random.nextBoolean() ? 0 : random.nextDouble(180);
    return shapes.stream()
        .map(shape -> (hole ? shape.asHole() : shape).withRotationDegrees(degrees))
        .toList();
  }
}
