// L D Lᵀ of a complex symmetric matrix without pivoting, and solves with it, by a team.

// The lower triangle, row after row. Once factored it holds L, and D on its diagonal.
typedef struct {
  WORK Complex *entries;
  int size;
} Matrix;

typedef struct {
  int row;
  int column;
} Cell;

INLINE int packedIndex(int row, int column) {
  return row * (row + 1) / 2 + column;
}

INLINE WORK Complex *entryOf(Matrix matrix, int row, int column) {
  return matrix.entries + packedIndex(row, column);
}

// Returns the cell of a lower triangle that lies some steps on.
INLINE Cell cellAfter(Cell cell, int steps) {
  cell.column += steps;
  while (cell.column > cell.row) {
    cell.column -= ++cell.row;
  }
  return cell;
}

// Deals the cells of a lower triangle out among the team.
#define FOR_EACH_CELL(cell, rows, team)                                     \
  for (Cell cell = cellAfter((Cell){0, 0}, (team).rank); cell.row < (rows); \
       cell = cellAfter(cell, (team).size))

// Factors the matrix, writes 1/d, and adds the diagonal of |L||D||Lᵀ| to the scales.
INLINE void factor(Team team, Matrix matrix, WORK Complex *inversePivots, WORK double *scales) {
  // The columns stay as L D until the end, so that a step writes nothing that another item reads.
  int pivot = 0;
  do {
    Complex inverse = reciprocal(*entryOf(matrix, pivot, pivot));
    if (team.rank == 0) {
      inversePivots[pivot] = inverse;
    }
    FOR_EACH_CELL(cell, matrix.size - pivot - 1, team) {
      int row = pivot + 1 + cell.row;
      int column = pivot + 1 + cell.column;
      WORK Complex *entry = entryOf(matrix, row, column);
      *entry = timesPlus(-times(*entryOf(matrix, row, pivot), inverse),
                         *entryOf(matrix, column, pivot), *entry);
    }
    synchronize();
  } while (++pivot < matrix.size);
  FOR_EACH(row, matrix.size, team) {
    double scale = scales[row] + sizeOf(*entryOf(matrix, row, row));
    for (int column = 0; column < row; column++) {
      WORK Complex *entry = entryOf(matrix, row, column);
      Complex lower = times(*entry, inversePivots[column]);
      scale += sizeOf(times(lower, *entry));
      *entry = lower;
    }
    scales[row] = scale;
  }
  synchronize();
}

// Overwrites a vector with L⁻¹ times it.
INLINE void solveLower(Team team, Matrix matrix, WORK Complex *vector) {
  int column = 0;
  do {
    synchronize();
    FOR_EACH(below, matrix.size - column - 1, team) {
      int row = column + 1 + below;
      vector[row] = timesPlus(-*entryOf(matrix, row, column), vector[column], vector[row]);
    }
  } while (++column < matrix.size - 1);
  synchronize();
}

// Overwrites a vector with L⁻ᵀ times it.
INLINE void solveUpper(Team team, Matrix matrix, WORK Complex *vector) {
  int row = matrix.size - 1;
  do {
    synchronize();
    FOR_EACH(column, row, team) {
      vector[column] = timesPlus(-*entryOf(matrix, row, column), vector[row], vector[column]);
    }
  } while (--row > 0);
  synchronize();
}
