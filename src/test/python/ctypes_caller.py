"""Calls the C library through ctypes, as users of 0.1.0 did: ctypes_caller.py PATH/TO/libhope.so"""

import ctypes
import sys
from pathlib import Path

import numpy as np

hope = ctypes.CDLL(sys.argv[1])
pointer, doubles = ctypes.c_void_p, np.ctypeslib.ndpointer(np.float64, flags="C_CONTIGUOUS")
hope.hope_plan_solve.argtypes = [
    pointer,
    ctypes.c_int64,
    doubles,
    pointer,
    pointer,
    doubles,
    pointer,
    pointer,
]
hope.hope_last_error.restype = ctypes.c_char_p


def check(code):
    if code != 0:
        raise RuntimeError(hope.hope_last_error().decode())


case = Path(__file__).resolve().parents[3] / "examples" / "ribbons.toml"
plan = pointer()
check(hope.hope_plan_create(case.read_bytes(), bytes(case.parent), ctypes.byref(plan)))

terahertz = np.linspace(2, 9, 70_001)
absorbance = np.empty_like(terahertz)
print("period_um,frequency_THz,A")
for period in 8, 4, 2, 1:
    check(hope.hope_plan_set(plan, f"period={period} um".encode()))
    check(hope.hope_plan_solve(plan, terahertz.size, terahertz, None, None, absorbance, None, None))
    peak = absorbance.argmax()
    print(f"{period},{terahertz[peak]:.4f},{absorbance[peak]:.5f}")
check(hope.hope_plan_free(plan))
