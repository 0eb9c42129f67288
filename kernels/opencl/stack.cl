// What a stack of layers does at one wavenumber, as seen from the solved sheet.
// The formulas are those of PlaneWave, OutgoingWave, StackResponse and Wavenumbers.

// StackLayout.Kind.
#define MEDIUM 0
#define SHEET 1
#define MIRROR 2

#define NEARLY_ZERO -1e-20
#define GUIDED_MODE_DETUNING 1e-16
#define OPAQUE -40
#define HALVINGS 4
#define SERIES_TERMS 14
#define LAST_COEFFICIENT (1 / 87178291200.0)

// Left as a call: inlined, its dozens of coefficients would hold registers throughout a kernel.
// It is marked as free of side effects, so that a kernel that needs no amplitudes drops it.
static __attribute__((noinline, const)) Complex exponential(Complex a) {
  double cosine = 1;
  double sine = a.y == 0 ? 0 : sincos(a.y, &cosine);
  return exp(a.x) * (Complex)(cosine, sine);
}

// A row of PointTable, and the layout that it belongs to.
typedef struct {
  double orderStep;
  double tangential;
  double normalSquared;
  // For each layer a medium's ε and k₀h, or a sheet's σ̂ and Qk₀².
  WORK const Complex *layers;
  TABLE int *kinds;
  int last;
  int sheet;
  bool transverseMagnetic;
} Point;

// A wave that leaves the stack on one side, followed back to the sheet.
typedef struct {
  Complex electric;
  Complex magnetic;
  Complex outerElectric;  // At the outer medium's surface, on the same scale.
  Complex outerAdmittance;
  Complex arrivingElectric;  // For an arriving wave with the same E at the outer surface.
  Complex arrivingMagnetic;
} Wave;

typedef struct {
  Wave upward;
  Wave downward;
  Complex impedance;  // z = 1/(Y↑ + Y↓).
} Response;

// Brings the team's point into its memory, so that each number crosses from global memory once.
// A gap after the light's three keeps the layers' complex numbers aligned.
INLINE Point loadPoint(Team *team, TABLE Part *part, TABLE int *integers,
                       global const double *numbers) {
  WORK double *row = claimReals(team, 4 + 4 * part->layerCount);
  int slot = min(team->slot, part->pointCount - 1);
  FOR_EACH(column, 3 + 4 * part->layerCount, *team) {
    TABLE int *place = integers + part->columns + 2 * column;
    row[column < 3 ? column : column + 1] = numbers[place[0] + place[1] * slot];
  }
  synchronize();
  Point point;
  point.orderStep = row[0];
  point.tangential = row[1];
  point.normalSquared = row[2];
  point.layers = (WORK const Complex *)(row + 4);
  point.kinds = integers + part->kinds;
  point.last = part->layerCount - 1;
  point.sheet = part->sheet;
  point.transverseMagnetic = part->transverseMagnetic;
  return point;
}

INLINE Complex permittivityOf(Point point, int layer) {
  return point.layers[2 * layer];
}

// Returns γ_p² = γ₀² - q(2α₀ + q) in the first medium, with q = pλ/d. No step may be fused: every
// back end must agree on which side of a Rayleigh anomaly a point lies.
INLINE double topNormalSquaredOfOrder(Point point, double order) {
  double offset = order * point.orderStep;
  return point.normalSquared - offset * (2 * point.tangential + offset);
}

// Returns Re γ² in a medium, which is positive where the wave propagates.
INLINE double normalSquaredIn(Point point, int layer, double topNormalSquared) {
  double top = permittivityOf(point, 0).x;
  double permittivity = permittivityOf(point, layer).x;
  double moved = 2 * fabs(permittivity) < top ? top : 0;
  return (topNormalSquared - moved) + (permittivity - (top - moved));
}

// Returns a medium's γ = √(ε - α²), with Im γ ≥ 0. It is never zero.
INLINE Complex normalWavenumber(Point point, int layer, double topNormalSquared) {
  double real = normalSquaredIn(point, layer, topNormalSquared);
  real = real == 0 ? NEARLY_ZERO : real;
  return upperSquareRoot((Complex)(real, permittivityOf(point, layer).y));
}

// Returns a sheet's s = σ̂(1 + Qα²).
INLINE Complex sheetConductivity(Point point, int layer, double topNormalSquared) {
  double tangentialSquared = permittivityOf(point, 0).x - topNormalSquared;
  Complex nonlocal = scaledPlus(tangentialSquared, point.layers[2 * layer + 1], ONE);
  return times(nonlocal, point.layers[2 * layer]);
}

INLINE Wave startWave(Point point, int outer, double topNormalSquared) {
  Wave wave;
  if (point.kinds[outer] == MIRROR) {
    wave.electric = ZERO;
    wave.magnetic = ONE;
    wave.outerAdmittance = ZERO;
  } else {
    Complex normal = normalWavenumber(point, outer, topNormalSquared);
    // With gain, the propagating wave that leaves is the one that grows.
    bool propagates = normalSquaredIn(point, outer, topNormalSquared) > 0;
    normal *= propagates && normal.x < 0 ? -1.0 : 1.0;
    wave.electric = point.transverseMagnetic ? normal : ONE;
    wave.magnetic = point.transverseMagnetic ? permittivityOf(point, outer) : normal;
    wave.outerAdmittance = over(wave.magnetic, wave.electric);
  }
  wave.outerElectric = wave.electric;
  wave.arrivingElectric = wave.electric;
  wave.arrivingMagnetic = -wave.magnetic;
  return wave;
}

