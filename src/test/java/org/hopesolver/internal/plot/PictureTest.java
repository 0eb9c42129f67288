package org.hopesolver.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  private static final double[] PAIR = {1, 2};
  private static final PlotAxis X = PlotAxis.linear("x (µm)");

  private static LinePlot titled(String title) {
    return new LinePlot(title, X, PlotAxis.linear("y")).add(title, PAIR, PAIR, Style.of(0, 1));
  }

  @Test
  void readsTheFormatFromTheExtension() {
    assertThat(ImageFormat.of(Path.of("a.svg", "b.PNG"))).isEqualTo(ImageFormat.PNG);
    assertThat(ImageFormat.of(Path.of("b.svg"))).isEqualTo(ImageFormat.SVG);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ImageFormat.of(Path.of("b.pdf")))
        .withMessageContainingAll("b.pdf", ".png or .svg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"</text><b>R & T</b>", "]]> \"a\" &amp; <!--", "σ̂ 石墨烯 😀", "=1+1"})
  void keepsATitleAsText(String title) throws Exception {
    assertThat(Drawn.of(titled(title)).texts()).contains(title);
  }

  @Test
  void dropsTheCharactersThatXmlForbids() throws Exception {
    String title = "a" + (char) 0 + "b" + (char) 0xD800 + "c" + (char) 0xFFFF + "d\ne";

    assertThat(Drawn.of(titled(title)).texts()).contains("a b c d e");
  }

  @Test
  void wrapsALongTitleAndShortensAnEndlessOne() throws Exception {
    List<String> texts =
        Drawn.of(Figure.grid("ribbon ".repeat(25), 1, List.of(titled("")))).texts();
    List<String> lines = texts.stream().filter(text -> text.contains("ribbon")).toList();

    assertThat(lines).hasSizeGreaterThan(1);
    assertThat(String.join(" ", lines)).isEqualTo("ribbon ".repeat(25).strip());
    assertThat(Drawn.of(titled("a ".repeat(100_000))).texts())
        .allMatch(text -> text.length() < 400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void isTheSameInEveryLocale(String language) throws Exception {
    byte[] expected = Drawn.bytes(titled("Title"), ImageFormat.SVG);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(Drawn.bytes(titled("Title"), ImageFormat.SVG)).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void drawsTheCurveOfAPngWhereTheSvgHasIt() throws Exception {
    LinePlot plot = titled("Title");
    List<double[]> ends = Drawn.corners(Drawn.of(plot).curves().get(0));

    BufferedImage png = ImageIO.read(new ByteArrayInputStream(Drawn.bytes(plot, ImageFormat.PNG)));

    int x = (int) (Canvas.DENSITY * (ends.get(0)[0] + ends.get(1)[0]) / 2);
    int y = (int) (Canvas.DENSITY * (ends.get(0)[1] + ends.get(1)[1]) / 2);
    assertThat(new Color(png.getRGB(x, y))).isEqualTo(Color.decode(Drawn.BLUE));
  }

  @Test
  void leavesAGapAtZeroOnALogarithmicAxis() throws Exception {
    double[] errors = {1e-2, 1e-4, 0, 1e-6, 1e-8};
    Drawn drawn =
        Drawn.of(
            new LinePlot("", X, PlotAxis.log("Error"))
                .add("", new double[] {1, 2, 3, 4, 5}, errors, Style.of(0, 1)));

    assertThat(drawn.texts()).contains("10⁻²", "10⁻⁸");
    assertThat(drawn.curves().get(0).getAttribute("d")).matches("(M[^ML]+L[^ML]+){2}");
  }

  @Test
  void labelsEveryScaleDistinctlyAndWithinItsEnds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      boolean logarithmic = random.nextBoolean();
      double from =
          Math.pow(10, random.nextDouble(-20, 20)) * (logarithmic || random.nextBoolean() ? 1 : -1);
      Scale scale =
          Scale.of(
              from, from + Math.abs(from) * Math.pow(10, random.nextDouble(-16, 12)), logarithmic);

      List<Tick> ticks = Tick.along(scale, 8).stream().filter(Tick::major).toList();

      assertThat(ticks)
          .as("%s", scale)
          .hasSizeBetween(2, 9)
          .allMatch(tick -> scale.contains(tick.value()));
      assertThat(ticks).extracting(Tick::label).doesNotHaveDuplicates();
    }
  }

  @Test
  void tellsCloseValuesApart() {
    assertThat(NumberLabels.distinct(new double[] {0.1 + 0.2, -1000, 2.5e-7}))
        .containsExactly("0.3", "−1000", "2.5×10⁻⁷");
    assertThat(NumberLabels.distinct(new double[] {1, 1.00000001}))
        .containsExactly("1", "1.00000001");
  }

  @Test
  void drawsAFieldWithItsStructureAboveItsCurrent() throws Exception {
    double[] x = {0, 5, 10};
    HeatMap field =
        HeatMap.of(
                "",
                X,
                x,
                PlotAxis.linear("z").between(2, 1),
                PAIR,
                new double[][] {{0, 0, 4}, {-1, 0, Double.NaN}})
            .colours(PlotAxis.linear("Re Ex"), ColourMap.DIVERGING);
    field.overlays().addLevel(1.5);
    field.overlays().addLabel(1.5, "oxide");
    field.overlays().addSegment(1, 2, 1.5);
    LinePlot current =
        new LinePlot("", X, PlotAxis.linear("J")).add("", PAIR, PAIR, Style.of(0, 1));

    Drawn drawn = Drawn.of(Figure.stack("Near field", field, current));

    assertThat(drawn.texts()).contains("Near field", "oxide", "Re Ex", "−4", "J");
    // The middle and the red end of ColorBrewer's RdBu. The z axis points down.
    assertThat(Drawn.colourAt(drawn.raster(0), 0.5, 1)).isEqualTo(0xF7F7F7);
    assertThat(Drawn.colourAt(drawn.raster(0), 1, 1)).isEqualTo(0x67001F);
    assertThat(drawn.curves())
        .filteredOn(
            line ->
                line.getAttribute("stroke-width").equals("5")
                    || line.getAttribute("stroke").equals(Drawn.BLUE))
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(
                        Drawn.corners(line).stream()
                            .mapToDouble(at -> drawn.reading(at[0], "x", "6", "10"))
                            .toArray())
                    .containsExactly(PAIR, within(0.01)));
  }

  @Test
  void refusesDataOfTheWrongShape() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> titled("").add("", PAIR, new double[3], Style.of(0, 1)))
        .withMessageContaining("do not match");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HeatMap.of("", X, PAIR, X, PAIR, new double[2][3]))
        .withMessageContaining("2 rows of 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PlotAxis.log("Error").between(0, 1))
        .withMessageContaining("Error");
  }
}
