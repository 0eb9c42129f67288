"""Unless a test names another source, its numbers are Fresnel's: r = (1 - n)/(1 + n)."""

import json
import operator
import os
import tomllib
from concurrent.futures import ThreadPoolExecutor
from itertools import accumulate

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import hopesolver


def fresnel(index):
    return np.abs((1 - index) / (1 + index)) ** 2


def test_ribbons_agree_with_the_independent_reference(root):
    cases = root / "src/test/resources/cases"
    # The README of that folder gives the source.
    reference = pd.read_csv(cases / "exact-elliptical.csv")
    result = hopesolver.solve(cases / "exact-elliptical.toml")
    rows = result.to_dataframe().reset_index()
    for column in "frequency_THz", "R", "T", "A":
        assert_allclose(rows[column], reference[column], rtol=0, atol=1e-6)
    assert (result.status == "ok").all()


def test_each_swept_value_is_a_dimension_named_as_its_column(ribbons):
    changes = {"layer.fermi_level": ["0.2 eV", "400 meV"], "light.frequency.points": 7}
    result = hopesolver.solve(ribbons, set=changes)
    assert result.A.dims == ("period_um", "fermi_level_eV", "frequency_THz")
    assert list(result) == ["R", "T", "A", "error", "status"]
    assert (result.polarization.item(), result.angle_deg.item()) == ("TM", 0)
    assert [result[name].units for name in ("A", *result.A.dims)] == ["1", "um", "eV", "THz"]
    assert json.loads(result.case)["layer"][1]["fermi_level"] == ["0.2 eV", "0.4 eV"]
    assert result.program_version == hopesolver.__version__

    alone = hopesolver.solve(ribbons, changes | {"period": "4 um", "layer.fermi_level": "0.2 eV"})
    assert_array_equal(result.A.sel(period_um=4, fermi_level_eV=0.2), alone.A)


def test_a_list_of_one_value_is_a_dimension_and_a_single_value_is_not(surface):
    assert hopesolver.solve(surface).R.dims == ()
    listed = {"light.angle": ["0 deg"], "light.polarization": ["TE"], "light.frequency": ["1 THz"]}
    assert hopesolver.solve(surface, listed).R.dims == (
        "polarization",
        "angle_deg",
        "frequency_THz",
    )


def test_a_dict_gives_what_its_file_does(ribbons):
    changes = {"light.frequency.points": 5}
    keys = tomllib.loads(ribbons.read_text(encoding="utf-8"))
    from_keys, from_file = hopesolver.solve(keys, changes), hopesolver.solve(ribbons, changes)
    del from_file.attrs["case_file"]
    xr.testing.assert_identical(from_keys, from_file)


@pytest.mark.parametrize(
    "index",
    [
        np.float32(2.5),
        np.int64(3),
        1 / 3,
        2 + 1e-7j,
        np.complex64(2 + 0.5j),
        np.array(2.0),
        np.arange(2, 9)[::3],
        np.array([2 + 1j, 3]),
        [1.5, 2.5],
        (2, 3),
        range(2, 4),
        pd.Series([4.0, 2.0]),
    ],
    ids=repr,
)
@pytest.mark.filterwarnings("ignore:.*the last medium is lossy")
def test_numbers_of_any_type_arrive_exactly(surface, index):
    expected = fresnel(np.asarray(index, dtype=complex))
    assert_allclose(hopesolver.solve(surface, {"layer.2.index": index}).R, expected, rtol=1e-13)
    surface["layer"][1]["index"] = index
    assert_allclose(hopesolver.solve(surface).R, expected, rtol=1e-13)


def test_an_array_takes_its_unit_from_a_tuple_or_from_xarray(surface):
    nanometres = np.geomspace(700, 20_000, 2000)
    result = hopesolver.solve(surface, {"light.wavelength": (nanometres, "nm")})
    assert_allclose(result.wavelength_um, nanometres / 1000, rtol=1e-15)
    # c = 299.792458 um THz.
    assert_allclose(result.frequency_THz, 299_792.458 / nanometres, rtol=1e-14)
    assert json.loads(result.case)["light"]["wavelength"]["spacing"] == "listed"

    again = hopesolver.solve(surface, {"light.frequency": result.frequency_THz})
    assert_array_equal(again.frequency_THz, result.frequency_THz)


