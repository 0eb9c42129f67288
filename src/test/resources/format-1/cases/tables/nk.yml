DATA:
  - type: tabulated nk
    data: |
        1 1.8 0.01
        3 1.9 0.02
