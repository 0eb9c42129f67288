package uk.ac.manchester.tornado.api.types.arrays;

/** A stand-in for the SDK's class of this name, with the little that the kernels call. */
public record DoubleArray(double[] values) {
  public double get(int index) {
    return values[index];
  }

  public void set(int index, double value) {
    values[index] = value;
  }
}