def test_a_frame_stands_for_a_material_table(surface):
    surface["light"]["frequency"] = ([2.0, 3.5], "THz")
    surface["layer"][1]["index"] = pd.DataFrame({"frequency_THz": [1, 5], "n": [1, 5], "k": 0})
    assert_allclose(hopesolver.solve(surface).R, fresnel(np.array([2, 3.5])), rtol=1e-13)


def test_every_extra_column_is_a_variable_with_its_unit(surface):
    surface["light"] = {"wavenumber": (np.array([100, 200]), "1/cm")}
    surface["layer"].insert(1, {"name": "K", "sheet": "constant", "conductivity": 0.5})
    with pytest.warns(hopesolver.HopeWarning, match="extinction is 0 throughout"):
        result = hopesolver.solve(surface, with_="axis,flux,layers,extinction,amplitudes,rotation")
    # A sheet between indices 1 and n has t = 2/(1 + n + σ), and absorbs σt².
    t = 2 / 3
    expected = {"t_tm_re": t, "T_flux": 1.5 * t**2, "A_K": 0.5 * t**2, "extinction": 0}
    for name, value in expected.items():
        assert_allclose(result[name], value, atol=1e-12)
        assert result[name].units == "1"
    assert result.kerr_deg.units == "deg"
    assert result.coords["wavenumber_per_cm"].units == "cm^-1"


def test_a_layer_named_a_keeps_the_units_of_its_axes(surface):
    surface["layer"].insert(1, {"name": "A", "index": ([2, 3], ""), "thickness": ([1, 2], "um")})
    result = hopesolver.solve(surface, with_="layers")
    assert [result[name].units for name in ("A_index", "A_thickness_um", "A_A")] == ["1", "um", "1"]


@pytest.mark.filterwarnings("ignore:.*the amplitudes are empty")
def test_a_wafer_adds_powers_and_has_no_amplitudes(surface):
    wafer = {"index": 1.5, "thickness": "1 mm", "coherent": False}
    surface["layer"][1:] = [wafer, {"index": 1}]
    result = hopesolver.solve(surface, with_="amplitudes", orders=True)
    # Two faces that each reflect R₁ transmit (1 - R₁)/(1 + R₁).
    assert_allclose(result.T, 0.96 / 1.04)
    assert result.t_tm_re.isnull()
    assert result.amplitude_re.isnull().all()


@pytest.mark.parametrize("azimuth", ["0 deg", "20 deg"])
def test_the_orders_add_up_to_r_and_t(ribbons, azimuth):
    # The sweep falls, and gives one value twice.
    changes = {"period": ["50 um", "8 um"], "light.frequency": ([9.0, 2.0, 9.0], "THz")}
    result = hopesolver.solve(ribbons, changes | {"light.azimuth": azimuth}, orders=True)
    orders = [name for name in result.efficiency.dims if name.startswith("order")]
    assert orders == (["order"] if azimuth == "0 deg" else ["order_x", "order_y"])
    sums = result.efficiency.sum(orders)
    assert_allclose(sums.sel(side="reflected"), result.R, atol=1e-12)
    assert_allclose(sums.sel(side="transmitted"), result["T"], atol=1e-12)
    # Orders up to nd/λ propagate, which at 9 THz is 2.6 for 50 um in the first medium.
    counts = result.efficiency.sel(side="reflected").count(orders)
    assert counts.values.tolist() == [[5, 1, 5], [1, 1, 1]]


