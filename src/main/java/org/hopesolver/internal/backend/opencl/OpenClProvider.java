package org.hopesolver.internal.backend.opencl;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hopesolver.internal.backend.DeviceProvider;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.BackendException;

/** Lists and opens OpenCL devices. Making one loads nothing. */
public final class OpenClProvider implements DeviceProvider {
  @Override
  public BackendChoice choice() {
    return BackendChoice.OPENCL;
  }

  @Override
  public List<DeviceStatus> describe() {
    try {
      List<Device> devices = Drivers.devices();
      return IntStream.range(0, devices.size())
          .mapToObj(index -> describe(devices.get(index), index))
          .toList();
    } catch (BackendException none) {
      return List.of(unusable(-1, "none", none));
    }
  }

  private static DeviceStatus describe(Device device, int index) {
    try {
      Optional<String> obstacle = device.obstacle();
      return new DeviceStatus(
          OpenClBackend.NAME,
          index,
          device.name(),
          obstacle.isEmpty(),
          device.gpu(),
          obstacle.orElseGet(device::summary));
    } catch (BackendException failure) {
      return unusable(index, "unknown", failure);
    }
  }

  @Override
  public OpenClBackend open(List<Integer> indices) {
    List<Device> devices = Drivers.devices();
    return new OpenClBackend(indices.stream().map(devices::get).toList(), Device::limits);
  }

  private static DeviceStatus unusable(int index, String name, BackendException reason) {
    return new DeviceStatus(
        OpenClBackend.NAME, index, name, false, false, String.valueOf(reason.getMessage()));
  }
}
