// GalerkinScheme: e_p = δ_p0 - g_p (-1)ᵖ b_pᵀ M⁻¹ b₀, with M = Gram + Σ_j g(t_j) Tail_j + Σ_p g_p b_p b_pᵀ.

#include "complex.cl"
#include "team.cl"
#include "chebyshev.cl"
#include "stack.cl"
#include "radiation.cl"
#include "factorization.cl"

// How many orders' transforms are held at once.
#define ORDERS_AT_ONCE 8

// The sizes of GalerkinTables, and a scheme's place in them.
typedef struct {
  int size;
  int entries;
  int orderCount;
  int tailCount;
  int angleTerms;
  int evenOnly;
  int shift;
  int specularIndex;
  int firstTailTerm;
} Basis;

// The transforms b_p = Σ_k c_k T_k(2κ) at a point's angle.
typedef struct {
  TABLE double *coefficients;
  WORK double *polynomials;
} Transforms;

// Writes g at the orders, and then at wavenumbers that do not move with α₀.
INLINE void evaluateSymbol(Team team, Point point, Basis basis, TABLE double *offsets,
                           WORK Complex *symbol) {
  FOR_EACH(index, basis.orderCount + basis.tailCount, team) {
    double tangential = offsets[index] * point.orderStep;
    symbol[index] = symbolAt(point, index < basis.orderCount
                                        ? topNormalSquaredOfOrder(point, offsets[index])
                                        : permittivityOf(point, 0).x - tangential * tangential);
  }
}

INLINE double transformOf(Basis basis, Transforms transforms, int orderIndex, int function) {
  TABLE double *coefficients =
      transforms.coefficients + orderIndex * basis.angleTerms * basis.size + function;
  double sum = 0;
  for (int term = 0; term < basis.angleTerms; term++) {
    sum = fma(transforms.polynomials[term], coefficients[term * basis.size], sum);
  }
  return sum;
}

// Sets the matrix to Gram + Σ_j g_j Tail_j.
INLINE void combineTables(Team team, Basis basis, TABLE double *tables,
                          WORK const Complex *tailSymbol, Matrix matrix) {
  FOR_EACH(entry, packedIndex(basis.size, 0), team) {
    Complex sum = tables[entry] * ONE;
    for (int node = 0; node < basis.tailCount; node++) {
      sum = scaledPlus(tables[(node + 1) * basis.entries + entry], tailSymbol[node], sum);
    }
    matrix.entries[entry] = sum;
  }
}

// Adds Σ_p g_p b_p b_pᵀ to the matrix.
INLINE void addOuterProducts(Team team, Basis basis, Transforms transforms,
                             WORK const Complex *symbol, WORK double *vectors, Matrix matrix) {
  int first = 0;
  do {
    int count = min(ORDERS_AT_ONCE, basis.orderCount - first);
    FOR_EACH(at, count * basis.size, team) {
      vectors[at] = transformOf(basis, transforms, first + at / basis.size, at % basis.size);
    }
    synchronize();
    FOR_EACH_CELL(cell, basis.size, team) {
      WORK Complex *entry = entryOf(matrix, cell.row, cell.column);
      Complex sum = *entry;
      for (int index = 0; index < count; index++) {
        WORK const double *vector = vectors + index * basis.size;
        sum = scaledPlus(vector[cell.row] * vector[cell.column], symbol[first + index], sum);
      }
      *entry = sum;
    }
    synchronize();
    first += ORDERS_AT_ONCE;
  } while (first < basis.orderCount);
}

// Returns (-1)ᵖ, from the ribbon's place at d/2, over the √2 that a tabled b_p may carry.
INLINE double amplitudeFactor(Basis basis, int order) {
  return (order % 2 == 0 ? 1 : -1) * (basis.evenOnly && order != 0 ? M_SQRT1_2 : 1);
}

// GalerkinJob fills this.
typedef struct {
  Basis basis;
  int offsets;  // These three are among the tables.
  int matrices;
  int coefficients;
  Real relativeError;
} Scheme;

kernel void galerkin(LAUNCH_PARAMETERS) {
  TABLE Part *part = partOfGroup(integers);
  TABLE Scheme *scheme = (TABLE Scheme *)(part + 1);
  Team team = joinTeam(part, workspace);
  Point point = loadPoint(&team, part, integers, numbers);
  Fields fields = claimFields(&team, part);
  Basis basis = scheme->basis;
  TABLE double *matrices = tables + scheme->matrices;
  Matrix matrix = {claim(&team, packedIndex(basis.size, 0)), basis.size};
  Transforms transforms = {tables + scheme->coefficients, claimReals(&team, basis.angleTerms)};
  WORK Complex *symbol = claim(&team, basis.orderCount + basis.tailCount);
  WORK double *vectors = claimReals(&team, ORDERS_AT_ONCE * basis.size);
  WORK double *scales = claimReals(&team, basis.size);
  WORK Complex *inversePivots = claim(&team, basis.size);
  WORK Complex *incident = claim(&team, basis.size);
  WORK Complex *outgoing = claim(&team, basis.size);

  evaluateSymbol(team, point, basis, tables + scheme->offsets, symbol);
  if (team.rank == 0) {
    double argument = 2 * (point.tangential / point.orderStep - basis.shift);  // 2κ.
    writeChebyshev(argument, basis.angleTerms, transforms.polynomials);
  }
  FOR_EACH(row, basis.size, team) {
    scales[row] = fabs(matrices[packedIndex(row, row)]);
  }
  synchronize();
  combineTables(team, basis, matrices, symbol + basis.orderCount, matrix);
  addOuterProducts(team, basis, transforms, symbol, vectors, matrix);
  factor(team, matrix, inversePivots, scales);

  // With y = L⁻¹b the form is Σ_k y_pk y_0k / d_k, whose last terms bound what a larger basis would
  // add. The norms of c = M⁻¹b give the noise. The zeroth order comes first: the others need it.
  double incidentNorm = 0;
  int visited = 0;
  do {
    int order = orderVisited(fields, visited);
    int index = basis.evenOnly ? (int)abs(order) : basis.specularIndex + order;
    FOR_EACH(row, basis.size, team) {
      outgoing[row] = transformOf(basis, transforms, index, row) * ONE;
    }
    solveLower(team, matrix, outgoing);
    Complex form = ZERO;
    double tail = 0;
    FOR_EACH(row, basis.size, team) {
      if (order == 0) {
        incident[row] = outgoing[row];
      }
      outgoing[row] = times(outgoing[row], inversePivots[row]);
      Complex term = times(outgoing[row], incident[row]);
      form += term;
      tail += row >= basis.firstTailTerm ? sizeOf(term) : 0;
    }
    solveUpper(team, matrix, outgoing);
    double norm = 0;
    FOR_EACH(row, basis.size, team) {
      norm += scales[row] * absSquared(outgoing[row]);
    }
    form = teamSum(team, form);
    double2 tailAndNorm = teamSum(team, (double2)(tail, norm));
    incidentNorm = order == 0 ? tailAndNorm.y : incidentNorm;
    if (team.rank == 0) {
      Complex coupling = amplitudeFactor(basis, order) * symbol[index];
      double noise = valueOf(scheme->relativeError) * sqrt(tailAndNorm.y * incidentNorm);
      fields.values[order - fields.firstOrder] = timesPlus(-coupling, form, order == 0 ? ONE : ZERO);
      fields.uncertainties[order - fields.firstOrder] =
          sqrt(absSquared(coupling)) * (double2)(tailAndNorm.x, noise);
    }
    synchronize();
  } while (++visited < fields.count);
  radiate(team, part, point, fields, amplitudes, powers);
}
