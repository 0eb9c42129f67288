DATA:
  - type: formula 2
    wavelength_range: 1.9 2.1
    coefficients: 0.5 3 1 1 3
