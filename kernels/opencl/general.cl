// SystemScheme: adds up M = Σ_t w_t Table_t + Σ_k B†ZB, and answers -P M⁻¹ S for its probes and sources.
//
// The sources stand in two columns beside M and the probes in rows below it, so that one LU
// factorization without pivoting does all the forward solves too. A last column holds the sizes of the
// diagonal. Here a Part's orderCount is the count of probes, and its columns is where its points'
// weights start among the numbers.

#include "complex.cl"
#include "team.cl"
#include "chebyshev.cl"

// The records of other kernels, which this one is passed but does not use.
typedef double PointRecord;

#define SOURCES 2
#define GROUP 4

// How many orders' transforms are held at once.
#define ORDERS_AT_ONCE 4

typedef struct {
  double realPart;
  double imaginaryPart;
  double lastThird;
  double earlierThird;
  double sensitivity;
} Answer;

// One probe's answers.
typedef struct {
  Answer answers[SOURCES];
} OrderRecord;

// Four entries of the matrix with the same terms. It lies among the tables, so its members are doubles.
typedef struct {
  double firstTerm;
  double terms;
  double firstValue;
  double cells[GROUP];  // -1 where an entry only fills up the group.
} EntryGroup;

// SystemJob fills this.
typedef struct {
  int size;
  int components;
  int parts;
  int symmetric;
  int earlierThird;
  int lastThird;
  int blochTerms;
  int transformTerms;
  int orderCount;
  int entryCount;
  int termCount;
  int litIndex;
  int orderProbes;
  int firstOrderWeight;
  int weightCount;
  int openIndices;  // Among the integers.
  int lists;        // These three are among the tables.
  int values;
  int transforms;
} Scheme;

// A point's system, and all that it is made from.
typedef struct {
  TABLE Scheme *scheme;
  TABLE double *tables;
  global const double *weights;
  WORK double *polynomials;
  WORK Complex *cells;
  int size;
  int rows;
} System;

INLINE WORK Complex *cellOf(System system, int row, int column) {
  return system.cells + row * (system.size + SOURCES + 1) + column;
}

INLINE WORK Complex *sizeOfDiagonal(System system, int row) {
  return cellOf(system, row, system.size + SOURCES);
}

INLINE Complex weightOf(System system, int index) {
  return vload2(index, system.weights);
}

INLINE int firstComponentOf(System system, int function) {
  return (int)system.tables[system.scheme->lists + function];
}

// Returns T_l for the index l, and i T_l for an index after all those.
INLINE Complex polynomialOf(System system, int index) {
  int terms = system.scheme->blochTerms;
  double value = system.polynomials[index < terms ? index : index - terms];
  return index < terms ? (Complex)(value, 0.0) : (Complex)(0.0, value);
}

// Writes Σ_t w_t Table_t into the cells that the tables fill, and where M is symmetric into their mirror
// images too.
INLINE void weighTables(Team team, System system) {
  TABLE Scheme *scheme = system.scheme;
  TABLE double *termWeights = system.tables + scheme->lists + system.size;
  TABLE double *termPolynomials = termWeights + scheme->termCount;
  TABLE EntryGroup *groups = (TABLE EntryGroup *)(termPolynomials + scheme->termCount);
  FOR_EACH(entry, scheme->entryCount, team) {
    TABLE EntryGroup *group = groups + entry / GROUP;
    TABLE double *values = system.tables + scheme->values + (int)group->firstValue + entry % GROUP;
    int first = (int)group->firstTerm;
    int terms = (int)group->terms;
    Complex sum = ZERO;
    for (int term = 0; term < terms; term++) {
      Complex weight = times(weightOf(system, (int)termWeights[first + term]),
                             polynomialOf(system, (int)termPolynomials[first + term]));
      sum = scaledPlus(values[term * GROUP], weight, sum);
    }
    int cell = (int)group->cells[entry % GROUP];
    if (cell >= 0) {
      system.cells[cell] = sum;
      int row = cell / (system.size + SOURCES + 1);
      int column = cell % (system.size + SOURCES + 1);
      if (scheme->symmetric && row < column && column < system.size) {
        *cellOf(system, column, row) = sum;
      }
    }
  }
}

