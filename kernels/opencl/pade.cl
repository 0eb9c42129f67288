// Sums a series at 1 by the Padé approximant [L - M / M], as Pade does.
//
// With K = L - M and q₀ = 1, the denominator solves Σ_j q_j c_(K+i-j) = 0 for i from 1 to M. The
// value is then Σ q_j S_(K-j) / Σ q_j, with S the partial sums.

#define SINGULAR_PIVOT_SQUARED 1e-290

// The terms c₀ to c_L, which lie a stride apart.
typedef struct {
  WORK const Complex *terms;
  int stride;
  int order;
} Series;

// M rows of M + 1 entries. The last column is the right-hand side, and then q₁ to q_M.
typedef struct {
  WORK Complex *entries;
  int size;
} System;

INLINE Complex termOf(Series series, int term) {
  return series.terms[term * series.stride];
}

INLINE WORK Complex *entryOf(System system, int row, int column) {
  return system.entries + row * (system.size + 1) + column;
}

INLINE void fillSystem(Team team, Series series, System system) {
  int numeratorDegree = series.order - system.size;
  FOR_EACH(column, system.size + 1, team) {
    for (int row = 0; row < system.size; row++) {
      *entryOf(system, row, column) = column < system.size
                                          ? termOf(series, numeratorDegree + row - column)
                                          : -termOf(series, numeratorDegree + row + 1);
    }
  }
}

// One step of elimination with partial pivoting, which returns false where the system is singular.
// A work-item takes whole columns, and the pivot's own is only read, so the step needs no barrier.
INLINE bool eliminate(Team team, System system, int pivot) {
  int best = pivot;
  double largest = 0;
  for (int row = pivot; row < system.size; row++) {
    double squared = absSquared(*entryOf(system, row, pivot));
    if (squared > largest) {
      largest = squared;
      best = row;
    }
  }
  if (largest < SINGULAR_PIVOT_SQUARED) {
    return false;
  }
  FOR_EACH(beyond, system.size - pivot, team) {
    int column = pivot + 1 + beyond;
    Complex top = over(*entryOf(system, best, column), *entryOf(system, best, pivot));
    for (int row = pivot + 1; row < system.size; row++) {
      int from = row == best ? pivot : row;
      *entryOf(system, row, column) =
          timesPlus(-*entryOf(system, from, pivot), top, *entryOf(system, from, column));
    }
    *entryOf(system, pivot, column) = top;
  }
  return true;
}

// Brings the system to unit triangular form, lowering M while it is singular. M = 0 never is.
INLINE System triangulate(Team team, Series series, int degree, WORK Complex *room) {
  System system = {room, degree};
  bool pending = true;
  do {
    if (pending) {
      fillSystem(team, series, system);
    }
    bool regular = true;
    int pivot = 0;
    do {
      synchronize();
      if (pending && regular && pivot < system.size) {
        regular = eliminate(team, system, pivot);
      }
    } while (++pivot < degree);
    pending = !regular;
    system.size -= pending;
  } while (anyTeam(team, pending));
  return system;
}

// Returns the approximant's value, from a triangular system. For one work-item.
INLINE Complex approximant(Series series, System system) {
  for (int pivot = system.size - 1; pivot > 0; pivot--) {
    Complex known = -*entryOf(system, pivot, system.size);
    for (int row = 0; row < pivot; row++) {
      WORK Complex *unknown = entryOf(system, row, system.size);
      *unknown = timesPlus(*entryOf(system, row, pivot), known, *unknown);
    }
  }
  Complex numerator = ZERO;
  Complex denominator = ZERO;
  Complex partialSum = ZERO;
  for (int term = 0; term <= series.order - system.size; term++) {
    partialSum += termOf(series, term);
    int power = series.order - system.size - term;
    if (power <= system.size) {
      Complex coefficient = power == 0 ? ONE : *entryOf(system, power - 1, system.size);
      numerator = timesPlus(coefficient, partialSum, numerator);
      denominator += coefficient;
    }
  }
  return over(numerator, denominator);
}
