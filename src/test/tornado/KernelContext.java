package uk.ac.manchester.tornado.api;

/** A stand-in for the SDK's class of this name. A group has one work-item, so it never waits. */
public final class KernelContext {
  public int globalIdx;
  public int groupIdx;
  public int localIdx;

  public double[] allocateDoubleLocalArray(int size) {
    return new double[size];
  }

  public void localBarrier() {}

  public void globalBarrier() {}
}
