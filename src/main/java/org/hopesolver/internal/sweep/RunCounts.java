package org.hopesolver.internal.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;

/** Counts a run's rows by status and by method. For one thread at a time. */
final class RunCounts {
  private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
  private final Map<Method, Long> methods = new EnumMap<>(Method.class);
  private final Map<Method, Long> planar = new EnumMap<>(Method.class);
  private long givenToDevices;
  private long handedToCpu;

  RunCounts() {
    for (Status status : Status.values()) {
      statuses.put(status, 0L);
    }
  }

  void add(Block block, boolean onDevices) {
    statuses.replaceAll((status, count) -> count + block.count(status));
    for (Method method : Method.values()) {
      if (block.count(method) > 0) {
        methods.merge(method, (long) block.count(method), Long::sum);
        planar.merge(method, (long) block.countPlanar(method), Long::sum);
      }
    }
    givenToDevices += onDevices ? block.count() : 0;
    handedToCpu += onDevices ? block.results.countOnCpu() : 0;
  }

  /** Returns the count of points that went to a back end of devices. */
  long givenToDevices() {
    return givenToDevices;
  }

  RunReport report(Backend backend, List<String> warnings, Optional<String> choice) {
    long onCpu = backend.deviceCount() > 0 ? handedToCpu : 0;
    return new RunReport(
        backend.name(),
        backend.device(),
        statuses,
        methods,
        planar,
        onCpu,
        List.copyOf(warnings),
        choice);
  }
}
