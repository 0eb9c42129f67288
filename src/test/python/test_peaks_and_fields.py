import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose

import hopesolver


def test_peaks_agree_with_the_independent_reference(ribbons):
    found = hopesolver.peaks(ribbons, {"light.frequency.points": 200}).isel(peak=0)
    # By the NumPy implementation of src/test/resources/cases, on a grid of 1e-4 THz.
    assert_allclose(found.frequency_THz, [8.2723, 5.8464, 4.1298, 2.9142], atol=1e-4)
    assert_allclose(found.height, 0.34740, atol=1e-5)
    assert found.width_THz.units == "THz"


def test_a_spectrum_without_a_peak_keeps_its_place(ribbons):
    band = {"from": "70 cm^-1", "to": "130 cm^-1", "points": 40}
    changes = {"period": "8 um", "light.wavenumber": band, "light.polarization": ["TE", "TM"]}
    plan = hopesolver.Plan(ribbons, changes)
    with pytest.warns(hopesolver.HopeWarning, match="in 1 of 2 spectra"):
        found = plan.peaks()
    assert found.status.values.tolist() == [[""], ["cut"]]
    # That reference's 2.9142 THz, with 33.356 cm^-1 to a THz.
    assert_allclose(found.wavenumber_per_cm, [[np.nan], [97.207]], atol=5e-3)

    with pytest.warns(hopesolver.HopeWarning, match="in this spectrum"):
        none = plan.peaks({"light.polarization": ["TE"]})
    assert dict(none.sizes) == {"polarization": 1, "peak": 0}


def test_a_peaks_quantity_and_sign_may_be_chosen(ribbons):
    changes = {"period": "8 um", "light.frequency": {"from": "2 THz", "to": "4 THz", "points": 30}}
    dips = hopesolver.peaks(ribbons, changes, quantity="T", dips=True)
    there = hopesolver.solve(ribbons, changes | {"light.frequency": dips.frequency_THz})
    assert_allclose(dips.height, there["T"], atol=1e-9)
    assert (dips.height < dips.baseline).all()
    turned = changes | {"light.polarization": "30 deg"}
    with warnings.catch_warnings(action="ignore"):
        assert hopesolver.peaks(ribbons, turned, quantity="kerr_deg").height.units == "deg"
    with pytest.raises(ValueError, match='there is no quantity "B"'):
        hopesolver.peaks(ribbons, quantity="B")


def test_the_field_about_a_uniform_sheet_is_fresnels(surface):
    surface["layer"].insert(1, {"sheet": "constant", "conductivity": 0.5})
    z = np.array([30, 7, -2, -45.0])
    near = hopesolver.fields(surface, x="0um:1um:3", z=(z, "um"), current=True, charge=True)
    # t = 2/(1 + n + σ) and r = t - 1, and z points toward the light.
    k, t = 2 * np.pi * 3 / 299.792458, 2 / 3
    above = np.exp(-1j * k * z) + (t - 1) * np.exp(1j * k * z)
    expected = np.where(z > 0, above, t * np.exp(-1.5j * k * z))
    assert near.Ex_re.dims == ("z_um", "x_um")
    assert_allclose((near.Ex_re + 1j * near.Ex_im).isel(x_um=1), expected, atol=1e-12)
    assert_allclose(near.Jx_re, [0.5 * t] * 3, atol=1e-12)
    assert_allclose(near.rho_re, [0] * 3, atol=1e-12)
    assert near.layer.values.tolist() == [1, 1, 3, 3]
    assert (near.sheet, near.z_um.units) == (2, "um")
    assert_allclose(near.attrs["A"], 0.5 * t**2)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"set": {"light.angle": ["0 deg", "9 deg"]}}, "fields are mapped at one point"),
        ({"z": np.array([1, 2])}, "z: 1 needs a unit"),
        ({"z": []}, "z: give one position"),
        ({"frequency": ["1 THz", "2 THz"]}, "frequency: a single value"),
        ({"current": True}, "current needs a sheet"),
    ],
)
def test_a_map_that_cannot_be_made_is_refused(surface, options, message):
    with pytest.raises(ValueError, match=message):
        hopesolver.fields(surface, **options)
