package org.hopesolver.internal.backend.tornado;

import java.util.concurrent.CancellationException;
import org.hopesolver.internal.backend.Cancellation;
import org.hopesolver.internal.backend.Engine;
import org.hopesolver.internal.backend.Timings;
import org.hopesolver.internal.method.HopeScheme;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.internal.optics.Radiation;
import org.hopesolver.model.BackendException;
import org.jspecify.annotations.Nullable;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.exceptions.TornadoInternalError;

/** Gets each point's series from one device, and sums them and finds the powers on the host. */
final class TornadoEngine implements Engine {
  private final TornadoDevice device;
  private final Radiation radiation = new Radiation();
  private final Stopwatch stopwatch = new Stopwatch();
  private @Nullable Pipeline pipeline;

  TornadoEngine(TornadoDevice device) {
    this.device = device;
  }

  @Override
  public boolean fits(Scheme scheme, Batch batch) {
    return scheme instanceof HopeScheme series
        && (long) Double.BYTES * LaunchResults.roomFor(LaunchResults.lengthOf(series, batch))
            < device.getMaxAllocMemory();
  }

  @Override
  public void solve(Scheme scheme, Batch batch) {
    try {
      solveSeries((HopeScheme) scheme, batch);
    } catch (BackendException | CancellationException own) {
      throw own;
    } catch (RuntimeException | TornadoInternalError failure) {
      // An interrupt that arrives while TornadoVM compiles comes back as one of its failures.
      Cancellation.check();
      if (Causes.firstOf(failure) instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        Cancellation.check();
      }
      throw new BackendException(failed(Causes.wordsOf(failure)), failure);
    }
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

  private void solveSeries(HopeScheme scheme, Batch batch) {
    Cancellation.check();
    int answerLength = LaunchResults.lengthOf(scheme, batch);
    Pipeline ready = pipelineFor(scheme, answerLength);
    ready.request.describe(scheme, batch);
    int capacity = ready.capacity(answerLength);
    for (int first = 0; first < batch.count(); first += capacity) {
      Cancellation.check();
      int count = Math.min(capacity, batch.count() - first);
      long serial = ready.request.load(batch, first, count);
      ready.launch(count);
      for (int slot = 0; slot < count; slot++) {
        // TornadoVM only prints an error of the driver, and goes on with the last launch's numbers.
        if (!ready.answers.isFrom(serial, slot * answerLength)) {
          throw new BackendException(failed("a kernel did not run on the device"));
        }
        ready.answers.sumInto(batch, first + slot, scheme, slot * answerLength);
        radiation.radiate(batch, first + slot);
      }
    }
  }

  private Pipeline pipelineFor(HopeScheme scheme, int answerLength) {
    if (pipeline == null || !pipeline.takes(scheme.grid(), answerLength)) {
      close();
      pipeline = new Pipeline(device, scheme.grid(), answerLength, stopwatch);
    }
    return pipeline;
  }

  private String failed(String reason) {
    return "TornadoVM failed on %s: %s; -Dtornado.debug=true in HOPE_JAVA_OPTS shows more"
        .formatted(TornadoDevices.nameOf(device), reason);
  }
}
