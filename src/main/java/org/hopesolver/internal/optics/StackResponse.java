package org.hopesolver.internal.optics;

/** What the stack does at one wavenumber, as seen from the solved sheet. For one thread. */
public final class StackResponse {
  /** Stands in for Y↑ + Y↓ = 0, exactly at a guided mode, relative to each admittance. */
  public static final double GUIDED_MODE_DETUNING = 1e-16;

  /** The wave that leaves through the first medium. */
  final OutgoingWave upward = new OutgoingWave();

  /** The wave that leaves through the last. */
  final OutgoingWave downward = new OutgoingWave();

  /** z = 1/(Y↑ + Y↓). */
  public final MutableComplex impedance = new MutableComplex();

  /** The symbol g = s z. */
  public final MutableComplex symbol = new MutableComplex();

  /** Evaluates the impedance and the symbol where γ² in the first medium is as given. */
  public void evaluate(StackLayout layout, PointTable points, int point, double topNormalSquared) {
    upward.follow(layout, points, point, 0, topNormalSquared);
    downward.follow(layout, points, point, layout.last(), topNormalSquared);
    MutableComplex denominator = symbol.set(upward.magnetic).multiply(downward.electric);
    double detuning = GUIDED_MODE_DETUNING * denominator.size();
    denominator.addProduct(downward.magnetic, upward.electric);
    if (denominator.size() == 0) {
      denominator.set(0, detuning);
    }
    impedance.set(upward.electric).multiply(downward.electric).divide(denominator);
    OutgoingWave.sheetConductivity(points, point, layout.sheet(), topNormalSquared, symbol);
    symbol.multiply(impedance);
  }
}
