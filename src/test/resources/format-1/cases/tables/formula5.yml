DATA:
  - type: formula 5
    wavelength_range: 1.9 2.1
    coefficients: 1 4 -2 0.5 1
