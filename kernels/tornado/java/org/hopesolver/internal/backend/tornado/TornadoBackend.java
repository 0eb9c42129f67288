package org.hopesolver.internal.backend.tornado;

import java.util.List;
import java.util.stream.Collectors;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.SeriesEngine;
import org.hopesolver.model.Method;
import uk.ac.manchester.tornado.api.common.TornadoDevice;

/** Devices of TornadoVM, with one engine for each. It serves {@code hope} alone. */
final class TornadoBackend implements Backend {
  static final String NAME = "tornado";

  private final List<TornadoDevice> devices;

  TornadoBackend(List<TornadoDevice> devices) {
    this.devices = devices;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String device() {
    return devices.stream().<String>map(TornadoDevices::nameOf).collect(Collectors.joining(", "));
  }

  @Override
  public boolean serves(Method method) {
    return method == Method.HOPE;
  }

  @Override
  public int deviceCount() {
    return devices.size();
  }

  @Override
  public int engineCount() {
    return devices.size();
  }

  @Override
  public int computeUnits() {
    int units = 1;
    for (TornadoDevice device : devices) {
      units = Math.max(units, device.getPhysicalDevice().getDeviceMaxComputeUnits());
    }
    return units;
  }

  @Override
  public Engine newEngine(int index) {
    return new SeriesEngine(new TornadoSeriesDevice(devices.get(index)));
  }

  /** The engines hold the buffers, and TornadoVM keeps its devices until Java exits. */
  @Override
  public void close() {}
}
