package org.hopesolver.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hopesolver.internal.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
  private final Sweep sweep = MadeUpRows.sweep(2);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"RESULTS,csv,3", "RESULTS,npy,3", "ORDERS,csv,3", "ORDERS,npy,3", "RESULTS,npy,11"})
  void shardsJoinIntoTheWholeRun(Contents contents, String format, int count) throws IOException {
    Path whole = write("whole." + format, contents, Shard.WHOLE, "30 deg");
    List<Path> parts = new ArrayList<>();
    for (int index = count - 1; index >= 0; index--) {
      parts.add(write("out." + format, contents, new Shard(index, count), "30 deg"));
    }
    FinishedTable merged = new Merge(parts).writeTo(folder.resolve("out." + format));
    assertThat(merged.file()).hasSameBinaryContentAs(whole);
    assertThat(OutputPaths.manifest(merged.file()))
        .hasSameBinaryContentAs(OutputPaths.manifest(whole));
    assertThat(merged.tally()).isEqualTo(new StatusCounts(2, 2, 2, 2));
  }

  @Test
  void theVersionOfAnEmptyShardIsNotRecorded() throws IOException {
    // Nine shards of eight points leave the first one empty.
    List<Path> parts = new ArrayList<>();
    for (int index = 0; index < 9; index++) {
      parts.add(part(index, 9));
    }
    // As version 0.1.0 wrote it, without the list.
    Path json = OutputPaths.manifest(parts.get(0));
    Files.writeString(
        json,
        Files.readString(json).replace("\"1.0\"", "\"0.1.0\"").replace("program_versions", "idle"));
    FinishedTable merged = new Merge(parts).writeTo(folder.resolve("out.csv"));
    assertThat(merged.provenance().versions()).containsExactly("1.0");
    assertThat(merged.provenance().origin().programVersion()).isEqualTo("1.0");
  }

  @Test
  void missingAndRepeatedShardsAreRefused() throws IOException {
    assertRefused("shard 0, 2 of 3 is missing", part(1, 3));
    assertRefused("shard 1 of 2 is repeated", part(0, 2), part(1, 2), part(1, 2));
  }

  @Test
  void shardsOfAnotherRunAreRefused() throws IOException {
    Shard second = new Shard(1, 2);
    assertRefused("another case", part(0, 2), write("a.csv", Contents.RESULTS, second, "0 deg"));
    assertRefused("orders", part(0, 2), write("b.csv", Contents.ORDERS, second, "30 deg"));
    assertRefused(".npy", part(0, 2), write("c.npy", Contents.RESULTS, second, "30 deg"));
    assertRefused("1/3", part(0, 2), part(1, 3));
  }

  @Test
  void unfinishedShardsAreRefused() throws IOException {
    Path second = part(1, 2);
    Path partial = Files.move(second, OutputPaths.partial(second));
    assertRefused("unfinished", part(0, 2), second);
    assertRefused("unfinished", part(0, 2), partial);
  }

  @ParameterizedTest
  @CsvSource({
    "30.0, 31.0",
    "status, state",
    "'unphysical\n', ''",
    "'unphysical\n', 'unphysical\n1'"
  })
  void aChangedShardIsRefused(String old, String replacement) throws IOException {
    Path second = part(1, 2);
    Files.writeString(second, Files.readString(second).replace(old, replacement));
    assertRefused("has changed", part(0, 2), second);
  }

  @ParameterizedTest
  @CsvSource({"'', read", "'{\"format_version\": 2}', format 2", "'[1, ', read", "null, read"})
  void anUnreadableJsonFileIsRefused(String text, String message) throws IOException {
    Path second = part(1, 2);
    Files.writeString(OutputPaths.manifest(second), text);
    assertRefused(message, part(0, 2), second);
  }

  private void assertRefused(String message, Path... parts) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Merge(List.of(parts)).writeTo(folder.resolve("merged.csv")))
        .withMessageContaining(message);
    assertThat(folder).isDirectoryNotContaining("glob:**/merged*");
  }

  private Path part(int index, int count) throws IOException {
    return write("out.csv", Contents.RESULTS, new Shard(index, count), "30 deg");
  }

  private Path write(String name, Contents contents, Shard shard, String angle) throws IOException {
    Path file = shard.name(folder.resolve(name));
    SweepFiles files =
        new SweepFiles(
            sweep, List.of(), Map.of(contents, file), MadeUpRows.provenance(sweep, shard, angle));
    files.start(false, warning -> fail(warning));
    MadeUpRows.feed(sweep, shard.from(sweep.size()), shard.to(sweep.size()), files.sink());
    files.publish(MadeUpRows.REPORT);
    files.close();
    return file;
  }
}
