// KrylovScheme: preconditioned biconjugate gradients for (1/X + P g P) φ = 1, with e_p = δ_p0 - g_p φ_p.
//
// φ itself is never stored: each step's spectrum is tapped from the operator, and moves e_p. In
// global memory an iteration can stop and go on in a later launch, which keeps each launch short.

#include "complex.cl"
#include "team.cl"
#include "stack.cl"
#include "radiation.cl"
#include "filter.cl"

#define RESONANCE_MARGIN 30

// The residual that the recurrence tracks drifts from the true one by this much of its peak.
#define DRIFT 1e-15

// In place of a point's noise: it needs another launch.
#define UNFINISHED -1

// One of the two coupled recurrences: the envelope's, or its mirror image's.
typedef struct {
  TABLE double *support;
  TABLE double *resistance;
  TABLE double *weight;
  WORK Complex *residual;
  WORK Complex *direction;
  WORK Complex *image;
} Side;

typedef struct {
  Grid grid;
  int sideCount;  // 1 where the envelope is even, and so its own twin.
  TABLE double *envelopes;
  WORK Complex *vectors;
  WORK Complex *symbol;          // g/N.
  WORK Complex *preconditioner;  // 1/(N(1 + c g)).
  WORK Complex *spectrum;        // Of the operator's last product, at the wanted orders.
  WORK double *couplings;        // How strongly each wanted order follows the residual.
} Iteration;

// What one step hands to the next, beside the vectors.
typedef struct {
  Complex product;
  double peakResidual;
  bool running;
} Progress;

INLINE Side sideOf(Iteration iteration, int index) {
  int size = iteration.grid.size;
  TABLE double *tables = iteration.envelopes + 3 * size * index;
  WORK Complex *vectors = iteration.vectors + 3 * size * index;
  return (Side){tables, tables + size, tables + 2 * size, vectors, vectors + size, vectors + 2 * size};
}

INLINE int mirroredPlace(Grid grid, int row) {
  return place(-row & (grid.size - 1));
}

// Evaluates the symbol, and starts from φ = 0, which is the answer where X is zero everywhere.
INLINE void start(Team team, Point point, Iteration iteration, Fields fields,
                  double uniformEnvelope, bool supported) {
  Grid grid = iteration.grid;
  FOR_EACH(row, grid.size, team) {
    int order = grid.orders[row];
    Complex symbol = symbolAt(point, topNormalSquaredOfOrder(point, order));
    iteration.symbol[place(row)] = symbol * (1.0 / grid.size);
    iteration.preconditioner[place(row)] =
        reciprocal(scaledPlus(uniformEnvelope, symbol, ONE)) * (1.0 / grid.size);
    for (int index = 0; index < iteration.sideCount; index++) {
      Side side = sideOf(iteration, index);
      side.residual[place(row)] = side.support[row] * ONE;
      side.direction[place(row)] = ZERO;
    }
    int wanted = order - fields.firstOrder;
    if (wanted >= 0 && wanted < fields.count) {
      // Near a pole of g the field saturates, and follows the residual one to one.
      iteration.couplings[wanted] = fmin(1.0, sizeOf(symbol));
      fields.values[wanted] = order == 0 ? ONE : ZERO;
      fields.uncertainties[wanted] = supported ? ONE : ZERO;
    }
  }
}

// Leaves each preconditioned residual in its image, but for the last factor w, and returns the
// product of the envelope's with the twin's residual.
INLINE Complex precondition(Team team, Iteration iteration) {
  int index = 0;
  do {
    Side side = sideOf(iteration, index);
    Taps none = {iteration.spectrum, 0, 0};
    filter(team, iteration.grid, side.weight, side.residual, iteration.preconditioner, side.image,
           none);
  } while (++index < iteration.sideCount);
  Side own = sideOf(iteration, 0);
  Side twin = sideOf(iteration, iteration.sideCount - 1);
  Complex share = ZERO;
  FOR_EACH(row, iteration.grid.size, team) {
    share = timesPlus(own.weight[row] * own.image[place(row)],
                      twin.residual[mirroredPlace(iteration.grid, row)], share);
  }
  return teamSum(team, share);
}

// Turns each direction, leaves the operator's product with it in the image, and returns the product
// of the envelope's image with the twin's direction.
INLINE Complex applyOperator(Team team, Iteration iteration, Fields fields, Complex turn) {
  int index = 0;
  do {
    Side side = sideOf(iteration, index);
    FOR_EACH(row, iteration.grid.size, team) {
      int at = place(row);
      side.direction[at] = timesPlus(turn, side.direction[at], side.weight[row] * side.image[at]);
    }
    synchronize();
    Taps taps = {iteration.spectrum, fields.firstOrder, index == 0 ? fields.count : 0};
    filter(team, iteration.grid, side.support, side.direction, iteration.symbol, side.image, taps);
    FOR_EACH(row, iteration.grid.size, team) {
      int at = place(row);
      side.image[at] =
          scaledPlus(side.resistance[row], side.direction[at], side.support[row] * side.image[at]);
    }
  } while (++index < iteration.sideCount);
  Side own = sideOf(iteration, 0);
  Side twin = sideOf(iteration, iteration.sideCount - 1);
  Complex share = ZERO;
  FOR_EACH(row, iteration.grid.size, team) {
    share =
        timesPlus(own.image[place(row)], twin.direction[mirroredPlace(iteration.grid, row)], share);
  }
  return teamSum(team, share);
}

