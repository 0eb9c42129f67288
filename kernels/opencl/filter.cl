// The product with an envelope, the transform, a factor for each order, and the inverse, by a team.
//
// The transform is by decimation in frequency and the inverse by decimation in time, so a spectrum
// lies in bit-reversed order and nothing is permuted. A work-item takes four rows through each pass
// in registers. The envelope rides on the first pass, and one pass in the middle ends the
// transform, multiplies and starts the inverse.

// FourierGrid.
typedef struct {
  int size;
  TABLE Complex *twiddles;  // exp(-2πik/N).
  TABLE int *orders;        // The order in each row of a spectrum.
} Grid;

// Where a launch keeps it. GridJob fills this.
typedef struct {
  int size;
  int twiddles;  // Among the tables.
  int orders;    // Among the integers.
} GridPlace;

INLINE Grid gridAt(GridPlace at, TABLE int *integers, TABLE double *tables) {
  return (Grid){at.size, (TABLE Complex *)(tables + at.twiddles), integers + at.orders};
}

// Where to keep some orders of the spectrum, between the multiplier and the inverse.
typedef struct {
  WORK Complex *values;
  int firstOrder;
  int count;
} Taps;

typedef struct {
  Complex a, b, c, d;
} ButterflyRows;

// Returns where a vector keeps a row. Shuffling each run of eight spreads every pass's accesses,
// whatever its stride, evenly over the banks of local memory.
INLINE int place(int row) {
  return row ^ (5 * (row >> 3 & 3) >> 1);
}

INLINE ButterflyRows loadRows(WORK const Complex *vector, int row, int stride) {
  return (ButterflyRows){vector[place(row)], vector[place(row + stride)], vector[place(row + 2 * stride)],
                   vector[place(row + 3 * stride)]};
}

INLINE void storeRows(WORK Complex *vector, int row, int stride, ButterflyRows x) {
  vector[place(row)] = x.a;
  vector[place(row + stride)] = x.b;
  vector[place(row + 2 * stride)] = x.c;
  vector[place(row + 3 * stride)] = x.d;
}

// Two transforms of size 2, which are their own inverses.
INLINE ButterflyRows pairs(ButterflyRows x) {
  return (ButterflyRows){x.a + x.b, x.a - x.b, x.c + x.d, x.c - x.d};
}

// With pairs after it, this is the transform of size 4.
INLINE ButterflyRows split(ButterflyRows x) {
  return (ButterflyRows){x.a + x.c, x.b + x.d, x.a - x.c, timesI(x.d - x.b)};
}

// With pairs before it, this is the inverse of size 4.
INLINE ButterflyRows merge(ButterflyRows x) {
  return (ButterflyRows){x.a + x.c, x.b + timesI(x.d), x.a - x.c, x.b - timesI(x.d)};
}

// Returns the first of a butterfly's rows, which lie a stride apart.
INLINE int firstRow(int butterfly, int stride) {
  return 4 * butterfly - 3 * (butterfly & (stride - 1));
}

// Returns the index of a butterfly's twiddle, whose square and cube it also needs.
INLINE int turnOf(Grid grid, int butterfly, int stride) {
  return (butterfly & (stride - 1)) << (clz(stride) - clz(grid.size / 4));
}

INLINE void forwardPass(Team team, Grid grid, int stride, bool weighted, TABLE double *weights,
                        WORK const Complex *input, WORK Complex *output) {
  bool first = 4 * stride == grid.size;
  FOR_EACH(butterfly, grid.size / 4, team) {
    int row = firstRow(butterfly, stride);
    ButterflyRows x = loadRows(first ? input : output, row, stride);
    if (first && weighted) {
      x.a *= weights[row];
      x.b *= weights[row + stride];
      x.c *= weights[row + 2 * stride];
      x.d *= weights[row + 3 * stride];
    }
    x = pairs(split(x));
    int turn = turnOf(grid, butterfly, stride);
    x.b = times(x.b, grid.twiddles[2 * turn]);
    x.c = times(x.c, grid.twiddles[turn]);
    x.d = times(x.d, grid.twiddles[3 * turn]);
    storeRows(output, row, stride, x);
  }
}

INLINE void inversePass(Team team, Grid grid, int stride, WORK Complex *vector) {
  FOR_EACH(butterfly, grid.size / 4, team) {
    int row = firstRow(butterfly, stride);
    ButterflyRows x = loadRows(vector, row, stride);
    int turn = turnOf(grid, butterfly, stride);
    x.b = times(x.b, conjugate(grid.twiddles[2 * turn]));
    x.c = times(x.c, conjugate(grid.twiddles[turn]));
    x.d = times(x.d, conjugate(grid.twiddles[3 * turn]));
    storeRows(vector, row, stride, merge(pairs(x)));
  }
}

INLINE Complex multiplyRow(Grid grid, int row, Complex value, WORK const Complex *multiplier,
                           Taps taps) {
  Complex product = times(value, multiplier[place(row)]);
  int index = grid.orders[row] - taps.firstOrder;
  if (index >= 0 && index < taps.count) {
    taps.values[index] = product;
  }
  return product;
}

// Takes the input, or weights · input, through all passes of the transform but the last. The output
// may be the input. The team is in step before, and again after.
INLINE void analyse(Team team, Grid grid, bool weighted, TABLE double *weights,
                    WORK const Complex *input, WORK Complex *output) {
  int stride = grid.size;
  do {
    stride /= 4;
    forwardPass(team, grid, stride, weighted, weights, input, output);
    synchronize();
  } while (stride > 4);
}

// Those passes leave transforms of size 4 where N is a power of 4, and else of size 2.
INLINE bool endsInFours(Grid grid) {
  return clz(grid.size) % 2 == 1;
}

// The transform's last pass, on four neighbouring rows.
INLINE ButterflyRows endTransform(Grid grid, ButterflyRows x) {
  return pairs(endsInFours(grid) ? split(x) : x);
}

// The inverse's first pass, likewise.
INLINE ButterflyRows startInverse(Grid grid, ButterflyRows x) {
  x = pairs(x);
  return endsInFours(grid) ? merge(x) : x;
}

// Takes a vector through the inverse's other passes. The team is in step before, and again after.
INLINE void synthesise(Team team, Grid grid, WORK Complex *vector) {
  int stride = endsInFours(grid) ? 4 : 2;
  do {
    inversePass(team, grid, stride, vector);
    synchronize();
    stride *= 4;
  } while (stride < grid.size);
}

// Sets output = F⁻¹(multiplier · F(weights · input)), with neither transform scaled. The output may
// be the input. The team is in step before, and again after.
INLINE void filter(Team team, Grid grid, TABLE double *weights, WORK const Complex *input,
                   WORK const Complex *multiplier, WORK Complex *output, Taps taps) {
  analyse(team, grid, true, weights, input, output);
  FOR_EACH(butterfly, grid.size / 4, team) {
    int row = 4 * butterfly;
    ButterflyRows x = endTransform(grid, loadRows(output, row, 1));
    x.a = multiplyRow(grid, row, x.a, multiplier, taps);
    x.b = multiplyRow(grid, row + 1, x.b, multiplier, taps);
    x.c = multiplyRow(grid, row + 2, x.c, multiplier, taps);
    x.d = multiplyRow(grid, row + 3, x.d, multiplier, taps);
    storeRows(output, row, 1, startInverse(grid, x));
  }
  synchronize();
  synthesise(team, grid, output);
}
