import re
import runpy

import matplotlib.pyplot as plt
import numpy as np
import pytest
from numpy.testing import assert_allclose

import hopesolver


def run_blocks(page):
    names = {}
    for block in re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL):
        exec(block, names)
    return names


def test_the_readmes_three_lines_draw_two_resonances(root, monkeypatch):
    monkeypatch.chdir(root / "examples")
    plt.figure()
    run_blocks(root / "README.md")
    tops = [line.get_xdata()[line.get_ydata().argmax()] for line in plt.gca().lines]
    # The reference of test_peaks_and_fields has 2.9142 THz at 0.4 eV, and a plasmon's frequency
    # goes as the root of the Fermi level.
    assert_allclose(tops, [2.9142 / np.sqrt(2), 2.9142], rtol=0.01)


def test_the_manuals_code_runs(root, monkeypatch):
    monkeypatch.chdir(root / "examples")
    assert run_blocks(root / "docs/python.md")["best"].success


def test_the_fit_finds_the_truth_within_honest_error_bars(root, tmp_path, capsys):
    example = runpy.run_path(str(root / "examples/python/fit_extinction.py"))
    example["main"](tmp_path / "fit.png")
    assert re.search(r"Synthetic data.*\n.*\+/- .* eV\n.*\+/- .* meV", capsys.readouterr().out)
    assert (tmp_path / "fit.png").stat().st_size > 0

    fits = np.array([example["fit"](example["synthetic_data"](seed)) for seed in range(6)])
    misses = (fits[:, 0] - example["TRUTH"]) / fits[:, 1]
    # With honest errors, each sum of squares is χ² with 6 degrees of freedom. These are its
    # quantiles at 0.001 and 0.999.
    assert all(0.38 < total < 22.5 for total in (misses**2).sum(axis=0))


def test_the_optimised_discs_absorb_everything_at_the_target(root, tmp_path):
    example = runpy.run_path(str(root / "examples/python/optimise_absorber.py"))
    best = example["main"](tmp_path / "absorber.png")
    changes = example["design"](best) | {"light.frequency": "5 THz", "light.polarization": "TE"}
    # A hexagonal lattice absorbs TE as it does the TM that was optimised.
    assert hopesolver.solve(example["CASE"], changes).A.item() == pytest.approx(1, abs=1e-5)
    assert example["at_target"](example["START"]).A < 0.9
