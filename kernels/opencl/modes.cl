// ModeEquation, by preconditioned conjugate gradients.
//
// A step applies the operator H to the direction, and then the preconditioner P to the residual.
// Both have the form u → a u + s D†(F⁻¹ m F + e) D s u, and take the four kernels here in turn. A team
// takes one line of the grid through its transforms in local memory. Between two kernels the lines
// lie in global memory, since only the end of a launch brings all groups into step.
//
// The product u†(a u + s D† φ) is Σ a |u|² + Σ charge† φ, with the charge D s u and its potential φ.
// So it is known before the gradient is, and the last kernel can update the vectors as it goes.

#include "complex.cl"
#include "team.cl"
#include "filter.cl"

// The stages. The first applies P to the right-hand side, and then the other two alternate.
#define START 0
#define OPERATOR 1
#define PRECONDITIONER 2

// Numbers that lie a power of two apart compete for the same few places in a cache. So a row of the
// half-transformed grid is longer by so many complex numbers, and a plane by so many real ones.
#define ROW_PADDING 4
#define PLANE_PADDING 24

// The residual's size r†Pr. No kernel reads a member that it writes.
typedef struct {
  double latest;
  double enough;
  double previous;
} Sizes;

// What every kernel is passed. DeviceModes lays out the tables, and ModePlan counts the vectors.
#define EQUATION_PARAMETERS                                                                       \
  int stage, int teamSize, local Complex *workspace, TABLE double *restrict tables,               \
      global double *restrict vectors, global Sizes *restrict sizes, int columns, int rows,       \
      double aspect, double tolerance

typedef struct {
  int columns;
  int cells;
  int plane;  // The distance between two arrays of one number for each cell.
  double aspect;
  Grid alongX;
  Grid alongY;

  // The stage's map. The multiplier lies column by column, with both orders bit-reversed.
  TABLE double *diagonal;
  TABLE double *scale;
  TABLE double *charging;
  TABLE double *multiplier;

  // Currents, each in four planes. The input is the one to which the stage applies its map.
  global double *solution;
  global double *residual;
  global double *direction;
  global double *input;

  global Complex *potential;
  global Complex *spectrum;  // Transformed along x alone.
  global double *products;   // Each row's share of the input's product with its image.
} Equation;

INLINE Equation equationOf(int stage, TABLE double *tables, global double *vectors, int columns,
                           int rows, double aspect) {
  int plane = columns * rows + PLANE_PADDING;
  Equation e;
  e.columns = columns;
  e.cells = columns * rows;
  e.plane = plane;
  e.aspect = aspect;
  e.alongX = (Grid){columns, (TABLE Complex *)tables, 0};
  e.alongY = (Grid){rows, e.alongX.twiddles + columns, 0};
  e.diagonal = tables + 2 * (columns + rows) + (stage == OPERATOR ? 0 : 6 * plane);
  e.scale = e.diagonal + 2 * plane;
  e.charging = e.scale + 2 * plane;
  e.multiplier = e.charging + plane;
  e.solution = vectors;
  e.residual = e.solution + 4 * plane;
  e.direction = e.residual + 4 * plane;
  e.input = stage == OPERATOR ? e.direction : e.residual;
  e.potential = (global Complex *)(e.direction + 4 * plane);
  e.spectrum = e.potential + plane;
  e.products = (global double *)(e.spectrum + rows * (columns + ROW_PADDING));
  return e;
}

// Returns a current on a cell's face toward +x, for the axis 0, or toward +y.
INLINE Complex onFace(Equation e, global const double *current, int axis, int cell) {
  int at = 2 * axis * e.plane + cell;
  return (Complex)(current[at], current[at + e.plane]);
}

INLINE void setOnFace(Equation e, global double *current, int axis, int cell, Complex value) {
  int at = 2 * axis * e.plane + cell;
  current[at] = value.x;
  current[at + e.plane] = value.y;
}

