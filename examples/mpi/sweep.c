/* Spreads a spectrum of 0.5 to 12 THz over the ranks, and gathers it on the first.
 *
 *   mpicc sweep.c $(pkg-config --cflags --libs hope) -o sweep
 *   mpirun -n 3 ./sweep "$(cat ../ribbons.toml)" "period=8 um"
 */
#include <hope.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

enum { POINTS = 461 };

static void check(int code) {
  if (code != HOPE_OK) {
    fprintf(stderr, "%s\n", hope_last_error());
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
  }
}

int main(int argc, char **argv) {
  /* MPI comes first, since its handlers for faults would replace Java's. Java has threads, none of
   * which calls MPI. */
  int threading, rank, ranks;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &threading);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  if (argc < 2) {
    fprintf(stderr, "usage: sweep CASE_TEXT [KEY=VALUE...]\n");
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
  }

  hope_plan *plan;
  check(hope_plan_create(argv[1], NULL, &plan));
  for (int i = 2; i < argc; i++) {
    check(hope_plan_set(plan, argv[i]));
  }
  check(hope_plan_set_hardware(plan, NULL, NULL, 1)); /* One thread for each rank. */

  static double terahertz[POINTS], own[POINTS], absorbance[POINTS];
  for (int i = 0; i < POINTS; i++) {
    terahertz[i] = (20 + i) / 40.0;
  }
  int starts[ranks], counts[ranks];
  for (int i = 0; i < ranks; i++) {
    starts[i] = POINTS * i / ranks;
    counts[i] = POINTS * (i + 1) / ranks - starts[i];
  }
  check(hope_plan_solve(plan, counts[rank], terahertz + starts[rank], NULL, NULL, own, NULL, NULL));
  check(hope_plan_free(plan));

  MPI_Gatherv(own, counts[rank], MPI_DOUBLE, absorbance, counts, starts, MPI_DOUBLE, 0,
              MPI_COMM_WORLD);
  if (rank == 0) {
    puts("frequency_THz,A");
    for (int i = 0; i < POINTS; i++) {
      printf("%g,%.9f\n", terahertz[i], absorbance[i]);
    }
  }
  MPI_Finalize();
  return EXIT_SUCCESS;
}
