DATA:
  - type: tabulated n
    data: |
        1 2.1
        3 2.3
  - type: tabulated k
    data: |
        1 0.01
        3 0.04
