package org.hopesolver.internal.backend;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.internal.optics.Batch;
import org.hopesolver.model.BackendException;

/** A device that only keeps what it is sent, for tests that run the kernels in some other way. */
public class RecordingDevice implements SeriesDevice {
  private double[] request = new double[0];

  /** Returns the request that an engine sends first for a batch. */
  public static double[] requestFor(HopeScheme scheme, Batch batch) {
    RecordingDevice device = new RecordingDevice();
    assertThatThrownBy(() -> new SeriesEngine(device).solve(scheme, batch))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("did not run");
    return device.request;
  }

  @Override
  public long largestArray() {
    return Long.MAX_VALUE;
  }

  @Override
  public void launch(int gridSize, int points, double[] sent, double[] answers) {
    request = sent;
  }

  @Override
  public BackendException failure(String reason) {
    return new BackendException(reason);
  }

  @Override
  public Timings timings() {
    return Timings.NONE;
  }

  @Override
  public void close() {}
}
