/* OpenBLAS's time for one dense complex solve of size 128, as collocation takes for each point. */
#include <complex.h>
#include <string.h>

#include "timing.h"

enum { SIZE = 128 };

void zgesv_(const int *size, const int *sources, double complex *matrix, const int *matrix_stride,
            int *pivots, double complex *solution, const int *solution_stride, int *info);

static double complex matrix[SIZE * SIZE], factors[SIZE * SIZE], solution[SIZE];

static void solve(void) {
  int size = SIZE, one = 1, pivots[SIZE], info;
  memcpy(factors, matrix, sizeof matrix);
  for (int row = 0; row < SIZE; row++) {
    solution[row] = 1;
  }
  zgesv_(&size, &one, factors, &size, pivots, solution, &size, &info);
}

int main(void) {
  for (int entry = 0; entry < SIZE * SIZE; entry++) {
    matrix[entry] = cexp(I * entry * entry * entry) + (entry % (SIZE + 1) == 0 ? 20 : 0);
  }
  print_rounds(solve, 1);
  for (int row = 0; row < SIZE; row++) {
    double complex residual = -1;
    for (int column = 0; column < SIZE; column++) {
      residual += matrix[column * SIZE + row] * solution[column];
    }
    if (!(cabs(residual) < 1e-10)) {
      fputs("the solution does not satisfy the system\n", stderr);
      return 1;
    }
  }
  return 0;
}
