package org.hopesolver.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hopesolver.model.Length.micrometres;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.hopesolver.model.Complex;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Lattice;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.junit.jupiter.api.Test;

/** Each place is judged by the geometry of the shapes, on a period of 8 µm. */
class PatternPictureTest {
  private static final Sheet SHEET = Sheet.of(Conductivity.of(Complex.ONE));

  private static Structure structure(Sheet sheet) {
    return Structure.periodic(micrometres(8), Medium.halfSpace(1), sheet, Medium.halfSpace(1));
  }

  private static Picture picture(Structure structure) {
    return new PatternPicture("", Problem.of(structure), true, List.of("", "", ""));
  }

  /** A picture's pixels, found by the dashed border of the cell in its SVG. */
  private record Pixels(BufferedImage image, double x, double y, double pointsPerMicrometre) {
    static Pixels of(Structure structure) throws Exception {
      Picture picture = picture(structure);
      List<double[]> border =
          Drawn.corners(
              Drawn.of(picture).elements("path").stream()
                  .filter(path -> path.hasAttribute("stroke-dasharray"))
                  .findFirst()
                  .orElseThrow());
      return new Pixels(
          ImageIO.read(new ByteArrayInputStream(Drawn.bytes(picture, ImageFormat.PNG))),
          (border.get(0)[0] + border.get(2)[0]) / 2,
          (border.get(0)[1] + border.get(2)[1]) / 2,
          (border.get(1)[0] - border.get(0)[0]) / 8);
    }

    /**
     * Returns # for each place, given as x and y in µm, where the sheet is drawn, and else a dot.
     */
    String at(double... places) {
      StringBuilder found = new StringBuilder();
      for (int index = 0; index < places.length; index += 2) {
        int colour =
            image.getRGB(
                (int) (Canvas.DENSITY * (x + pointsPerMicrometre * places[index])),
                (int) (Canvas.DENSITY * (y - pointsPerMicrometre * places[index + 1])));
        found.append(colour == -1 ? '.' : '#');
      }
      return found.toString();
    }
  }

  @Test
  void aSplitRingHasItsOpeningAndItsGap() throws Exception {
    Shape gap = Shape.rectangle(micrometres(1), micrometres(3)).withYMicrometres(2.4).asHole();
    Pixels pixels =
        Pixels.of(
            structure(SHEET.withShapes(List.of(Shape.ring(micrometres(6), micrometres(3.4)), gap)))
                .withPeriodY(micrometres(7)));
    assertThat(pixels.at(0, 0, 1.5, 0, 1.9, 0, 2.8, 0, 3.2, 0, 5.2, 0)).isEqualTo("..##.#");
    assertThat(pixels.at(0, 2.4, 0, -1.9, 0, -2.8, 0, -3.2, 0, 4.3, 0, -4.6)).isEqualTo(".##.#.");
  }

  @Test
  void aHexagonalLatticeShiftsEveryOtherRow() throws Exception {
    Pixels pixels =
        Pixels.of(
            structure(SHEET.withShapes(List.of(Shape.disc(micrometres(4)).asHole())))
                .withLattice(Lattice.HEXAGONAL));
    // The next rows lie at y = ±6.93 µm.
    assertThat(pixels.at(0, 0, 3, 0, 8, 0, 0, 6, 4, 6, -4, -6)).isEqualTo(".#.#..");
  }

  @Test
  void aRibbonAcrossTheBorderShowsOnBothSides() throws Exception {
    Pixels pixels =
        Pixels.of(
            structure(
                SHEET.withShapes(List.of(Shape.ribbon(micrometres(2)).withXMicrometres(3.5)))));
    assertThat(pixels.at(2.3, 0, 2.7, 5, 4.3, -5, 4.7, 0, -3.7, 0, -3.3, 0)).isEqualTo(".##.#.");
  }

  @Test
  void anEllipticalEnvelopeIsACurveThatPeaksAtTheCentre() throws Exception {
    Drawn drawn = Drawn.of(picture(structure(SHEET.withEnvelope(Envelope.elliptical(0.5)))));
    double[] top =
        drawn.curves().stream()
            .filter(curve -> curve.getAttribute("stroke").equals(Drawn.BLUE))
            .flatMap(curve -> Drawn.corners(curve).stream())
            .min(Comparator.comparingDouble(corner -> corner[1]))
            .orElseThrow();
    assertThat(drawn.reading(top[0], "x", "2", "4")).isCloseTo(0, within(0.05));
    assertThat(drawn.reading(top[1], "y", "0.2", "0.8")).isCloseTo(1, within(1e-3));
  }
}
