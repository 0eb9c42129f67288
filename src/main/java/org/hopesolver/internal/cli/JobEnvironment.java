package org.hopesolver.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hopesolver.internal.output.Shard;

/** Finds a process's place in a parallel job, from the variables that its launcher has set. */
final class JobEnvironment {
  private record Launcher(String rank, String ranks, String localRank, String localRanks) {}

  /**
   * The tasks that a job has reserved. They are running only within a step of srun, but sbatch sets
   * these for the script itself too, which is then task 0 and runs alone. Any other task has been
   * started by someone.
   */
  private static final Launcher SLURM_JOB = new Launcher("SLURM_PROCID", "SLURM_NTASKS", "", "");

  // MPI comes first: under Slurm, its ranks inherit Slurm's variables from their node's daemon.
  private static final List<Launcher> LAUNCHERS =
      List.of(
          new Launcher(
              "OMPI_COMM_WORLD_RANK",
              "OMPI_COMM_WORLD_SIZE",
              "OMPI_COMM_WORLD_LOCAL_RANK",
              "OMPI_COMM_WORLD_LOCAL_SIZE"),
          new Launcher("PMI_RANK", "PMI_SIZE", "MPI_LOCALRANKID", "MPI_LOCALNRANKS"),
          new Launcher("SLURM_PROCID", "SLURM_STEP_NUM_TASKS", "", ""),
          SLURM_JOB);

  private final Map<String, String> variables;

  JobEnvironment(Map<String, String> variables) {
    this.variables = variables;
  }

  /** Returns the place. Where each task of a Slurm array has several ranks, all get a shard. */
  Placement placement() {
    Optional<Launcher> launcher =
        LAUNCHERS.stream().filter(names -> has(names.rank()) && has(names.ranks())).findFirst();
    boolean array = has("SLURM_ARRAY_TASK_ID");
    if (launcher.isEmpty() && !array) {
      throw new IllegalArgumentException(
          "--shard auto found no rank; start it with mpirun, mpiexec, srun or sbatch --array,"
              + " or give --shard I/N");
    }
    Shard task = array ? arrayTask() : Shard.WHOLE;
    if (launcher.isEmpty() || (launcher.get().equals(SLURM_JOB) && number(SLURM_JOB.rank()) == 0)) {
      return new Placement(
          task, new NodeShare(0, 1, number("SLURM_CPUS_ON_NODE", NodeShare.ALL.cores())));
    }
    Shard rank = new Shard(number(launcher.get().rank()), number(launcher.get().ranks()));
    int count = (int) Math.min(Integer.MAX_VALUE, (long) task.count() * rank.count());
    return new Placement(
        new Shard(task.index() * rank.count() + rank.index(), count), share(launcher.get()));
  }

  private Shard arrayTask() {
    int first = number("SLURM_ARRAY_TASK_MIN", 0);
    int step = Math.max(1, number("SLURM_ARRAY_TASK_STEP", 1));
    int count =
        has("SLURM_ARRAY_TASK_COUNT")
            ? number("SLURM_ARRAY_TASK_COUNT")
            : (number("SLURM_ARRAY_TASK_MAX") - first) / step + 1;
    int last = first + (count - 1) * step;
    if (number("SLURM_ARRAY_TASK_MAX", last) != last) {
      throw new IllegalArgumentException(
          "--shard auto needs a Slurm array without gaps; give --shard $SLURM_ARRAY_TASK_ID/N");
    }
    return new Shard((number("SLURM_ARRAY_TASK_ID") - first) / step, count);
  }

  /** Slurm's variables stand in for those that MPI has not set, as when srun starts MPICH. */
  private NodeShare share(Launcher names) {
    int localRank = number(names.localRank(), number("SLURM_LOCALID", 0));
    int localRanks = Math.max(localRank + 1, number(names.localRanks(), slurmTasksOnNode()));
    int cores =
        has("SLURM_CPUS_PER_TASK") && !has(names.localRanks())
            ? number("SLURM_CPUS_PER_TASK") * localRanks
            : number("SLURM_CPUS_ON_NODE", NodeShare.machineCores());
    return new NodeShare(localRank, localRanks, cores);
  }

  /** Reads a list such as 4(x2),3: four tasks on each of two nodes, and three on the next. */
  private int slurmTasksOnNode() {
    String list =
        variables.getOrDefault(
            "SLURM_STEP_TASKS_PER_NODE", variables.getOrDefault("SLURM_TASKS_PER_NODE", ""));
    Matcher entry = Pattern.compile("(\\d+)(?:\\(x(\\d+)\\))?").matcher(list);
    int node = number("SLURM_NODEID", 0);
    while (entry.find()) {
      node -= entry.group(2) == null ? 1 : Integer.parseInt(entry.group(2));
      if (node < 0) {
        return Integer.parseInt(entry.group(1));
      }
    }
    return 1;
  }

  private boolean has(String name) {
    return !variables.getOrDefault(name, "").isEmpty();
  }

  private int number(String name, int otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  private int number(String name) {
    String value = variables.getOrDefault(name, "");
    if (!value.matches("\\d{1,9}")) {
      throw new IllegalArgumentException(
          "--shard auto needs a whole number in " + name + ", not '" + value + "'");
    }
    return Integer.parseInt(value);
  }
}
