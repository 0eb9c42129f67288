package org.hopesolver.internal.optics;

/** What the stack does at one wavenumber, as seen from the solved sheet. For one thread. */
public final class StackResponse {
  /** The wave that leaves through the first medium. */
  final OutgoingWave upward;

  /** The wave that leaves through the last. */
  final OutgoingWave downward;

  /** z = 1/(Y↑ + Y↓). */
  public final MutableComplex impedance = new MutableComplex();

  /** The symbol g = s z. */
  public final MutableComplex symbol = new MutableComplex();

  /** Makes a response that gives the impedance and the symbol alone. */
  public StackResponse() {
    this(false);
  }

  StackResponse(boolean radiates) {
    upward = new OutgoingWave(radiates);
    downward = new OutgoingWave(radiates);
  }

  /** Evaluates the impedance and the symbol where γ² in the first medium is as given. */
  public void evaluate(StackLayout layout, PointTable points, int point, double topNormalSquared) {
    upward.follow(layout, points, point, 0, topNormalSquared);
    downward.follow(layout, points, point, layout.last(), topNormalSquared);
    upward.front.impedance(downward.front, impedance);
    upward.conductivity(points, point, layout.sheet(), symbol).multiply(impedance);
  }
}
