package org.hopesolver.internal.backend;

import java.util.List;
import org.hopesolver.model.BackendChoice;

/** Finds the devices of one kind of back end. It is loaded as a {@link java.util.ServiceLoader}. */
public interface DeviceProvider {
  /** Returns the back end that it provides. */
  BackendChoice choice();

  /** Lists the devices, or says why there are none. It never throws, and prints nothing. */
  List<DeviceStatus> describe();

  /**
   * Opens usable devices.
   *
   * @param indices from {@link #describe}; not empty
   * @throws org.hopesolver.model.BackendException if that fails
   */
  Backend open(List<Integer> indices);
}
