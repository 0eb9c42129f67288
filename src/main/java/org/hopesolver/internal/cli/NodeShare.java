package org.hopesolver.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.output.Names;
import org.hopesolver.internal.sweep.Backends;
import org.hopesolver.model.BackendChoice;
import org.hopesolver.model.Hardware;

/**
 * One process's part of a machine on which several ranks run.
 *
 * @param localRank from 0
 * @param cores the cores that all the local ranks have between them
 */
record NodeShare(int localRank, int localRanks, int cores) {
  /** The share of a process that runs alone. */
  static final NodeShare ALL = new NodeShare(0, 1, Hardware.MAX_THREADS);

  /** Returns the machine's cores, even where this process is bound to a few of them. */
  static int machineCores() {
    int own = Runtime.getRuntime().availableProcessors();
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return Math.max(own, (int) lines.filter(line -> line.startsWith("processor")).count());
    } catch (IOException notLinux) {
      return own;
    }
  }

  int threads() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  /** Returns an even share of the cores, but no more than the process is bound to. */
  int threads(int boundCores) {
    return Math.max(1, Math.min(boundCores, cores / localRanks));
  }

  /**
   * Returns this rank's GPUs as {@code --device} takes them; empty for no choice. The back end
   * {@code auto} is given none, since it would have to use them even where the CPU is faster.
   */
  String device(BackendChoice backend) {
    boolean named = backend == BackendChoice.OPENCL || backend == BackendChoice.TORNADO;
    return named && localRanks > 1 ? device(backend, Backends.describe()) : "";
  }

  String device(BackendChoice backend, List<DeviceStatus> devices) {
    List<Integer> gpus =
        devices.stream()
            .filter(
                device ->
                    device.usable() && device.gpu() && device.backend().equals(Names.of(backend)))
            .map(DeviceStatus::index)
            .toList();
    return ownOf(gpus).stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /** Deals GPUs out in turn. Ranks share one only where there are more ranks than GPUs. */
  List<Integer> ownOf(List<Integer> gpus) {
    List<Integer> own = new ArrayList<>();
    for (int i = localRank % Math.max(1, gpus.size()); i < gpus.size(); i += localRanks) {
      own.add(gpus.get(i));
    }
    return own;
  }
}
