package org.hopesolver.internal.sweep;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Several sinks as one. */
record JoinedSink(List<RowSink> sinks) implements RowSink {
  @Override
  public boolean needsOrders() {
    return sinks.stream().anyMatch(RowSink::needsOrders);
  }

  @Override
  public Set<PowerDetail> details() {
    return sinks.stream().flatMap(sink -> sink.details().stream()).collect(Collectors.toSet());
  }

  @Override
  public void switchTo(String backend, String device) throws IOException {
    for (RowSink sink : sinks) {
      sink.switchTo(backend, device);
    }
  }

  @Override
  public Stage newStage() {
    Stage[] stages = new Stage[sinks.size()];
    Arrays.setAll(stages, index -> sinks.get(index).newStage());
    return new Stage() {
      @Override
      public void prepare(Rows rows) {
        for (Stage stage : stages) {
          stage.prepare(rows);
        }
      }

      @Override
      public void commit(Rows rows) throws IOException {
        for (Stage stage : stages) {
          stage.commit(rows);
        }
      }
    };
  }
}
