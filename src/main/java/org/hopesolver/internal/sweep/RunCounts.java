package org.hopesolver.internal.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.backend.Backend;
import org.hopesolver.internal.backend.cpu.CpuBackend;
import org.hopesolver.model.Method;
import org.hopesolver.model.Status;

/** Counts a run's rows by status and by method. For one thread at a time. */
@SuppressWarnings("EnumOrdinal")
final class RunCounts {
  private final long[] statuses = new long[Status.values().length];
  private final long[] methods = new long[Method.values().length];
  private long onCpu;

  void add(Block block) {
    for (int row = 0; row < block.count(); row++) {
      statuses[block.status(row).ordinal()]++;
      methods[block.results.method(row).ordinal()]++;
      onCpu += block.results.onCpu(row) ? 1 : 0;
    }
  }

  RunReport report(Backend backend, List<String> warnings) {
    Map<Status, Long> byStatus = new EnumMap<>(Status.class);
    for (Status status : Status.values()) {
      byStatus.put(status, statuses[status.ordinal()]);
    }
    Map<Method, Long> byMethod = new EnumMap<>(Method.class);
    for (Method method : Method.values()) {
      if (methods[method.ordinal()] > 0) {
        byMethod.put(method, methods[method.ordinal()]);
      }
    }
    long handedOver = backend instanceof CpuBackend ? 0 : onCpu;
    return new RunReport(
        backend.name(), backend.device(), byStatus, byMethod, handedOver, List.copyOf(warnings));
  }
}
