/* FFTW's time for the 32 bare transforms of size 128 that one HOPE point takes at order 16. */
#include <complex.h>
#include <fftw3.h>
#include <math.h>
#include <string.h>

#include "timing.h"

enum { SIZE = 128, ORDERS = 16, POINTS = 4, REPEATS = 4 };

static fftw_complex *start, *field, *spectrum;
static fftw_plan forward, inverse;

/* A pair of transforms multiplies by 2^7, so this many pairs stay finite without scaling. */
static void transform(void) {
  memcpy(field, start, POINTS * SIZE * sizeof *field);
  for (int order = 0; order < REPEATS * ORDERS; order++) {
    fftw_execute(forward);
    fftw_execute(inverse);
  }
}

static fftw_plan plan(fftw_complex *from, fftw_complex *to, int sign) {
  int size = SIZE;
  return fftw_plan_many_dft(1, &size, POINTS, from, NULL, 1, SIZE, to, NULL, 1, SIZE, sign,
                            FFTW_PATIENT | FFTW_DESTROY_INPUT);
}

int main(void) {
  start = fftw_alloc_complex(POINTS * SIZE);
  field = fftw_alloc_complex(POINTS * SIZE);
  spectrum = fftw_alloc_complex(POINTS * SIZE);
  forward = plan(field, spectrum, FFTW_FORWARD);
  inverse = plan(spectrum, field, FFTW_BACKWARD);
  for (int index = 0; index < POINTS * SIZE; index++) {
    start[index] = cexp(I * index * index);
  }
  print_rounds(transform, POINTS * REPEATS);
  for (int index = 0; index < POINTS * SIZE; index++) {
    if (!(cabs(field[index] / pow(SIZE, REPEATS * ORDERS) - start[index]) < 1e-10)) {
      fputs("the inverse transforms did not undo the forward ones\n", stderr);
      return 1;
    }
  }
  return 0;
}
