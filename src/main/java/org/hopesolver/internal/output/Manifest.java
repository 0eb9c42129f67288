package org.hopesolver.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The JSON file beside a finished table. It holds no time, so equal runs give equal files. */
record Manifest(
    Provenance provenance,
    Contents contents,
    List<Column> columns,
    Extent extent,
    StatusCounts tally) {

  byte[] toBytes() throws IOException {
    Map<String, Object> types = Json.object();
    for (Column column : columns) {
      types.put(column.name(), column.type());
    }
    Map<String, Object> json = provenance.toJson();
    json.put("contents", Names.of(contents));
    json.put("columns", types);
    json.put("data", extent.toJson());
    json.put("statuses", tally.toJson());
    return new Json(json).toBytes();
  }

  static Manifest parse(byte[] bytes) throws IOException {
    Json json = Json.parse(bytes);
    // The origin checks the format's version, on which the meaning of all else depends.
    Origin origin = Origin.fromJson(json);
    String contents = json.text("contents");
    if (!Names.ofAll(Contents.values()).contains(contents)) {
      throw new IOException("its table holds " + contents + ", and is no output of hope run");
    }
    Provenance provenance = Provenance.fromJson(origin, json);
    List<Column> columns = new ArrayList<>();
    for (String name : json.map("columns").keySet()) {
      columns.add(new Column(name, json.get("columns").text(name)));
    }
    boolean orders = contents.equals(Names.of(Contents.ORDERS));
    return new Manifest(
        provenance,
        orders ? Contents.ORDERS : Contents.RESULTS,
        columns,
        Extent.fromJson(json.get("data")),
        StatusCounts.fromJson(json.get("statuses")));
  }
}
