/* The calls of hope.h, made rightly and wrongly. BridgeTest covers what Java decides. */
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support.h"

enum { THREADS = 6, POINTS = 37 };

static void null_arguments(hope_plan *plan) {
  hope_plan *other = plan;
  EXPECT_REFUSAL(hope_plan_create(NULL, NULL, &other), HOPE_BAD_ARGUMENT, "null");
  EXPECT(other == NULL);
  EXPECT_REFUSAL(hope_plan_create(RIBBONS, NULL, NULL), HOPE_BAD_ARGUMENT, "null");
  EXPECT_REFUSAL(hope_plan_set(plan, NULL), HOPE_BAD_ARGUMENT, "null");
  EXPECT_REFUSAL(hope_plan_set_number(plan, NULL, 1, NULL), HOPE_BAD_ARGUMENT, "null");
  EXPECT_REFUSAL(hope_plan_info(plan, "backend", NULL), HOPE_BAD_ARGUMENT, "null");
  EXPECT_REFUSAL(hope_plan_info(plan, NULL, &(const char *){0}), HOPE_BAD_ARGUMENT, "unknown");
  EXPECT_REFUSAL(hope_plan_solve(plan, 1, NULL, 0, 0, 0, 0, 0), HOPE_BAD_ARGUMENT, "null");
  EXPECT(hope_plan_solve(plan, 0, NULL, 0, 0, 0, 0, 0) == HOPE_OK);
  EXPECT(hope_plan_solve(plan, 1, &(double){3}, 0, 0, 0, 0, 0) == HOPE_OK);
  EXPECT(hope_plan_free(NULL) == HOPE_OK);
}

static void wrong_arguments(hope_plan *plan) {
  double f[] = {3, -1}, a[] = {0, 0};
  int32_t status[] = {0, 0};
  EXPECT_REFUSAL(hope_plan_solve(plan, -1, f, 0, 0, a, 0, 0), HOPE_BAD_ARGUMENT, "count");
  EXPECT_REFUSAL(hope_plan_solve(plan, INT64_MAX, f, 0, 0, a, 0, 0), HOPE_BAD_ARGUMENT, "count");
  EXPECT_REFUSAL(hope_plan_solve(plan, 2, f, 0, 0, a, 0, status), HOPE_BAD_INPUT, "frequency 2");
  EXPECT(isnan(a[0]) && isnan(a[1]) && status[1] == HOPE_STATUS_UNSOLVED);
  EXPECT_REFUSAL(hope_plan_set(plan, "perod=1 µm"), HOPE_BAD_INPUT, "perod=1 µm");
  EXPECT_REFUSAL(hope_plan_set_number(plan, "period", NAN, "um"), HOPE_BAD_INPUT, "period");
  EXPECT_REFUSAL(hope_plan_set_hardware(plan, "cuda", NULL, 0), HOPE_BAD_ARGUMENT, "opencl");
  EXPECT_REFUSAL(hope_plan_set_hardware(plan, NULL, NULL, -1), HOPE_BAD_ARGUMENT, "threads");
  EXPECT_REFUSAL(hope_plan_set_hardware(plan, "tornado", NULL, 0), HOPE_BACKEND_FAILED, "tornado");
  hope_plan *other;
  EXPECT_REFUSAL(hope_plan_create("\xff = [", NULL, &other), HOPE_BAD_INPUT, "line 1");
  EXPECT_REFUSAL(hope_plan_create(RIBBONS, "no/such", &other), HOPE_BAD_INPUT, "no/such");
}

static void expect_no_plan(hope_plan *plan) {
  const char *text = "";
  EXPECT(hope_plan_set(plan, "period=1 um") == HOPE_BAD_PLAN);
  EXPECT(hope_plan_set_number(plan, "period", 1, "um") == HOPE_BAD_PLAN);
  EXPECT(hope_plan_set_hardware(plan, NULL, NULL, 0) == HOPE_BAD_PLAN);
  EXPECT(hope_plan_solve(plan, 1, &(double){3}, 0, 0, 0, 0, 0) == HOPE_BAD_PLAN);
  EXPECT(hope_plan_solve_columns(plan, 1, &(double){3}, "R", 1, &(double){0}, 0) == HOPE_BAD_PLAN);
  EXPECT(hope_plan_info(plan, "backend", &text) == HOPE_BAD_PLAN && text == NULL);
  EXPECT(plan == NULL || hope_plan_free(plan) == HOPE_BAD_PLAN);
}

