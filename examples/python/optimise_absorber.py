"""Finds the discs and the spacer with which ../disc-absorber.toml absorbs all the light at 5 THz.

The mirror transmits nothing, so A = 1 - |r|². The real and the imaginary part of the reflected
amplitude r are two equations for the two lengths, which least squares solves in a few steps.

    python optimise_absorber.py [PICTURE.png]
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
from scipy.optimize import least_squares

import hopesolver

CASE = Path(__file__).resolve().parents[1] / "disc-absorber.toml"
TARGET = "5 THz"
START = (2.5, 8.2)  # The diameter and the thickness, in um.
BOUNDS = ([1, 1], [3.6, 20])  # The discs must not touch, and the period is 4 um.

plan = hopesolver.Plan(CASE, with_="amplitudes")


def design(lengths):
    diameter, thickness = lengths
    return {"graphene.shape.diameter": (diameter, "um"), "spacer.thickness": (thickness, "um")}


def at_target(lengths):
    return plan.solve({**design(lengths), "light.frequency": TARGET})


def reflected(lengths):
    result = at_target(lengths)
    return result.r_tm_re.item(), result.r_tm_im.item()


def main(picture=None):
    # Differences over shorter steps would show the solver's tolerance of 1e-6.
    best = least_squares(reflected, START, bounds=BOUNDS, diff_step=1e-3, xtol=1e-5).x
    print(f"diameter = {best[0]:.4f} um\nthickness = {best[1]:.4f} um")
    print(f"A at {TARGET}: from {at_target(START).A.item():.4f} to {at_target(best).A.item():.6f}")

    if picture:
        figure, axes = plt.subplots(figsize=(6.4, 3.8), layout="constrained")
        for label, lengths in {"start": START, "optimised": best}.items():
            plan.solve(design(lengths)).A.plot(ax=axes, label=label)
        axes.legend()
        figure.savefig(picture)
    return best


if __name__ == "__main__":
    main(*sys.argv[1:])
