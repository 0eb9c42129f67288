"""Fits the Fermi level and the damping of graphene ribbons to an extinction spectrum.

The data are synthetic: the solver's own spectrum, with Gaussian noise added. For a measurement,
load its wavenumbers and its extinction 1 - T/T0 in their place.

    python fit_extinction.py [PICTURE.png]
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
from scipy.optimize import curve_fit

import hopesolver

WAVENUMBERS = np.linspace(80, 400, 200)  # cm^-1
TRUTH = (0.37, 6.0)  # eV and meV
GUESS = (0.3, 10.0)
NOISE = 0.005

SAMPLE = {
    "period": "2 um",
    "light": {"wavenumber": (WAVENUMBERS, "cm^-1")},
    "layer": [
        {"name": "air", "permittivity": 1},
        {"name": "graphene", "sheet": "drude", "envelope": "step", "width": "1 um"},
        {"name": "oxide", "permittivity": 3.9, "thickness": "300 nm"},
        {"name": "silicon", "permittivity": 11.7},
    ],
    # The fit takes differences of nearby spectra, so they must be smooth to more digits.
    "solver": {"tolerance": 1e-9},
}
plan = hopesolver.Plan(SAMPLE, with_="extinction")


def extinction(fermi_level, damping):
    changes = {"graphene.fermi_level": (fermi_level, "eV"), "graphene.damping": (damping, "meV")}
    return plan.solve(changes).extinction.values


def synthetic_data(seed):
    return extinction(*TRUTH) + np.random.default_rng(seed).normal(0, NOISE, WAVENUMBERS.size)


def fit(data):
    """Returns the two values, and their standard errors from the scatter about the fit."""
    values, covariance = curve_fit(
        lambda _, *values: extinction(*values),
        WAVENUMBERS,
        data,
        p0=GUESS,
        bounds=([0.05, 0.5], [1, 50]),
        diff_step=1e-5,
    )
    return values, np.sqrt(np.diag(covariance))


def main(picture=None):
    data = synthetic_data(seed=1)
    values, errors = fit(data)
    lines = [
        f"Fermi level = {values[0]:.4f} +/- {errors[0]:.4f} eV",
        f"damping = {values[1]:.2f} +/- {errors[1]:.2f} meV",
    ]
    print(f"Synthetic data, made with {TRUTH[0]} eV, {TRUTH[1]} meV and a noise of {NOISE}")
    print(*lines, sep="\n")

    if picture:
        figure, axes = plt.subplots(figsize=(7, 3.8), layout="constrained")
        axes.errorbar(WAVENUMBERS, data, NOISE, fmt=".", ms=3, lw=0.5, label="synthetic data")
        axes.plot(WAVENUMBERS, extinction(*values), label="\n".join(lines).replace("+/-", "±"))
        axes.set(xlabel="wavenumber (cm⁻¹)", ylabel="extinction")
        axes.legend(loc="upper right", fontsize="small")
        figure.savefig(picture)


if __name__ == "__main__":
    main(*sys.argv[1:])
