// HopeScheme: e⁽⁰⁾ = δ_p0/(1 + X₀g₀) and e⁽ˡ⁾_p = -g_p/(1 + X₀g_p) · (X₁ e⁽ˡ⁻¹⁾)_p, summed by Padé.

#include "complex.cl"
#include "team.cl"
#include "stack.cl"
#include "radiation.cl"
#include "filter.cl"
#include "pade.cl"

// HopeJob fills this.
typedef struct {
  GridPlace grid;
  int perturbation;  // Among the tables.
  Real x0;
  int lastTerm;
  int degree;
} Scheme;

kernel void hope(LAUNCH_PARAMETERS) {
  TABLE Part *part = partOfGroup(integers);
  TABLE Scheme *scheme = (TABLE Scheme *)(part + 1);
  Team team = joinTeam(part, workspace);
  Point point = loadPoint(&team, part, integers, numbers);
  Fields fields = claimFields(&team, part);
  Grid grid = gridAt(scheme->grid, integers, tables);
  int size = grid.size;
  int lastTerm = scheme->lastTerm;
  int degree = scheme->degree;
  WORK Complex *leading = claim(&team, 1);
  WORK Complex *terms = claim(&team, (lastTerm + 1) * fields.count);
  // Padé's system takes over the room of the recursion's two vectors.
  WORK Complex *room = claim(&team, max(2 * size, degree * (degree + 1)));
  WORK Complex *field = room;
  WORK Complex *multiplier = room + size;

  // The recursion starts from 1, and every term takes the uniform sheet's e⁽⁰⁾ at the end.
  FOR_EACH(row, size, team) {
    Complex symbol = symbolAt(point, topNormalSquaredOfOrder(point, grid.orders[row]));
    Complex uniformField = reciprocal(scaledPlus(valueOf(scheme->x0), symbol, ONE));
    multiplier[place(row)] = times(symbol, uniformField) * (-1.0 / size);
    field[place(row)] = ONE;
    if (row == 0) {
      *leading = uniformField;
    }
  }
  FOR_EACH(index, fields.count, team) {
    terms[index] = fields.firstOrder + index == 0 ? ONE : ZERO;
    fields.uncertainties[index] = ZERO;
  }
  synchronize();

  for (int term = 1; term <= lastTerm; term++) {
    Taps taps = {terms + term * fields.count, fields.firstOrder, fields.count};
    filter(team, grid, tables + scheme->perturbation, field, multiplier, field, taps);
  }

  int index = 0;
  do {
    Series series = {terms + index, fields.count, lastTerm};
    System system = triangulate(team, series, degree, room);
    if (team.rank == 0) {
      fields.values[index] = times(approximant(series, system), *leading);
    }
    synchronize();
  } while (++index < fields.count);
  radiate(team, part, point, fields, amplitudes, powers);
}