// Returns one part of one function's B in an exact order.
INLINE Complex transformOf(System system, int order, int entry) {
  int terms = system.scheme->transformTerms;
  int groups = (system.size * system.scheme->parts + GROUP - 1) / GROUP;
  TABLE double *coefficients = system.tables + system.scheme->transforms +
                               (order * groups + entry / GROUP) * terms * GROUP + entry % GROUP;
  Complex sum = ZERO;
  for (int term = 0; term < terms; term++) {
    sum = scaledPlus(coefficients[term * GROUP], polynomialOf(system, term), sum);
  }
  return sum;
}

// Writes the sources B†e and the probes wB. Their weights follow those of the orders.
INLINE void placeBorders(Team team, System system, TABLE int *openIndices) {
  TABLE Scheme *scheme = system.scheme;
  int components = scheme->components;
  int firstWeight = scheme->firstOrderWeight + scheme->orderCount * components * components;
  FOR_EACH(at, (SOURCES + system.rows - system.size) * system.size, team) {
    int border = at / system.size;
    int function = at % system.size;
    int probe = border - SOURCES;
    int order = probe < 0 ? scheme->litIndex : openIndices[probe / scheme->orderProbes];
    int weight = firstWeight + border * components + firstComponentOf(system, function);
    Complex sum = ZERO;
    for (int part = 0; part < scheme->parts; part++) {
      Complex transform = transformOf(system, order, function * scheme->parts + part);
      sum = timesPlus(weightOf(system, weight + part), probe < 0 ? conjugate(transform) : transform, sum);
    }
    *(probe < 0 ? cellOf(system, function, system.size + border)
                : cellOf(system, system.size + probe, function)) = sum;
  }
}

// Adds Σ_k B†ZB. The weights hold -Z, so the fields are -ZB: by order, component and function.
INLINE void addOrders(Team team, System system, WORK Complex *transforms, WORK Complex *fields) {
  TABLE Scheme *scheme = system.scheme;
  int size = system.size;
  int parts = scheme->parts;
  int components = scheme->components;
  int first = 0;
  do {
    int count = min(ORDERS_AT_ONCE, scheme->orderCount - first);
    FOR_EACH(at, count * size * parts, team) {
      transforms[at] = transformOf(system, first + at / (size * parts), at % (size * parts));
    }
    synchronize();
    FOR_EACH(at, count * components * size, team) {
      int function = at % size;
      int weight = scheme->firstOrderWeight + (first * components + at / size) * components +
                   firstComponentOf(system, function);
      WORK const Complex *own = transforms + (at / (components * size) * size + function) * parts;
      Complex sum = ZERO;
      for (int part = 0; part < parts; part++) {
        sum = timesPlus(weightOf(system, weight + part), own[part], sum);
      }
      fields[at] = sum;
    }
    synchronize();
    FOR_EACH(at, size * size, team) {
      int row = at / size;
      int column = at % size;
      int component = firstComponentOf(system, row);
      Complex sum = *cellOf(system, row, column);
      for (int order = 0; order < count; order++) {
        for (int part = 0; part < parts; part++) {
          sum = timesPlus(-conjugate(transforms[(order * size + row) * parts + part]),
                          fields[(order * components + component + part) * size + column], sum);
        }
      }
      *cellOf(system, row, column) = sum;
    }
    synchronize();
    first += ORDERS_AT_ONCE;
  } while (first < scheme->orderCount);
}

// Factors M, and with it turns the sources into y = L⁻¹S, the probes into z = PU⁻¹, and the corner where
// they meet into -zy. It writes the pivots' reciprocals, and adds |L||U| to the sizes of the diagonal.
INLINE void factor(Team team, System system, WORK Complex *inversePivots) {
  // The columns stay as L times their pivots until the end, so that a step writes nothing that another
  // work-item reads.
  int pivot = 0;
  do {
    Complex inverse = reciprocal(*cellOf(system, pivot, pivot));
    if (team.rank == 0) {
      inversePivots[pivot] = inverse;
    }
    int columns = system.size + SOURCES - pivot - 1;
    FOR_EACH(at, (system.rows - pivot - 1) * columns, team) {
      int row = pivot + 1 + at / columns;
      int column = pivot + 1 + at % columns;
      Complex lower = times(*cellOf(system, row, pivot), inverse);
      *cellOf(system, row, column) =
          timesPlus(-lower, *cellOf(system, pivot, column), *cellOf(system, row, column));
    }
    synchronize();
  } while (++pivot < system.size);
  FOR_EACH(row, system.rows, team) {
    double size = 0;
    for (int column = 0; column < min(row, system.size); column++) {
      Complex lower = times(*cellOf(system, row, column), inversePivots[column]);
      size += row < system.size ? sizeOf(times(lower, *cellOf(system, column, row))) : 0;
      *cellOf(system, row, column) = lower;
    }
    if (row < system.size) {
      *sizeOfDiagonal(system, row) += (size + sizeOf(*cellOf(system, row, row))) * ONE;
    }
  }
  synchronize();
}

