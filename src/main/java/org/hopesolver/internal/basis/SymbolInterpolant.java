package org.hopesolver.internal.basis;

import java.util.Arrays;
import org.hopesolver.internal.tuning.Tuning;

/**
 * Interpolates g(t) beyond the orders that are summed exactly, as Σ_j g(t_j) L_j(t). A point then
 * needs g only at the nodes t_j, however many orders lie out there.
 *
 * <p>Let g grow as tᵏ. Between half-spaces g/tᵏ is a smooth function of 1/t², so one last panel
 * reaches infinity. A film next to the sheet adds terms in exp(-2|α|h), which are smooth in log t.
 * Finite panels of ratio 4 cover them, so a film's cost grows only with the logarithm of d/h.
 *
 * <p>See "Interpolating the symbol" in docs/mathematics.md.
 */
public final class SymbolInterpolant {
  /** The ratio of a finite panel's ends. */
  public static final double PANEL_RATIO = 4;

  private final double start;
  private final int panels;
  private final boolean allPowers;
  private final double[] panelNodes;
  private final double[] lastNodes;

  /**
   * Makes the interpolant from t = {@code start} on.
   *
   * @param allPowers whether the last panel is a polynomial in 1/t rather than 1/t², as it must be
   *     where another sheet touches the solved one. That takes more nodes.
   * @param firstNode the value of that variable at the last panel's first node, which is near 0
   */
  public SymbolInterpolant(
      double start, int panels, TableAccuracy accuracy, boolean allPowers, double firstNode) {
    this.start = start;
    this.panels = panels;
    this.allPowers = allPowers;
    panelNodes = new double[accuracy.panelNodes];
    Arrays.setAll(panelNodes, j -> squaredSine((j + 0.5) / panelNodes.length));
    lastNodes = new double[allPowers ? 5 * accuracy.lastPanelNodes / 3 : accuracy.lastPanelNodes];
    Arrays.setAll(lastNodes, j -> Math.max(firstNode, squaredSine(j / (lastNodes.length - 0.5))));
  }

  /** Returns the count of nodes. */
  public int count() {
    return panels * panelNodes.length + lastNodes.length;
  }

  /** Returns t_j. */
  public double node(int index) {
    int panel = Math.min(panels, index / panelNodes.length);
    int local = index - firstNodeOf(panel);
    return startOf(panel)
        * (panel < panels
            ? Math.pow(PANEL_RATIO, panelNodes[local])
            : 1 / (allPowers ? lastNodes[local] : Math.sqrt(lastNodes[local])));
  }

  /** Returns where the panel that reaches infinity starts. */
  public double lastPanelStart() {
    return startOf(panels);
  }

  /**
   * Returns how many nodes interpolate g/tᵏ to a relative error between two nearby t, in {@link
   * #variable}. The last panel's variable hardly changes far out, so there two do.
   */
  public int nodesBetween(double low, double high, double error) {
    double half = Math.abs(variable(high, low) - variable(low, low)) / 2;
    // g is singular no nearer than this, in that variable.
    double distance = low < lastPanelStart() ? Math.log(Tuning.Waves.SINGULARITY_CLEARANCE) : 1;
    return half < 1e-14
        ? 1
        : (int)
            Math.ceil(Math.log(error) / Math.log(half / (distance + Math.hypot(distance, half))));
  }

  /**
   * Returns the variable in which g/tᵏ is smooth, for a stretch of t that starts at {@code low}.
   */
  public double variable(double t, double low) {
    return low < lastPanelStart() ? Math.log(t) : Math.pow(lastPanelStart() / t, allPowers ? 1 : 2);
  }

  private int panelOf(double t) {
    int panel = 0;
    while (panel < panels && t >= startOf(panel + 1)) {
      panel++;
    }
    return panel;
  }

  /** Returns the end of the panel that holds t. */
  double panelEnd(double t) {
    int panel = panelOf(t);
    return panel < panels ? startOf(panel + 1) : Double.POSITIVE_INFINITY;
  }

  /** Returns the first node of the panel that holds t. */
  public int firstNodeAt(double t) {
    return firstNodeOf(panelOf(t));
  }

  private int firstNodeOf(int panel) {
    return panel * panelNodes.length;
  }

  /** Returns weight · L_j(t) for the nodes of t's panel, where g grows as t to a power. */
  public double[] shares(double t, int power, double weight) {
    int panel = panelOf(t);
    double ratio = t / startOf(panel);
    double[] nodes = panel < panels ? panelNodes : lastNodes;
    double x =
        panel < panels
            ? Math.log(ratio) / Math.log(PANEL_RATIO)
            : 1 / (allPowers ? ratio : ratio * ratio);
    double[] shares = new double[nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      double numerator = weight * Math.pow(t / node(firstNodeOf(panel) + j), power);
      double denominator = 1;
      for (int other = 0; other < nodes.length; other++) {
        if (other != j) {
          numerator *= x - nodes[other];
          denominator *= nodes[j] - nodes[other];
        }
      }
      shares[j] = numerator / denominator;
    }
    return shares;
  }

  private double startOf(int panel) {
    return Math.scalb(start, 2 * panel);
  }

  private static double squaredSine(double quarterTurns) {
    double sine = Math.sin(Math.PI / 2 * quarterTurns);
    return sine * sine;
  }
}