// Returns the cell so many steps away along an axis of the periodic grid.
INLINE int neighbour(Equation e, int axis, int cell, int steps) {
  return axis == 0 ? (cell & -e.columns) | ((cell + steps) & (e.columns - 1))
                   : (cell + steps * e.columns) & (e.cells - 1);
}

INLINE Complex flowAt(Equation e, int axis, int cell) {
  return e.scale[axis * e.plane + cell] * onFace(e, e.input, axis, cell);
}

// Returns D s u.
INLINE Complex chargeAt(Equation e, int cell) {
  Complex alongX = flowAt(e, 0, cell) - flowAt(e, 0, neighbour(e, 0, cell, -1));
  Complex alongY = flowAt(e, 1, cell) - flowAt(e, 1, neighbour(e, 1, cell, -1));
  return scaledPlus(e.aspect, alongY, alongX);
}

// Returns a u + s D† φ.
INLINE Complex imageAt(Equation e, int axis, int cell) {
  int face = axis * e.plane + cell;
  Complex drop = e.potential[cell] - e.potential[neighbour(e, axis, cell, 1)];
  double scale = axis == 0 ? e.scale[face] : e.aspect * e.scale[face];
  return scaledPlus(e.diagonal[face], onFace(e, e.input, axis, cell), scale * drop);
}

// Takes a row's charge through the transform along x.
kernel void transformRows(EQUATION_PARAMETERS) {
  Equation e = equationOf(stage, tables, vectors, columns, rows, aspect);
  Team team = teamOf(teamSize, teamSize + columns, 0, workspace);
  local Complex *line = claim(&team, columns);
  FOR_EACH(column, columns, team) {
    line[place(column)] = chargeAt(e, team.slot * columns + column);
  }
  synchronize();
  analyse(team, e.alongX, false, 0, line, line);
  FOR_EACH(butterfly, columns / 4, team) {
    ButterflyRows x = endTransform(e.alongX, loadRows(line, 4 * butterfly, 1));
    global Complex *four = e.spectrum + team.slot * (columns + ROW_PADDING) + 4 * butterfly;
    four[0] = x.a;
    four[1] = x.b;
    four[2] = x.c;
    four[3] = x.d;
  }
}

// Copies a group's columns into its teams' lines, or back. Neighbouring work-items take neighbouring
// columns, so that they touch neighbouring addresses of global memory.
INLINE void copyColumns(Equation e, Team team, bool inward) {
  int shift = clz(team.size) - clz((int)get_local_size(0));
  int index = (int)get_local_id(0) & ((1 << shift) - 1);
  local Complex *line = team.groupMemory + index * team.memory + team.size;
  global Complex *column = e.spectrum + ((int)get_group_id(0) << shift) + index;
  for (int row = (int)get_local_id(0) >> shift; row < e.alongY.size; row += team.size) {
    if (inward) {
      line[place(row)] = column[row * (e.columns + ROW_PADDING)];
    } else {
      column[row * (e.columns + ROW_PADDING)] = line[place(row)];
    }
  }
}

// Takes a column through the transform along y, the multiplier and the inverse.
kernel void filterColumns(EQUATION_PARAMETERS) {
  Equation e = equationOf(stage, tables, vectors, columns, rows, aspect);
  Team team = teamOf(teamSize, teamSize + rows, 0, workspace);
  local Complex *line = claim(&team, rows);
  copyColumns(e, team, true);
  synchronize();
  analyse(team, e.alongY, false, 0, line, line);
  FOR_EACH(butterfly, rows / 4, team) {
    ButterflyRows x = endTransform(e.alongY, loadRows(line, 4 * butterfly, 1));
    TABLE double *factors = e.multiplier + team.slot * rows + 4 * butterfly;
    x = (ButterflyRows){factors[0] * x.a, factors[1] * x.b, factors[2] * x.c, factors[3] * x.d};
    storeRows(line, 4 * butterfly, 1, startInverse(e.alongY, x));
  }
  synchronize();
  synthesise(team, e.alongY, line);
  copyColumns(e, team, false);
}

