DATA:
  - type: formula 9
    wavelength_range: 1.9 2.1
    coefficients: 2 3 1 4 1 3
