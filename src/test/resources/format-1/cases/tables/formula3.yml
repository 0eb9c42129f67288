DATA:
  - type: formula 3
    wavelength_range: 1.9 2.1
    coefficients: 1 0.5 2 4 -2
