DATA:
  - type: formula 6
    wavelength_range: 1.9 2.1
    coefficients: 0.5 1 2.25
