package org.hopesolver.internal.backend.opencl;

import java.util.ArrayList;
import java.util.List;
import org.hopesolver.model.BackendException;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** Asks the installed drivers for their devices. */
final class Drivers {
  private Drivers() {}

  /**
   * Returns every device, in the loader's order. Some drivers cannot start on two threads at once.
   *
   * @throws BackendException if there is none, with the reason and the mend
   */
  static synchronized List<Device> devices() {
    if (Loader.obstacle().isPresent()) {
      throw new BackendException(Loader.obstacle().get());
    }
    List<Device> devices = new ArrayList<>();
    int lastStatus = CL.CL_DEVICE_NOT_FOUND;
    // A driver whose card is gone, or broken, must not hide the others.
    for (cl_platform_id platform : platforms()) {
      int[] count = new int[1];
      lastStatus =
          Calls.status(() -> CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count));
      if (lastStatus == CL.CL_SUCCESS && count[0] > 0) {
        cl_device_id[] ids = new cl_device_id[count[0]];
        Calls.check(
            "list the devices",
            () -> CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null));
        for (cl_device_id id : ids) {
          devices.add(new Device(platform, id));
        }
      }
    }
    if (devices.isEmpty()) {
      throw new BackendException(
          "the OpenCL drivers show no device ("
              + Calls.nameOf(lastStatus)
              + "); check that this user or job may use the GPU");
    }
    return devices;
  }

  private static cl_platform_id[] platforms() {
    int[] count = new int[1];
    int status = Calls.status(() -> CL.clGetPlatformIDs(0, null, count));
    if (status == CL.CL_PLATFORM_NOT_FOUND_KHR || (status == CL.CL_SUCCESS && count[0] == 0)) {
      throw new BackendException(
          "no OpenCL driver is installed; install the one from your GPU's maker (see docs/gpus.md)");
    }
    Calls.check("list the drivers", () -> status);
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    Calls.check("list the drivers", () -> CL.clGetPlatformIDs(platforms.length, platforms, null));
    return platforms;
  }
}
