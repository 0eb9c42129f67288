package org.hopesolver.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hopesolver.internal.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardTest {
  @ParameterizedTest
  @CsvSource({"1000, 3", "2, 5", "1, 1", "97, 97"})
  void shardsTileTheSweepEvenly(long points, int count) {
    long next = 0;
    for (int index = 0; index < count; index++) {
      Shard shard = new Shard(index, count);
      assertThat(shard.from(points)).isEqualTo(next);
      assertThat(shard.points(points)).isBetween(points / count, points / count + 1);
      next = shard.to(points);
    }
    assertThat(next).isEqualTo(points);
  }

  @Test
  void theLargestSweepDoesNotOverflow() {
    Shard last = new Shard(Shard.MAX_COUNT - 1, Shard.MAX_COUNT);
    assertThat(last.to(Sweep.MAX_POINTS)).isEqualTo(Sweep.MAX_POINTS);
  }

  @Test
  void theNumbersGoBeforeTheExtension() {
    assertThat(new Shard(1, 3).name(Path.of("a.b/out.v2.csv")))
        .isEqualTo(Path.of("a.b/out.v2.1-of-3.csv"));
  }
}
