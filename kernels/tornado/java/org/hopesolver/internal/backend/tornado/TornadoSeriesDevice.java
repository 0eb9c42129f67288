package org.hopesolver.internal.backend.tornado;

import org.hopesolver.internal.backend.SeriesDevice;
import org.hopesolver.internal.backend.Timings;
import org.hopesolver.internal.optics.Cancellation;
import org.hopesolver.model.BackendException;
import org.jspecify.annotations.Nullable;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.exceptions.TornadoInternalError;

/** One device of TornadoVM, and the pipeline that it has compiled last. */
final class TornadoSeriesDevice implements SeriesDevice {
  private final TornadoDevice device;
  private final Stopwatch stopwatch = new Stopwatch();
  private @Nullable Pipeline pipeline;

  TornadoSeriesDevice(TornadoDevice device) {
    this.device = device;
  }

  @Override
  public long largestArray() {
    return device.getMaxAllocMemory();
  }

  @Override
  public void launch(int gridSize, int points, double[] request, double[] answers) {
    try {
      if (pipeline == null || !pipeline.takes(gridSize, answers.length)) {
        close();
        pipeline = new Pipeline(device, gridSize, request.length, answers.length, stopwatch);
      }
      pipeline.launch(points, request, answers);
    } catch (BackendException own) {
      throw own;
    } catch (RuntimeException | TornadoInternalError failure) {
      // An interrupt that arrives while TornadoVM compiles comes back as one of its failures.
      if (Causes.firstOf(failure) instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      Cancellation.check();
      throw new BackendException(failed(Causes.wordsOf(failure)), failure);
    }
  }

  @Override
  public BackendException failure(String reason) {
    return new BackendException(failed(reason));
  }

  @Override
  public Timings timings() {
    return stopwatch.timings();
  }

  @Override
  public void close() {
    Pipeline open = pipeline;
    pipeline = null;
    if (open != null) {
      open.close();
    }
  }

  private String failed(String reason) {
    return "TornadoVM failed on %s: %s; -Dtornado.debug=true in HOPE_JAVA_OPTS shows more"
        .formatted(TornadoDevices.nameOf(device), reason);
  }
}
