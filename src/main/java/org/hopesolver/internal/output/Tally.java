package org.hopesolver.internal.output;

import java.io.IOException;
import java.util.Map;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.RunReport;
import org.hopesolver.model.Status;

/** The count of points with each status. */
public record Tally(long ok, long unconverged, long fixed, long unphysical) {
  /** No points. */
  public static final Tally NONE = new Tally(0, 0, 0, 0);

  /** Returns a run's counts. */
  public static Tally of(RunReport report) {
    return new Tally(
        report.count(Status.OK),
        report.count(Status.UNCONVERGED),
        report.count(Status.FIXED),
        report.count(Status.UNPHYSICAL));
  }

  static Tally of(Rows rows) {
    long ok = 0;
    long unconverged = 0;
    long fixed = 0;
    long unphysical = 0;
    for (int row = 0; row < rows.count(); row++) {
      switch (rows.status(row)) {
        case OK -> ok++;
        case UNCONVERGED -> unconverged++;
        case FIXED -> fixed++;
        case UNPHYSICAL -> unphysical++;
      }
    }
    return new Tally(ok, unconverged, fixed, unphysical);
  }

  /** Returns the counts of both. */
  public Tally plus(Tally other) {
    return new Tally(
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

  static Tally fromJson(Json json) throws IOException {
    return new Tally(
        json.number("ok"),
        json.number("unconverged"),
        json.number("fixed"),
        json.number("unphysical"));
  }
}