// Moves the residuals, and returns the sums of squares of the envelope's and of the twin's.
INLINE double2 moveResiduals(Team team, Iteration iteration, Complex stride) {
  double2 shares = ZERO;
  for (int index = 0; index < iteration.sideCount; index++) {
    Side side = sideOf(iteration, index);
    double share = 0;
    FOR_EACH(row, iteration.grid.size, team) {
      Complex residual = timesPlus(stride, side.image[place(row)], side.residual[place(row)]);
      side.residual[place(row)] = residual;
      share += absSquared(residual);
    }
    shares = (double2)(index == 0 ? share : shares.x, share);
  }
  return teamSum(team, shares);
}

// Takes one step. A team that has converged or broken down leaves its fields as they are.
INLINE Progress advance(Team team, Iteration iteration, Fields fields, Progress before, bool first,
                        double supportSize, double tolerance) {
  Progress after;
  after.product = precondition(team, iteration);
  Complex turn = first ? ZERO : over(after.product, before.product);
  Complex stride = -over(after.product, applyOperator(team, iteration, fields, turn));
  double2 residuals = sqrt(moveResiduals(team, iteration, stride) / supportSize);
  after.peakResidual = fmax(before.peakResidual, residuals.x);
  Complex uncertain = ZERO;
  if (before.running && isfinite(sizeOf(turn)) && isfinite(sizeOf(stride))) {
    FOR_EACH(index, fields.count, team) {
      bool specular = fields.firstOrder + index == 0;
      double truncation =
          RESONANCE_MARGIN * iteration.couplings[index] * residuals.x * (specular ? residuals.y : 1);
      // The product equals p̂₀ in exact arithmetic, but only it keeps the error of e₀ quadratic in
      // the residual once rounding has spoilt the directions' orthogonality.
      Complex change =
          specular ? times(iteration.symbol[0], after.product) : iteration.spectrum[index];
      fields.values[index] = timesPlus(stride, change, fields.values[index]);
      fields.uncertainties[index] = (double2)(truncation, DRIFT * after.peakResidual);
      uncertain = truncation > tolerance ? ONE : uncertain;
    }
  }
  after.running = teamSum(team, uncertain).x > 0;
  return after;
}

// KrylovJob fills this.
typedef struct {
  GridPlace grid;
  int envelopes;  // Among the tables: each side's support, resistance and weight.
  int sideCount;
  int maxSteps;
  Real supportSize;
  Real uniformEnvelope;
  Real tolerance;
} Scheme;

kernel void krylov(LAUNCH_PARAMETERS) {
  TABLE Part *part = partOfGroup(integers);
  TABLE Scheme *scheme = (TABLE Scheme *)(part + 1);
  Team team = joinTeam(part, workspace);
  Point point = loadPoint(&team, part, integers, numbers);
  Fields fields = claimFields(&team, part);
  int size = scheme->grid.size;
  double supportSize = valueOf(scheme->supportSize);
  Iteration iteration;
  iteration.grid = gridAt(scheme->grid, integers, tables);
  iteration.sideCount = scheme->sideCount;
  iteration.envelopes = tables + scheme->envelopes;
  iteration.vectors = claim(&team, 3 * size * iteration.sideCount);
  iteration.symbol = claim(&team, size);
  iteration.preconditioner = claim(&team, size);
  iteration.spectrum = claim(&team, fields.count);
  iteration.couplings = claimReals(&team, fields.count);
  WORK Complex *saved = claim(&team, 2);

  Progress progress = {ZERO, 1, supportSize > 0};
  if (firstStep == 0) {
    start(team, point, iteration, fields, valueOf(scheme->uniformEnvelope), progress.running);
  } else {
    progress = (Progress){saved[0], saved[1].x, saved[1].y != 0};
  }
  synchronize();

  int taken = firstStep;
  do {
    progress = advance(team, iteration, fields, progress, taken == 0, supportSize,
                       valueOf(scheme->tolerance));
    taken++;
    progress.running &= taken < scheme->maxSteps;
  } while (anyTeam(team, progress.running && taken < endStep));

  radiate(team, part, point, fields, amplitudes, powers);
  if (team.rank == 0) {
    saved[0] = progress.product;
    saved[1] = (double2)(progress.peakResidual, progress.running ? 1.0 : 0.0);
    if (progress.running) {
      powers[part->firstSlot + team.slot].noise = UNFINISHED;
    }
  }
}
