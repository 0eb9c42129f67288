/* Times hope_plan_solve on one thread, and prints the nanoseconds for each point of each call after
 * a warm-up. A call solves 100,000 frequencies, evenly spaced from 0.1 to 12 THz, into
 * all five arrays.
 *
 *   call_overhead CASE_FILE [KEY=VALUE...]
 */
#include <hope.h>
#include <libgen.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { POINTS = 100000, WARM_UP_CALLS = 5, WARM_UP_SECONDS = 3, TIMED_CALLS = 40 };

static double terahertz[POINTS], r[POINTS], t[POINTS], a[POINTS], error[POINTS];
static int32_t status[POINTS];

static void require(int holds, const char *message) {
  if (!holds) {
    fprintf(stderr, "call_overhead: %s\n", message);
    exit(EXIT_FAILURE);
  }
}

/* The method hope has a few unphysical points on the paper's own ribbons. */
static void check(int code) {
  require(code == HOPE_OK || code == HOPE_FLAGGED_POINTS, hope_last_error());
}

static hope_plan *plan_of(char *path) {
  static char text[(1 << 20) + 2];
  FILE *file = fopen(path, "rb");
  require(file != NULL && fread(text, 1, sizeof text - 1, file) > 0, "cannot read the case");
  fclose(file);
  hope_plan *plan;
  check(hope_plan_create(text, dirname(path), &plan));
  return plan;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double seconds_of_call(hope_plan *plan) {
  for (int i = 0; i < POINTS; i++) {
    r[i] = t[i] = a[i] = NAN;
  }
  double start = now();
  check(hope_plan_solve(plan, POINTS, terahertz, r, t, a, error, status));
  double seconds = now() - start;
  for (int i = 0; i < POINTS; i++) {
    require(status[i] == HOPE_STATUS_UNPHYSICAL || fabs(r[i] + t[i] + a[i] - 1) < 1e-12,
            "a point was not solved");
  }
  return seconds;
}

int main(int argc, char **argv) {
  require(argc >= 2, "give a case file, and then any changes as KEY=VALUE");
  hope_plan *plan = plan_of(argv[1]);
  for (int i = 2; i < argc; i++) {
    check(hope_plan_set(plan, argv[i]));
  }
  check(hope_plan_set_hardware(plan, "vector", NULL, 1));
  for (int i = 0; i < POINTS; i++) {
    terahertz[i] = 0.1 + (12 - 0.1) * i / (POINTS - 1);
  }

  double start = now();
  for (int call = 0; call < WARM_UP_CALLS || now() - start < WARM_UP_SECONDS; call++) {
    seconds_of_call(plan);
  }
  for (int call = 0; call < TIMED_CALLS; call++) {
    printf("%.1f\n", 1e9 * seconds_of_call(plan) / POINTS);
  }
  check(hope_plan_free(plan));
  return EXIT_SUCCESS;
}