static void arguments(void) {
  EXPECT(strcmp(hope_last_error(), "") == 0 && strchr(hope_version(), '.') != NULL);
  hope_plan *plan = plan_of(RIBBONS);
  null_arguments(plan);
  wrong_arguments(plan);
  expect_ribbons(plan);
  EXPECT(has_info(plan, "backend", "vector"));
  EXPECT(hope_plan_set_hardware(plan, "scalar", NULL, 3) == HOPE_OK);
  expect_ribbons(plan);
  EXPECT(has_info(plan, "backend", "scalar") && has_info(plan, "device", "3 threads"));

  EXPECT(hope_plan_free(plan) == HOPE_OK);
  hope_plan *next = plan_of(RIBBONS);
  expect_no_plan(plan);
  expect_no_plan(NULL);
  expect_no_plan((hope_plan *)&next);
  expect_ribbons(next);
}

/* The folder is the working directory of the moment, and its name is not ASCII, as the locale is. */
static void tables(void) {
  setenv("LC_ALL", "C", 1);
  plan_of(RIBBONS);
  char folder[] = "matériaux-XXXXXX";
  EXPECT(mkdtemp(folder) != NULL && chdir(folder) == 0);
  FILE *table = fopen("glass.csv", "w");
  EXPECT(table != NULL && fputs("frequency_THz,n\n2,2\n5,2\n", table) >= 0 && fclose(table) == 0);

  hope_plan *plan = plan_of(RIBBONS);
  EXPECT(chdir("..") == 0);
  EXPECT(hope_plan_set(plan, "light.frequency=4 THz\nlayer.3.index.file=glass.csv") == HOPE_OK);
  expect_ribbons(plan);
  EXPECT_REFUSAL(hope_plan_solve(plan, 1, &(double){6}, 0, 0, 0, 0, 0), HOPE_BAD_INPUT, "2 to 5");
  EXPECT(chdir(folder) == 0 && unlink("glass.csv") == 0 && chdir("..") == 0 && rmdir(folder) == 0);
}

static void wrong_columns(hope_plan *plan) {
  double f[] = {3, -1}, v[] = {7, 7, 7, 7};
  int32_t status[] = {0, 0};
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, 1, f, NULL, 1, v, 0), HOPE_BAD_ARGUMENT, "null");
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, 1, f, "R", 1, NULL, 0), HOPE_BAD_ARGUMENT, "null");
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, -1, f, "R", 1, v, 0), HOPE_BAD_ARGUMENT, "count");
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, 1, f, "R", 0, v, 0), HOPE_BAD_ARGUMENT, "count");
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, 1, f, "R,T", 1, v, 0), HOPE_BAD_ARGUMENT, "count");
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, 1, f, "Q", 1, v, 0), HOPE_BAD_ARGUMENT, "kerr_deg");
  EXPECT(v[0] == 7);
  EXPECT(hope_plan_solve_columns(plan, 0, NULL, "R", 1, NULL, NULL) == HOPE_OK);
  EXPECT_REFUSAL(hope_plan_solve_columns(plan, 2, f, "R,T", 2, v, status), HOPE_BAD_INPUT, "-1");
  EXPECT(isnan(v[0]) && isnan(v[3]) && status[1] == HOPE_STATUS_UNSOLVED);
}

/* A sheet in vacuum with the Hall conductivity s alone has t = 2/(2 + σ), as a matrix. So it turns
 * light through -atan(s/2), where s = σ_yx, and transmits 1/(1 + s²/4) of any polarization. */
static void columns(void) {
  hope_plan *plan = plan_of(
      "[[layer]]\nindex = 1\n"
      "[[layer]]\nsheet = 'constant'\nconductivity = { xx = 0, xy = -1, yx = 1, yy = 0 }\n"
      "[[layer]]\nindex = 1\n");
  double f[] = {1, 2}, v[3][2], t[2];
  int32_t status[2];
  EXPECT(hope_plan_solve_columns(plan, 2, f, "T,faraday_deg,t_te_re", 3, *v, status) == HOPE_OK);
  for (int i = 0; i < 2; i++) {
    EXPECT(fabs(v[0][i] - 0.8) < 1e-13 && fabs(v[2][i] + 0.4) < 1e-13);
    EXPECT(fabs(v[1][i] + atan(0.5) * 45 / atan(1)) < 1e-11 && status[i] == HOPE_STATUS_OK);
  }
  EXPECT(hope_plan_set(plan, "light.polarization=unpolarized") == HOPE_OK);
  EXPECT(hope_plan_solve(plan, 2, f, 0, t, 0, 0, 0) == HOPE_OK && fabs(t[1] - 0.8) < 1e-13);
  EXPECT(hope_plan_solve_columns(plan, 2, f, "kerr_deg", 1, t, 0) == HOPE_OK && isnan(t[1]));
  EXPECT_REFUSAL(hope_plan_set(plan, "solver.method=krylov"), HOPE_BAD_INPUT, "galerkin");
  EXPECT_REFUSAL(hope_plan_set_hardware(plan, "tornado", NULL, 0), HOPE_BAD_INPUT, "opencl");
  wrong_columns(plan);
}

