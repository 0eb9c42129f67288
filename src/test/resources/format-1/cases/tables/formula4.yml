DATA:
  - type: formula 4
    wavelength_range: 1.9 2.1
    coefficients: 1 3 2 1 5 2 1 9 0.5 8 -3
