// The polynomials in which the tables follow the angle of the light.

// Writes the first of Chebyshev's polynomials at an argument. For one work-item.
INLINE void writeChebyshev(double argument, int terms, WORK double *polynomials) {
  double previous = argument;
  double current = 1;
  for (int term = 0; term < terms; term++) {
    polynomials[term] = current;
    double next = 2 * argument * current - previous;
    previous = current;
    current = next;
  }
}
