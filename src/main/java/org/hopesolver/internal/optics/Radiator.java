package org.hopesolver.internal.optics;

/** Turns the field that a method has found on the sheet into a point's powers and their error. */
@FunctionalInterface
public interface Radiator {
  /** Completes a slot's records from its fields. */
  void radiate(Batch batch, int slot);
}