def test_a_result_survives_netcdf(ribbons, tmp_path):
    changes = {"title": "8 µm", "light.polarization": ["TM", "TE"], "light.frequency.points": 3}
    result = hopesolver.solve(ribbons, changes, with_=["rotation"], orders=True)
    result.to_netcdf(tmp_path / "result.nc", engine="scipy")
    xr.testing.assert_identical(xr.load_dataset(tmp_path / "result.nc"), result)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"layer.2.indx": 2}, r'override "layer.2.indx=2": layer.2.indx: .* did you mean index'),
        ({"light.angle": 30}, "light.angle: 30 needs a unit"),
        ({"light.angle": np.array([10, 20])}, "light.angle: 10 needs a unit"),
        ({"light.angle": (np.array([0, 95, 5]), "deg")}, 'light.angle: "95 deg" is out of range'),
        ({"light.angle": (np.array([0, np.nan, 5]), "deg")}, 'light.angle: "NaN deg" is not a'),
        ({"light.angle": (np.array([1, 2]), "eV")}, 'light.angle: "eV" is not a unit of angle'),
        ({"light.angle": np.array([])}, "light.angle: the list is empty"),
        ({"light.angle": (np.ones((2, 2)), "deg")}, "light.angle: a single value belongs here"),
        ({"light.angle": np.ma.masked_equal([1, 2], 2)}, "light.angle: .* mask"),
        ({"layer.2.index": (["1", "2"], "mS")}, 'layer.2.index: the unit "mS" can follow only'),
        ({"layer.2.index": ([{"file": "n.csv"}], "mS")}, "only numbers, and not a dict"),
        ({"layer.2.index": (pd.DataFrame({"n": [2]}), "mS")}, "only numbers, and not a DataFrame"),
        ({"light.angle": (xr.DataArray(1, attrs={"units": "rad"}), "deg")}, '"rad" already'),
        ({"light.angle": ([(1, "rad"), 2], "deg")}, '"rad" already'),
        ({"light.angle": None}, "light.angle: a NoneType cannot stand"),
        ({"light": {"angle": {1, 2}}}, "light.angle: a set cannot stand"),
        ({"layer.2.index": {"file": "none.csv"}}, "layer.2.index: none.csv: there is no such file"),
        ({"layer.2.index": pd.DataFrame({"f": [1], "n": [2]})}, "layer.2.index: .* with its unit"),
    ],
)
def test_bad_input_names_its_key(surface, changes, message):
    with pytest.raises(ValueError, match=message):
        hopesolver.solve(surface, changes)


def test_a_mistake_in_a_dict_names_its_key(surface):
    surface["layer"][1]["thicknes"] = "1 um"
    with pytest.raises(ValueError, match=r"^case: layer.2.thicknes: .* did you mean thickness"):
        hopesolver.solve(surface)


def test_bad_hardware_and_a_sweep_beyond_memory_are_refused(surface):
    with pytest.raises(ValueError, match="is not a back end"):
        hopesolver.solve(surface, backend="cuda")
    with pytest.raises(ValueError, match="threads must be"):
        hopesolver.solve(surface, threads=-1)
    endless = {"from": "1 THz", "to": "2 THz", "points": 10**12}
    with pytest.raises(MemoryError, match="hope run"):
        hopesolver.solve(surface, {"light.frequency": endless})


def test_flagged_points_warn_once_for_a_plan_and_at_the_callers_line(ribbons):
    # No double can meet this tolerance.
    changes = {"period": "8 um", "light.frequency.points": 4, "solver.tolerance": 1e-14}
    plan = hopesolver.Plan(ribbons, changes | {"solver.method": "krylov", "layer.envelope": "step"})
    with pytest.warns(hopesolver.AccuracyWarning, match="unconverged: . of 1 points") as caught:
        results = [plan.solve({"light.frequency": (value, "THz")}) for value in (2, 3)]
    assert [warning.filename for warning in caught] == [__file__]
    assert [result.status.item() for result in results] == ["unconverged"] * 2


def test_a_cases_warning_comes_once_though_a_loop_changes_its_numbers(ribbons):
    plan = hopesolver.Plan(ribbons, {"light.frequency": "3 THz"})
    with pytest.warns(hopesolver.HopeWarning, match="lifetime: ignored") as caught:
        _ = [plan.solve({"layer.lifetime": (value, "ps")}) for value in (1, 0.25, 2e-7)]
    assert len(caught) == 1


