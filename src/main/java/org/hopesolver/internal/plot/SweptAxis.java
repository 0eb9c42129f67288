package org.hopesolver.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hopesolver.internal.sweep.Axis;
import org.hopesolver.internal.sweep.Sweep;

/**
 * One of a sweep's axes, and its words in a picture.
 *
 * @param place its place among the sweep's axes, of which the spectral one is the last
 */
record SweptAxis(int place, Axis axis) {
  static final String METHOD = "method";

  /** Returns every axis of a sweep, the one that varies fastest last. */
  static List<SweptAxis> of(Sweep sweep) {
    List<Axis> axes = new ArrayList<>(sweep.axes());
    axes.replaceAll(
        axis ->
            axis.size() > SweepLayout.FEW || sweep.spectral().size() == 1 ? asAngles(axis) : axis);
    axes.add(sweep.spectral());
    return IntStream.range(0, axes.size()).mapToObj(i -> new SweptAxis(i, axes.get(i))).toList();
  }

  /**
   * Returns several linear polarizations as their angles, which can run along a side of the
   * picture.
   */
  private static Axis asAngles(Axis axis) {
    String unit = " deg";
    if (axis instanceof Axis.Words words
        && words.name().equals("polarization")
        && words.size() > 1
        && words.values().stream().allMatch(word -> word.endsWith(unit))) {
      double[] degrees =
          words.values().stream()
              .mapToDouble(word -> Double.parseDouble(word.replace(unit, "")))
              .toArray();
      return Axis.Numbers.of(words.name(), "deg", degrees);
    }
    return axis;
  }

  long size() {
    return axis.size();
  }

  boolean numeric() {
    return axis instanceof Axis.Numbers;
  }

  private Axis.Numbers numbers() {
    return (Axis.Numbers) axis;
  }

  /** Returns whether its values are a sheet's models. A layer's name may come first. */
  boolean nonlocal() {
    return !numeric() && axis.name().endsWith("nonlocal");
  }

  /** Returns whether its values are the methods that are being compared. */
  boolean methods() {
    return axis.name().equals(METHOD);
  }

  /** Returns the index of the local model, or -1. */
  int localIndex() {
    return nonlocal() ? ((Axis.Words) axis).values().indexOf("none") : -1;
  }

  /** Returns a value's place among a few: by size for numbers, and as listed for words. */
  int rank(int index) {
    if (!numeric()) {
      return index;
    }
    Comparator<Integer> bySize = Comparator.comparingDouble(other -> numbers().value(other));
    return IntStream.range(0, (int) size()).boxed().sorted(bySize).toList().indexOf(index);
  }

  /** Returns the number at the point that has these indices on the sweep's axes. */
  double valueAt(long[] indices) {
    return numbers().value(indices[place]);
  }

  /** Returns a numeric one as an axis of a picture. */
  PlotAxis plotAxis() {
    String name = name().substring(0, 1).toUpperCase(Locale.ROOT) + name().substring(1);

    boolean logarithmic = numbers().logarithmic() && numbers().value(0) > 0;
    return (logarithmic ? PlotAxis.log(name) : PlotAxis.linear(name)).in(numbers().unit());
  }

  PixelBins bins(int pixels) {
    return new PixelBins(size(), numbers().values(), plotAxis(), pixels);
  }

  /** Returns a caption for each of a few values, such as {@code period = 2 µm}. */
  List<String> captions() {
    if (axis instanceof Axis.Words words) {
      return words.values().stream().map(this::caption).toList();
    }

    double[] values = LongStream.range(0, size()).mapToDouble(numbers()::value).toArray();
    return DisplayUnit.texts(values, numbers().unit()).stream()
        .map(value -> name() + " = " + value)
        .toList();
  }

  private String caption(String word) {
    if (nonlocal()) {
      return word.equals("none")
          ? name().replaceFirst("nonlocal$", "local")
          : name() + " (" + word + ")";
    }
    if (axis.name().equals("polarization")) {
      // A bare angle would pass for the angle of incidence.
      return word.replaceFirst("(.*) deg", "linear at $1°");
    }
    return methods() ? word : name() + " = " + word;
  }

  private String name() {
    return axis.name().replace('_', ' ').replace("fermi ", "Fermi ");
  }
}
