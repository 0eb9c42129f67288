package org.hopesolver.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.sweep.Backends;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code hope devices}. */
@Command(name = "devices", description = "List each back end and device, and why one is unusable.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DevicesCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Override
  public Integer call() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("backend", "index", "usable", "device", "detail"));
    for (DeviceStatus device : Backends.describe()) {
      rows.add(
          List.of(
              device.backend(),
              device.index() < 0 ? "-" : Integer.toString(device.index()),
              device.usable() ? "yes" : "no",
              device.name().isEmpty() ? "-" : device.name(),
              device.detail()));
    }
    main.console().printAligned(rows);
    return ExitCode.DONE;
  }
}
