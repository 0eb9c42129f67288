package org.hopesolver.internal.cli;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopesolver.internal.output.Shard;

/** What {@code --shard} gives a process: its part of the sweep, and its part of the machine. */
record Placement(Shard shard, NodeShare share) {
  /** A run that is not sharded. */
  static final Placement ALONE = new Placement(Shard.WHOLE, NodeShare.ALL);

  /** Reads {@code I/N} or {@code auto}. */
  static Placement parse(String text, Map<String, String> environment) {
    if (text.equalsIgnoreCase("auto")) {
      return new JobEnvironment(environment).placement();
    }
    Matcher numbers = Pattern.compile("(-?\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    if (!numbers.matches()) {
      throw new IllegalArgumentException(
          "--shard takes I/N with I from 0, such as 0/3, or auto; not '" + text + "'");
    }
    return new Placement(
        new Shard(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))),
        NodeShare.ALL);
  }
}
