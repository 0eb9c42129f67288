"""These tests take the installed package, and the checkout's examples and reference results."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[3]


@pytest.fixture
def ribbons(root):
    return root / "examples" / "ribbons.toml"


@pytest.fixture
def surface():
    """Light on glass, for which Fresnel's formulas give every result."""
    return {"light": {"frequency": "3 THz"}, "layer": [{"index": 1}, {"index": 1.5}]}


@pytest.fixture
def hope(tmp_path):
    """Runs the command that the package has installed, in the test's own folder."""

    def run(*arguments, **options):
        command = [Path(sys.executable).with_name("hope"), *map(str, arguments)]
        return subprocess.run(
            command, cwd=tmp_path, capture_output=True, text=True, timeout=120, **options
        )

    return run
