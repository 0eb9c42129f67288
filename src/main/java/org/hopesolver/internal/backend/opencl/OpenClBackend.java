package org.hopesolver.internal.backend.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.model.Method;

/** One or more OpenCL devices that share a sweep. */
public final class OpenClBackend implements Backend {
  static final String NAME = "opencl";

  /** While one engine's launch runs, the other fills, sends and fetches its batch. */
  private static final int ENGINES_PER_DEVICE = 2;

  private final List<DeviceContext> contexts = new ArrayList<>();

  OpenClBackend(List<Device> devices, Function<Device, Limits> limits) {
    try {
      for (Device device : devices) {
        contexts.add(new DeviceContext(device, limits.apply(device)));
      }
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String device() {
    return contexts.stream().map(DeviceContext::name).collect(Collectors.joining(", "));
  }

  @Override
  public boolean serves(Method method) {
    return true;
  }

  @Override
  public int deviceCount() {
    return contexts.size();
  }

  @Override
  public int engineCount() {
    return ENGINES_PER_DEVICE * contexts.size();
  }

  @Override
  public int computeUnits() {
    return contexts.stream()
        .mapToInt(context -> context.limits().computeUnits())
        .max()
        .orElseThrow();
  }

  /** The first engines each have a device of their own. */
  @Override
  public OpenClEngine newEngine(int index) {
    return new OpenClEngine(contexts.get(index % contexts.size()));
  }

  @Override
  public void close() {
    contexts.forEach(DeviceContext::close);
  }
}
