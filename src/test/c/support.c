#include "support.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char RIBBONS[] =
    "period = '8 µm'\n"
    "layer = [\n"
    "  { permittivity = 3 },\n"
    "  { sheet = 'drude', fermi_level = '0.4 eV', damping = '3.7 meV', envelope = 'step',"
    " fill = 0.5 },\n"
    "  { permittivity = 4 },\n"
    "]\n";

void expect(bool holds, const char *condition, const char *file, int line) {
  if (!holds) {
    fprintf(stderr, "%s:%d: expected %s\nlast error: %s\n", file, line, condition,
            hope_last_error());
    exit(EXIT_FAILURE);
  }
}

bool refused(int code, int expected, const char *words) {
  return code == expected && strstr(hope_last_error(), words) != NULL;
}

hope_plan *plan_of(const char *case_text) {
  hope_plan *plan;
  EXPECT(hope_plan_create(case_text, NULL, &plan) == HOPE_OK);
  return plan;
}

bool has_info(hope_plan *plan, const char *name, const char *words) {
  const char *text;
  return hope_plan_info(plan, name, &text) == HOPE_OK && strstr(text, words) != NULL;
}

/* The numbers are the row for 3 THz of src/test/resources/cases/exact-step.csv. */
void expect_ribbons(hope_plan *plan) {
  double r, t, a, error;
  int32_t status;
  EXPECT(hope_plan_solve(plan, 1, &(double){3}, &r, &t, &a, &error, &status) == HOPE_OK);
  EXPECT(fabs(r - 0.10182630808) < 1e-6);
  EXPECT(fabs(t - 0.54720226624) < 1e-6);
  EXPECT(fabs(a - 0.35097142568) < 1e-6);
  EXPECT(error >= 0 && error <= 1e-6 && status == HOPE_STATUS_OK);
}

int run_scenario(int argc, char **argv, const struct scenario *scenarios) {
  /* Java announces these two whatever its options. */
  unsetenv("JAVA_TOOL_OPTIONS");
  unsetenv("_JAVA_OPTIONS");
  for (; argc == 2 && scenarios->name != NULL; scenarios++) {
    if (strcmp(scenarios->name, argv[1]) == 0) {
      scenarios->run();
      return EXIT_SUCCESS;
    }
  }
  fputs("no such scenario\n", stderr);
  return EXIT_FAILURE;
}
