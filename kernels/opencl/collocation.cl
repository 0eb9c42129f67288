// CollocationScheme: e_p + g_p Σ_q X̂_(p-q) e_q = δ_p0, by Gauss-Jordan elimination with pivoting.

#include "complex.cl"
#include "team.cl"
#include "stack.cl"
#include "radiation.cl"

// CollocationJob fills this.
typedef struct {
  int size;
  int coefficients;  // X̂, among the tables.
} Scheme;

// Returns the row, from the pivot's on, that has the largest entry in the pivot's column.
INLINE int largestRow(WORK const Complex *column, int width, int pivot, int size) {
  int best = pivot;
  double largest = 0;
  for (int row = pivot; row < size; row++) {
    double entry = sizeOf(column[row * width]);
    best = entry > largest ? row : best;
    largest = fmax(largest, entry);
  }
  return best;
}

// Clears the pivot's column from the columns after it, each of which belongs to one work-item. They
// all read that column, so it is left as it is, and its two swapped rows are read in each other's
// place.
INLINE void eliminate(Team team, WORK Complex *matrix, int size, int pivot) {
  int width = size + 1;
  WORK const Complex *factors = matrix + pivot;
  int best = largestRow(factors, width, pivot, size);
  Complex inverse = reciprocal(factors[best * width]);
  FOR_EACH(later, size - pivot, team) {
    WORK Complex *column = matrix + pivot + 1 + later;
    Complex scaled = times(column[best * width], inverse);
    column[best * width] = column[pivot * width];
    for (int row = 0; row < size; row++) {
      Complex factor = factors[(row == best ? pivot : row) * width];
      column[row * width] = row == pivot ? scaled : timesPlus(-factor, scaled, column[row * width]);
    }
  }
}

kernel void collocation(LAUNCH_PARAMETERS) {
  TABLE Part *part = partOfGroup(integers);
  TABLE Scheme *scheme = (TABLE Scheme *)(part + 1);
  Team team = joinTeam(part, workspace);
  Point point = loadPoint(&team, part, integers, numbers);
  Fields fields = claimFields(&team, part);
  int size = scheme->size;
  TABLE Complex *coefficients = (TABLE Complex *)(tables + scheme->coefficients);
  // Row p mod N is order p's equation, with its right-hand side at the end.
  WORK Complex *matrix = claim(&team, size * (size + 1));

  FOR_EACH(row, size, team) {
    int order = row < size / 2 ? row : row - size;
    Complex symbol = symbolAt(point, topNormalSquaredOfOrder(point, order));
    // Rows are balanced, since g is vast at a pole and at a nonlocal sheet's high orders.
    double scale = 1 / (1 + sizeOf(symbol));
    WORK Complex *entries = matrix + row * (size + 1);
    for (int column = 0; column < size; column++) {
      entries[column] = timesPlus(scale * symbol, coefficients[(row - column) & (size - 1)],
                                  column == row ? scale * ONE : ZERO);
    }
    entries[size] = row == 0 ? scale * ONE : ZERO;
  }
  synchronize();

  int pivot = 0;
  do {
    eliminate(team, matrix, size, pivot);
    synchronize();
  } while (++pivot < size);

  FOR_EACH(index, fields.count, team) {
    int row = (fields.firstOrder + index) & (size - 1);
    fields.values[index] = matrix[row * (size + 1) + size];
    fields.uncertainties[index] = ZERO;
  }
  synchronize();
  radiate(team, part, point, fields, amplitudes, powers);
}
