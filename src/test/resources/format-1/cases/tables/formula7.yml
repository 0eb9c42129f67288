DATA:
  - type: formula 7
    wavelength_range: 1.9 2.1
    coefficients: 1 0.5 0.25 0.1 0.01 0.001