// Returns Σ |z_k y_k|₁ over some of the functions.
INLINE double termSizes(System system, int probe, int source, int from, int to) {
  double sum = 0;
  for (int function = from; function < to; function++) {
    sum += sizeOf(times(*cellOf(system, system.size + probe, function),
                        *cellOf(system, function, system.size + source)));
  }
  return sum;
}

// Turns z into zL⁻¹, and y into U⁻¹y but for a last division of each row by its pivot.
INLINE void substituteBack(Team team, System system, WORK const Complex *inversePivots) {
  int known = system.size - 1;
  do {
    synchronize();
    FOR_EACH(at, (SOURCES + system.rows - system.size) * known, team) {
      int border = at / known;
      int function = at % known;
      if (border < SOURCES) {
        Complex solved = times(*cellOf(system, known, system.size + border), inversePivots[known]);
        WORK Complex *cell = cellOf(system, function, system.size + border);
        *cell = timesPlus(-*cellOf(system, function, known), solved, *cell);
      } else {
        WORK Complex *row = cellOf(system, system.size + border - SOURCES, 0);
        row[function] = timesPlus(-row[known], *cellOf(system, known, function), row[function]);
      }
    }
  } while (--known > 0);
  synchronize();
}

// Returns the product of the squared norms of M⁻¹S and PM⁻¹, with the sizes of the diagonal for weights.
INLINE double sensitivityOf(System system, int probe, int source, WORK const Complex *inversePivots) {
  double2 norms = ZERO;
  for (int function = 0; function < system.size; function++) {
    Complex solved = times(*cellOf(system, function, system.size + source), inversePivots[function]);
    norms += sizeOfDiagonal(system, function)->x *
             (double2)(absSquared(solved), absSquared(*cellOf(system, system.size + probe, function)));
  }
  return norms.x * norms.y;
}

kernel void general(LAUNCH_PARAMETERS) {
  TABLE Part *part = partOfGroup(integers);
  TABLE Scheme *scheme = (TABLE Scheme *)(part + 1);
  Team team = joinTeam(part, workspace);
  int probes = part->orderCount;

  System system;
  system.scheme = scheme;
  system.tables = tables;
  system.weights = numbers + part->columns + 2 * min(team.slot, part->pointCount - 1) * scheme->weightCount;
  system.size = scheme->size;
  system.rows = system.size + probes;
  system.polynomials = claimReals(&team, scheme->blochTerms);
  int cellCount = system.rows * (system.size + SOURCES + 1);
  system.cells = claim(&team, cellCount);
  WORK Complex *transforms = claim(&team, ORDERS_AT_ONCE * scheme->parts * system.size);
  WORK Complex *fields = claim(&team, ORDERS_AT_ONCE * scheme->components * system.size);
  WORK Complex *inversePivots = claim(&team, system.size);

  if (team.rank == 0) {
    // The first weight is the Bloch argument.
    writeChebyshev(system.weights[0], scheme->blochTerms, system.polynomials);
  }
  FOR_EACH(cell, cellCount, team) {
    system.cells[cell] = ZERO;
  }
  synchronize();
  weighTables(team, system);
  placeBorders(team, system, integers + scheme->openIndices);
  addOrders(team, system, transforms, fields);
  factor(team, system, inversePivots);

  global OrderRecord *records = amplitudes + part->firstRecord + team.slot * probes;
  FOR_EACH(at, probes * SOURCES, team) {
    int probe = at / SOURCES;
    int source = at % SOURCES;
    global Answer *answer = records[probe].answers + source;
    Complex value = *cellOf(system, system.size + probe, system.size + source);
    answer->realPart = value.x;
    answer->imaginaryPart = value.y;
    answer->lastThird = termSizes(system, probe, source, scheme->lastThird, system.size);
    answer->earlierThird = termSizes(system, probe, source, scheme->earlierThird, scheme->lastThird);
  }
  substituteBack(team, system, inversePivots);
  FOR_EACH(at, probes * SOURCES, team) {
    records[at / SOURCES].answers[at % SOURCES].sensitivity =
        sensitivityOf(system, at / SOURCES, at % SOURCES, inversePivots);
  }
}
