package org.hopesolver.internal.backend.tornado;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.DeviceStatus;
import uk.ac.manchester.tornado.api.TornadoRuntime;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.TornadoDeviceType;
import uk.ac.manchester.tornado.api.enums.TornadoVMBackendType;
import uk.ac.manchester.tornado.api.runtime.TornadoRuntimeProvider;

/** The devices of all of TornadoVM's drivers, numbered in one list. */
final class TornadoDevices {
  private TornadoDevices() {}

  static List<DeviceStatus> describe() {
    List<DeviceStatus> statuses = new ArrayList<>();
    for (TornadoDevice device : all()) {
      statuses.add(status(statuses.size(), device));
    }
    return statuses;
  }

  static Backend open(List<Integer> indices) {
    return new TornadoBackend(indices.stream().map(all()::get).toList());
  }

  static String nameOf(TornadoDevice device) {
    return device.getPhysicalDevice().getDeviceName().strip();
  }

  static List<TornadoDevice> all() {
    TornadoRuntime runtime = TornadoRuntimeProvider.getTornadoRuntime();
    List<TornadoDevice> devices = new ArrayList<>();
    for (int driver = 0; driver < runtime.getNumBackends(); driver++) {
      devices.addAll(runtime.getBackend(driver).getAllDevices());
    }
    return devices;
  }

  private static DeviceStatus status(int index, TornadoDevice device) {
    boolean usable = false;
    String detail;
    if (device.getTornadoVMBackend() != TornadoVMBackendType.OPENCL) {
      // The options that turn fast math off are those of the OpenCL driver.
      detail = "it is on TornadoVM's " + device.getTornadoVMBackend() + " driver; HOPE uses OPENCL";
    } else if (!device.getDeviceContext().isFP64Supported()) {
      detail = "it has no double precision (fp64)";
    } else {
      usable = true;
      detail = device.getPlatformName().strip() + "; serves --method hope alone";
    }
    boolean gpu = device.getDeviceType() == TornadoDeviceType.GPU;
    return new DeviceStatus(TornadoBackend.NAME, index, nameOf(device), usable, gpu, detail);
  }
}
