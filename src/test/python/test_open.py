"""The files of format-1 are those of release 0.1.0, and its README describes them."""

import json
import shutil

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_array_equal

import hopesolver


@pytest.fixture
def released(root):
    return root / "src/test/resources/format-1"


@pytest.fixture
def copied(released, tmp_path):
    for name in "whole.csv", "whole.csv.json":
        shutil.copy(released / "sweep" / name, tmp_path)
    return tmp_path / "whole.csv"


@pytest.mark.parametrize("name", ["whole", "whole-orders"])
def test_csv_and_npy_open_to_the_same_bits(released, name):
    csv, npy = (hopesolver.open(released / f"sweep/{name}.{end}") for end in ("csv", "npy"))
    xr.testing.assert_equal(csv, npy)
    xr.testing.assert_identical(hopesolver.open(released / f"sweep/{name}.npy.json"), npy)
    assert (csv.program_version, json.loads(csv.case)["axes"][0]) == ("0.1.0", "envelope")


def test_each_row_lies_at_its_own_coordinates(released):
    result = hopesolver.open(released / "sweep/whole.npy")
    assert result.A.dims == ("envelope", "polarization", "frequency_THz")
    for row in np.load(released / "sweep/whole.npy"):
        assert result.A.sel({name: row[name] for name in result.A.dims}) == row["A"]


def test_shards_fill_their_part_of_the_grid(released):
    whole = hopesolver.open(released / "sweep/whole.csv")
    for index in range(3):
        shard = hopesolver.open(released / f"sweep/out.{index}-of-3.csv")
        assert shard.A.count() == (shard.status != "").sum() == whole.A.size / 3
        assert (shard.frequency_THz.diff("frequency_THz") > 0).all()
        assert abs(shard.A - whole.A).max() == 0


@pytest.mark.filterwarnings("ignore::hopesolver.AccuracyWarning")
def test_every_released_case_opens(released):
    files = sorted(released.glob("cases/*-of-*.csv"))
    assert files
    for file in files:
        result = hopesolver.open(file)
        # One of these cases lists a value twice.
        rows = set(file.read_text(encoding="utf-8").splitlines()[1:])
        assert (result.status != "").sum() == len(rows), file


def test_rows_that_a_release_got_wrong_open_with_a_warning(released):
    with pytest.warns(hopesolver.HopeWarning, match="version 0.1.0 let a ribbon's width grow"):
        hopesolver.open(released / "width/out.1-of-2.csv")


def test_a_changed_table_opens_only_without_its_record(copied):
    expected = hopesolver.open(copied).A
    copied.write_text("".join(copied.read_text().splitlines(keepends=True)[:-1]))
    with pytest.raises(ValueError, match="has changed since its run wrote it"):
        hopesolver.open(copied)
    copied.with_suffix(".csv.json").unlink()
    expected[-1, -1, -1] = np.nan
    assert_array_equal(hopesolver.open(copied).A, expected)


def test_what_is_no_finished_table_of_ours_is_refused(released, copied):
    record = copied.with_suffix(".csv.json")
    record.write_text(json.dumps(json.loads(record.read_text()) | {"format_version": 99}))
    copied.with_name("empty.npy").touch()
    np.save(copied.with_name("plain.npy"), np.ones(3))
    for file, message in {
        copied: "it has format 99",
        copied.with_name("none.csv"): "there is no file",
        copied.with_name("empty.npy"): "cannot read .*empty.npy",
        copied.with_name("plain.npy"): "no array with named columns",
        released / "sweep/stopped.1-of-3.csv": "is unfinished",
        released / "sweep/stopped.1-of-3.csv.partial": "is unfinished",
        released / "sweep/oxide.csv": "no table that hope writes",
        released / "sweep/case.toml": "csv or .npy",
    }.items():
        with pytest.raises(ValueError, match=message):
            hopesolver.open(file)


def assert_same(opened, solved):
    xr.testing.assert_allclose(opened, solved, rtol=0, atol=1e-12)
    assert opened.case == solved.case
    for name, variable in solved.variables.items():
        assert (opened[name].dims, opened[name].attrs) == (variable.dims, variable.attrs)


def options_for(changes):
    return [f"--set={key}={value}" for key, value in changes.items()]


def test_the_commands_results_open_as_python_solves_them(hope, ribbons, tmp_path):
    changes = {
        "light.energy": "[30 meV, 10 meV]",
        # A heading that a spreadsheet would run, and words that look like numbers.
        "layer.3.name": "=glass",
        "layer.3.permittivity": "[4, -2+0.1i]",
        "output.with": "axis,flux,rotation",
    }
    ended = hope("run", ribbons, "-o", "out.csv", "--orders", "orders.npy", *options_for(changes))
    assert ended.returncode == 0, ended.stderr
    opened = hopesolver.open(tmp_path / "out.csv")
    assert_same(opened, hopesolver.solve(ribbons, changes))
    orders = hopesolver.solve(ribbons, changes, orders=True).efficiency
    assert_array_equal(
        hopesolver.open(tmp_path / "orders.npy").efficiency.isnull(), orders.isnull()
    )


def test_the_commands_peaks_open_as_python_finds_them(hope, ribbons, tmp_path):
    changes = {
        "period": "8 um",
        # The ribbons and the peaks both have a width in um.
        "layer.width": "[4 um, 3 um]",
        "light.wavelength": "{from=50 um, to=300 um, points=40}",
        "output.with": "axis",
    }
    assert hope("peaks", ribbons, "-o", "peaks.csv", *options_for(changes)).returncode == 0
    found = hopesolver.peaks(ribbons, changes)
    assert_same(hopesolver.open(tmp_path / "peaks.csv"), found)
    assert (found.peak_width_um.dims, found.peak_width_um.units) == (("width_um", "peak"), "um")
    assert found.width_um.values.tolist() == [4, 3]


def test_the_commands_fields_open_as_python_maps_them(hope, root, tmp_path):
    case, x, z = root / "examples/near-field.toml", "0um:2um:6", "-1um:1um:4"
    files = ["-o", "map.npy", "--current", "current.csv"]
    assert hope("fields", case, f"--x={x}", f"--z={z}", *files).returncode == 0
    opened = hopesolver.open(tmp_path / "map.npy")
    opened.update(hopesolver.open(tmp_path / "current.csv"))
    assert_same(opened, hopesolver.fields(case, x=x, z=z, current=True))


def test_bad_input_has_the_commands_message(hope, ribbons):
    ended = hope("run", ribbons, "--set", "layer.fermi_level=0.4")
    with pytest.raises(ValueError, match="needs a unit") as raised:
        hopesolver.solve(ribbons, {"layer.fermi_level": 0.4})
    assert (ended.returncode, ended.stderr.splitlines()[-1]) == (2, f"hope: error: {raised.value}")
