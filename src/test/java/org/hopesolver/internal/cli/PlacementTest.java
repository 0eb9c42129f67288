package org.hopesolver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hopesolver.internal.backend.DeviceStatus;
import org.hopesolver.internal.output.Shard;
import org.hopesolver.model.BackendChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variables are those in the manuals of Open MPI's mpirun, MPICH's Hydra, srun and sbatch. */
class PlacementTest {
  @ParameterizedTest
  @CsvSource({
    "OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3 SLURM_PROCID=0 SLURM_NTASKS=1, 2, 3",
    "PMI_RANK=1 PMI_SIZE=4, 1, 4",
    "SLURM_PROCID=5 SLURM_NTASKS=8, 5, 8",
    "SLURM_PROCID=0 SLURM_NTASKS=8 SLURM_STEP_NUM_TASKS=8, 0, 8",
    "SLURM_PROCID=1 SLURM_NTASKS=8 SLURM_STEP_NUM_TASKS=2, 1, 2",
    "SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_COUNT=3, 2, 3",
    "SLURM_ARRAY_TASK_ID=3 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_COUNT=3 SLURM_PROCID=0, 2, 3",
    "SLURM_ARRAY_TASK_ID=4 SLURM_ARRAY_TASK_STEP=4 SLURM_ARRAY_TASK_MAX=8, 1, 3",
    "SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=3 SLURM_PROCID=1 SLURM_NTASKS=2, 3, 6"
  })
  void theShardComesFromTheLauncher(String variables, int index, int count) {
    assertThat(auto(variables).shard()).isEqualTo(new Shard(index, count));
  }

  /** sbatch sets these for the script itself, where no other task runs. */
  @ParameterizedTest
  @CsvSource({"SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=2, 1, 2", "SLURM_JOB_ID=7, 0, 1"})
  void aBatchScriptIsOneProcessWithAllItsCores(String array, int index, int count) {
    Placement placement =
        auto(
            array
                + " SLURM_PROCID=0 SLURM_LOCALID=0 SLURM_NTASKS=4 SLURM_TASKS_PER_NODE=4"
                + " SLURM_CPUS_PER_TASK=2 SLURM_CPUS_ON_NODE=8");
    assertThat(placement).isEqualTo(new Placement(new Shard(index, count), new NodeShare(0, 1, 8)));
  }

  @ParameterizedTest
  @CsvSource({
    "PMI_RANK=x PMI_SIZE=4, PMI_RANK",
    "PMI_RANK=4 PMI_SIZE=4, no shard 4",
    "SLURM_ARRAY_TASK_ID=5 SLURM_ARRAY_TASK_MAX=7 SLURM_ARRAY_TASK_COUNT=3, without gaps"
  })
  void nonsenseIsRefused(String variables, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> auto(variables))
        .withMessageContaining(message);
  }

  @Test
  void theShareOfTheNodeComesFromTheLocalRank() {
    String slurm = "SLURM_PROCID=9 SLURM_NTASKS=11 SLURM_LOCALID=1 SLURM_CPUS_ON_NODE=12";
    assertThat(auto(slurm + " SLURM_NODEID=2 SLURM_TASKS_PER_NODE=4(x2),3").share())
        .isEqualTo(new NodeShare(1, 3, 12));
    assertThat(auto(slurm + " SLURM_CPUS_PER_TASK=5").share().threads(64)).isEqualTo(5);
    String mpi = " PMI_RANK=3 PMI_SIZE=8 MPI_LOCALRANKID=3 MPI_LOCALNRANKS=4";
    assertThat(auto(slurm + mpi).share()).isEqualTo(new NodeShare(3, 4, 12));
  }

  @ParameterizedTest
  @CsvSource({"4, 16, 16, 4", "4, 16, 1, 1", "4, 16, 8, 4", "3, 2, 2, 1"})
  void threadsAreAnEvenShareWithinTheBinding(int ranks, int cores, int bound, int threads) {
    assertThat(new NodeShare(0, ranks, cores).threads(bound)).isEqualTo(threads);
  }

  @ParameterizedTest
  @CsvSource({"0, 2, '1,4'", "1, 2, 3", "2, 4, 4", "3, 4, 1"})
  void usableGpusAreDealtOutInTurn(int localRank, int localRanks, String own) {
    List<DeviceStatus> devices =
        List.of(
            new DeviceStatus("opencl", 0, "a CPU", true, false, ""),
            new DeviceStatus("opencl", 1, "a GPU", true, true, ""),
            new DeviceStatus("opencl", 2, "a GPU", false, true, "no fp64"),
            new DeviceStatus("opencl", 3, "a GPU", true, true, ""),
            new DeviceStatus("opencl", 4, "a GPU", true, true, ""));
    NodeShare share = new NodeShare(localRank, localRanks, 8);
    assertThat(share.device(BackendChoice.OPENCL, devices)).isEqualTo(own);
    assertThat(share.device(BackendChoice.OPENCL, devices.subList(0, 1))).isEmpty();
    assertThat(share.device(BackendChoice.AUTO)).isEmpty();
  }

  private static Placement auto(String variables) {
    return Placement.parse(
        "auto",
        Stream.of(variables.split(" "))
            .map(assignment -> assignment.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }
}
