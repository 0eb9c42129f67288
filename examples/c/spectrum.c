/* The absorbance of graphene ribbons, for two periods.
 *
 *   cc spectrum.c $(pkg-config --cflags --libs hope) -o spectrum && ./spectrum
 */
#include <hope.h>
#include <stdio.h>
#include <stdlib.h>

enum { POINTS = 24 };

static const char *const RIBBONS =
    "period = '8 um'\n"
    "[[layer]]\n"
    "permittivity = 3\n"
    "[[layer]]\n"
    "sheet = 'drude'\n"
    "fermi_level = '0.4 eV'\n"
    "damping = '3.7 meV'\n"
    "envelope = 'elliptical'\n"
    "fill = 0.5\n"
    "[[layer]]\n"
    "permittivity = 4\n";

static void check(int code) {
  if (code != HOPE_OK) {
    fprintf(stderr, "%s\n", hope_last_error());
    exit(EXIT_FAILURE);
  }
}

int main(void) {
  double terahertz[POINTS], r[POINTS], t[POINTS], a[POINTS];
  for (int i = 0; i < POINTS; i++) {
    terahertz[i] = 0.5 * (i + 1);
  }

  hope_plan *plan;
  check(hope_plan_create(RIBBONS, NULL, &plan));
  puts("period_um,frequency_THz,R,T,A");
  for (int period = 4; period <= 8; period *= 2) {
    check(hope_plan_set_number(plan, "period", period, "um"));
    check(hope_plan_solve(plan, POINTS, terahertz, r, t, a, NULL, NULL));
    for (int i = 0; i < POINTS; i++) {
      printf("%d,%g,%.9f,%.9f,%.9f\n", period, terahertz[i], r[i], t[i], a[i]);
    }
  }
  check(hope_plan_free(plan));
  return EXIT_SUCCESS;
}
