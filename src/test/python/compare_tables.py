"""Checks an example's CSV against a reference: RESULTS REFERENCE TOLERANCE [COLUMN=VALUE]

Each frequency of the reference must have one row among the results, or among those with that
value, and the two rows must agree in every column that they share.
"""

import csv
import sys
from pathlib import Path

KEY = "frequency_THz"


def rows_of(path):
    with Path(path).open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def compare(results, reference, tolerance, selection=None):
    rows = rows_of(results)
    if selection:
        column, value = selection.split("=")
        rows = [row for row in rows if row[column] == value]
    differences = []
    for wanted in rows_of(reference):
        found = [row for row in rows if float(row[KEY]) == float(wanted[KEY])]
        if len(found) != 1:
            sys.exit(f"{results} has {len(found)} rows at {wanted[KEY]} THz")
        for column in found[0].keys() & wanted.keys() - {KEY}:
            differences.append(abs(float(found[0][column]) - float(wanted[column])))
            if not differences[-1] <= float(tolerance):
                sys.exit(f"{results} has {found[0]}, but {reference} has {wanted}")
    print(
        f"{Path(results).stem}: {len(differences)} numbers"
        f" within {max(differences):.1e} of {Path(reference).name}"
    )


if __name__ == "__main__":
    compare(*sys.argv[1:])