// Takes a row through the inverse along x, and writes its potential and its share of the product.
kernel void restoreRows(EQUATION_PARAMETERS) {
  Equation e = equationOf(stage, tables, vectors, columns, rows, aspect);
  Team team = teamOf(teamSize, teamSize + columns, 0, workspace);
  local Complex *line = claim(&team, columns);
  FOR_EACH(butterfly, columns / 4, team) {
    global Complex *four = e.spectrum + team.slot * (columns + ROW_PADDING) + 4 * butterfly;
    ButterflyRows x = {four[0], four[1], four[2], four[3]};
    storeRows(line, 4 * butterfly, 1, startInverse(e.alongX, x));
  }
  synchronize();
  synthesise(team, e.alongX, line);

  // The two real currents' shares, side by side.
  Complex share = ZERO;
  FOR_EACH(column, columns, team) {
    int cell = team.slot * columns + column;
    Complex charge = chargeAt(e, cell);
    Complex potential = scaledPlus(e.charging[cell], charge, line[place(column)]);
    Complex x = onFace(e, e.input, 0, cell);
    Complex y = onFace(e, e.input, 1, cell);
    share += charge * potential + e.diagonal[cell] * x * x + e.diagonal[e.plane + cell] * y * y;
    e.potential[cell] = potential;
  }
  Complex product = teamSum(team, share);
  if (team.rank == 0) {
    e.products[team.slot] = product.x + product.y;
  }
}

INLINE void updateFace(Equation e, int stage, double factor, int axis, int cell) {
  if (stage == START) {
    setOnFace(e, e.solution, axis, cell, ZERO);
    setOnFace(e, e.direction, axis, cell, imageAt(e, axis, cell));
    return;
  }
  if (e.diagonal[axis * e.plane + cell] == 0 && e.scale[axis * e.plane + cell] == 0) {
    return;
  }
  Complex image = imageAt(e, axis, cell);
  Complex direction = onFace(e, e.direction, axis, cell);
  if (stage == OPERATOR) {
    Complex solution = scaledPlus(factor, direction, onFace(e, e.solution, axis, cell));
    Complex residual = scaledPlus(-factor, image, onFace(e, e.residual, axis, cell));
    setOnFace(e, e.solution, axis, cell, solution);
    setOnFace(e, e.residual, axis, cell, residual);
  } else {
    setOnFace(e, e.direction, axis, cell, scaledPlus(factor, direction, image));
  }
}

// Ends a stage: after H it moves the solution and the residual, and after P it turns the direction.
// Each group is one team, and adds up the product for itself, in the same order as all the others.
//
// Once the residual is small enough, it and the solution stay as they are. So it makes no difference
// how many more steps the host has queued by the time it looks.
kernel void update(EQUATION_PARAMETERS) {
  Equation e = equationOf(stage, tables, vectors, columns, rows, aspect);
  Team team = teamOf(teamSize, teamSize, 0, workspace);
  Complex share = ZERO;
  FOR_EACH(row, rows, team) {
    share.x += e.products[row];
  }
  double product = teamSum(team, share).x;
  bool idle = stage == OPERATOR && !(sizes->latest > sizes->enough);
  double factor = stage == START      ? 0
                  : stage == OPERATOR ? sizes->latest / product
                                      : product / sizes->previous;

  int count = idle ? 0 : e.cells / (int)get_num_groups(0);
  FOR_EACH(index, count, team) {
    updateFace(e, stage, factor, 0, team.slot * count + index);
    updateFace(e, stage, factor, 1, team.slot * count + index);
  }

  if (get_global_id(0) == 0) {
    if (stage == OPERATOR) {
      sizes->previous = sizes->latest;
    } else {
      sizes->latest = product;
    }
    if (stage == START) {
      sizes->enough = product * tolerance * tolerance;
    }
  }
}
