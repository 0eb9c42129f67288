"""The library's columns and tables as xarray's datasets."""

import json
from collections.abc import Collection
from functools import cache
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from numpy.typing import NDArray

from ._jvm import java_class
from ._tables import Record, Table

FREQUENCY = "frequency_THz"

#: Every table of a sweep has these columns, even where they have one value.
_LIGHT_KEYS = {
    "polarization": ("polarization",),
    "angle_deg": ("angle",),
    FREQUENCY: ("frequency", "wavelength", "wavenumber", "energy"),
}
_LONG_NAMES = {"R": "reflectance", "T": "transmittance", "A": "absorbance"}
_PLACES = ("z_um", "y_um", "x_um")
_ORDERS = ("order", "order_x", "order_y")
_INDICES = (*_ORDERS, "layer", "sheet", "peak")


def is_swept(column: str, size: int, record: Record) -> bool:
    """Returns whether the case gives a column's values as a list or a range, even of one value."""
    if size > 1 or column not in _LIGHT_KEYS:
        return True
    light = record.get("case", {}).get("light", {})
    return any(isinstance(light.get(key), list | dict) for key in _LIGHT_KEYS[column])


def labels_of(column: str, values: NDArray[Any], *, is_axis: bool = False) -> dict[str, str]:
    """Returns a variable's attributes. A column's name ends in its unit, if it has one."""
    if values.dtype.kind not in "fiu" or column in _INDICES:
        return {}
    # The absorption in a layer ends in the layer's name, which may look like a unit. An axis
    # starts with its layer's name, which may be A.
    if is_axis or not column.startswith("A_"):
        for suffix, unit in _units().items():
            if column.endswith(suffix):
                return {"long_name": column.removesuffix(suffix).replace("_", " "), "units": unit}
    return {"long_name": _LONG_NAMES.get(column, column), "units": "1"}


def attributes_of(record: Record) -> dict[str, str | int | float]:
    """Returns a record in the types that netCDF can hold, with lists and tables as JSON."""
    attributes = {"title": record["case"]["title"]} if record.get("case", {}).get("title") else {}
    for key, value in record.items():
        if isinstance(value, list | dict):
            attributes[key] = json.dumps(value)
        else:
            attributes[key] = int(value) if isinstance(value, bool) else value
    return attributes


def of_results(table: Table, record: Record) -> xr.Dataset:
    """Returns R, T, A and the rest over the swept values."""
    keys = _up_to(FREQUENCY, table)
    result = _spread(table, keys, _swept(keys, table, record), _sorted_in_shard(keys, record))
    own = {f"{key}{suffix}" for key in _LIGHT_KEYS[FREQUENCY] for suffix in _units()}
    for name in own.intersection(result.data_vars):
        # The case's own spectral value is a coordinate, which depends on the frequency alone.
        others = [dimension for dimension in result.dims if dimension != FREQUENCY]
        result = result.assign_coords({name: result[name].variable.max(others, keep_attrs=True)})
    return result


def of_orders(table: Table, record: Record) -> xr.Dataset:
    """Returns the efficiencies and amplitudes over the swept values, the side and the order."""
    point = _up_to(FREQUENCY, table)
    order = ["side", *(name for name in _ORDERS if name in table)]
    dimensions = _swept(point, table, record) + order
    return _spread(table, point + order, dimensions, _sorted_in_shard(point, record) + order)


def of_peaks(table: Table, record: Record) -> xr.Dataset:
    """Returns the peaks over the swept values, and their count from 0 in each spectrum."""
    keys = _up_to("angle_deg", table)
    # A list may give one value twice, and then each of its peaks comes twice.
    rows = pd.DataFrame(dict(table)).drop_duplicates()
    once = {name: values[rows.index] for name, values in table.items()}
    once["peak"] = rows.groupby(keys, sort=False).cumcount().to_numpy(np.int32)
    result = _spread(once, [*keys, "peak"], [*_swept(keys, table, record), "peak"])
    for name in "height", "baseline":
        # These have the quantity's unit, and release 0.1.0 had only R, T and A.
        result[name].attrs["units"] = labels_of(record.get("quantity", "A"), np.zeros(0))["units"]
    return result


def of_fields(table: Table) -> xr.Dataset:
    """Returns E and H, or the sheets' current or charge, over the places that vary."""
    columns = dict(table)
    on_sheets = "Ex_re" not in table
    if on_sheets:
        columns["sheet"] = columns.pop("layer")
        columns["sheet_z_um"] = columns.pop("z_um")
        columns["J_error" if "Jx_re" in table else "rho_error"] = columns.pop("error")
    level, tag = ("sheet", "sheet_z_um") if on_sheets else ("z_um", "layer")
    keys = [name for name in ("sheet", *_PLACES) if name in columns]
    tags = columns.pop(tag)
    result = _spread(columns, keys, [key for key in keys if np.ptp(columns[key]) > 0])
    along = _spread({level: columns[level], tag: tags}, [level], result.dims)
    return result.assign_coords({tag: along[tag].variable})


def of_comparison(table: Table) -> xr.Dataset:
    """Returns the table of ``hope compare`` over its methods."""
    return _spread(table, ["method"], ["method"])


def _up_to(last: str, table: Table) -> list[str]:
    names = list(table)
    return names[: names.index(last) + 1]


def _swept(keys: list[str], table: Table, record: Record) -> list[str]:
    return [key for key in keys if is_swept(key, len(pd.unique(table[key])), record)]


def _sorted_in_shard(keys: list[str], record: Record) -> list[str]:
    """A shard starts in the middle of its ranges, so the order of its rows is not theirs."""
    return keys if record.get("shard", {}).get("count", 1) > 1 else []


def _spread(
    table: Table, keys: list[str], dimensions: Collection[object], ascending: Collection[str] = ()
) -> xr.Dataset:
    """Lays rows out on the grid of their keys' values. A cell without a row is NaN, or empty text.

    Args:
        table: The rows.
        keys: The columns that say where a row belongs.
        dimensions: Those of the keys that become dimensions. The others have one value.
        ascending: The keys whose values are sorted, and not left in the order of the rows.
    """
    coordinates = {}
    places = {}
    for key in keys:
        codes, distinct = pd.factorize(table[key], sort=key in ascending)
        values = np.asarray(distinct, dtype=table[key].dtype)
        labels = labels_of(key, values, is_axis=True)
        if key in dimensions:
            places[key] = codes
            coordinates[key] = xr.Variable([key], values, labels)
        elif values.size > 0:
            coordinates[key] = xr.Variable([], values[0], labels)
    shape = [coordinates[key].size for key in places]
    rows = len(table[keys[0]])
    cells = np.ravel_multi_index(list(places.values()), shape) if places and rows else [0] * rows

    variables = {}
    for name, column in table.items():
        if name not in keys:
            grid = np.zeros(shape, column.dtype)
            if column.dtype.kind == "f":
                grid.fill(np.nan)
            grid.reshape(-1)[cells] = column
            variables[name] = xr.Variable(list(places), grid, labels_of(name, column))
    return xr.Dataset(variables, coordinates)


@cache
def _units() -> dict[str, str]:
    """Returns the unit that each ending of a column's name stands for, the longest ending first."""
    dimensions = java_class("casefile.text.Dimension").values()
    units = {f"_{kind.column()}": str(kind.withUnit("")) for kind in dimensions}
    units |= {"_us": "us"}
    return {suffix: units[suffix] for suffix in sorted(units, key=len, reverse=True)[:-1]}
