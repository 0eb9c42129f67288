package org.hopesolver.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hopesolver.internal.casefile.Case;
import org.hopesolver.internal.plot.LinePlot;
import org.hopesolver.internal.plot.Marker;
import org.hopesolver.internal.plot.PlotAxis;
import org.hopesolver.internal.plot.Style;

/** Each method's largest error against its time, as its resolution or tolerance tightens. */
final class ErrorAgainstTime {
  private static final Workload SPECTRUM =
      Workload.RIBBONS
          .with("period", "8 um")
          .with("layer.graphene.envelope", "step")
          .withFrequencies(120);

  private record Curve(String method, String key, Marker marker, List<Number> values) {}

  private static final List<Curve> CURVES =
      List.of(
          new Curve("hope", "modes", Marker.CIRCLE, List.of(32, 128, 512, 2048)),
          new Curve("collocation", "modes", Marker.SQUARE, List.of(32, 64, 128, 256)),
          new Curve("krylov", "tolerance", Marker.TRIANGLE, List.of(1e-2, 1e-3, 1e-4, 1e-5)),
          new Curve("galerkin", "tolerance", Marker.DIAMOND, List.of(1e-2, 1e-4, 1e-6, 1e-8)));

  private ErrorAgainstTime() {}

  static void measure() throws IOException {
    ResultSection section =
        new ResultSection(
            "accuracy", "Method", "Setting", "Time for each point", "Largest error in A");
    LinePlot plot =
        new LinePlot(
            "Error against time for the paper's step ribbons",
            PlotAxis.log("Time for each point (µs)"),
            PlotAxis.log("Largest error in A"));
    for (Curve curve : CURVES) {
      double[] times = new double[curve.values().size()];
      double[] errors = new double[times.length];
      for (int index = 0; index < times.length; index++) {
        Number value = curve.values().get(index);
        Workload workload = SPECTRUM.by(curve.method()).with("solver." + curve.key(), value);
        Measurements time = Jmh.timeOf(workload);
        Case read = workload.read();
        double[] sorted =
            Workload.errors(read.sweep(), Workload.absorbances(read.sweep(), read.settings()));
        times[index] = time.best() / 1e3;
        errors[index] = sorted[sorted.length - 1];
        String setting =
            curve.key()
                + " "
                + (value instanceof Double tolerance
                    ? String.format(Locale.ROOT, "%.0e", tolerance)
                    : value);
        section.row(
            "`" + curve.method() + "`",
            setting,
            time,
            String.format(Locale.ROOT, "%.1e", errors[index]));
      }
      plot.add(
          curve.method(),
          times,
          errors,
          Style.of(CURVES.indexOf(curve), CURVES.size()).with(curve.marker()));
    }
    section.write(plot);
  }
}