// Returns m = exp(2iγh) - 1, by the series for a halved exponent and then m ← m(2 + m).
INLINE Complex roundTrip(Complex normal, double thickness) {
  double turns = normal.x * thickness * M_1_PI;
  Complex halved =
      (Complex)(fmax(-2 * normal.y * thickness, OPAQUE), (turns - rint(turns)) * (2 * M_PI)) /
      (1 << HALVINGS);
  double slope = 0;
  double offset = 0;
  double coefficient = LAST_COEFFICIENT;
  // Unrolled, its coefficients would hold registers throughout a kernel.
#pragma unroll 1
  for (int term = SERIES_TERMS; term > 0; term--) {
    double next = fma(2 * halved.x, slope, offset);
    offset = fma(-absSquared(halved), slope, coefficient);
    slope = next;
    coefficient *= term;
  }
  Complex value = times(scaledPlus(slope, halved, offset * ONE), halved);
  for (int halving = 0; halving < HALVINGS; halving++) {
    value = times(value, 2 * ONE + value);
  }
  return value;
}

// (E, H) becomes (cE + sH/Y, cH + sYE), with c = (1 + φ²)/2, s = (1 - φ²)/2 and φ = exp(iγh).
INLINE Wave crossFilm(Point point, int layer, double topNormalSquared, Wave wave) {
  Complex normal = normalWavenumber(point, layer, topNormalSquared);
  double thickness = point.layers[2 * layer + 1].x;
  Complex gap = -0.5 * roundTrip(normal, thickness);
  Complex diagonal = ONE - gap;
  Complex electricPerMagnetic = over(gap, normal);
  Complex magneticPerElectric = times(gap, normal);
  if (point.transverseMagnetic) {
    Complex permittivity = permittivityOf(point, layer);
    permittivity.x = permittivity.x == 0 ? NEARLY_ZERO : permittivity.x;
    Complex dual = times(electricPerMagnetic, permittivity);
    electricPerMagnetic = over(magneticPerElectric, permittivity);
    magneticPerElectric = dual;
  }
  Wave next = wave;
  next.electric = timesPlus(electricPerMagnetic, wave.magnetic, times(diagonal, wave.electric));
  next.magnetic = timesPlus(magneticPerElectric, wave.electric, times(diagonal, wave.magnetic));
  next.arrivingElectric =
      timesPlus(electricPerMagnetic, wave.arrivingMagnetic, times(diagonal, wave.arrivingElectric));
  next.arrivingMagnetic =
      timesPlus(magneticPerElectric, wave.arrivingElectric, times(diagonal, wave.arrivingMagnetic));
  next.outerElectric = times(exponential(timesI(normal) * thickness), wave.outerElectric);
  return next;
}

// Follows the wave from the first layer or the last to the solved sheet.
INLINE Wave follow(Point point, int outer, int inward, double topNormalSquared) {
  Wave wave = startWave(point, outer, topNormalSquared);
  for (int layer = outer + inward; layer != point.sheet; layer += inward) {
    if (point.kinds[layer] == SHEET) {
      Complex conductivity = sheetConductivity(point, layer, topNormalSquared);
      wave.magnetic = timesPlus(conductivity, wave.electric, wave.magnetic);
      wave.arrivingMagnetic = timesPlus(conductivity, wave.arrivingElectric, wave.arrivingMagnetic);
    } else {
      wave = crossFilm(point, layer, topNormalSquared, wave);
    }
    double scale = 1 / (sizeOf(wave.electric) + sizeOf(wave.magnetic));
    wave.electric *= scale;
    wave.magnetic *= scale;
    wave.outerElectric *= scale;
    wave.arrivingElectric *= scale;
    wave.arrivingMagnetic *= scale;
  }
  return wave;
}

// The wavenumber is named by γ² in the first medium.
INLINE Response respond(Point point, double topNormalSquared) {
  Response response;
  response.upward = follow(point, 0, 1, topNormalSquared);
  response.downward = follow(point, point.last, -1, topNormalSquared);
  Complex above = times(response.upward.magnetic, response.downward.electric);
  Complex denominator = above + times(response.downward.magnetic, response.upward.electric);
  if (sizeOf(denominator) == 0) {
    denominator.y = GUIDED_MODE_DETUNING * sizeOf(above);
  }
  response.impedance =
      over(times(response.upward.electric, response.downward.electric), denominator);
  return response;
}

// Returns g = s z.
INLINE Complex symbolAt(Point point, double topNormalSquared) {
  Complex impedance = respond(point, topNormalSquared).impedance;
  return times(sheetConductivity(point, point.sheet, topNormalSquared), impedance);
}