def test_a_plans_changes_hold_for_one_call_and_its_results_stay_apart(surface):
    plan = hopesolver.Plan(surface, {"light.frequency": ["1 THz", "2 THz"]})
    first = plan.solve({"layer.2.index": 3})
    first.R.attrs["units"] = "%"
    # Brewster's angle.
    tilted = plan.solve({"light.angle": (np.arctan(1.5), "rad")})
    with pytest.raises(ValueError, match="index"):
        plan.solve({"layer.2.index": -1})
    moved = plan.solve({"light.frequency": ["1 THz", "5 THz"]})

    assert_allclose(first.R, fresnel(3))
    assert_allclose(tilted.R, 0, atol=1e-15)
    assert_allclose(moved.R, fresnel(1.5))
    assert (first.angle_deg, tilted.angle_deg.round(1), tilted.R.units) == (0, 56.3, "1")
    assert (first.frequency_THz[1], moved.frequency_THz[1]) == (2, 5)
    for frequency in "1 THz", "2 THz":
        single = plan.solve({"light.frequency": frequency, "light.polarization": "RCP"})
    assert (single.frequency_THz, single.polarization) == (2, "RCP")
    assert plan.solve({"light.frequency": "2 THz"}).polarization == "TM"
    plan.close()
    with pytest.raises(ValueError, match="the plan is closed"):
        plan.solve()


def test_each_of_a_plans_results_stays_that_of_a_fresh_solve(root):
    case = root / "examples/near-field.toml"
    oxide = pd.DataFrame({"frequency_THz": [1, 10], "n": [2, 2.2], "k": [0, 0.1]})
    steps = [
        {"light.wavelength": "50 um"},
        {"light.wavelength": "60 um", "light.angle": "20 deg"},
        {"light.wavelength": ([50.0, 70.0], "um"), "oxide.index": oxide},
        {"light.wavelength": ([50.0, 60.0], "um"), "oxide.index": oxide.assign(n=3)},
        {"light.polarization": ["TE", "TM"], "solver.tolerance": 1e-3},
        {"light.polarization": ["TM", "TE"], "output.with": "flux"},
        {"light.azimuth": ([30, 0], "deg"), "graphene.shape": {"kind": "ribbon", "width": "1 um"}},
        {"graphene.shape.width": "0.5 um"},
    ]
    plan = hopesolver.Plan(case)
    changes = list(accumulate(steps, operator.or_))
    for kept, change in zip([plan.solve(change) for change in changes], changes, strict=True):
        xr.testing.assert_identical(kept, hopesolver.solve(case, change))


def test_a_plan_follows_its_table_on_disk_but_not_the_working_directory(
    surface, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    plan = hopesolver.Plan(surface, {"layer.2.index": {"file": "glass.csv"}})
    monkeypatch.chdir(tmp_path.parent)
    for index in 2, 3, 4:
        (tmp_path / "glass.csv").write_text(f"frequency_THz,n\n1,{index}\n9,{index}\n")
        # As shutil.copy2 leaves it, from files that one archive has given the same old date.
        os.utime(tmp_path / "glass.csv", (1e9, 1e9))
        assert_allclose(plan.solve().R, fresnel(index))


def test_threads_may_share_a_plan(surface):
    plan = hopesolver.Plan(surface)
    indices = np.linspace(1, 4, 60)
    with ThreadPoolExecutor(4) as pool:
        found = pool.map(lambda index: plan.solve({"layer.2.index": index}).R.item(), indices)
        assert_allclose(list(found), fresnel(indices), atol=1e-15)


def test_progress_is_told_or_drawn(ribbons, capsys):
    told = []
    hopesolver.solve(ribbons, progress=lambda done, total: told.append((done, total)))
    assert told == sorted(told)
    assert told[-1] == (4000, 4000)
    hopesolver.solve(ribbons, progress=True)
    assert "4000/4000" in capsys.readouterr().err


def test_an_exception_while_waiting_stops_the_solve_and_spares_the_plan(ribbons):
    def refuse(done, total):
        raise LookupError(done, total)

    # These points would take hours.
    plan = hopesolver.Plan(ribbons, {"solver.method": "collocation", "solver.modes": 256})
    with pytest.raises(LookupError):
        plan.solve({"light.frequency.points": 10**6}, progress=refuse)
    assert plan.solve({"period": "8 um", "light.frequency": "3 THz"}).status == "fixed"


def test_results_may_span_several_of_javas_buffers(surface, monkeypatch):
    monkeypatch.setattr("hopesolver._job._WINDOW_BYTES", 64)
    indices = np.linspace(1, 4, 21)
    result = hopesolver.solve(surface, {"layer.2.index": indices}, with_="flux")
    assert_allclose(result.R, fresnel(indices), atol=1e-15)
    assert_allclose(result.T_flux, 1 - fresnel(indices))
    assert (result.status == "ok").all()
