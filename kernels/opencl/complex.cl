// Complex arithmetic in double precision.

#pragma OPENCL EXTENSION cl_khr_fp64 : enable

// A product is fused with a sum only where fma is written, so that no compiler chooses the rounding.
#pragma OPENCL FP_CONTRACT OFF

// A call that was left standing would put its arguments on a stack in the GPU's slow memory.
#define INLINE static inline __attribute__((always_inline))

typedef double2 Complex;

#define ZERO ((Complex)(0.0, 0.0))
#define ONE ((Complex)(1.0, 0.0))

INLINE Complex times(Complex a, Complex b) {
  return (Complex)(fma(a.x, b.x, -a.y * b.y), fma(a.x, b.y, a.y * b.x));
}

// Returns a b + c.
INLINE Complex timesPlus(Complex a, Complex b, Complex c) {
  return (Complex)(fma(a.x, b.x, fma(-a.y, b.y, c.x)), fma(a.x, b.y, fma(a.y, b.x, c.y)));
}

// Returns a b + c for a real a.
INLINE Complex scaledPlus(double a, Complex b, Complex c) {
  return (Complex)(fma(a, b.x, c.x), fma(a, b.y, c.y));
}

INLINE Complex timesI(Complex a) {
  return (Complex)(-a.y, a.x);
}

INLINE Complex conjugate(Complex a) {
  return (Complex)(a.x, -a.y);
}

INLINE double absSquared(Complex a) {
  return fma(a.x, a.x, a.y * a.y);
}

// Returns |Re| + |Im|, a cheap measure of size.
INLINE double sizeOf(Complex a) {
  return fabs(a.x) + fabs(a.y);
}

INLINE Complex reciprocal(Complex a) {
  return conjugate(a) * (1 / absSquared(a));
}

INLINE Complex over(Complex a, Complex b) {
  return times(a, reciprocal(b));
}

// Returns the square root whose imaginary part is not negative. It must not be of zero.
INLINE Complex upperSquareRoot(Complex a) {
  if (a.y == 0) {
    double root = sqrt(fabs(a.x));
    return a.x > 0 ? (Complex)(root, 0.0) : (Complex)(0.0, root);
  }
  double larger = sqrt((sqrt(absSquared(a)) + fabs(a.x)) / 2);
  double smaller = a.y / (2 * larger);
  return a.x > 0 ? (Complex)(copysign(larger, a.y), fabs(smaller)) : (Complex)(smaller, larger);
}
