DATA:
  - type: formula 8
    wavelength_range: 1.9 2.1
    coefficients: 0.1 0.15 1 0.05
