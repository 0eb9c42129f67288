package org.hopesolver.internal.output;

import java.io.IOException;
import java.util.Map;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Status;

/** The count of points with each status. */
public record StatusCounts(long ok, long unconverged, long fixed, long unphysical) {
  /** No points. */
  public static final StatusCounts NONE = new StatusCounts(0, 0, 0, 0);

  /** Returns a run's counts. */
  public static StatusCounts of(RunReport report) {
    return new StatusCounts(
        report.count(Status.OK),
        report.count(Status.UNCONVERGED),
        report.count(Status.FIXED),
        report.count(Status.UNPHYSICAL));
  }

  static StatusCounts of(Rows rows) {
    return new StatusCounts(
        rows.count(Status.OK),
        rows.count(Status.UNCONVERGED),
        rows.count(Status.FIXED),
        rows.count(Status.UNPHYSICAL));
  }

  /** Returns the counts of both. */
  public StatusCounts plus(StatusCounts other) {
    return new StatusCounts(
        ok + other.ok,
        unconverged + other.unconverged,
        fixed + other.fixed,
        unphysical + other.unphysical);
  }

  /** Returns the count of points with a status. */
  public long count(Status status) {
    return switch (status) {
      case OK -> ok;
      case UNCONVERGED -> unconverged;
      case FIXED -> fixed;
      case UNPHYSICAL -> unphysical;
    };
  }

  /** Returns the count of all points. */
  public long points() {
    return ok + unconverged + fixed + unphysical;
  }

  Map<String, Object> toJson() {
    return Json.object(
        "ok", ok, "unconverged", unconverged, "fixed", fixed, "unphysical", unphysical);
  }

  static StatusCounts fromJson(Json json) throws IOException {
    return new StatusCounts(
        json.number("ok"),
        json.number("unconverged"),
        json.number("fixed"),
        json.number("unphysical"));
  }
}
