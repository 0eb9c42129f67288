// HopeScheme: e⁽⁰⁾ = δ_p0/(1 + X₀g₀) and e⁽ˡ⁾_p = -g_p/(1 + X₀g_p) · (X₁ e⁽ˡ⁻¹⁾)_p, summed by Padé.

#include "complex.cl"
#include "team.cl"
#include "stack.cl"
#include "radiation.cl"
#include "filter.cl"
#include "pade.cl"

kernel void hope(Launch launch, WORK Complex *workspace, global const Complex *restrict points,
                 TABLE int *restrict kinds, global OrderRecord *restrict amplitudes,
                 global PointRecord *restrict powers, int size, TABLE Complex *restrict twiddles,
                 TABLE int *restrict orders, TABLE double *restrict perturbation, double x0,
                 int lastTerm, int degree) {
  Team team = joinTeam(launch, workspace);
  Point point = loadPoint(&team, launch, points, kinds);
  Fields fields = claimFields(&team, launch);
  Grid grid = {size, twiddles, orders};
  WORK Complex *leading = claim(&team, 1);
  WORK Complex *terms = claim(&team, (lastTerm + 1) * fields.count);
  // Padé's system takes over the room of the recursion's two vectors.
  WORK Complex *room = claim(&team, max(2 * size, degree * (degree + 1)));
  WORK Complex *field = room;
  WORK Complex *multiplier = room + size;

  // The recursion starts from 1, and every term takes the uniform sheet's e⁽⁰⁾ at the end.
  FOR_EACH(row, size, team) {
    Complex symbol = symbolAt(point, topNormalSquaredOfOrder(point, orders[row]));
    Complex uniformField = reciprocal(scaledPlus(x0, symbol, ONE));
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
    filter(team, grid, perturbation, field, multiplier, field, taps);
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
  radiate(team, point, fields, amplitudes, powers);
}
