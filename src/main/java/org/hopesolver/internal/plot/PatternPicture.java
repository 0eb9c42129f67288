package org.hopesolver.internal.plot;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Strip;
import org.hopesolver.internal.optics.pattern.UnitCell;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Shape;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;
import org.jspecify.annotations.Nullable;

/** A panel for each patterned sheet of a structure, as the solver reads it. */
public final class PatternPicture implements Picture {
  private static final int PROFILE_SAMPLES = 3200;

  private final String title;
  private final Structure structure;

  /** It is null on the fast path, which takes an envelope as it is. */
  private final @Nullable PatternedStack stack;

  private final List<Panel> panels = new ArrayList<>();

  /**
   * Draws a problem's patterns.
   *
   * @param general whether it is solved on the general path
   * @param names each layer's name, which may be empty
   * @throws IllegalArgumentException if it has none
   */
  public PatternPicture(String title, Problem problem, boolean general, List<String> names) {
    this.title = title;
    structure = problem.structure();
    stack = general ? PatternedStack.of(problem) : null;
    for (int layer = 0; layer < names.size(); layer++) {
      if (structure.layers().get(layer) instanceof Sheet sheet && sheet.isPatterned()) {
        String name = names.get(layer).isEmpty() ? "" : " (" + names.get(layer) + ")";
        panels.add(panelOf(sheet, layer, "layer " + (layer + 1) + name + ": " + describe(layer)));
      }
    }
    if (panels.isEmpty()) {
      throw new IllegalArgumentException("no sheet has a pattern; give one a shape or an envelope");
    }
  }

  /** Returns each panel's heading, which says how its sheet is solved. */
  public List<String> headings() {
    return panels.stream().map(panel -> panel.title).toList();
  }

  @Override
  public void write(OutputStream out, ImageFormat format) throws IOException {
    int columns = (int) Math.ceil(Math.sqrt(panels.size()));
    Figure.toScale(title, columns, panels, CellPlot.aspect(cell())).write(out, format);
  }

  private String describe(int layer) {
    if (stack == null) {
      return ((Sheet) structure.layers().get(layer)).isAbsent()
          ? "no sheet, since the pattern has no size"
          : "an envelope along x";
    }
    if (stack.kinds().get(layer).isWholeSheet()) {
      return "a whole sheet, since the pattern covers everything";
    }
    PatternedStack.Pattern pattern = patternOf(layer).orElse(null);
    if (pattern == null) {
      return ((Sheet) structure.layers().get(layer)).shapes().stream().anyMatch(Shape::isHole)
          ? "no sheet, since the holes leave nothing"
          : "no sheet, since the pattern has no size";
    }
    String functions =
        switch (stack.functions()) {
          case RIBBONS ->
              pattern.profile().isPresent()
                  ? "its own modes, on a graded mesh"
                  : "edge functions on ribbons";
          case DISCS -> "edge functions on discs and ellipses";
          case MODES ->
              pattern.region().orElseThrow().ellipses().isEmpty()
                  ? "its own modes, on the grid"
                  : "its own modes, on the grid that another sheet needs";
        };
    return pattern.layer() == layer
        ? functions
        : functions + ", as one sheet with layer " + (pattern.layer() + 1);
  }

  private Panel panelOf(Sheet sheet, int layer, String heading) {
    boolean step =
        sheet.envelope() instanceof Envelope.Ribbon ribbon
            && ribbon.profile() == Envelope.Ribbon.Profile.STEP;
    if (sheet.shapes().isEmpty() && !step) {
      return profileOf(sheet.envelope(), heading);
    }
    CellPlot plot = new CellPlot(heading, cell(), period());
    if (stack == null) {
      plot.add(Strip.of(sheet, structure.period().orElseThrow()));
    } else if (stack.kinds().get(layer).isWholeSheet()) {
      plot.add(List.of(Strip.WHOLE));
    }
    patternOf(layer)
        .ifPresent(
            pattern -> {
              plot.add(pattern.strips());
              pattern.region().ifPresent(plot::add);
            });
    return plot;
  }

  /** An envelope that takes values between 0 and 1 is a curve, and not a drawing from above. */
  private Panel profileOf(Envelope envelope, String heading) {
    double reach = 0.5 + CellPlot.MARGIN;
    double[] places = new double[PROFILE_SAMPLES + 1];
    Arrays.setAll(places, sample -> reach * (2.0 * sample / PROFILE_SAMPLES - 1));
    double[] values = Arrays.stream(places).map(place -> envelope.at((place + 1.5) % 1)).toArray();
    double top = Math.max(1, Arrays.stream(values).max().orElseThrow());
    double border = period() / 2;
    return new LinePlot(
            heading, CellPlot.axis("x", reach * period()), PlotAxis.linear("Envelope X"))
        .add(
            "",
            new double[] {-border, -border, Double.NaN, border, border},
            new double[] {0, top, Double.NaN, 0, top},
            new Style(Color.BLACK, LineStyle.DASHED, Marker.NONE))
        .add(
            "",
            Arrays.stream(places).map(place -> place * period()).toArray(),
            values,
            Style.of(0, 1));
  }

  private Optional<PatternedStack.Pattern> patternOf(int layer) {
    return stack == null
        ? Optional.empty()
        : stack.patterns().stream().filter(one -> one.layers().contains(layer)).findFirst();
  }

  private UnitCell cell() {
    return stack == null ? UnitCell.SQUARE : stack.cell();
  }

  private double period() {
    return structure.period().orElseThrow().inMicrometres();
  }
}