/* A sheet on index n has t = 2/(1 + n + σ) = 2/(4 + 3i). It takes Re σ |t|², and the substrate
 * n |t|². With no pattern the extinction is 0, and c is 299.792458 µm THz. */
static void powers(void) {
  hope_plan *plan = plan_of(
      "layer = [{ index = 1 }, { name = 'top sheet', sheet = 'constant', conductivity = '1+3i' },"
      " { index = 2 }]");
  const char *names = "T_flux,extinction,A_top_sheet,A_layer2,wavelength_um";
  double f[] = {1, 2}, v[5][2];
  double wanted[5][2] = {
      {0.32, 0.32}, {0, 0}, {0.16, 0.16}, {0.16, 0.16}, {299.792458, 149.896229}};
  EXPECT(hope_plan_solve_columns(plan, 2, f, names, 5, *v, NULL) == HOPE_OK);
  for (int c = 0; c < 5; c++) {
    EXPECT(fabs(v[c][0] - wanted[c][0]) < 1e-12 && fabs(v[c][1] - wanted[c][1]) < 1e-12);
  }

  /* Without its ribbons, that stack is one interface, whose T₀ is Fresnel's. */
  double bare = 4 * sqrt(3) * 2 / pow(sqrt(3) + 2, 2), r[2];
  EXPECT(hope_plan_solve_columns(plan_of(RIBBONS), 1, &f[1], "T,extinction", 2, r, 0) == HOPE_OK);
  EXPECT(r[1] > 0.01 && fabs(r[1] - (1 - r[0] / bare)) < 1e-12);

  /* A wafer whose faces each reflect R₁ = 0.04 transmits (1 - R₁)/(1 + R₁), with no one phase. */
  plan = plan_of(
      "layer = [{ index = 1 }, { index = 1.5, thickness = '1 mm', coherent = false },"
      " { index = 1 }]");
  EXPECT(hope_plan_solve_columns(plan, 2, f, "T,r_tm_re,t_tm_im,faraday_deg", 4, *v, 0) == HOPE_OK);
  for (int i = 0; i < 2; i++) {
    EXPECT(fabs(v[0][i] - 0.96 / 1.04) < 1e-12 && isnan(v[1][i]) && isnan(v[2][i]));
    EXPECT(fabs(v[3][i]) < 1e-12);
  }
}

static hope_plan *shared;
static double frequencies[POINTS], expected[POINTS];
static pthread_barrier_t barrier;

static void *caller(void *key) {
  pthread_barrier_wait(&barrier);
  hope_plan *own = plan_of(RIBBONS);
  expect_ribbons(own);
  if (pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD) {
    shared = plan_of(RIBBONS);
    EXPECT(hope_plan_solve(shared, POINTS, frequencies, 0, 0, expected, 0, 0) == HOPE_OK);
  }
  EXPECT(strcmp(hope_last_error(), "") == 0);
  EXPECT(hope_plan_set_number(own, key, 1, NULL) == HOPE_BAD_INPUT);
  pthread_barrier_wait(&barrier);
  for (int round = 0; round < 6; round++) {
    double a[POINTS];
    EXPECT(hope_plan_solve(round % 2 ? own : shared, POINTS, frequencies, 0, 0, a, 0, 0) == 0);
    EXPECT(memcmp(a, expected, sizeof a) == 0);
  }
  EXPECT(strstr(hope_last_error(), key) != NULL);

  /* One frees the shared plan while the rest use it. */
  if (pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD) {
    EXPECT(hope_plan_free(shared) == HOPE_OK);
  }
  int code;
  while ((code = hope_plan_solve(shared, POINTS, frequencies, 0, 0, 0, 0, 0)) == HOPE_OK) {
  }
  EXPECT(code == HOPE_BAD_PLAN && hope_plan_free(own) == HOPE_OK);
  return NULL;
}

static void threads(void) {
  for (int i = 0; i < POINTS; i++) {
    frequencies[i] = 1 + 0.25 * i;
  }
  pthread_barrier_init(&barrier, NULL, THREADS);
  pthread_attr_t small_stack;
  pthread_attr_init(&small_stack);
  pthread_attr_setstacksize(&small_stack, 128 << 10);
  pthread_t callers[THREADS];
  char keys[THREADS][32];
  for (int i = 0; i < THREADS; i++) {
    sprintf(keys[i], "mistake_%d", i);
    EXPECT(pthread_create(&callers[i], &small_stack, caller, keys[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    pthread_join(callers[i], NULL);
  }
}

int main(int argc, char **argv) {
  return run_scenario(argc, argv,
                      (struct scenario[]){{"arguments", arguments},
                                          {"tables", tables},
                                          {"columns", columns},
                                          {"powers", powers},
                                          {"threads", threads},
                                          {0}});
}
