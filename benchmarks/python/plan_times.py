"""Times a Plan on the ribbons, and prints nanoseconds, one measurement on each line.

plan_times.py loop | tables | array   one turn that changes the Fermi level and solves 200 points
plan_times.py cold                    the mean of the first thousand such turns
plan_times.py million | listed        one point of a million, given as a range or as an array
"""

import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import hopesolver

CASE = Path(__file__).resolve().parents[1] / "cases" / "ribbons.toml"
# Java compiles what runs once in a turn only after some thousands of them.
WARM_UP_BATCHES = 60
TURNS_IN_A_BATCH = 200
TABLE_ROWS = 2000


def times_of(call, warm_up, count):
    for _ in range(warm_up):
        call()
    for _ in range(count):
        start = time.perf_counter_ns()
        call()
        yield time.perf_counter_ns() - start


def check(result):
    if not (result.status == "ok").all() or not 0.1 < result.A.max() < 0.5:
        sys.exit(f"the ribbons' resonance is missing from {result}")


def time_loop(changes, warm_up=WARM_UP_BATCHES, count=15):
    """With the default hardware, and the result's A taken out, as a fit would."""
    plan = hopesolver.Plan(CASE, {"period": "8 um", "light.frequency.points": 200, **changes})
    levels = np.linspace(0.3, 0.5, TURNS_IN_A_BATCH)

    def batch():
        return [plan.solve({"layer.fermi_level": (level, "eV")}).A.values for level in levels]

    check(plan.solve())
    return [taken / TURNS_IN_A_BATCH for taken in times_of(batch, warm_up, count)]


def time_tables():
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "substrate.csv")
        terahertz = np.linspace(0.05, 13, TABLE_ROWS)
        rows = np.column_stack([terahertz, 2 + 0.001 * terahertz, 0 * terahertz])
        np.savetxt(table, rows, delimiter=",", header="frequency_THz,n,k", comments="")
        return time_loop({"layer.3.index": {"file": table}})


def time_million(changes):
    """On one thread of the back end that Java's side of the comparison takes."""
    plan = hopesolver.Plan(CASE, {"period": "8 um"}, backend="vector", threads=1)
    check(plan.solve(changes))
    return [taken / 1e6 for taken in times_of(lambda: plan.solve(changes), 8, 15)]


PARTS = {
    "loop": lambda: time_loop({}),
    "cold": lambda: [np.mean(time_loop({}, warm_up=0, count=1000 // TURNS_IN_A_BATCH))],
    "tables": time_tables,
    "array": lambda: time_loop({"light.wavenumber": (np.geomspace(5, 400, 200), "cm^-1")}),
    "million": lambda: time_million({"light.frequency.points": 10**6}),
    "listed": lambda: time_million({"light.frequency": (np.linspace(0.1, 12, 10**6), "THz")}),
}

if __name__ == "__main__":
    print(*PARTS[sys.argv[1]](), sep="\n")
